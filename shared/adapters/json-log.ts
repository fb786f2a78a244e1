import { z } from 'zod';
import { errorNameOf, systemCodeOf } from '../errors.ts';
import type { Log, LogFields, Metric } from '../ports/log.ts';

export const METRIC_NAMESPACE = 'gedflow';

const Thrown = z.object({ message: z.string(), stack: z.string().default('') });

/** One JSON object a line. Metrics are in CloudWatch's embedded format, which needs no call. */
export class JsonLog implements Log {
  /** @param deployment The dimension of the metrics. Without it, none are written. */
  constructor(
    private readonly writeLine: (line: string) => void,
    private readonly deployment?: string,
  ) {}

  info(event: string, fields?: LogFields): void {
    this.write({ level: 'INFO', event, ...fields });
  }

  fault(event: string, error: unknown, fields?: LogFields): void {
    const thrown = { error: errorNameOf(error), code: systemCodeOf(error), at: framesOf(error) };
    this.write({ level: 'ERROR', event, ...fields, ...thrown });
  }

  measure(metric: Metric, value: number): void {
    if (this.deployment === undefined) return;
    const Metrics = [{ Name: metric, Unit: metric === 'JobSeconds' ? 'Seconds' : 'Count' }];
    const CloudWatchMetrics = [
      { Namespace: METRIC_NAMESPACE, Dimensions: [['Deployment']], Metrics },
    ];
    this.write({
      _aws: { Timestamp: Date.now(), CloudWatchMetrics },
      Deployment: this.deployment,
      [metric]: value,
    });
  }

  private write(fields: object): void {
    this.writeLine(JSON.stringify({ timestamp: new Date().toISOString(), ...fields }));
  }
}

/** A stack starts with the message, whose own lines could look like frames. */
function framesOf(error: unknown): string[] {
  const { message = '', stack = '' } = Thrown.safeParse(error).data ?? {};
  const at = stack.indexOf(message);
  const frames = at < 0 ? [] : stack.slice(at + message.length).split('\n');
  return frames.filter((line) => /^\s+at /.test(line)).map((line) => line.trim().slice(3));
}
