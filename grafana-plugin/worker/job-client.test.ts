import { JobClient } from './job-client';

// Node has no Worker global, so these run on the main-thread fallback, which shares the worker's runner.
function start(job) {
  const outcomes = [];
  let notify;
  const client = new JobClient({ source: '', job }, (outcome) => {
    outcomes.push(outcome);
    notify?.();
  });
  return { client, outcomes, next: () => new Promise((resolve) => (notify = resolve)) };
}

test('a new input abandons the running job and replaces the waiting one', async () => {
  const started = [];
  const { client, outcomes, next } = start(function* ({ n }) {
    started.push(n);
    while (n < 3) yield;
    return n;
  });
  for (const n of [1, 2, 3]) client.request({ n });
  await next();
  expect(started).toEqual([1, 3]);
  expect(outcomes).toEqual([{ kind: 'done', output: 3 }]);
});

test('unchanged fields carry over to the next run, and removed ones do not', async () => {
  const { client, outcomes, next } = start(function* (input) {
    yield;
    return input;
  });
  const samples = [1, 2];
  client.request({ samples, plan: 'a' });
  await next();
  client.request({ samples });
  await next();
  expect(outcomes[1].output).toEqual({ samples });
});

test('a failure is reported, and the next input still runs', async () => {
  const { client, outcomes, next } = start(function* ({ n }) {
    yield;
    if (n === 1) throw new Error('No samples.');
    return n;
  });
  for (const n of [1, 2]) {
    client.request({ n });
    await next();
  }
  expect(outcomes).toEqual([
    { kind: 'failed', message: 'No samples.' },
    { kind: 'done', output: 2 },
  ]);
});
