import { decodeTree } from '../../shared/tree/artifact.ts';
import { CALLS } from './calls.ts';
import { serve } from './serve.ts';

serve(CALLS, decodeTree);
