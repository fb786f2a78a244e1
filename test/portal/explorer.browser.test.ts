import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { writeZip } from '../../shared/archive/zip-writer.ts';
import { readGedcom } from '../../shared/gedcom/read.ts';
import {
  accessibilityFaults,
  describeInBrowser,
  downloadOf,
  eventually,
  openPage,
} from '../support/browser.ts';
import { gedflow, scratch } from '../support/command.ts';
import { idsOf, PENHALES } from '../support/explorer.ts';
import { gedcom } from '../support/trees.ts';

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
const LIVING = '0 @I99@ INDI\n1 NAME Wren /Quillfeather/\n1 BIRT\n2 DATE 4 MAY 2015';
const SOURCES = Array.from({ length: 3000 }, (_, at) => `0 @X${at}@ SOUR\n1 TITL Letter ${at}`);
const CITATIONS = [
  '0 @I98@ INDI\n1 NAME Cited /Often/\n1 DEAT Y',
  ...SOURCES.map((_, at) => `1 SOUR @X${at}@`),
];

describeInBrowser('the published explorer, opened from a folder', () => {
  let path;
  let url;
  let page;

  beforeAll(async () => {
    const tree = gedcom([PENHALES, LIVING, ...CITATIONS, ...SOURCES].join('\n'));
    path = scratch({
      'tree.zip': writeZip([
        { path: 'tree.ged', content: Buffer.from(tree) },
        { path: 'photos/ada.png', content: PIXEL },
      ]),
      'options.json': JSON.stringify({
        reports: ['explorer'],
        render: { explorer: { root: 'I1' } },
      }),
    });
    const run = gedflow(
      'run',
      path('tree.zip'),
      '--options',
      path('options.json'),
      '--out',
      path('out'),
      '--today',
      '2026-06-15',
    );
    expect(run).toMatchObject({ status: 0 });
    url = pathToFileURL(path('out/public/explorer/index.html')).href;
    page = await openPage(url, { permissions: ['clipboard-read', 'clipboard-write'] });
  });

  test('the start page offers its first page, and none of its parts', () => {
    const { reports } = JSON.parse(readFileSync(path('out/summary.json'), 'utf8'));
    expect(reports[0].files).toEqual(['index.html']);
  });

  const go = (hash) => page.evaluate((target) => (location.hash = target), hash);
  const query = (name) => new URLSearchParams(page.url().split('?')[1]).get(name);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const box = (key) => page.locator(`.tree-box[data-key="${key}"]`);
  const rows = () => page.getByRole('listbox').first().getByRole('option');
  const selection = () =>
    page.getByRole('complementary').getByRole('heading', { level: 2 }).textContent();
  const fromMenu = async (menu, item) => {
    await button(menu).click();
    await button(item).click();
  };
  const exported = (item) => downloadOf(page, () => fromMenu('Export', item));
  const recordsIn = ({ bytes }) => {
    const tree = readGedcom(bytes);
    return idsOf({ tree }, [...tree.records('INDI'), ...tree.records('FAM')]);
  };

  test('holds nothing of a living person', () => {
    const data = readFileSync(path('out/public/explorer/tree.js'), 'utf8');
    expect(data).toContain('Ada /Penhale/');
    expect(data).not.toMatch(/Wren|Quillfeather|MAY 2015/);
  });

  test('tree: a click selects, a double click re-roots, and the way back is kept', async () => {
    await box('I2').click();
    await eventually(selection, 'Penhale, Jory');
    expect(query('root')).toBe('I1');

    await box('I3').dblclick();
    await eventually(() => [query('root'), query('at')], ['I3', 'I3']);
    await button('Le Fèvre, Élise').first().waitFor();
    await button('Previous root').click();
    await eventually(() => query('root'), 'I1');

    await page.getByRole('application').press('ArrowRight');
    await eventually(selection, 'Carne, Hugh');
  });

  test('tree: folds, cycles unions and exports what is shown', async () => {
    await button('Fold the branch of Penhale, Jory').click();
    await box('I4').waitFor({ state: 'detached' });
    await button('Open folded branches').click();
    await box('I4').waitFor();
    await button('Open folded branches').click();
    await box('I4').waitFor({ state: 'detached' });
    expect(recordsIn(await exported('These records (GEDCOM)'))).toBe(
      'I1 I2 I3 I5 I6 I7 I8 F1 F2 F4 F5',
    );
    expect((await exported('Drawing (SVG)')).bytes.toString()).toContain('>Carne, Kit</text>');
    expect((await exported('Picture (PNG)')).bytes.toString('latin1', 1, 4)).toBe('PNG');

    await fromMenu('Export', 'Only an area…');
    const { x, y, width, height } = await box('I8').boundingBox();
    await page.mouse.move(x + 2, y + 2);
    await page.mouse.down();
    await page.mouse.move(x + width - 2, y + height - 2);
    await page.mouse.up();
    const area = await downloadOf(page, () => button('Drawing (SVG)').click());
    expect(String(area.bytes).match(/data-key="\w+"/g)).toEqual(['data-key="I8"']);
    await page.keyboard.press('Escape');

    await button('Next union of Penhale, Jory').click();
    await box('I9').waitFor();
    expect(query('root')).toBe('I2');
  });

  test('tree: the overview moves the viewport alone, and can be resized', async () => {
    for (let step = 0; step < 3; step++) await button('Zoom in').click();
    const [overview, drawing] = [
      page.locator('.tree-overview svg'),
      page.locator('svg.stage-surface'),
    ];
    const [address, before] = [page.url(), await drawing.getAttribute('viewBox')];
    await overview.click({ position: { x: 5, y: 5 } });
    expect([page.url(), (await drawing.getAttribute('viewBox')) === before]).toEqual([
      address,
      false,
    ]);

    await page.locator('.tree-overview-grip').hover();
    await page.mouse.down();
    await page.mouse.move(313, 400);
    await page.mouse.up();
    expect(Number(await overview.getAttribute('width'))).toBeCloseTo(300, -1);
  });

  test('the picker finds by fragments, and a bookmark leads back', async () => {
    await button('Bookmark').click();
    await page.keyboard.press('/');
    await page.getByLabel('Name, id or number').fill('lefev');
    await page.keyboard.press('Enter');
    await eventually(selection, 'Le Fèvre, Élise');

    await button('Bookmarks').click();
    await page
      .getByRole('group', { name: 'Bookmarks' })
      .getByRole('button', { name: 'Penhale, Jory' })
      .click();
    await eventually(() => query('root'), 'I2');
  });

  test('search: lists hits, copies a range, and limits the map', async () => {
    await go('#/search');
    await page.getByLabel('Surname', { exact: true }).fill('penhale');
    await page.getByLabel('Sex').selectOption('female');
    await button('Search').click();
    await page.getByText('2 hits').waitFor();
    await rows().filter({ hasText: 'Ada' }).click();
    await rows()
      .filter({ hasText: 'Loveday' })
      .click({ modifiers: ['Shift'] });
    await fromMenu('Export', 'Copy the selected hits');
    await eventually(
      () => page.evaluate(() => navigator.clipboard.readText()),
      'I1\tPenhale, Ada\t1871–1940\nI5\tPenhale, Loveday\n',
    );

    await fromMenu('Use the result', 'Show on the map');
    await button('Truro: 1').click();
    await eventually(() => rows().allTextContents(), ['Penhale, Ada 1871–1940 Birth, 9 Feb 1871']);
    expect(await page.locator('.map-marker').count()).toBe(1);
    expect((await exported('The plotted events (TSV)')).bytes.toString()).toContain(
      '1871\t"Truro, Cornwall"\t50.26\t-5.05',
    );
  });

  test('search: a pattern that would never end can be stopped, and markup stays text', async () => {
    await go(`#/search?q=${encodeURIComponent('mode=values&isPattern=1&value=(a%2B)%2B$')}`);
    await button('Stop').click();
    await page.getByText('The search was stopped').waitFor();

    await page.getByLabel('Text', { exact: true }).fill('<script>');
    await button('Search').click();
    await rows().filter({ hasText: '</script><script>alert(2)' }).click();
    await eventually(selection, 'Odd, <img src=x onerror=alert(1)>');
    expect(await page.locator('#app img, #app script').count()).toBe(0);
  });

  test('network: hides a branch, traces a path and exports', async () => {
    await go('#/graph?at=I2&who=close&of=I1');
    await page.getByText('10 people · 6 families').waitFor();
    await button('Resume the layout').waitFor();
    await fromMenu('Branches', 'Hide the ancestors of the selection');
    await page.getByText('9 people · 4 families').waitFor();
    expect((await exported('Graph (GEXF)')).bytes.toString().match(/<node /g)).toHaveLength(13);

    await button('Path').click();
    await button('Path to…').click();
    await page.getByLabel('Name, id or number').fill('kit');
    await page.keyboard.press('Enter');
    const path = page.getByRole('region', { name: 'Path' }).getByRole('link');
    await eventually(
      () => path.allTextContents(),
      ['Penhale, Jory 1840–1901', 'Penhale, Ada 1871–1940', 'Carne, Kit 1899–'],
    );
  });

  test('network: a loaded layout stays, and a node can be clicked and dragged alone', async () => {
    await go('#/graph?who=ancestors&of=I4');
    await page.getByText('2 people · 1 family').waitFor();
    const nodes = [
      ['I4', -90, 0],
      ['I6', 0, 0],
      ['F1', 90, 0],
    ];
    const file = { format: 'gedflow-network-layout', version: 1, nodes };
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      fromMenu('Export', 'Load a layout…'),
    ]);
    await chooser.setFiles({
      name: 'layout.json',
      mimeType: 'application/json',
      buffer: Buffer.from(JSON.stringify(file)),
    });
    const saved = async () => JSON.parse((await exported('Save the layout')).bytes).nodes;
    await eventually(saved, nodes);

    const canvas = page.getByRole('application');
    await canvas.click();
    await eventually(selection, 'Penhale, Tobias');
    await canvas.dragTo(canvas, { targetPosition: { x: 300, y: 200 }, steps: 5 });
    const moved = await saved();
    expect([moved[0], moved[2]]).toEqual([nodes[0], nodes[2]]);
    expect(moved[1][2]).toBeGreaterThan(0);
  });

  test('network: a GPU paints what is painted without one, and its loss is survived', async () => {
    const picture = () => page.locator('.graph-picture canvas').first();
    // A WebGL canvas can be read only in the frame in which it was painted.
    const pixels = () =>
      picture().evaluate(async (canvas) => {
        for (const key of ['ArrowLeft', 'ArrowRight'])
          canvas.closest('[role=application]').dispatchEvent(new KeyboardEvent('keydown', { key }));
        await new Promise(requestAnimationFrame);
        const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
        copy.drawImage(canvas, 0, 0);
        (globalThis.pictures ??= []).push(
          copy.getImageData(0, 0, canvas.width, canvas.height).data,
        );
        return canvas.getContext('webgl2') ? 'gpu' : 'software';
      });
    await button('Show everything').click();
    expect(await pixels()).toBe('software');

    await page.evaluate(() => {
      const { getParameter } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.getParameter = function (name) {
        return String(getParameter.call(this, name)).replace(/swiftshader/gi, 'A graphics card');
      };
    });
    await page.getByRole('link', { name: 'Search' }).click();
    await page.getByRole('link', { name: 'Network' }).click();
    expect(await pixels()).toBe('gpu');
    await picture().evaluate((canvas) =>
      canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext(),
    );
    await eventually(() => picture().evaluate((canvas) => !!canvas.getContext('2d')), true);
    await pixels();

    const [inked, unlike, unlikeAfterLoss] = await page.evaluate(() => {
      const [software, gpu, fallback] = globalThis.pictures;
      const apart = (other) =>
        software.filter((value, at) => Math.abs(value - other(at)) > 8).length;
      return [apart(() => 255), apart((at) => gpu[at]), apart((at) => fallback[at])];
    });
    expect(inked).toBeGreaterThan(1000);
    expect(unlike).toBeLessThan(inked / 50);
    expect(unlikeAfterLoss).toBe(0);
  });

  test('records: follows pointers both ways, side by side', async () => {
    await go('#/records');
    await page.getByLabel('Go to id').fill('@I1@');
    await page.keyboard.press('Enter');
    await button('Keep open beside others').click();
    await page.getByRole('link', { name: '@S1@' }).click();
    await eventually(
      () => page.locator('.record-viewer h2').allTextContents(),
      ['Penhale, Ada 1871–1940', 'The vicar · Parish book '],
    );
    await page.getByRole('option', { name: 'Birth › Source' }).waitFor();
  });

  test('records: renders a few rows of a long list, and reaches its end by keyboard', async () => {
    await page.getByText('3,001 records').waitFor();
    await page.getByRole('listbox').first().press('End');
    await rows().filter({ hasText: 'Letter 2999' }).waitFor();
    expect(await rows().count()).toBeLessThan(40);
    await page.keyboard.press('Enter');
    await eventually(selection, 'Letter 2999');
    expect((await exported('The list as text')).name).toBe('tree_show_SOUR.txt');
  });

  test('media: shows the picture, and leads to who it belongs to', async () => {
    await go('#/media');
    await rows().filter({ hasText: 'Ada at school' }).click();
    await eventually(
      () => page.getByAltText('Ada at school').evaluate((image) => image.naturalWidth),
      1,
    );
    await page.getByRole('dialog').getByRole('link', { name: 'Penhale, Ada' }).click();
    await eventually(selection, 'Penhale, Ada');
    await page.locator('.media-owner').getByText('I3').click();
    await eventually(selection, 'Le Fèvre, Élise');
  });

  test('statistics: counts the people of a scope', async () => {
    await go('#/statistics?who=ancestors&of=I1');
    await eventually(
      () =>
        page
          .getByRole('row', { name: /^People/ })
          .getByRole('cell')
          .nth(1)
          .textContent(),
      '6',
    );
  });

  test('preferences apply at once, and last with the view and a remapped key', async () => {
    await go('#/media?at=I1');
    await button('Preferences').click();
    await page.getByLabel('Names', { exact: true }).selectOption('givenFirst');
    await button('Map: 6').click();
    await page.keyboard.press('m');
    await page.getByLabel('Interface language').selectOption('fr');
    await button('Terminé').click();
    await eventually(selection, 'Ada Penhale');
    await page.getByText('9 févr. 1871').waitFor();

    await page.goto('about:blank');
    await page.goto(url);
    await eventually(() => page.locator('[aria-current=page]').textContent(), 'Médias');
    await page.keyboard.press('m');
    await eventually(() => page.locator('[aria-current=page]').textContent(), 'Carte');
  });

  test.each([
    ['light on a desktop', { colorScheme: 'light' }],
    [
      'dark on a phone',
      { colorScheme: 'dark', viewport: { width: 360, height: 700 }, locale: 'de' },
    ],
  ])('every view is accessible and fits the screen, %s', async (_, options) => {
    await page.close();
    page = await openPage(url, options);
    const views = {
      tree: '.tree-box',
      graph: 'canvas',
      search: '.preview',
      records: '.record-line',
      media: '.picture',
      map: '.map-marker',
      statistics: 'td',
    };
    for (const [view, content] of Object.entries(views)) {
      await go(`#/${view}?at=I1&q=mode%3Dpeople`);
      await page.locator(content).first().waitFor();
      expect([view, await accessibilityFaults(page)]).toEqual([view, []]);
      const isTooWide = ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth;
      expect([view, await page.locator('.explorer-view').evaluate(isTooWide)]).toEqual([
        view,
        false,
      ]);
    }
    await page.keyboard.press(',');
    await page.getByRole('dialog').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});
