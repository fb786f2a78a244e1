import { readFileSync } from 'node:fs';
import { EXAMPLE, gedflow, scratch } from '../support/command.ts';

const text = (path) => readFileSync(path, 'utf8');

test('a dismissed finding stays out of a job, which also writes the chosen formats and repairs', () => {
  const options = { reports: [], validate: { formats: ['sarif'], repairs: ['dangling-pointers'] } };
  const at = scratch({ 'options.json': JSON.stringify(options) });
  expect(
    gedflow('dismiss', EXAMPLE, 'birth-after-death', '--decisions', at('decisions.json')).status,
  ).toBe(0);
  expect(
    gedflow(
      'run',
      EXAMPLE,
      '--options',
      at('options.json'),
      '--decisions',
      at('decisions.json'),
      '--out',
      at('out'),
    ).status,
  ).toBe(0);

  const { findings, dismissed } = JSON.parse(text(at('out/private/findings.json')));
  expect(dismissed).toBe(1);
  expect(findings.map(({ code }) => code)).not.toContain('birth-after-death');
  expect(JSON.parse(text(at('out/private/findings.sarif'))).runs[0].results).toHaveLength(
    findings.length,
  );
  expect(text(at('out/private/repairs.csv'))).toContain('dangling-pointers');
  expect(text(at('out/private/report.html'))).toMatch(
    /Start here[^]*Buried before death[^]*href="repaired\.ged"/,
  );

  expect(gedflow('dismissed', at('decisions.json'), '--remove', 'birth-after-death').stderr).toBe(
    'Removed 1 entry.\n',
  );
  expect(JSON.parse(text(at('decisions.json'))).notErrors).toEqual([]);
});

test('fix writes a new file and a log, and the next run counts what was fixed', () => {
  const at = scratch({ 'in.ged': text(EXAMPLE) });
  expect(gedflow('fix', at('in.ged'), '--out', at('in.ged'))).toMatchObject({ status: 2 });
  expect(gedflow('fix', at('in.ged'), '--out', at('out.ged')).status).toBe(0);
  expect(text(at('in.ged'))).toBe(text(EXAMPLE));
  expect(text(at('out.changes.csv'))).toContain('dangling-pointers');

  gedflow('validate', at('in.ged'), '--json', '--out', at('before.json'));
  const again = gedflow(
    'validate',
    at('out.ged'),
    '--baseline',
    at('before.json'),
    '--fail-on',
    'error',
  );
  expect(again).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('0 new, 1 fixed'),
  });
});
