import type { RecordKey } from '../../worker/protocol.ts';
import { EDGE_ROLES, type Network, NODE_ROLES } from './network.ts';
import type { Palette, showing, sizes } from './settings.ts';

/** All that decides how a network looks, apart from where its nodes are. */
export interface Scene {
  readonly network: Network;
  /** Empty while they load. */
  readonly labels: readonly string[];
  readonly hidden: Uint8Array;
  readonly selected: RecordKey | undefined;
  readonly path: ReadonlySet<RecordKey>;
  readonly marked: ReadonlySet<RecordKey>;
  readonly palette: Palette;
  readonly sizes: typeof sizes.value;
  readonly showing: typeof showing.value;
}

export interface Paint {
  readonly color: string;
  /** A node's diameter, or an edge's width. */
  readonly size: number;
  readonly isHidden: boolean;
  /** Such a node is drawn above the rest, and always with its label. */
  readonly standsOut: boolean;
}

export function nodePaint(scene: Scene, node: number): Paint {
  const { network, palette, sizes } = scene;
  const key = network.keys[node]!;
  const role = NODE_ROLES[network.roles[node]!]!;
  const isSelected = key === scene.selected;
  const isOnPath = scene.path.has(key);
  const isMarked = scene.marked.has(key);
  const isLarge = role === 'ancestor' || role === 'ancestorFamily' || isOnPath || isMarked;

  return {
    color: isSelected || isOnPath ? palette.selected : shaded(scene, palette[role], node),
    size:
      isSelected || role === 'proband'
        ? sizes.probandSize
        : isLarge
          ? sizes.ancestorSize
          : sizes.nodeSize,
    isHidden: scene.hidden[node] === 1,
    standsOut: isSelected || role === 'proband' || (isOnPath && node < network.people),
  };
}

export function nodeLabel({ showing, labels, marked, network }: Scene, node: number): string {
  const label = showing.labels ? (labels[node] ?? '') : '';
  return marked.has(network.keys[node]!) ? `★ ${label}` : label;
}

export function edgePaint(scene: Scene, edge: number): Paint {
  const { network, palette, sizes, hidden, path, selected } = scene;
  const [source, target] = [network.edges[2 * edge]!, network.edges[2 * edge + 1]!];
  const [from, to] = [network.keys[source]!, network.keys[target]!];
  const role = EDGE_ROLES[network.edgeRoles[edge]!]!;
  const standsOut =
    role !== 'association' &&
    (from === selected || to === selected || (path.has(from) && path.has(to)));
  const own = {
    line: palette.ancestor,
    spouse: palette.family,
    child: palette.person,
    association: palette.association,
  }[role];
  return {
    color: standsOut ? palette.selected : shaded(scene, own, target),
    size: standsOut || role === 'line' ? sizes.lineWidth : sizes.edgeWidth,
    isHidden:
      hidden[source] === 1 ||
      hidden[target] === 1 ||
      (role === 'association' && !scene.showing.associations),
    standsOut,
  };
}

/** Older generations fade towards the background. */
function shaded({ showing, network, palette }: Scene, colour: string, node: number): string {
  if (!showing.shading) return colour;
  const strength = 0.2 + 0.8 * network.depths[node]!;
  const channels = [1, 3, 5].map((at) => {
    const [own, ground] = [colour, palette.background].map((hex) =>
      parseInt(hex.slice(at, at + 2), 16),
    );
    return Math.round(ground! + (own! - ground!) * strength)
      .toString(16)
      .padStart(2, '0');
  });
  return `#${channels.join('')}`;
}
