import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { BIN, EXAMPLE, scratch } from '../support/command.ts';

const inFolder = (at, line) =>
  new Promise((resolve) => {
    execFile(process.execPath, [BIN, ...line.split(' ')], { cwd: at() }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

const contentsOf = (at) =>
  Object.fromEntries(
    readdirSync(at(), { recursive: true })
      .filter((path) => statSync(at(path)).isFile())
      .map((path) => [path, readFileSync(at(path), 'latin1')]),
  );

const prepared = scratch({
  'a.ged': readFileSync(EXAMPLE),
  'b.ged': readFileSync(EXAMPLE),
  'options.json': '{"reports": [], "places": {"table": {"file": "places.csv"}}}',
  'places.csv': 'place;latitude;longitude\nBath;51.4;-2.4\n',
  'decisions.json': '{}',
});

beforeAll(async () => {
  const made = await Promise.all(
    [
      'validate a.ged --json --out seen.json',
      'merge a.ged --pair I6,I22',
      'run a.ged --options options.json --out results',
      'render place-update a.ged --options options.json --out updated',
    ].map((line) => inFolder(prepared, line)),
  );
  expect(made.filter(({ status }) => status !== 0)).toEqual([]);
});

/** A copy of the prepared files, in which `link/` is another way to the same folder. */
function folder() {
  const outer = scratch();
  cpSync(prepared(), outer('files'), { recursive: true });
  symlinkSync(outer('files'), outer('link'));
  return (path = '') => outer(`files/${path}`);
}

test.concurrent.each([
  'validate a.ged --out ../link/a.ged',
  'validate a.ged --options options.json --out options.json',
  'validate a.ged --options options.json --out places.csv',
  'validate a.ged --decisions decisions.json --out decisions.json',
  'validate a.ged --baseline seen.json --out seen.json',
  'fix a.ged --log a.ged',
  'fix a.ged --options options.json --out options.json',
  'fix a.ged --out new.ged --log ../link/new.ged',
  'inspect a.ged --out ../link/a.ged',
  'sort a.ged --out ../link/a.ged',
  'convert a.ged --to 7 --options options.json --log options.json',
  'renumber a.ged --log a_num.ged',
  'merge a.ged --pair I6,I22 --decisions decisions.json --log decisions.json',
  'combine a.ged b.ged --out ../link/b.ged',
  'sync a.ged b.ged --pair I1,I1 --out new.ged --second-out ../link/new.ged',
  'undo a_mer.ged --out a_mer.log.json',
  'reduce a.ged --options options.json --out options.json',
  'reduce a.ged --out new.ged --log ../link/new.ged',
  'anonymize a.ged --log ../link/a.ged',
  'anonymize a.ged --pseudonyms --options options.json --out places.csv',
  'run results/public/tree.ged --out ../link/results',
  'run a.ged --with results/public/tree.ged --out results',
  'render place-update updated/tree.ged --out updated',
])('gedflow %s is refused, and writes nothing', async (line) => {
  const at = folder();
  expect(await inFolder(at, line)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/is the file being read|another result/),
  });
  expect(contentsOf(at)).toEqual(contentsOf(prepared));
});

test.concurrent.each([
  'validate a.ged --baseline seen.json --json --out seen.json',
  'fix a.ged --out /dev/null --log /dev/null',
])('gedflow %s loses nothing, and is allowed', async (line) => {
  expect(await inFolder(folder(), line)).toMatchObject({ status: 0 });
});

test.concurrent.each([
  ['validate a.ged', /^a\.ged:\d+/, []],
  ['fix a.ged', /^0 HEAD/, ['a.changes.csv']],
  ['merge b.ged --pair I6,I22', /^0 HEAD/, ['b_mer.log.json', 'b_mer.log.txt']],
])('gedflow %s takes --out - for standard output', async (line, printed, logs) => {
  const at = folder();
  expect((await inFolder(at, `${line} --out -`)).stdout).toMatch(printed);
  expect(readdirSync(at()).sort()).toEqual([...readdirSync(prepared()), ...logs].sort());
});
