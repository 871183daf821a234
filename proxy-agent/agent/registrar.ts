import { messageOf } from '@remora/core/user-error';
import type { Logger } from '../log';
import type { Device, Refusal } from '../provision/register-device';

const BATCH_DEVICES = 100;
const GATHER_MS = 500;
const MAX_RETRY_MS = 60_000;

/** Brings devices to Zabbix in the background, and keeps trying. Their values wait in the spool meanwhile. */
export class Registrar {
  private readonly waiting = new Map<string, () => Device>();
  private timer?: NodeJS.Timeout;
  private pauseMs = GATHER_MS;
  private isStopped = false;

  constructor(
    private readonly register: (devices: Device[]) => Promise<Refusal[]>,
    private readonly log: Logger,
  ) {}

  /** The device is described when its turn comes, so that several changes make one request. */
  add(id: string, describe: () => Device): void {
    this.waiting.set(id, describe);
    this.schedule();
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private schedule(): void {
    if (!this.isStopped && this.waiting.size > 0) this.timer ??= setTimeout(() => void this.sendBatch(), this.pauseMs);
  }

  private async sendBatch(): Promise<void> {
    const batch = [...this.waiting].slice(0, BATCH_DEVICES);
    for (const [id] of batch) this.waiting.delete(id);
    try {
      const refusals = await this.register(batch.map(([, describe]) => describe()));
      for (const { id, reason } of refusals) this.log.error({ id, reason }, 'A device cannot be registered in Zabbix.');
      this.pauseMs = GATHER_MS;
    } catch (error) {
      for (const [id, describe] of batch) if (!this.waiting.has(id)) this.waiting.set(id, describe);
      this.pauseMs = Math.min(MAX_RETRY_MS, 2 * this.pauseMs);
      const details = { waiting: this.waiting.size, reason: messageOf(error) };
      if (!this.isStopped) this.log.warn(details, 'Cannot register devices in Zabbix yet.');
    }
    this.timer = undefined;
    this.schedule();
  }
}
