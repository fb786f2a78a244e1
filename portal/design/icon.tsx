import type { VNode } from 'preact';

const circle = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

/** Strokes on a grid of 24. */
const PATHS = {
  brand: `${circle(6, 5.5, 2.2)}${circle(18, 5.5, 2.2)}${circle(12, 19, 2.2)}M6 8v1a4 4 0 0 0 4 4h4a4 4 0 0 0 4-4V8M12 13v3.5`,
  tree: 'M3 3h7v5H3zM14 3h7v5h-7zM8.5 16h7v5h-7zM6.5 8v4h11V8M12 12v4',
  graph: `${circle(5.5, 12, 2.5)}${circle(18, 5.5, 2.5)}${circle(18, 18.5, 2.5)}M8 11l7.5-4.3M8 13l7.5 4.3`,
  search: `${circle(10.5, 10.5, 6.5)}M15.5 15.5L21 21`,
  records: 'M6 3h8l5 5v13H6zM14 3v5h5M9.5 13h6M9.5 17h6',
  image: `M3 4h18v16H3zM3 17l5-5 4 4 3-3 6 6${circle(15.5, 8.5, 1.2)}`,
  audio: `M9 18V6l11-2v12${circle(6.5, 18, 2.5)}${circle(17.5, 16, 2.5)}`,
  video: 'M3 6h13v12H3zM16 10l5-3v10l-5-3',
  map: `M12 21c-4-4.5-7-7.5-7-11a7 7 0 0 1 14 0c0 3.5-3 6.5-7 11z${circle(12, 10, 2.4)}`,
  chart: 'M4 4v16h17M9 16v-5M14 16V7M19 16v-3',
  person: `${circle(12, 8, 4)}M4.5 21a7.5 7.5 0 0 1 15 0`,
  home: 'M4 11l8-7 8 7v9h-5.5v-6h-5v6H4z',
  settings: `M4 7h9M19 7h1M4 17h1M11 17h9${circle(16, 7, 2.6)}${circle(8, 17, 2.6)}`,
  filter: 'M4 5h16l-6 8v6l-4-2v-4z',
  bookmark: 'M6 4h12v17l-6-4.5L6 21z',
  target: `${circle(12, 12, 6.5)}${circle(12, 12, 1)}M12 2v3.5M12 18.5V22M2 12h3.5M18.5 12H22`,
  fit: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  plus: 'M12 5v14M5 12h14',
  minus: 'M5 12h14',
  close: 'M6 6l12 12M18 6L6 18',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  left: 'M14.5 6l-6 6 6 6',
  right: 'M9.5 6l6 6-6 6',
  up: 'M6 14.5l6-6 6 6',
  down: 'M6 9.5l6 6 6-6',
  more: `${circle(5, 12, 0.8)}${circle(12, 12, 0.8)}${circle(19, 12, 0.8)}`,
  play: 'M7 5l12 7-12 7z',
  pause: 'M8 5v14M16 5v14',
  undo: 'M8 5L4 9l4 4M4 9h10a5.5 5.5 0 0 1 0 11h-4',
  download: 'M12 4v11M7.5 11l4.5 4.5 4.5-4.5M4 20h16',
  upload: 'M12 16V5M7.5 9L12 4.5 16.5 9M4 20h16',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  columns: 'M3 5h18v14H3zM12 5v14',
  trash: 'M4 7h16M9 7V4h6v3M6.5 7l1 13h9l1-13',
  link: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
  alert: 'M12 4l9.5 16h-19zM12 10v4.5M12 17.4v.1',
  info: `${circle(12, 12, 9)}M12 11v5.5M12 7.7v.1`,
  lock: 'M5 11h14v10H5zM8 11V7.5a4 4 0 0 1 8 0V11',
  leave: 'M10 4H5v16h5M10 12h11M17 8l4 4-4 4',
  edit: 'M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5',
  merge: 'M6 3v4c0 4 6 4 6 8v6M18 3v4c0 4-6 4-6 8',
  repeat: 'M20 5v5h-5M19.5 10A8 8 0 1 0 19 16',
  book: 'M12 6c-2-1.5-5-2-9-2v14c4 0 7 .5 9 2 2-1.5 5-2 9-2V4c-4 0-7 .5-9 2zM12 6v14',
} as const;

export type IconName = keyof typeof PATHS;

/** Decoration: whatever holds an icon names itself. */
export function Icon({ name }: { readonly name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
