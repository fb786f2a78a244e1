import type { VNode } from 'preact';
import { Explorer } from '../explore/explorer.tsx';
import { useTree } from '../worker/tree-context.tsx';
import { useJob } from './open-job.ts';

export default function ExploreTab(): VNode {
  return <Explorer source={useTree().source} base={['jobs', useJob().details.id, 'explore']} />;
}
