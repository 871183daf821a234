import { setTimeout } from 'node:timers/promises';
import type { MqttClient } from 'mqtt';

const RETRY_MS = 1000;
const PUBACK = 0x40;
const WITHHELD = new Error('It is acknowledged later.');

/**
 * Acknowledges QoS 1 messages once they are on disk, in order and many to a write. The library can wait too, but
 * reads no further meanwhile, which would cost one write to the disk for each message.
 */
export class Acknowledger {
  private waiting: { id: number; stream: MqttClient['stream'] }[] = [];
  private sending?: Promise<void>;
  private isEnded = false;

  constructor(
    private readonly client: MqttClient,
    private readonly stored: () => Promise<void>,
  ) {
    // Told of an error, the library sends no acknowledgement and reads on.
    client.handleMessage = ({ qos }, done) => done(qos === 1 ? WITHHELD : undefined);
  }

  /** The listener has been told of this message. */
  add(id: number): void {
    this.waiting.push({ id, stream: this.client.stream });
    this.sending ??= this.send();
  }

  /** Resolves when all are acknowledged, or the disk has refused them once more. */
  async end(): Promise<void> {
    this.isEnded = true;
    await this.sending;
  }

  private async send(): Promise<void> {
    while (this.waiting.length > 0) {
      const count = this.waiting.length;
      try {
        await this.stored();
      } catch {
        if (this.isEnded) break;
        // The broker keeps them until the disk has room.
        await setTimeout(RETRY_MS, undefined, { ref: false });
        continue;
      }
      // After a reconnection the broker sends them again, and an id may be another message's.
      const { stream } = this.client;
      const due = this.waiting.splice(0, count).filter((message) => message.stream === stream);
      if (stream.writable) stream.write(Buffer.from(due.flatMap(({ id }) => [PUBACK, 2, id >> 8, id & 0xff])));
    }
    this.sending = undefined;
  }
}
