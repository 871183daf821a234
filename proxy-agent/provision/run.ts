import { createHash } from 'node:crypto';
import type { ZabbixApi, ZabbixVersion } from '../zabbix/api';

export interface Change {
  action: 'create' | 'update' | 'disable' | 'remove';
  kind: string;
  name: string;
  /** What differs. Never holds a secret. */
  details?: string[];
}

export interface RunOptions {
  /** Only report the changes. */
  dryRun?: boolean;
  /** Called as each change is made, so that a run that fails halfway has still said what it did. */
  onChange?: (change: Change) => void;
}

/** Stands for the id of an object that a dry run would have created. Zabbix gives no object this id. */
export const UNMADE_ID = '9223372036854775806';

/** Written into a text field of objects that have no tags, to tell them from anyone else's. */
export const OWNER_MARK = 'Managed by Remora';

export type Zabbix = Pick<ZabbixApi, 'call' | 'version'>;

/** One provisioning run. Every write goes through `apply`, which is what makes a dry run safe. */
export class Run {
  readonly changes: Change[] = [];

  private constructor(
    readonly api: Zabbix,
    readonly version: ZabbixVersion,
    readonly site: string,
    private readonly options: RunOptions,
  ) {}

  static async start(api: Zabbix, site: string, options: RunOptions = {}): Promise<Run> {
    return new Run(api, await api.version(), site, options);
  }

  async apply<Result>(changes: Change | Change[], write: () => Promise<Result>): Promise<Result | undefined> {
    const result = this.options.dryRun ? undefined : await write();
    for (const change of [changes].flat()) {
      this.changes.push(change);
      this.options.onChange?.(change);
    }
    return result;
  }
}

export function describeChange({ action, kind, name, details = [] }: Change): string {
  return `${action} ${kind} "${name}"${details.length > 0 ? `: ${details.join('; ')}` : ''}`;
}

/** Tells whether a file, or a long random secret that the server will not give back, has changed. */
export function fingerprint(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

export function batchesOf<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
