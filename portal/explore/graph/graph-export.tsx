import type { VNode } from 'preact';
import { chooseFile, download } from '../../app/files.ts';
import { notify } from '../../design/toasts.tsx';
import { useExploration } from '../exploration.ts';
import { ExportMenu, useGedcomExport } from '../export-menu.tsx';
import { layoutFile, networkGexf, networkSvg, readLayoutFile } from './files.ts';
import type { Layout } from './layout.ts';
import type { Scene } from './paint.ts';
import { currentPalette } from './settings.ts';
import { text } from './text.ts';

export function GraphExport({ scene, layout }: { scene: Scene; layout: Layout }): VNode {
  const exploration = useExploration();
  const { network, hidden } = scene;
  const onPaper = { ...scene, palette: currentPalette(true) };
  const save = (ending: string, content: string): void =>
    download(exploration.fileName(ending), content);

  const load = async (): Promise<void> => {
    const file = await chooseFile('.json');
    if (file === undefined) return;
    const positions = readLayoutFile(await file.text(), network, layout.positions);
    if (positions) layout.restore(positions);
    else notify(text.notALayout, 'error');
  };

  const items = [
    { label: text.svg, act: () => save('_network.svg', networkSvg(onPaper, layout.positions)) },
    { label: text.gexf, act: () => save('_network.gexf', networkGexf(onPaper, layout.positions)) },
    useGedcomExport('network', () => network.records.filter((_, node) => hidden[node] === 0)),
    {
      label: text.saveLayout,
      act: () => save('_layout.json', layoutFile(network, layout.positions)),
    },
    { label: text.loadLayout, act: load },
  ];
  return <ExportMenu items={items} />;
}
