import { ExecutionAlreadyExists, SFNClient, StartExecutionCommand } from '@aws-sdk/client-sfn';
import { mockClient } from 'aws-sdk-client-mock';
import { intake } from '../../../services/intake/handler.ts';

const upload = (id) => ({
  messageId: id,
  body: JSON.stringify({
    time: '2026-06-15T08:00:00Z',
    detail: { object: { key: `upload/${id}/tree` } },
  }),
});

test('each upload starts one execution, and only a poison message returns to the queue', async () => {
  process.env.GEDFLOW_STATE_MACHINE = 'arn';
  jest.spyOn(console, 'error').mockImplementation();
  const sfn = mockClient(SFNClient);
  sfn
    .on(StartExecutionCommand, { name: 'again' })
    .rejects(new ExecutionAlreadyExists({ message: '', $metadata: {} }));

  const reply = await intake({
    Records: [upload('new'), upload('again'), { messageId: 'poison', body: '?' }],
  });

  expect(reply).toEqual({ batchItemFailures: [{ itemIdentifier: 'poison' }] });
  const [first] = sfn.commandCalls(StartExecutionCommand);
  expect(JSON.parse(first.args[0].input.input).job).toMatchObject({
    id: 'new',
    today: '2026-06-15',
  });
});
