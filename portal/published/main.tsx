import { type Published, PUBLISHED_GLOBAL } from '../../shared/explorer/published-tree.ts';
import { fallbackLanguage } from '../app/appearance.ts';
import { Frame } from '../app/frame.tsx';
import { start } from '../app/start.tsx';
import { Explorer } from '../explore/explorer.tsx';
import type { TreeSource } from '../worker/tree-context.tsx';

const { title, language, proband, interpret, atlas, tree } = Reflect.get(
  globalThis,
  PUBLISHED_GLOBAL,
) as Published;

const source: TreeSource = {
  id: location.pathname.replace(/index\.html$/, ''),
  fileName: 'tree.ged',
  proband,
  places: atlas,
  load: () => Promise.resolve({ tree: new Blob([tree]), interpret }),
  mediaUrl: (path) => `media/${path.split('/').map(encodeURIComponent).join('/')}`,
};

fallbackLanguage.value = language;
start(
  <Frame title={title} home="#/">
    <Explorer source={source} base={[]} />
  </Frame>,
);
