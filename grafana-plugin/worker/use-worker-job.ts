import { useEffect, useRef, useState } from 'react';
import type { Outcome } from './job';
import { JobClient, type WorkerJob } from './job-client';

export interface JobState<Input, Output> {
  /** The last finished work, which stays while newer work runs, and the input that it belongs to. */
  result: { input: Input; output: Output } | null;
  /** Why the last run failed. */
  error: string | null;
  isBusy: boolean;
}

/** Runs the job whenever `input` changes identity; null runs nothing. Define `workerJob` outside the component. */
export function useWorkerJob<Input extends object, Output>(
  workerJob: WorkerJob<Input, Output>,
  input: Input | null,
): JobState<Input, Output> {
  const client = useRef<JobClient<Input, Output> | null>(null);
  const [last, setLast] = useState<{ input: Input; outcome: Outcome<Output> } | null>(null);

  useEffect(() => {
    const started = new JobClient(workerJob, (outcome, finished) => setLast({ input: finished, outcome }));
    client.current = started;
    return () => started.close();
  }, [workerJob]);

  useEffect(() => {
    if (input) client.current?.request(input);
  }, [workerJob, input]);

  const outcome = input && last?.outcome;
  return {
    result: last && outcome?.kind === 'done' ? { input: last.input, output: outcome.output } : null,
    error: outcome?.kind === 'failed' ? outcome.message : null,
    isBusy: input !== null && input !== last?.input,
  };
}
