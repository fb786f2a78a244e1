import { decodePublishedTree } from '../../shared/explorer/published-tree.ts';
import { EXPLORE_CALLS } from '../explore/calls.ts';
import { serve } from '../worker/serve.ts';

serve(EXPLORE_CALLS, decodePublishedTree);
