import { messageOf } from '@remora/core/user-error';
import { scaled } from '../scale';
import type { Received, Source, SourceListener } from '../source';
import { RadiuinoBase } from './base';
import { outputLevels, type PolledNode, type RadiuinoConfig } from './config';
import { splitLosses } from './loss-direction';
import { ADC_MAX, type Reply } from './packet';

const RETRY_MS = 1000;

interface PollHistory {
  counter?: number;
  missed: number;
}

function readingsOf({ metrics }: PolledNode, { adc }: Reply): Record<string, number> | undefined {
  const readings = Object.entries(metrics).flatMap(([name, metric]) => {
    const raw = adc[metric.adc ?? 0];
    return raw <= ADC_MAX ? [[name, scaled(raw, metric)]] : [];
  });
  return readings.length > 0 ? Object.fromEntries(readings) : undefined;
}

/** Polls one base's nodes in turn. `nodes` is asked again for every turn, so it can change while the port stays open. */
export class RadiuinoSource implements Source {
  private readonly stopping = new AbortController();
  private running?: Promise<void>;
  private wake?: () => void;

  constructor(
    private readonly station: string,
    private readonly config: RadiuinoConfig,
    private readonly nodes: () => PolledNode[],
  ) {}

  start(listener: SourceListener): void {
    this.running = this.run(listener);
  }

  /** Lets the poll under way finish, so that its outcome is not lost. */
  async stop(): Promise<void> {
    this.stopping.abort();
    this.wake?.();
    await this.running;
  }

  private get isStopping(): boolean {
    return this.stopping.signal.aborted;
  }

  private async run(listener: SourceListener): Promise<void> {
    const onStray = (count: number): void =>
      listener.malformed(this.station, `${count} stray bytes on the port`, 'stray bytes');
    while (!this.isStopping) {
      let base: RadiuinoBase | undefined;
      try {
        base = await RadiuinoBase.open(this.config, { signal: this.stopping.signal, onStray });
        if (!this.isStopping) listener.connection(this.station, true);
        await this.pollInTurns(base, listener);
      } catch (error) {
        if (!this.isStopping) listener.connection(this.station, false, messageOf(error));
      }
      await base?.close();
      await this.pause(RETRY_MS);
    }
  }

  private async pollInTurns(base: RadiuinoBase, listener: SourceListener): Promise<void> {
    const histories = new Map<number, PollHistory>();
    void base.ended.then(() => this.wake?.());
    let turnMs = performance.now();
    while (!this.isStopping) {
      base.checkConnected();
      for (const node of this.nodes()) {
        if (this.isStopping || node.address === undefined) continue;
        const history = histories.get(node.address) ?? { missed: 0 };
        const reply = await base.poll(node.address, outputLevels(node));
        histories.set(
          node.address,
          reply ? { counter: reply.counter, missed: 0 } : { ...history, missed: history.missed + 1 },
        );
        listener.outcome(
          reply ? this.received(node, reply, history) : { kind: 'lost', node: node.id, timeMs: Date.now(), count: 1 },
        );
      }
      turnMs = Math.max(turnMs + this.config.pollEvery, performance.now());
      await this.pause(turnMs - performance.now());
    }
  }

  private received(node: PolledNode, reply: Reply, { counter, missed }: PollHistory): Received {
    return {
      kind: 'received',
      node: node.id,
      timeMs: Date.now(),
      downDbm: reply.downDbm,
      receptions: [{ station: this.station, upDbm: reply.upDbm, lqi: reply.lqi }],
      readings: readingsOf(node, reply),
      earlierLosses: counter === undefined ? undefined : splitLosses(counter, reply.counter, missed),
    };
  }

  /** Ends early on a stop or an unplug. */
  private pause(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, this.isStopping ? 0 : Math.max(0, ms));
      this.wake = () => resolve(clearTimeout(timer));
    });
  }
}
