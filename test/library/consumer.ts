// A user's program. `.ci/check-package` compiles and runs it against the installed package.
import assert from 'node:assert';
import { openAsBlob, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { findDuplicates, read, reduce, render, validate, write } from 'gedflow';
import { GedflowClient } from 'gedflow/client';

const tree = await read(readFileSync('family.ged'));
assert(validate(tree).findings.some(({ code }) => code === 'birth-after-death'));
assert.equal(findDuplicates(tree, { options: { dedupe: { minScore: 0.9 } } }).pairs.length, 2);
assert(!Buffer.from(await write((await reduce(tree)).tree)).includes('Tamsin'));
assert((await render('book', tree)).files.has('index.html'));

// @ts-expect-error The options are typed.
assert.throws(() => validate(tree, { options: { langauge: 'de' } }));

const require = createRequire(import.meta.url);
assert(require('gedflow/options.schema.json').properties.privacy);
assert(require.resolve('gedflow/cdk'));

const url = process.argv[2];
const client = new GedflowClient({ url, token: process.env.GEDFLOW_API_KEY! });
const id = await client.submit({ fileName: 'family.ged', file: await openAsBlob('family.ged') });
assert.equal((await client.waitFor(id)).status, 'succeeded');
assert.match(await (await fetch(url)).text(), /<script/);
