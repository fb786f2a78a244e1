import type { VNode } from 'preact';
import { common } from '../app/common-text.ts';
import { Menu, type MenuItem } from '../design/popover.tsx';
import { useTree } from '../worker/tree-context.tsx';
import { text } from './text.ts';

/** Whatever leaves a view goes through this menu, which says when it is not fit to share. */
export function ExportMenu(props: { items: readonly MenuItem[]; disabled?: boolean }): VNode {
  const isWhole = useTree().source.publicVersion !== undefined;
  return (
    <Menu {...props} label={common.export} icon="download" showLabel>
      {isWhole && <p class="export-warning small">{text.privateExport}</p>}
    </Menu>
  );
}
