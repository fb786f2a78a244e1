import type { VNode } from 'preact';
import { fill } from '../../app/text.ts';
import type { Handle } from './drawing.ts';
import { text } from './text.ts';

const GLYPHS = { open: 'M-3 0h6', folded: 'M-3 0h6M0 -3v6', beyond: 'M-3.5 0h.1M0 0h.1M3.5 0h.1' };

export function HandleShape({ handle, onUse }: { handle: Handle; onUse: () => void }): VNode {
  const label = fill(handle.kind === 'union' ? text.nextUnion : text[handle.state], {
    name: handle.name,
  });
  return (
    <g
      class={`tree-handle ${handle.kind === 'union' ? '' : handle.state}`}
      transform={`translate(${handle.x} ${handle.y})`}
      role="button"
      onClick={onUse}
    >
      <title>{label}</title>
      {handle.kind === 'union' ? (
        <>
          <rect x={-19} y={-8} width={38} height={16} rx={8} />
          <text y={3.5}>{`+ ${handle.shown + 1}/${handle.count}`}</text>
        </>
      ) : (
        <>
          <circle class="reach" r={12} />
          <circle r={7} />
          <path d={GLYPHS[handle.state]} />
        </>
      )}
    </g>
  );
}
