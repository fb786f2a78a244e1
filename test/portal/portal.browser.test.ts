import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { GedflowClient } from '../../shared/api/client.ts';
import { readGedcom } from '../../shared/gedcom/read.ts';
import {
  accessibilityFaults,
  describeInBrowser,
  downloadOf,
  eventually,
  openPage,
} from '../support/browser.ts';
import { EXAMPLE, scratch } from '../support/command.ts';
import { PENHALES } from '../support/explorer.ts';
import { startServe } from '../support/serve.ts';
import { danglingPointers, gedcom } from '../support/trees.ts';

const KEY = 'a-key-for-the-tests';
const FENWICK = readFileSync(EXAMPLE, 'utf8');
const MARKUP = '<img src=x onerror=alert(1)>';

/** The Edmund of the example, with a fact that it lacks and a name that is markup. */
const COUSINS_FILE = gedcom(`
  0 @P1@ INDI
  1 NAME Edmund /Fenwick/
  1 NAME ${MARKUP}
  1 SEX M
  1 BIRT
  2 DATE 11 DEC 1849
  2 PLAC Berwick-upon-Tweed, Northumberland, England
  1 DEAT
  2 DATE 3 MAR 1927
  1 RELI Methodist`);

describeInBrowser('the portal', () => {
  let service, api, page, example, withBook;

  const button = (name, on = page) => on.getByRole('button', { name, exact: true });
  const link = (name) => page.getByRole('link', { name, exact: true });
  const status = () => page.locator('.toolbar [role=status]').innerText();
  const go = (place) => page.evaluate((hash) => (location.hash = hash), `#/${place}`);
  const jobId = () => /jobs\/(\w+)/.exec(page.url())[1];
  const expectAccessible = async (on = page) => expect(await accessibilityFaults(on)).toEqual([]);
  const downloaded = async (name) =>
    (await downloadOf(page, () => button(`Download: ${name}`).click())).bytes;
  const line = (column, text) =>
    page.getByRole('region', { name: column }).getByRole('button', { name: text });

  async function submit(more = {}) {
    const id = await api.submit({
      file: new Blob([FENWICK]),
      fileName: 'fenwick.ged',
      options: { reports: [] },
      ...more,
    });
    await api.waitFor(id);
    return id;
  }

  async function choose(...files) {
    await page
      .locator('input[type=file]')
      .setInputFiles(
        files.map(([name, text]) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })),
      );
  }

  /** Does something that starts another run, and waits for its results. */
  async function runBy(act) {
    const before = page.url();
    await act();
    await page.waitForURL(
      ({ hash }) => /jobs\/\w+/.test(hash) && !before.includes(hash.split('/')[2]),
    );
    await api.waitFor(jobId());
    await link('Overview').waitFor();
  }

  /** Presses a key once the pair or the finding is ready for it. */
  async function press(key) {
    await page.locator(`[aria-keyshortcuts=${key}]:enabled:not([aria-disabled=true])`).waitFor();
    await page.keyboard.press(key);
  }

  beforeAll(async () => {
    service = await startServe(scratch()('data'), { GEDFLOW_API_KEY: KEY });
    api = new GedflowClient({ url: service.url, token: KEY });
    page = await openPage(/Open (\S+)/.exec(service.output())[1]);
  });

  test('the printed link signs in, and an upload leads to a download that is safe to publish', async () => {
    await page.getByText('No jobs yet').waitFor();
    expect(page.url()).not.toContain('token');
    await link('Upload a tree').click();
    await choose(['fenwick.ged', FENWICK]);
    await page.getByLabel('Description').fill(MARKUP);
    await expectAccessible();
    await runBy(() => button('Start').click());
    withBook = jobId();

    await page.getByText('Rosalind Fenwick').waitFor();
    expect(await page.locator('.job-title').innerText()).toContain(MARKUP);
    await expectAccessible();
    const published = String(await downloaded('fenwick_red.ged'));
    expect(published).toContain('Edmund');
    expect(published).not.toContain('Rosalind');
    expect(Object.keys(unzipSync(await downloaded('fenwick_public.zip')))).toContainEqual(
      expect.stringMatching(/book\/index\.html$/),
    );
  });

  test('options are found, changed and exported, and a failure says what to do', async () => {
    await go('upload');
    await choose(['notes.txt', 'Not a family tree.']);
    await page.getByLabel('Preset').selectOption('deceased-only');
    await page.getByRole('button', { name: 'All options' }).click();
    await page.getByLabel('Find an option').fill('privacy birthYears');
    await page.getByLabel('Privacy › Birth years', { exact: true }).fill('120');
    await expectAccessible();
    const expected = { privacy: { treatment: 'suppress', birthYears: 120 } };
    expect(JSON.parse((await downloadOf(page, () => button('Export').click())).bytes)).toEqual(
      expected,
    );
    await button('Apply').click();
    await button('Start').click();

    await page.getByText('Mend the file and upload it again').waitFor();
    await expectAccessible();
    expect(await (await api.artifact(jobId(), 'request/options.json')).json()).toEqual(expected);
  });

  test('a job that the audit stopped says where, and gives its private results', async () => {
    const options = { render: { book: { title: 'For Tamsin Ashgrove' } } };
    await go(`jobs/${await submit({ options })}`);
    await page.getByText('I19 · public/book/').first().waitFor();
    expect(String(await downloaded('fenwick_report.html'))).toContain('Buried before death');
    expect(await page.getByText('Safe to publish').count()).toBe(0);
    await expectAccessible();
  });

  test('an upload that is cancelled leaves no job waiting', async () => {
    await go('upload');
    await choose(['slow.ged', FENWICK]);
    const isSending = (request) => request.method() === 'PUT';
    await page.route('**', (route) => isSending(route.request()) || route.continue());
    await Promise.all([page.waitForRequest(isSending), button('Start').click()]);
    await button('Cancel').click();
    await page.getByText('The upload was cancelled.').waitFor();
    await page.unroute('**');

    await link('Jobs').click();
    await page
      .getByRole('listitem')
      .filter({ hasText: 'slow.ged' })
      .getByText('Cancelled')
      .waitFor();
    await expectAccessible();
  });

  test('a dismissed finding stays dismissed after a reload, and after an upload with other ids', async () => {
    example = await submit();
    await go(`jobs/${example}/findings`);
    await page.locator('.disputed', { hasText: '31 APR 1820' }).waitFor();
    await page.keyboard.press('j');
    await eventually(
      () => page.locator('.disputed .value').allInnerTexts(),
      ['17 AUG 1901', '20 AUG 1900'],
    );
    await expectAccessible();
    await press('x');
    await eventually(status, '5 findings');
    await page.reload();
    await eventually(status, '5 findings');
    await page.getByLabel('Check or cause').selectOption('unlinked-person');
    await button('None of these 2 is an error').click();
    await eventually(status, '0 findings');
    await press('u');
    await eventually(status, '2 findings');

    await button('More actions').click();
    await button('Upload a new version').click();
    await choose(['later.ged', FENWICK.replaceAll('@I', '@P')]);
    await page.getByLabel('Collection').fill('fenwicks');
    await runBy(() => button('Start').click());
    const { findings, dismissed } = await (
      await api.artifact(jobId(), 'private/findings.json')
    ).json();
    expect(dismissed).toBe(1);
    expect(findings.map(({ code }) => code)).not.toContain('burial-before-death');

    await link('Decisions').click();
    await page.getByText('Buried before death').waitFor();
    await expectAccessible();
    await button('Delete').click();
    await page.getByText('No decisions yet').waitFor();
  });

  test('the overview says if findings are not listed, and if nobody is protected', async () => {
    const options = { extends: 'none', reports: [], validate: { maxFindings: 2 } };
    const id = await submit({ options });
    const { omitted } = await (await api.artifact(id, 'private/findings.json')).json();
    await go(`jobs/${id}`);
    expect(await page.getByText('counted but not listed').innerText()).toMatch(`: ${omitted}`);
    await page.getByText('Public, with living people').waitFor();
  });

  test('a collection gets a schedule, and its next run shows what changed', async () => {
    await link('Collections').click();
    await link('fenwicks').click();
    await page.getByLabel('Check again').selectOption('weekly');
    await button('Save').click();
    await page.getByText('Next run').waitFor();
    await expectAccessible();
    expect((await api.call('getCollection', { params: { name: 'fenwicks' } })).schedule.cron).toBe(
      '0 3 * * 1',
    );

    await runBy(() => button('Check now').click());
    await page.getByText('1 new finding').click();
    await page.locator('details', { hasText: 'Buried before death' }).waitFor();
  });

  test('picked findings are exported, and repairs are previewed and applied', async () => {
    await go(`jobs/${example}/findings?kind=dangling-pointer`);
    await button('Pick for export').click();
    await button('Export').click();
    const exported = String(
      (await downloadOf(page, () => button('The 1 picked, as HTML').click())).bytes,
    );
    expect(exported).toContain('Arthur Fenwick');
    expect(exported).not.toContain('31 APR 1820');

    await button('Repairs').click();
    await page.getByRole('cell', { name: '@S9@' }).first().waitFor();
    await runBy(() => button('Make the repaired file').click());
    const repaired = String(await downloaded('fenwick_repaired.ged'));
    expect(repaired).toContain('Arthur');
    expect(danglingPointers(readGedcom(Buffer.from(repaired)))).toEqual([]);
    expect(await (await api.artifact(jobId(), 'private/repairs.csv')).text()).toContain(
      'dangling-pointers',
    );
  });

  test('pairs are merged by key and line by line, and a new run makes the merged file', async () => {
    await go(`jobs/${example}/duplicates`);
    await eventually(status, '2 open pairs');
    await page.getByText('Roman Catholic').waitFor();
    await expectAccessible();
    await press('n');
    await eventually(status, '1 open pair');
    await press('u');
    await eventually(status, '2 open pairs');
    await press('M');
    await eventually(status, '1 open pair');
    const { merges } = await api.call('exportDecisions', {
      params: { holder: 'jobs', name: example },
    });
    expect(merges).toMatchObject([{ keep: { id: 'I22' }, remove: { id: 'I6' } }]);
    await press('u');
    await eventually(status, '2 open pairs');
    await press('m');
    await eventually(status, '1 open pair');

    await press('e');
    await line('Duplicate', 'DATE 1927').click();
    await press('r');
    await line('Result', 'DATE 1927').waitFor();
    await press('u');
    await line('Result', 'DATE 3 MAR 1927').waitFor();
    await line('Duplicate', 'RESI').click();
    await press('c');
    await line('Result', 'DATE 1881').waitFor();
    await expectAccessible();

    await button('Edit as GEDCOM').click();
    await page.getByRole('textbox').fill('0 @I7@ INDI\n3 NAME Edmund');
    await button('Apply').click();
    await page.getByText('Line 2 skips a level.').waitFor();
    await button('Cancel').click();
    await button('Delete the duplicate').click();
    await page.getByText('The result lacks').waitFor();
    await button('Delete the duplicate', page.getByRole('dialog')).click();
    await page.getByText('Every pair has been decided.').waitFor();

    await page.reload();
    await button('Intermediate states').click();
    const earlier = await downloadOf(page, () => button('GEDCOM after 1 pair').click());
    expect(String(earlier.bytes).match(/(?<=0 @)I2[12]/g)).toEqual(['I21']);
    await runBy(() => button('Make the merged file').click());
    const merged = String(await downloaded('fenwick_mer.ged'));
    const record = (id) => merged.split(/^(?=0 )/m).find((text) => text.startsWith(`0 @${id}@`));
    expect(record('I6')).toContain('Roman Catholic');
    expect(record('I7')).toMatch(/3 MAR 1927[^]*DATE 1881/);
    expect([record('I21'), record('I22')]).toEqual([undefined, undefined]);

    await go(`jobs/${example}/duplicates`);
    await button('Intermediate states').click();
    await button('Abandon them all').click();
    await button('Abandon them all', page.getByRole('dialog')).click();
    await eventually(status, '2 open pairs');
  });

  test('a partner who is brought over moves, or gains a further partnership', async () => {
    const twice = gedcom(
      `
      0 @I1@ INDI|1 NAME Jory /Penhale/|1 UID 1|1 FAMS @F1@
      0 @I2@ INDI|1 NAME Jory /Penhale/|1 UID 1|1 FAMS @F2@
      0 @I3@ INDI|1 NAME Mary /Adams/|1 FAMS @F2@
      0 @F1@ FAM|1 HUSB @I1@
      0 @F2@ FAM|1 HUSB @I2@|1 WIFE @I3@`.replaceAll('|', '\n'),
    );
    const options = { reports: [], dedupe: { mode: 'uid' } };
    await go(`jobs/${await submit({ file: new Blob([twice]), options })}/duplicates?n=1&edit=1`);
    await page.getByLabel('Families').check();
    for (const [choice, left] of [
      ['Add a partnership', 1],
      ['Move', 0],
    ]) {
      await line('Duplicate', 'WIFE').click();
      await press('c');
      await button(choice).click();
      await line('Result', 'WIFE').waitFor();
      expect(await line('Duplicate', 'WIFE').count()).toBe(left);
      await button('Discard').click();
      await line('Result', 'WIFE').waitFor({ state: 'detached' });
    }
  });

  test('a pair across two files is synchronised in both directions', async () => {
    await go(
      `jobs/${await submit({ secondFile: new Blob([COUSINS_FILE]), secondFileName: 'cousin.ged' })}/duplicates`,
    );
    await press('e');
    await line('cousin.ged', MARKUP).waitFor();
    await line('cousin.ged', 'Methodist').click();
    await press('c');
    await line('fenwick.ged', 'Methodist').waitFor();
    await page.getByLabel('To the right').check();
    await press('a');
    await line('cousin.ged', 'Railway clerk').waitFor();
    await expectAccessible();

    await line('fenwick.ged', 'FAMS').first().click();
    await button('Note a task').click();
    await button('Apply').click();
    await button('To do 1').click();
    await button('Edit the task').click();
    const task = `${await page.getByRole('textbox').inputValue()} is missing`;
    await page.getByRole('textbox').fill(task);
    await button('Apply').click();
    await eventually(() => page.getByRole('dialog').getByRole('listitem').allInnerTexts(), [task]);
    expect(String((await downloadOf(page, () => button('Download').click())).bytes)).toMatch(
      /^I7, fenwick.ged:\n1 FAMS .* is missing\n$/,
    );
    await button('Close').click();

    await button('Options').click();
    await page.getByLabel('Save on going back').check();
    await page.keyboard.press('Escape');
    await button('Pairs').click();

    await runBy(() => button('Make the new files').click());
    expect(String(await downloaded('fenwick_syn.ged'))).toContain('Methodist');
    expect(String(await downloaded('cousin_syn.ged'))).toContain('Railway clerk');
  });

  test('a selection has live counts, shows what the public will see, and is what gets published', async () => {
    const counts = () => page.locator('.reduce-counts strong').allInnerTexts();
    await go(`jobs/${example}/reduce`);
    await eventually(counts, ['22', '4']);
    await page.getByLabel('Filter').fill('born <');
    await page.getByText('The filter needs').waitFor();
    await page.getByLabel('Filter').fill('surname = Ashgrove');
    await eventually(counts, ['22', '3', '3']);
    await button('Choose among the hits').click();
    await page.getByRole('dialog').getByRole('option', { name: 'Tamsin' }).click();
    await expectAccessible();
    await page.keyboard.press('Escape');
    await eventually(counts, ['22', '1', '1']);
    await page.getByLabel('Ancestors').selectOption('2');
    await eventually(counts, ['22', '1', '5', '3']);
    await page.getByRole('option', { name: 'Rosalind' }).click();
    await page.getByRole('region', { name: 'In your file' }).getByText('30 MAY 1954').waitFor();
    expect(
      await page.getByRole('region', { name: 'What the public sees' }).innerText(),
    ).not.toMatch(/Rosalind|1954/);
    await expectAccessible();

    await runBy(() => button('Make the public copy').click());
    expect(String(await downloaded('fenwick_red.ged')).match(/@ INDI/g)).toHaveLength(5);
  });

  test('a list is asked for with the picker, read in the portal and downloaded', async () => {
    await go(`jobs/${example}/reports`);
    await page.getByRole('button', { name: 'Lines of ancestry' }).click();
    await button('Choose a person').first().click();
    await page.getByLabel('Name, id or number').fill('rosalind');
    await page.getByRole('option', { name: 'Rosalind' }).click();
    await expectAccessible();
    await runBy(() => button('Make the report').click());

    await page.frameLocator('iframe').getByText('Rosalind').first().waitFor();
    await button('Close').click();
    await button(
      'Download',
      page.getByRole('listitem').filter({ hasText: 'Lines of ancestry' }),
    ).click();
    const { bytes } = await downloadOf(page, () =>
      page.getByRole('button', { name: '.pdf' }).click(),
    );
    expect(String(bytes.subarray(0, 5))).toBe('%PDF-');
  });

  test('the explorer shows the whole tree, or the public one', async () => {
    const names = () => page.getByRole('option').allInnerTexts();
    await go(`jobs/${example}/explore/records`);
    await eventually(async () => (await names()).join().includes('Tamsin'), true);
    await button('Export').click();
    const exports = page.getByRole('group', { name: 'Export' });
    expect(await exports.innerText()).toContain('protected people');
    await button('As the public sees it', exports).click();
    await eventually(async () => /^(?![^]*Tamsin)[^]*Edmund/.test((await names()).join()), true);
  });

  test('a search leads to a report on its hits, and the file’s structure can be read', async () => {
    await go(`jobs/${example}/explore/search?q=surname%3DAshgrove`);
    await button('Use the result').click();
    await button('Make a report on them').click();
    await page.getByText('the 3 people of your search').waitFor();
    await page.getByRole('button', { name: 'Statistics' }).click();
    await runBy(() => button('Make the report').click());
    await page.frameLocator('iframe').getByText('3 people', { exact: true }).waitFor();
    await button('Close').click();

    await page.getByRole('button', { name: 'Structure of the file' }).click();
    await runBy(() => button('Make the report').click());
    await page.frameLocator('iframe').getByRole('cell', { name: 'FAM.MARR.PLAC' }).waitFor();
    await button('Close').click();
  });

  test('a large picture is shown small, and an SVG from an address that has no origin', async () => {
    const picture =
      '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"><script>document.title = "ran"</script></svg>';
    const archive = zipSync({
      'gedcom.ged': Buffer.from(
        gedcom(
          PENHALES.replace('Zzyqx', 'Quimper, France')
            .replace('talk.mp3', 'arms.svg')
            .replace('photos/ada.png', 'scan.png'),
        ),
      ),
      'arms.svg': Buffer.from(picture),
      // A reader stops at the end of the picture, so what follows only makes the file large.
      'scan.png': Buffer.concat([await page.screenshot(), Buffer.alloc(100_000)]),
    });
    await go(`jobs/${await submit({ file: new Blob([archive]) })}/explore/media`);
    const shown = () =>
      page
        .locator('.picture img')
        .evaluateAll((all) =>
          all.map(({ naturalWidth, src }) => `${naturalWidth} ${src.slice(0, 4)}`).sort(),
        );
    await eventually(shown, ['40 data', '400 blob']);
  });

  test('the explorer lays out the network and guesses places, under the service’s policy', async () => {
    await link('Network').click();
    await page.getByText('12 people · 6 families').waitFor();
    await button('Resume the layout').waitFor();
    expect(await page.locator('.toast[data-tone=error]').count()).toBe(0);

    await link('Map').click();
    await page.getByRole('option', { name: 'Quimper, France' }).click();
    await page.getByText('Position guessed: Quimper (FR)').waitFor();
  });

  test('a link opens just its job, until it is revoked', async () => {
    await go(`jobs/${withBook}`);
    await button('More actions').click();
    await button('Share a link').click();
    await button('Create').click();
    const visitor = await openPage(await page.getByLabel('The link, shown only now').inputValue());
    await button('Read', visitor).click();
    await visitor.frameLocator('iframe').getByRole('link', { name: 'Family book' }).first().click();
    await visitor.frameLocator('iframe').getByText('Edmund').first().waitFor();
    expect(await visitor.locator('body').innerText()).not.toMatch(/Jobs|Findings|For you only/);

    await button('Revoke').click();
    await button('Revoke').waitFor({ state: 'detached' });
    await button('Close').click();
    await visitor.reload();
    await visitor.getByText('unknown, revoked or expired').waitFor();
    await expectAccessible(visitor);
  });

  test('an owner’s link to a job with a named set tells which decisions are yet to be applied', async () => {
    const id = await submit({ decisionSet: 'shared', options: { reports: ['explorer'] } });
    const { url } = await api.call('createLink', { params: { id }, body: { scope: 'owner' } });
    const owner = await openPage(url);
    const tab = (name) => owner.getByRole('link', { name, exact: true }).click();
    await button('Read', owner).first().click();
    await owner.frameLocator('iframe').getByRole('link', { name: 'Explore the tree' }).click();
    await owner.getByText('works only in the download').waitFor();
    await button('Close', owner).click();

    await tab('Duplicates');
    await owner.locator('[aria-keyshortcuts=m]:not([aria-disabled=true])').click();
    await owner.getByText('1 open pair').waitFor();
    await tab('Overview');
    await button('Run again', owner.locator('.notice')).click();
    await owner.getByText('Merged tree').waitFor();
    await tab('Duplicates');
    await owner.locator('.toolbar a.primary').waitFor();
  });

  test('an owner’s link fits a phone, in the dark and in German', async () => {
    const { url } = await api.call('createLink', {
      params: { id: withBook },
      body: { scope: 'owner' },
    });
    const phone = await openPage(url, {
      viewport: { width: 375, height: 740 },
      colorScheme: 'dark',
      locale: 'de-DE',
    });
    const overflow = () =>
      phone.evaluate(() =>
        [...document.querySelectorAll('html, main, .job-body')].map(
          (box) => box.scrollWidth - box.clientWidth,
        ),
      );

    for (const [tab, shown] of [
      ['Überblick', 'In den letzten 110 Jahren geboren.'],
      ['Befunde', 'Elternfamilie'],
      ['Dubletten', 'Vorname: gleich'],
      ['Reduzieren', 'In Ihrer Datei'],
      ['Berichte', 'Eine Karte aller Ereignisse'],
    ]) {
      await phone.getByRole('link', { name: tab, exact: true }).click();
      await phone.getByText(shown).first().waitFor();
      expect([tab, await overflow()]).toEqual([tab, [0, 0, 0]]);
      await expectAccessible(phone);
    }
    expect(await phone.getByRole('link', { name: 'Aufträge' }).count()).toBe(0);
  });
});
