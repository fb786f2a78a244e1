import { unzipSync } from 'fflate';
import { readdirSync, readFileSync } from 'node:fs';
import { GedflowClient } from '../../shared/api/client.ts';
import { Duplicates } from '../../shared/results/duplicates.ts';
import { Findings } from '../../shared/results/findings.ts';
import { Protection } from '../../shared/results/protection.ts';
import { Summary } from '../../shared/results/summary.ts';
import { decodeTree } from '../../shared/tree/artifact.ts';
import { gedflow, ROOT, scratch } from '../support/command.ts';
import { startServe } from '../support/serve.ts';
import { textOf } from '../support/trees.ts';

// Each was written once by scripts/write-stored-fixture.ts, and is never changed.
const fixtures = readdirSync(`${ROOT}/test/fixtures`).filter((name) => name.startsWith('stored-'));
const codesOf = ({ findings }) => findings.map(({ code }) => code);

describe.each(fixtures)('%s', (name) => {
  const files = unzipSync(readFileSync(`${ROOT}/test/fixtures/${name}`));
  const at = scratch(files);
  const json = (path) => JSON.parse(readFileSync(at(path), 'utf8'));
  const stored = (pattern) => Object.keys(files).find((path) => pattern.test(path));
  const upload = at(stored(/^data\/store\/upload\//));

  test('its results open', () => {
    expect(Summary.parse(json('results/summary.json')).counts.individuals).toBe(22);
    expect(codesOf(Findings.parse(json('results/private/findings.json')))).toContain(
      'birth-after-death',
    );
    expect(Duplicates.parse(json('results/private/duplicates.json')).pairs).toHaveLength(2);
    expect(Protection.parse(json('results/private/protection.json')).people).toHaveLength(4);
  });

  test('its tree artifact holds the whole upload', () => {
    expect(textOf(decodeTree(files[stored(/^data\/store\/work\/[^/]+\/tree.bin$/)]))).toBe(
      readFileSync(upload, 'utf8'),
    );
  });

  test('its dismissed finding stays dismissed', () => {
    const codes = codesOf(
      JSON.parse(gedflow('validate', upload, '--json', '--decisions', at('decisions.json')).stdout),
    );
    expect(codes).toContain('burial-before-death');
    expect(codes).not.toContain('birth-after-death');
  });

  test('its merge can be undone', () => {
    expect(gedflow('undo', at('merged.ged'), '--out', at('undone.ged')).status).toBe(0);
    expect(readFileSync(at('undone.ged'), 'utf8')).toBe(readFileSync(upload, 'utf8'));
  });

  test('its data folder opens with its key, and its collection runs again with its decisions', async () => {
    const { url } = await startServe(at('data'), {});
    const client = new GedflowClient({ url, token: 'the-key-of-the-stored-fixture' });
    const { id } = await client.call('runCollection', { params: { name: 'fenwick' }, body: {} });
    expect(await client.waitFor(id)).toMatchObject({ status: 'succeeded' });

    const findings = await (await client.artifact(id, 'private/findings.json')).json();
    expect(codesOf(findings)).not.toContain('birth-after-death');
    expect(await (await client.artifact(id, 'public/tree.ged')).text()).not.toContain('@I22@');
  });
});
