import { Duration, Stack } from 'aws-cdk-lib';
import {
  Alarm,
  AlarmStatusWidget,
  Dashboard,
  GraphWidget,
  type IMetric,
  Metric,
  TreatMissingData,
} from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import { ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { Construct } from 'constructs';
import { METRIC_NAMESPACE } from '../shared/adapters/json-log.ts';
import type { Metric as MetricName } from '../shared/ports/log.ts';
import type { Api } from './api.ts';
import type { Intake } from './intake.ts';
import type { Pipeline } from './pipeline.ts';
import type { QueueWithDeadLetters } from './queue-with-dead-letters.ts';

export interface MonitoringProps {
  /** The dimension of the service's own metrics. */
  readonly name: string;
  readonly pipeline: Pipeline;
  readonly intake: Intake;
  readonly api: Api;
  readonly queues: Readonly<Record<'uploads' | 'sweeps' | 'results', QueueWithDeadLetters>>;
}

const LONGEST_WAIT = Duration.minutes(15);

/** Alarms for what an operator must act on, and a dashboard. A bad upload raises no alarm. */
export class Monitoring extends Construct {
  readonly topic: Topic;

  constructor(
    scope: Construct,
    id: string,
    private readonly props: MonitoringProps,
  ) {
    super(scope, id);
    this.topic = new Topic(this, 'Alarms', { enforceSSL: true });
    this.topic.grantPublish(
      new ServicePrincipal('cloudwatch.amazonaws.com', {
        conditions: { StringEquals: { 'aws:SourceAccount': Stack.of(this).account } },
      }),
    );
    new Dashboard(this, 'Dashboard', {
      widgets: [[new AlarmStatusWidget({ alarms: this.addAlarms(), width: 24 })], ...this.graphs()],
    });
  }

  private addAlarms(): Alarm[] {
    const { pipeline, intake, api, queues } = this.props;
    const alarm = (id: string, metric: IMetric, alarmDescription: string, threshold = 1): Alarm => {
      const made = new Alarm(this, id, {
        metric,
        alarmDescription,
        threshold,
        evaluationPeriods: 1,
        treatMissingData: TreatMissingData.NOT_BREACHING,
      });
      made.addAlarmAction(new SnsAction(this.topic));
      return made;
    };
    const waiting = (name: 'uploads' | 'sweeps'): Alarm =>
      alarm(
        `${name}Waiting`,
        queues[name].queue.metricApproximateAgeOfOldestMessage(),
        `Intake is behind with ${name}.`,
        LONGEST_WAIT.toSeconds(),
      );

    return [
      alarm('JobsFaulted', this.own('JobsFaulted'), 'A job failed through no fault of its input.'),
      alarm('TimedOut', pipeline.stateMachine.metricTimedOut(), 'An execution ran out of time.'),
      alarm('ApiFaults', api.gateway.metricServerError(), 'The API answers with 5xx.', 5),
      alarm('IntakeFaults', intake.lambda.metricErrors(), 'Intake crashes or runs out of time.', 3),
      alarm(
        'SweepFaults',
        intake.sweep.metricErrors(),
        'Schedules and expiry are not being served.',
        3,
      ),
      waiting('uploads'),
      waiting('sweeps'),
      ...Object.entries(queues).map(([name, { deadLetters }]) =>
        alarm(
          `${name}DeadLetters`,
          deadLetters.metricApproximateNumberOfMessagesVisible(),
          `The ${name} queue has dead letters.`,
        ),
      ),
    ];
  }

  private graphs(): GraphWidget[][] {
    const { pipeline, api, queues } = this.props;
    const graph = (title: string, left: IMetric[]): GraphWidget =>
      new GraphWidget({ title, left, width: 8 });
    const functions = [...pipeline.functions];
    const ends = ['JobsSucceeded', 'JobsRejected', 'JobsFaulted', 'JobsCancelled'] as const;
    return [
      [
        graph(
          'Jobs',
          ends.map((name) => this.own(name)),
        ),
        graph(
          'Seconds from creation to success',
          ['p50', 'p99'].map((statistic) => this.own('JobSeconds', statistic)),
        ),
        graph('API', [
          api.gateway.metricCount(),
          api.gateway.metricClientError(),
          api.gateway.metricServerError(),
        ]),
      ],
      [
        graph(
          'Longest run by function',
          functions.map(([label, lambda]) =>
            lambda.metricDuration({ label, statistic: 'Maximum' }),
          ),
        ),
        graph(
          'Throttles by function',
          functions.map(([label, lambda]) => lambda.metricThrottles({ label })),
        ),
        graph(
          'Messages waiting',
          Object.entries(queues).map(([label, { queue }]) =>
            queue.metricApproximateNumberOfMessagesVisible({ label }),
          ),
        ),
      ],
    ];
  }

  private own(metricName: MetricName, statistic = 'Sum'): Metric {
    return new Metric({
      namespace: METRIC_NAMESPACE,
      metricName,
      statistic,
      dimensionsMap: { Deployment: this.props.name },
    });
  }
}
