import mqtt, { type IClientOptions, type MqttClient } from 'mqtt';
import { messageOf } from '@remora/core/user-error';
import type { LorawanConfig } from '../../config/stations';
import type { Source, SourceListener } from '../source';
import { clientOptions, shownUrl, topicsOf } from './broker';
import { readMessage } from './read-message';
import type { Translator } from './translator';

const CLOSING_MS = 1000;

/** Listens to one LoRaWAN network server through its MQTT broker. */
export class LorawanSource implements Source {
  private readonly options: IClientOptions;
  private client?: MqttClient;
  private isStopping = false;

  constructor(
    private readonly station: string,
    private readonly config: LorawanConfig,
    private readonly translator: Translator,
  ) {
    this.options = clientOptions(config);
  }

  start(listener: SourceListener): void {
    const client = (this.client = mqtt.connect(this.config.url, this.options));
    let cause: string | undefined;
    client.on('error', (error) => (cause = error.message || String((error as NodeJS.ErrnoException).code)));
    client.on('close', () => {
      if (!this.isStopping) this.reportAway(listener, cause ?? 'the connection was closed');
      cause = undefined;
    });
    client.on('connect', () => void this.subscribe(client, listener));
    // A retained message is an old one.
    client.on('message', (topic, payload, { retain }) => retain || this.take(topic, payload, listener));
  }

  /** Says goodbye first, so that messages already on their way are still read. */
  async stop(): Promise<void> {
    const { client } = this;
    this.isStopping = true;
    const timer = setTimeout(() => client?.stream.destroy(), CLOSING_MS);
    // A polite end waits for every subscription to be confirmed, even after the connection has gone.
    await client?.endAsync(!client.connected || Object.keys(client.outgoing).length > 0);
    clearTimeout(timer);
  }

  private async subscribe(client: MqttClient, listener: SourceListener): Promise<void> {
    // One by one: a broker may allow only the topics of its own network server.
    const topics = topicsOf(this.config);
    const results = await Promise.allSettled(topics.map((topic) => client.subscribeAsync(topic, { qos: 0 })));
    if (!client.connected || this.isStopping) return;
    if (results.some(({ status }) => status === 'fulfilled')) listener.connection(this.station, true);
    else this.reportAway(listener, `it refused every topic (${topics.join(', ')})`);
  }

  private reportAway(listener: SourceListener, cause: string): void {
    listener.connection(this.station, false, `Cannot listen to ${shownUrl(this.config)}: ${cause}`);
  }

  private take(topic: string, payload: Buffer, listener: SourceListener): void {
    let message;
    try {
      message = readMessage(topic, payload);
    } catch (error) {
      return listener.malformed(this.station, `A message on ${topic.slice(0, 200)} was dropped: ${messageOf(error)}`);
    }
    const outcome = message && this.translator.outcomeOf(message, Date.now());
    if (outcome) listener.outcome(outcome);
  }
}
