import type { IClientOptions, MqttClient } from 'mqtt';
import type { Message } from '../discovery/message';
import type { SourceContext } from '../radio';
import type { Source, SourceListener } from '../source';
import { causeOf, clientOptions, connect, shownUrl, type BrokerSettings } from './broker';

const CLOSING_MS = 1000;

export interface Subscription {
  /** The broker must allow at least one. */
  topics: string[];
  readerFor(listener: SourceListener): { read(message: Message, timeMs: number): unknown };
}

/** Listens to one server through its MQTT broker. */
export class MqttSource implements Source {
  private readonly options: IClientOptions;
  private client?: Promise<MqttClient>;
  private isStopping = false;

  constructor(
    private readonly config: BrokerSettings,
    private readonly context: Pick<SourceContext, 'site' | 'station' | 'stored'>,
    private readonly subscription: Subscription,
  ) {
    this.options = clientOptions(config);
  }

  start(listener: SourceListener): void {
    this.client = connect(this.config.url, this.options).then((client) => this.listen(client, listener));
  }

  /** Says goodbye first, so that messages already on their way are still read. */
  async stop(): Promise<void> {
    this.isStopping = true;
    const client = await this.client;
    const timer = setTimeout(() => client?.stream.destroy(), CLOSING_MS);
    // A polite end waits for every subscription to be confirmed, even after the connection has gone.
    await client?.endAsync(!client.connected || Object.keys(client.outgoing).length > 0);
    clearTimeout(timer);
  }

  private listen(client: MqttClient, listener: SourceListener): MqttClient {
    const reader = this.subscription.readerFor(listener);
    let cause: string | undefined;
    client.on('error', (error) => (cause = causeOf(error)));
    client.on('close', () => {
      if (!this.isStopping) this.reportAway(listener, cause ?? 'the connection was closed');
      cause = undefined;
    });
    client.on('connect', () => void this.subscribe(client, listener));
    client.on('message', (topic, payload, { retain }) =>
      reader.read({ topic, payload, isRetained: retain }, Date.now()),
    );
    return client;
  }

  private async subscribe(client: MqttClient, listener: SourceListener): Promise<void> {
    // One by one: a broker may allow only the topics of its own network server.
    const { topics } = this.subscription;
    const results = await Promise.allSettled(topics.map((topic) => client.subscribeAsync(topic, { qos: 0 })));
    if (!client.connected || this.isStopping) return;
    if (results.some(({ status }) => status === 'fulfilled')) listener.connection(this.context.station, true);
    else this.reportAway(listener, `it refused every topic (${topics.join(', ')})`);
  }

  private reportAway(listener: SourceListener, cause: string): void {
    listener.connection(this.context.station, false, `Cannot listen to ${shownUrl(this.config)}: ${cause}`);
  }
}
