import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { common } from '../../app/common-text.ts';
import { changeQuery, queryValue } from '../../app/router.ts';
import { plural } from '../../app/text.ts';
import { IconButton } from '../../design/button.tsx';
import { EmptyState } from '../../design/states.tsx';
import { useSize } from '../../design/use-size.ts';
import { keyMove } from '../drawing/pan-zoom.ts';
import { ZoomControls } from '../drawing/zoom-controls.tsx';
import type { Layout } from './layout.ts';
import { NODE_ROLES } from './network.ts';
import type { Scene } from './paint.ts';
import { Renderer } from './renderer.ts';
import { text } from './text.ts';

interface CanvasProps {
  readonly scene: Scene;
  readonly layout: Layout;
  readonly renderer: RefObject<Renderer | null>;
  readonly children: ComponentChildren;
}

export function Canvas({ scene, layout, renderer, children }: CanvasProps): VNode {
  const { network, selected, palette, hidden } = scene;
  const surface = useRef<HTMLDivElement>(null);
  const clicked = useRef<string | undefined>(undefined);
  const size = useSize(surface);
  const [hasWebGl] = useState(() => document.createElement('canvas').getContext('webgl2') !== null);

  useEffect(() => {
    if (!hasWebGl) return undefined;
    const onSelect = (node: number): void => {
      const at = (clicked.current = network.keys[node]);
      changeQuery(queryValue('from') === undefined ? { at } : { at, to: at }, 'push');
    };
    const created = (renderer.current = new Renderer(surface.current!, scene, layout, onSelect));
    return () => {
      renderer.current = null;
      created.close();
    };
  }, [network, layout]);
  useEffect(() => renderer.current?.show(scene), [scene]);
  useEffect(() => renderer.current?.resize(), [size]);

  const selectedNode = network.keys.indexOf(selected ?? '');
  useEffect(() => {
    if (scene.showing.followsSelection && selected !== clicked.current)
      renderer.current?.centreOn(selectedNode, false);
  }, [selected]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const move = keyMove(event);
    if (move === undefined) return;
    event.preventDefault();
    if (move.factor === 1) renderer.current?.pan(move);
    else renderer.current?.zoom(move.factor);
  };

  const shown = (from: number, to?: number): number =>
    hidden.subarray(from, to).reduce((sum, isHidden) => sum + 1 - isHidden, 0);
  const roles = NODE_ROLES.filter((_, role) => network.roles.includes(role));
  return (
    <div class="stage" style={{ background: palette.background }}>
      <div
        ref={surface}
        class="stage-surface"
        role="application"
        tabIndex={0}
        aria-label={text.drawing}
        onKeyDown={onKeyDown}
      >
        {!hasWebGl && <EmptyState icon="graph" title={text.noWebGl} hint={text.noWebGlHint} />}
      </div>
      <p class="floating stage-caption">
        {plural(common.people, shown(0, network.people))} ·{' '}
        {plural(common.families, shown(network.people))}
        {hasWebGl && layout.status.value === 'running' && (
          <progress class="graph-progress" aria-label={text.settling} value={layout.progress} />
        )}
      </p>
      <ul class="floating graph-legend cluster plain-list wide-only" aria-label={text.legend}>
        {roles.map((role) => (
          <li key={role}>
            <span class="swatch" style={{ background: palette[role] }} />
            {text[role]}
          </li>
        ))}
      </ul>
      {children}
      <ZoomControls
        zoom={(factor) => renderer.current?.zoom(factor)}
        fit={() => renderer.current?.fit()}
      >
        <IconButton
          icon="target"
          label={text.centre}
          disabled={hidden[selectedNode] !== 0}
          onClick={() => renderer.current?.centreOn(selectedNode, true)}
        />
      </ZoomControls>
    </div>
  );
}
