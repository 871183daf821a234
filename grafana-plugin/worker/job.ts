import { runInSlices } from '@remora/core/steps';
import { messageOf } from '@remora/core/user-error';

/**
 * A computation that may be abandoned at each `yield`. A top-level field of its input keeps its identity from one run
 * to the next unless the caller replaced it, so a job can remember work in a WeakMap keyed on that field.
 */
export type Job<Input extends object, Output> = (input: Input) => Generator<void, Output>;

/** A run carries only the fields that changed: copying thousands of samples on every drag would cost more than the job. */
export type Request<Input> = { kind: 'run'; changed: Partial<Input> } | { kind: 'cancel' };

export type Outcome<Output> = { kind: 'done'; output: Output } | { kind: 'failed'; message: string };
export type Reply<Output> = Outcome<Output> | { kind: 'cancelled' };

/** A job that ends within one slice is never abandoned, so a drag, which asks faster than it is answered, still draws. */
const WORKER_SLICE_MS = 80;

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Answers each run with exactly one reply. The caller sends the next run only after that reply. */
export function jobRunner<Input extends object, Output>(
  job: Job<Input, Output>,
  sliceMs: number,
  reply: (message: Reply<Output>) => void,
): (request: Request<Input>) => void {
  let input = {} as Input;
  let isCancelled = false;

  async function run(): Promise<Reply<Output>> {
    const done = await runInSlices(job(input), sliceMs, () => nextTask().then(() => !isCancelled));
    return done ? { kind: 'done', output: done.value } : { kind: 'cancelled' };
  }

  return (request) => {
    isCancelled = request.kind === 'cancel';
    if (request.kind === 'cancel') return;
    input = { ...input, ...request.changed };
    run()
      .then(reply)
      .catch((error) => reply({ kind: 'failed', message: messageOf(error) }));
  };
}

/** The whole body of a worker module. */
export function serveJob<Input extends object, Output>(job: Job<Input, Output>): void {
  const handle = jobRunner(job, WORKER_SLICE_MS, (message) => self.postMessage(message));
  self.onmessage = ({ data }: MessageEvent<Request<Input>>) => handle(data);
}
