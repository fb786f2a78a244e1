import Graph from 'graphology';
import Sigma from 'sigma';
import { extremityArrow, layerPlain, pathLine } from 'sigma/rendering';
import type { Point } from '../drawing/viewport.ts';
import { drawLabels, type Labelled, MOST_CANDIDATES } from './labels.ts';
import type { Layout } from './layout.ts';
import type { Network } from './network.ts';
import { edgePaint, nodeLabel, nodePaint, type Paint, type Scene } from './paint.ts';

/** With more nodes than this in view, they are drawn smaller so that they stay apart. */
const ROOMY_NODES = 250;
/** Beyond this many changes, drawing everything afresh is quicker. */
const MOST_SINGLE_CHANGES = 300;
const MOST_MOVED_WITH_EDGES = 10_000;
const GLIDE = { duration: 250 };

type NodeAttributes = Paint & { x: number; y: number };

/** A network on a WebGL canvas. Nodes and edges are named by their numbers. */
export class Renderer {
  private readonly sigma: Sigma<NodeAttributes, Paint>;
  private readonly nodes: NodeAttributes[];
  private readonly edges: Paint[];
  private readonly labels: HTMLCanvasElement;
  private readonly unwatch: () => void;
  private hovered: number | undefined;

  constructor(
    container: HTMLElement,
    private scene: Scene,
    private readonly layout: Layout,
    onSelect: (node: number) => void,
  ) {
    const { network } = scene;
    this.nodes = network.keys.map((_, node) => ({ ...nodePaint(scene, node), x: 0, y: 0 }));
    this.edges = Array.from(network.edgeRoles, (_, edge) => edgePaint(scene, edge));
    this.takePositions();
    this.sigma = this.createSigma(container, this.graphOf(network));
    this.labels = this.sigma.createCanvas('names', {
      style: { pointerEvents: 'none', width: '100%', height: '100%' },
    });
    this.sigma.on('afterRender', () => this.drawLabels());

    const hover = (key: string | undefined): void => {
      this.hovered = key === undefined ? undefined : Number(key);
      this.drawLabels();
    };
    this.sigma.on('enterNode', ({ node }) => hover(node));
    this.sigma.on('leaveNode', () => hover(undefined));

    const drag = (key: string, isHeld: boolean): void => {
      const { x, y } = this.sigma.getGraph().getNodeAttributes(key);
      layout.drag(Number(key), x, y, isHeld);
    };
    this.sigma.on('clickNode', ({ node }) => onSelect(Number(node)));
    // Or the whole picture would be rescaled under the pointer.
    this.sigma.on('nodeDragStart', () =>
      this.sigma.setCustomBBox(this.sigma.getCustomBBox() ?? this.sigma.getBBox()),
    );
    this.sigma.on('nodeDrag', ({ node }) => drag(node, true));
    this.sigma.on('nodeDragEnd', ({ node }) => drag(node, false));
    this.sigma.on('doubleClickNode', (event) => event.preventSigmaDefault());
    this.sigma.on('rightClickStage', ({ event }) => {
      event.original.preventDefault();
      void this.sigma.getCamera().animate(this.sigma.viewportToFramedGraph(event), GLIDE);
    });
    const everyNode = this.sigma.getGraph().nodes();
    this.unwatch = layout.watch(() => {
      this.takePositions();
      // Edges take their ends from the nodes, so they need no work.
      this.sigma.refresh({ partialGraph: { nodes: everyNode } });
    });
  }

  /** Paints what differs from the last scene, which must be of the same network. */
  show(scene: Scene): void {
    const hidesTheSame =
      scene.hidden === this.scene.hidden &&
      scene.showing.associations === this.scene.showing.associations;
    this.scene = scene;
    const nodes = update(this.nodes, (node) => nodePaint(scene, node));
    const edges = update(this.edges, (edge) => edgePaint(scene, edge));
    if (hidesTheSame && nodes.length + edges.length <= MOST_SINGLE_CHANGES) {
      this.sigma.scheduleRefresh({ partialGraph: { nodes, edges }, skipIndexation: true });
    } else {
      // At once, since sigma can repaint nothing while a full refresh is pending.
      this.sigma.refresh();
    }
  }

  resize(): void {
    this.sigma.resize().scheduleRender();
  }

  zoom(factor: number): void {
    void this.sigma.getCamera().zoomIn({ factor, ...GLIDE });
  }

  pan({ x, y }: Point): void {
    const { width, height } = this.sigma.getDimensions();
    const middle = this.sigma.viewportToFramedGraph({ x: width / 2 + x, y: height / 2 + y });
    void this.sigma.getCamera().animate(middle, { duration: 120, easing: 'linear' });
  }

  fit(): void {
    this.sigma.setCustomBBox(null).refresh({ partialGraph: {} });
    void this.sigma.getCamera().reset(GLIDE);
  }

  /** Does nothing for a node that is hidden or not there. */
  centreOn(node: number, comeClose: boolean): void {
    const attributes = this.nodes[node];
    if (attributes === undefined || attributes.isHidden) return;
    const camera = this.sigma.getCamera();
    const ratio = comeClose ? Math.min(camera.ratio, this.roomyRatio()) : camera.ratio;
    void camera.animate({ ...this.sigma.graphToFramedGraph(attributes), ratio }, GLIDE);
  }

  close(): void {
    this.unwatch();
    this.sigma.kill();
  }

  private roomyRatio(): number {
    return Math.min(1, Math.sqrt(ROOMY_NODES / this.nodes.length));
  }

  private drawLabels(): void {
    const { sigma, hovered, scene } = this;
    const size = sigma.getDimensions();
    const origin = sigma.graphToViewport({ x: 0, y: 0 });
    const unit = sigma.graphToViewport({ x: 1000, y: 0 }).x - origin.x;
    const shrink = sigma.scaleSize(0.5);

    const ranks: [Labelled[], Labelled[], Labelled[]] = [[], [], []];
    this.nodes.forEach(({ x: across, y: up, color, size: diameter, isHidden, standsOut }, node) => {
      const [x, y] = [origin.x + (across * unit) / 1000, origin.y - (up * unit) / 1000];
      if (isHidden || x < 0 || y < 0 || x > size.width || y > size.height) return;
      const isFirst = node === hovered || scene.network.keys[node] === scene.selected;
      const rank = isFirst ? 0 : standsOut ? 1 : 2;
      if (rank === 2 && ranks[2].length > MOST_CANDIDATES) return;
      const label = nodeLabel(scene, node);
      ranks[rank].push({ x, y, label, color, radius: diameter * shrink, standsOut: rank < 2 });
    });
    drawLabels(this.labels, size, ranks.flat(), scene.palette);
  }

  private takePositions(): void {
    const { positions } = this.layout;
    this.nodes.forEach((node, at) => {
      node.x = positions[2 * at]!;
      node.y = positions[2 * at + 1]!;
    });
  }

  /** The graph holds the very attribute objects of `nodes` and `edges`, which change in place. */
  private graphOf({ edges }: Network): Graph<NodeAttributes, Paint> {
    const graph = new Graph<NodeAttributes, Paint>({ type: 'directed', multi: true });
    this.nodes.forEach((attributes, node) => graph.addNode(node, attributes));
    this.edges.forEach((paint, edge) =>
      graph.addEdgeWithKey(edge, edges[2 * edge], edges[2 * edge + 1], paint),
    );
    return graph;
  }

  private createSigma(
    container: HTMLElement,
    graph: Graph<NodeAttributes, Paint>,
  ): Sigma<NodeAttributes, Paint> {
    const roomy = this.roomyRatio();
    const visibility = ({ isHidden }: Paint): 'hidden' | 'visible' =>
      isHidden ? 'hidden' : 'visible';
    return new Sigma<NodeAttributes, Paint>(graph, container, {
      primitives: {
        edges: { paths: [pathLine()], extremities: [extremityArrow()], layers: [layerPlain()] },
      },
      styles: {
        nodes: {
          x: { attribute: 'x' },
          y: { attribute: 'y' },
          color: { attribute: 'color' },
          size: ({ size }) => size / 2,
          visibility,
          cursor: 'pointer',
        },
        edges: {
          color: { attribute: 'color' },
          size: ({ size }) => size * 0.75,
          head: 'arrow',
          visibility,
        },
      },
      settings: {
        itemSizesReference: 'screen',
        zoomToSizeRatioFunction: (ratio) => Math.max(1, (ratio / roomy) ** 0.65),
        renderLabels: false,
        hideEdgesOnMove: this.nodes.length > MOST_MOVED_WITH_EDGES,
        minEdgeThickness: 0.4,
        stagePadding: 56,
        maxCameraRatio: 4,
        minCameraRatio: roomy / 10,
        enableNodeDrag: true,
        enableCameraRotation: false,
        allowInvalidContainer: true,
      },
    });
  }
}

/** Brings each item up to date, and gives the names of those that changed. */
function update<Wanted extends object>(
  items: readonly Wanted[],
  wantedAt: (at: number) => Wanted,
): string[] {
  const changed: string[] = [];
  items.forEach((item, at) => {
    const wanted = wantedAt(at);
    for (const name in wanted) {
      if (item[name] === wanted[name]) continue;
      Object.assign(item, wanted);
      changed.push(String(at));
      break;
    }
  });
  return changed;
}
