import { FolderStore } from '../../../shared/adapters/embedded/folder-store.ts';
import { FUNCTIONS } from '../../../shared/jobs/functions.ts';
import { JobArtifacts } from '../../../shared/jobs/job-artifacts.ts';
import { PATHS } from '../../../shared/jobs/paths.ts';
import { scratch } from '../../support/command.ts';

const store = new FolderStore(scratch()());
const artifacts = new JobArtifacts(store, 'job', FUNCTIONS.renderPublic);

test.each([PATHS.upload, PATHS.options, PATHS.tree, PATHS.findings])(
  'the function that renders public reports cannot read %s',
  async (path) => {
    await expect(artifacts.read(path)).rejects.toThrow('reads nothing under');
  },
);

test('a path cannot leave its area', async () => {
  await expect(artifacts.write('public/../../private/job/x', '')).rejects.toThrow(
    'leaves its area',
  );
});

test('keys start with the area, then the job', async () => {
  await artifacts.write('public/book/index.html', '');
  expect(await store.list('public/')).toEqual(['public/job/book/index.html']);
});
