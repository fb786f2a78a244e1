import { Forces, type LayoutInput } from './forces.ts';

export type LayoutRequest =
  | { readonly kind: 'load'; readonly input: LayoutInput }
  | { readonly kind: 'place'; readonly node: number; x: number; y: number; isHeld: boolean }
  /** Answered with a `LayoutReply`. */
  | { readonly kind: 'advance'; readonly milliseconds: number; readonly mostSteps: number };

export interface LayoutReply {
  readonly positions: Float32Array;
  readonly steps: number;
}

let forces: Forces;

addEventListener('message', ({ data: request }: MessageEvent<LayoutRequest>) => {
  if (request.kind === 'load') {
    forces = new Forces(request.input);
  } else if (request.kind === 'place') {
    forces.place(request.node, request.x, request.y, request.isHeld);
  } else {
    const end = performance.now() + request.milliseconds;
    let steps = 0;
    do forces.step();
    while (++steps < request.mostSteps && performance.now() < end);
    postMessage({ positions: forces.positions(), steps } satisfies LayoutReply);
  }
});
