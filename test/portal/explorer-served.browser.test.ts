import { GedflowClient } from '../../shared/api/client.ts';
import { describeInBrowser, openPage } from '../support/browser.ts';
import { scratch } from '../support/command.ts';
import { PENHALES } from '../support/explorer.ts';
import { startServe } from '../support/serve.ts';
import { gedcom } from '../support/trees.ts';

const KEY = 'a-key-for-the-tests';

// Only what differs from the published explorer: workers by address, and the gazetteer.
describeInBrowser('the explorer in the portal', () => {
  test('lays out the network and guesses places, under the service’s policy', async () => {
    const service = await startServe(scratch()('data'), { GEDFLOW_API_KEY: KEY });
    const api = new GedflowClient({ url: service.url, token: KEY });
    const file = new Blob([gedcom(PENHALES.replace('Zzyqx', 'Quimper, France'))]);
    const id = await api.submit({ file, fileName: 'penhale.ged', options: { reports: [] } });
    await api.waitFor(id);

    const page = await openPage(/Open (\S+)/.exec(service.output())[1]);
    await page.getByRole('link', { name: 'penhale.ged' }).waitFor();
    await page.evaluate((hash) => (location.hash = hash), `#/jobs/${id}/explore/graph`);
    await page.getByText('12 people · 6 families').waitFor();
    await page.getByRole('button', { name: 'Resume the layout' }).waitFor();
    expect(await page.locator('.toast').count()).toBe(0);

    await page.getByRole('link', { name: 'Map', exact: true }).click();
    await page.getByRole('option', { name: 'Quimper, France' }).click();
    await page.getByText('Position guessed: Quimper (FR)').waitFor();

    await page.getByRole('button', { name: 'Export' }).click();
    expect(await page.getByRole('group', { name: 'Export' }).innerText()).toContain(
      'protected people',
    );
  });
});
