import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { unzipSync } from 'fflate';
import { BIN, EXAMPLE, ROOT, scratch } from '../support/command.ts';
import { startServe } from '../support/serve.ts';
import { codeBlocks, PAGES } from './pages.ts';

const KEY = 'a-long-random-key';
const tree = readFileSync(EXAMPLE);
const at = scratch({ 'family.ged': tree, 'trees/a.ged': tree });
let service;

/** The lines that call a command. Those that need a stack run in test/e2e/aws.test.ts. */
const linesOf = (command) => [
  ...new Set(
    PAGES.flatMap((page) => codeBlocks(page, 'sh').flatMap((block) => block.split('\n')))
      .map((line) => line.replace(/\s+[#&].*|\s+&$/, ''))
      .filter((line) => line.startsWith(`gedflow ${command}`) && !line.includes('--table')),
  ),
];

const atService = (text) =>
  text.replace(/http:\/\/127\.0\.0\.1:8080|https:\/\/trees\.example\.org/g, service.url);

async function run(program, ...args) {
  const env = { ...process.env, GEDFLOW_API_KEY: KEY, GEDFLOW_URL: service.url };
  return (await promisify(execFile)(program, args, { cwd: at(), env })).stdout;
}

const shell = (script) =>
  run('sh', '-ec', `gedflow() { "${process.execPath}" "${BIN}" "$@"; }\n${atService(script)}`);

beforeAll(async () => {
  service = await startServe(at('.gedflow-data'), { GEDFLOW_API_KEY: KEY }, '--workers', '1');
  mkdirSync(at('node_modules'));
  symlinkSync(ROOT, at('node_modules/gedflow'));
  symlinkSync(`${ROOT}/node_modules/aws-cdk-lib`, at('node_modules/aws-cdk-lib'));
});

test.each(linesOf('serve').filter((line) => line.includes('--')))('%s', async (line) => {
  // The last of a repeated flag counts, which keeps the example to a free port and a scratch folder.
  const data = scratch()('data');
  const flags = [...line.split(' ').slice(2), '--port', '0', '--data', data];
  const other = await startServe(data, {}, ...flags);
  expect((await fetch(`${other.url}/health`)).ok).toBe(true);
  await other.kill();
});

test.each(linesOf('submit'))('%s', async (line) => {
  expect(await shell(line)).toMatch(/^\w{25}\n$/);
});

test('the examples of gedflow keys', async () => {
  let id;
  for (const line of linesOf('keys')) {
    const printed = await shell(line.replace(/\b[\da-f]{20}\b/, id));
    id = /^(\w+)\tarchive/m.exec(printed)?.[1] ?? id;
  }
  const left = await shell('gedflow keys list --tenant archive');
  expect([left.includes('archive'), left.includes(id)]).toEqual([true, false]);
});

const hasCurlAndJq = spawnSync('sh', ['-c', 'command -v curl && command -v jq']).status === 0;

(hasCurlAndJq ? test : test.skip)(
  'the example with curl and jq, where both are there',
  async () => {
    await shell(codeBlocks('docs/api.md', 'sh').find((block) => block.includes('curl')));
    expect(Object.keys(unzipSync(readFileSync(at('public.zip'))))).toContain('tree.ged');
  },
);

test('the request that saves a collection', async () => {
  const [, method, path, body] = /^(\w+) (\S+)\n\n([^]*)/.exec(
    codeBlocks('docs/api.md', 'http')[0],
  );
  const headers = { authorization: `Bearer ${KEY}` };
  const response = await fetch(service.url + path, { method, headers, body });
  expect(await response.json()).toMatchObject(JSON.parse(body));
});

test.each([
  ['docs/api.md', /\d+ findings to review at http/],
  ['docs/library.md', /^\d+ \w/],
])('the program in %s', async (page, printed) => {
  writeFileSync(at('example.mjs'), atService(codeBlocks(page, 'ts')[0]));
  expect(await run(process.execPath, 'example.mjs')).toMatch(printed);
});

test('the construct in docs/deploying.md', async () => {
  const program = `
    import { App, Stack, aws_iam as iam } from 'aws-cdk-lib';
    const stack = new Stack(new App({ outdir: 'cdk.out' }));
    const myFunction = new iam.User(stack, 'Consumer');
    ${codeBlocks('docs/deploying.md', 'ts')[0]}
    console.log(JSON.stringify(stack.resolve(myFunction.node.findChild('DefaultPolicy').document)));`;
  writeFileSync(at('stack.mjs'), program);
  expect(await run(process.execPath, 'stack.mjs')).toMatch(/sqs:ReceiveMessage.*inbox\/archive\//);
});
