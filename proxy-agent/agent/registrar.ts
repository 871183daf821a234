import { messageOf } from '@remora/core/user-error';
import type { Logger } from '../log';
import type { Device, Refusal } from '../provision/register-device';
import { ZabbixApiError } from '../zabbix/api-error';

const BATCH_DEVICES = 100;
const GATHER_MS = 500;
const MAX_RETRY_MS = 60_000;

export type WantedDevice = Device & { isRetired?: boolean };

/** Brings devices to Zabbix in the background, and keeps trying. Their values wait in the spool meanwhile. */
export class Registrar {
  private readonly waiting = new Map<string, () => WantedDevice>();
  private timer?: NodeJS.Timeout;
  private pauseMs = GATHER_MS;
  private batchSize = BATCH_DEVICES;
  private isStopped = false;

  constructor(
    private readonly register: (devices: WantedDevice[]) => Promise<Refusal[]>,
    private readonly log: Logger,
  ) {}

  /** The device is described when its turn comes, so that several changes make one request. */
  add(id: string, describe: () => WantedDevice): void {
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
    const batch = [...this.waiting].slice(0, this.batchSize);
    for (const [id] of batch) this.waiting.delete(id);
    try {
      const refusals = await this.register(batch.map(([, describe]) => describe()));
      for (const { id, reason } of refusals) this.log.error({ id, reason }, 'A device cannot be registered in Zabbix.');
      this.pauseMs = GATHER_MS;
      this.batchSize = Math.min(BATCH_DEVICES, 2 * this.batchSize);
    } catch (error) {
      for (const [id, describe] of batch) if (!this.waiting.has(id)) this.waiting.set(id, describe);
      this.pauseMs = Math.min(MAX_RETRY_MS, 2 * this.pauseMs);
      // Zabbix refuses a whole batch for one device, so smaller ones let the others through.
      if (error instanceof ZabbixApiError && ['refused', 'forbidden'].includes(error.kind))
        this.batchSize = Math.ceil(batch.length / 2);
      const id = batch.length === 1 ? batch[0][0] : undefined;
      const details = { id, waiting: this.waiting.size, reason: messageOf(error) };
      if (!this.isStopped) this.log.warn(details, 'Cannot register devices in Zabbix yet.');
    }
    this.timer = undefined;
    this.schedule();
  }
}
