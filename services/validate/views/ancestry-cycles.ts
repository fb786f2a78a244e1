import type { RuleContext } from '../context.ts';
import { type Life, timeline } from './timeline.ts';

/** The sets of people who all descend from each other: Tarjan's components, without recursion. */
export function ancestryCycles(context: RuleContext): Life[][] {
  const { lives } = context.view(timeline);
  const order = new Uint32Array(lives.length);
  const lowest = new Uint32Array(lives.length);
  const parentsSeen = new Uint32Array(lives.length);
  const isOpen = new Uint8Array(lives.length);
  const open: Life[] = [];
  const path: Life[] = [];
  const cycles: Life[][] = [];
  let count = 0;

  const enter = (life: Life): void => {
    const { index } = life.person;
    order[index] = lowest[index] = ++count;
    isOpen[index] = 1;
    open.push(life);
    path.push(life);
  };

  const leave = (life: Life): void => {
    const { index } = life.person;
    path.pop();
    const child = path.at(-1)?.person.index;
    if (child !== undefined) lowest[child] = Math.min(lowest[child]!, lowest[index]!);
    if (lowest[index] !== order[index]) return;

    const component = open.splice(open.lastIndexOf(life));
    for (const { person } of component) isOpen[person.index] = 0;
    if (component.length > 1 || life.parents.includes(life)) cycles.push(component);
  };

  for (const start of lives) {
    if (order[start.person.index] === 0) enter(start);
    for (let life = path.at(-1); life; life = path.at(-1)) {
      const { index } = life.person;
      const parent = life.parents[parentsSeen[index]!++];
      if (parent === undefined) leave(life);
      else if (order[parent.person.index] === 0) enter(parent);
      else if (isOpen[parent.person.index] === 1) {
        lowest[index] = Math.min(lowest[index]!, order[parent.person.index]!);
      }
    }
  }
  return cycles;
}
