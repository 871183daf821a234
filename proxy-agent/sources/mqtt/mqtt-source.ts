import { setTimeout as delay } from 'node:timers/promises';
import type { IClientOptions, MqttClient } from 'mqtt';
import type { Message } from '../discovery/message';
import type { SourceContext } from '../radio';
import type { Source, SourceListener } from '../source';
import { Acknowledger } from './acknowledger';
import { causeOf, clientOptions, connect, shownUrl, type BrokerSettings } from './broker';
import { stayConnectedWhileReading } from './stay-connected';

const CLOSING_MS = 1000;
/** What the network or the library says when nobody answers. Any other error is the broker's own word, or TLS. */
const ABSENCE = /\bE(CONN|HOST|NET|NOTFOUND|AI_|TIMEDOUT|PIPE)|timeout|closed|hang up|disconnected/i;

export interface Subscription {
  /** The broker must allow at least one. */
  topics: string[];
  /** Of use only while they are fresh, so a kept session does not queue them. The broker may refuse them all. */
  stateTopics?: string[];
  readerFor(listener: SourceListener): { read(message: Message, timeMs: number): unknown };
}

/** Listens to one server through its MQTT broker. */
export class MqttSource implements Source {
  private readonly options: IClientOptions;
  private client?: Promise<MqttClient>;
  private acknowledger?: Acknowledger;
  private isStopping = false;

  constructor(
    private readonly config: BrokerSettings,
    private readonly context: Pick<SourceContext, 'site' | 'station' | 'stored' | 'warn'>,
    private readonly subscription: Subscription,
  ) {
    const ownId = config.keepSession ? `remora.${context.site}.${context.station}` : undefined;
    this.options = clientOptions({ ...config, clientId: config.clientId ?? ownId });
  }

  start(listener: SourceListener): void {
    this.client = connect(this.config.url, this.options).then((client) => this.listen(client, listener));
  }

  /** Says goodbye first, so that messages already on their way are still read. */
  async stop(): Promise<void> {
    this.isStopping = true;
    const client = await this.client;
    if (this.acknowledger) await Promise.race([this.acknowledger.end(), delay(CLOSING_MS, undefined, { ref: false })]);
    const timer = setTimeout(() => client?.stream.destroy(), CLOSING_MS);
    // A polite end waits for every subscription to be confirmed, even after the connection has gone.
    await client?.endAsync(!client.connected || Object.keys(client.outgoing).length > 0);
    clearTimeout(timer);
  }

  private listen(client: MqttClient, listener: SourceListener): MqttClient {
    const { keepSession } = this.config;
    const reader = this.subscription.readerFor(listener);
    let cause: string | undefined;
    client.on('error', (error) => (cause = causeOf(error)));
    client.on('close', () => {
      if (!this.isStopping) this.reportFault(listener, cause ?? 'the connection was closed');
      cause = undefined;
    });
    client.on('connect', () => void this.subscribe(client, listener));
    client.on('message', (topic, payload, { retain, dup, qos, messageId = 0 }) => {
      // It could not be acknowledged any more, so it is left to the next run.
      if (qos === 1 && this.isStopping) return;
      reader.read({ topic, payload, isRetained: retain, mayBeLate: keepSession, isRedelivered: dup }, Date.now());
      if (qos === 1) this.acknowledger?.add(messageId);
    });
    stayConnectedWhileReading(client);
    if (keepSession) {
      this.acknowledger = new Acknowledger(client, this.context.stored);
      this.watchSession(client);
    }
    return client;
  }

  /** Warns where the broker does not keep what it is asked to. */
  private watchSession(client: MqttClient): void {
    let hasConnected = false;
    client.on('connect', ({ sessionPresent }) => {
      if (hasConnected && !sessionPresent)
        this.context.warn('The broker has lost the kept session. Turn its persistence on.');
      hasConnected = true;
    });
    const states = (this.subscription.stateTopics ?? []).map(
      (filter) => new RegExp(`^${filter.replaceAll('+', '[^/]*')}$`),
    );
    const checkQos = (topic: string, _: Buffer, { qos }: { qos: number }): void => {
      if (qos > 0 || states.some((pattern) => pattern.test(topic))) return;
      client.off('message', checkQos);
      this.context.warn(
        `keepSession is on, but ${topic.slice(0, 200)} comes at QoS 0, which a restart can lose. Have the server publish at QoS 1.`,
      );
    };
    client.on('message', checkQos);
  }

  private async subscribe(client: MqttClient, listener: SourceListener): Promise<void> {
    // One by one: a broker may allow only the topics of its own network server.
    const each = (topics: string[], qos: 0 | 1): Promise<PromiseSettledResult<unknown>[]> =>
      Promise.allSettled(topics.map((topic) => client.subscribeAsync(topic, { qos })));
    const { topics, stateTopics = [] } = this.subscription;
    const [results] = await Promise.all([each(topics, this.config.keepSession ? 1 : 0), each(stateTopics, 0)]);
    if (!client.connected || this.isStopping) return;
    if (results.some(({ status }) => status === 'fulfilled')) listener.connection(this.context.station, true);
    else this.reportFault(listener, `it refused every topic (${topics.join(', ')})`);
  }

  private reportFault(listener: SourceListener, cause: string): void {
    const url = shownUrl(this.config);
    const fault = ABSENCE.test(cause) ? `The broker ${url} is away` : `Cannot listen to the broker ${url}`;
    listener.connection(this.context.station, false, `${fault}: ${cause}`);
  }
}
