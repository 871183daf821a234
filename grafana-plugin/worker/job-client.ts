import { jobRunner, type Job, type Outcome, type Reply, type Request } from './job';

const MAIN_THREAD_SLICE_MS = 10;

/** One job twice over: as the source of a worker that serves it, and as a function for where workers are forbidden. */
export interface WorkerJob<Input extends object, Output> {
  source: string;
  job: Job<Input, Output>;
}

interface Port<Input> {
  post(request: Request<Input>): void;
  close(): void;
}

/** Runs a job off the main thread, one input at a time. A new input cancels the one running and replaces any that waits. */
export class JobClient<Input extends object, Output> {
  private port: Port<Input>;
  private sent: Partial<Input> = {};
  private running: Input | null = null;
  private waiting: Input | null = null;

  constructor(
    private readonly workerJob: WorkerJob<Input, Output>,
    private readonly onOutcome: (outcome: Outcome<Output>, input: Input) => void,
  ) {
    try {
      this.port = this.workerPort();
    } catch {
      this.port = this.mainThreadPort();
    }
  }

  request(input: Input): void {
    if (!this.running) return this.send(input);
    this.waiting = input;
    this.port.post({ kind: 'cancel' });
  }

  close(): void {
    this.running = this.waiting = null;
    this.port.close();
  }

  private send(input: Input): void {
    const changed: Partial<Input> = {};
    for (const key of Object.keys({ ...this.sent, ...input }) as (keyof Input)[]) {
      if (input[key] !== this.sent[key]) changed[key] = input[key];
    }
    this.sent = this.running = input;
    this.waiting = null;
    this.port.post({ kind: 'run', changed });
  }

  private receive(reply: Reply<Output>): void {
    const input = this.running;
    if (!input) return;
    this.running = null;
    if (this.waiting) this.send(this.waiting);
    if (reply.kind !== 'cancelled') this.onOutcome(reply, input);
  }

  private workerPort(): Port<Input> {
    // A Blob, because a worker file is refused when Grafana serves plugins from a CDN.
    const url = URL.createObjectURL(new Blob([this.workerJob.source], { type: 'text/javascript' }));
    try {
      const worker = new Worker(url);
      worker.onmessage = ({ data }: MessageEvent<Reply<Output>>) => this.receive(data);
      worker.onerror = (event) => {
        event.preventDefault();
        this.fallBack();
      };
      return { post: (request) => worker.postMessage(request), close: () => worker.terminate() };
    } finally {
      URL.revokeObjectURL(url);
    }
  }

  /** A content security policy refuses a worker by an error event, after the constructor has returned. */
  private fallBack(): void {
    this.port.close();
    this.port = this.mainThreadPort();
    this.sent = {};
    const unanswered = this.waiting ?? this.running;
    if (unanswered) this.send(unanswered);
  }

  private mainThreadPort(): Port<Input> {
    const handle = jobRunner(this.workerJob.job, MAIN_THREAD_SLICE_MS, (reply) => this.receive(reply));
    // A task of its own, so that the job does not hold up the render that asked for it.
    const post = (request: Request<Input>): void => void setTimeout(() => handle(request));
    return { post, close: () => post({ kind: 'cancel' }) };
  }
}
