import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readGedcom } from '../../shared/gedcom/read.ts';
import { BIN, EXAMPLE, gedflow, scratch } from '../support/command.ts';
import { describeWithReference, referencePath } from '../support/reference.ts';
import { danglingPointers, gedcom } from '../support/trees.ts';

const json = (path) => JSON.parse(readFileSync(path, 'utf8'));
const run = (file, out, ...flags) =>
  gedflow('run', file, '--out', out, '--today', '2026-06-15', ...flags);

const example = scratch();
let result;
beforeAll(() => {
  result = run(EXAMPLE, example());
});

describe('the example', () => {
  const out = example;

  test('shows each stage and where the report is', () => {
    expect(result).toMatchObject({ status: 0, stdout: '' });
    for (const word of [
      'parse',
      'validate',
      'dedupe',
      'reduce',
      'render',
      out('private/report.html'),
    ]) {
      expect(result.stderr).toContain(word);
    }
  });

  test('leaves the listed results and nothing else', () => {
    const { status, counts, artifacts } = json(out('summary.json'));
    expect({ status, counts }).toEqual({
      status: 'succeeded',
      counts: { individuals: 22, families: 7 },
    });
    expect(readdirSync(out()).sort()).toEqual(['private', 'public', 'summary.json']);
    expect(artifacts.filter((path) => !existsSync(out(path)))).toEqual([]);
    expect(artifacts).toEqual(
      expect.arrayContaining([
        'private/report.html',
        'private/findings.csv',
        'private/findings.json',
        'private/duplicates.json',
        'public/tree.ged',
        'public/index.html',
      ]),
    );
  });

  test('publishes the dead and nothing of the living', () => {
    const published = json(out('summary.json'))
      .artifacts.filter((path) => path.startsWith('public/'))
      .map((path) => readFileSync(out(path), 'utf8'))
      .join('');
    expect(published).toContain('Josiah');
    expect(published).not.toMatch(/Rosalind|Ashgrove|Tamsin|Larkspur|penicillin/);
    expect(danglingPointers(readGedcom(readFileSync(out('public/tree.ged'))))).toEqual([]);
  });
});

test('markup in a name stays text on both pages', () => {
  const at = scratch({
    'a.ged': gedcom(
      '0 @I1@ INDI\n1 NAME Orla /<img src=x>/\n1 DEAT\n2 DATE 1800\n1 BIRT\n2 DATE 1900',
    ),
  });
  run(at('a.ged'), at('out'));
  for (const page of ['private/report.html', 'public/index.html']) {
    expect(readFileSync(at(`out/${page}`), 'utf8')).toContain('&lt;img src=x&gt;');
    expect(readFileSync(at(`out/${page}`), 'utf8')).not.toContain('<img src=x');
  }
});

describe('bad input', () => {
  const at = scratch({
    'empty.ged': '',
    'page.ged': '<html></html>',
    'typo.json': '{"repots": []}',
    'cut.json': '{',
  });

  test.each([
    ['no such file', at('missing.ged'), []],
    ['is empty', at('empty.ged'), []],
    ['HTML page', at('page.ged'), []],
    ['is empty', EXAMPLE, ['--with', at('empty.ged')]],
    ['repots', EXAMPLE, ['--options', at('typo.json')]],
    ['not valid JSON', EXAMPLE, ['--options', at('cut.json')]],
    ['real day', EXAMPLE, ['--today', '2026-02-30']],
  ])('gives one message with "%s" and status 2', (cause, file, flags) => {
    const { status, stderr } = run(file, at('out'), ...flags);
    expect(status).toBe(2);
    expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(cause)]);
  });
});

describe('the result folder', () => {
  test('keeps good results through failures, until a run succeeds, even with --fail-on', () => {
    const at = scratch({ 'empty.ged': '', 'out/public/mine.txt': 'mine' });
    cpSync(example(), at('out'), { recursive: true });
    const files = () => readdirSync(at('out'), { recursive: true }).sort();
    const before = files();
    run(at('empty.ged'), at('out'));
    run(at('empty.ged'), at('out'));
    expect(json(at('out/summary.json'))).toMatchObject({
      status: 'failed',
      error: { kind: 'input' },
      artifacts: [],
      earlier: json(example('summary.json')),
    });
    expect(files()).toEqual(before);

    expect(run(EXAMPLE, at('out'), '--fail-on', 'error').status).toBe(1);
    expect(json(at('out/summary.json'))).toEqual(json(example('summary.json')));
    expect(files()).toEqual(before);
  });

  test.each(['summary.json', 'public/index.html'])("keeps a stranger's %s", (path) => {
    const at = scratch({ [path]: 'mine' });
    expect(run(EXAMPLE, at())).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('in the way'),
    });
    expect(readFileSync(at(path), 'utf8')).toBe('mine');
  });

  test('keeps no part of the tree when a run with threads is interrupted', async () => {
    const note = `1 NOTE ${'padding '.repeat(25)}`;
    const people = Array.from({ length: 20_000 }, (_, id) => `0 @I${id}@ INDI\n${note}`);
    const at = scratch({ 'large.ged': gedcom(people.join('\n')) });
    const child = spawn(process.execPath, [BIN, 'run', at('large.ged'), '--out', at('out')]);
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect((await once(child, 'exit'))[0]).toBe(130);
    expect(readdirSync(at('out'))).toEqual(['summary.json']);
  });

  test('follows no path of an old summary out of the results', () => {
    const at = scratch({ 'keep.txt': '', 'out/keep.txt': '' });
    const artifacts = ['keep.txt', 'public/../../keep.txt'];
    writeFileSync(
      at('out/summary.json'),
      JSON.stringify({ schemaVersion: 1, status: 'succeeded', artifacts }),
    );
    expect(run(EXAMPLE, at('out')).status).toBe(0);
    expect([existsSync(at('keep.txt')), existsSync(at('out/keep.txt'))]).toEqual([true, true]);
  });
});

test('results in which nobody is protected are not called safe to publish', () => {
  const at = scratch({ 'none.json': '{"extends": "none", "reports": []}' });
  const { stderr } = gedflow('run', EXAMPLE, '--options', at('none.json'), '--out', at('out'));
  expect(stderr).toContain('Public, with living people');
  expect(stderr).not.toContain('Safe to publish');
});

describeWithReference('royal92', () => {
  test('runs end to end', () => {
    const out = scratch();
    expect(run(referencePath('corpus/trees/royal92.ged'), out()).stderr).toContain(
      '3,010 people, 1,422 families',
    );
    expect(danglingPointers(readGedcom(readFileSync(out('public/tree.ged'))))).toEqual([]);
  });
});
