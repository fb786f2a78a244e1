import { InputError } from '../../shared/errors.ts';
import type { CallName, InputOf, ResultOf } from './calls.ts';
import type { Reply, Request, TreeFiles, Viewpoint } from './protocol.ts';

/** How long an abandoned call may run on. Ending it sooner would cost more: every cache is lost. */
const PATIENCE_MS = 1500;

interface Task {
  readonly request: Request;
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * The page's end of the tree worker. Calls wait here and go over one at a time, so one that is
 * aborted early costs nothing. One that is aborted while it runs ends with its worker, which is
 * the only way to stop a regular expression.
 */
export class TreeClient {
  private worker: Worker | undefined;
  private running: Task | undefined;
  private waiting: Task[] = [];

  constructor(
    private readonly files: TreeFiles,
    private readonly viewpoint: () => Viewpoint,
    private readonly startWorker: () => Worker,
  ) {}

  call<Name extends CallName>(
    name: Name,
    input: InputOf<Name>,
    signal?: AbortSignal,
  ): Promise<ResultOf<Name>> {
    return new Promise<unknown>((resolve, reject) => {
      signal?.throwIfAborted();
      const request: Request = { kind: 'call', name, input, viewpoint: this.viewpoint() };
      const task = { request, resolve, reject };
      signal?.addEventListener('abort', () => this.abandon(task, signal.reason));
      this.waiting.push(task);
      this.next();
    }) as Promise<ResultOf<Name>>;
  }

  /** Calls that are not yet answered never will be. */
  close(): void {
    this.waiting = [];
    this.endWorker();
  }

  private next(): void {
    if (this.running !== undefined) return;
    this.running = this.waiting.shift();
    if (this.running !== undefined) (this.worker ??= this.open()).postMessage(this.running.request);
  }

  private open(): Worker {
    const worker = this.startWorker();
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if (reply.kind === 'result') this.running?.resolve(reply.value);
      else if (reply.code === undefined) this.running?.reject(new Error(reply.message));
      else this.running?.reject(new InputError(reply.code, reply.message));
      this.running = undefined;
      this.next();
    };
    worker.onerror = ({ message }) => {
      this.running?.reject(new Error(message || 'The worker did not start. Reload the page.'));
      this.endWorker();
    };
    worker.postMessage({ kind: 'open', ...this.files } satisfies Request);
    return worker;
  }

  private abandon(task: Task, reason: unknown): void {
    task.reject(reason);
    this.waiting = this.waiting.filter((other) => other !== task);
    if (this.running !== task) return;
    setTimeout(() => {
      if (this.running === task) this.endWorker();
    }, PATIENCE_MS);
  }

  private endWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.running = undefined;
    this.next();
  }
}
