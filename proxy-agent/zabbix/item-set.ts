import type { Item } from './trapper-value';

export class ItemSet {
  // A host has few keys, and at 100,000 hosts an array is much lighter than a Set.
  private readonly keysByHost = new Map<string, string[]>();

  constructor(items: Iterable<Item> = []) {
    for (const item of items) this.add(item);
  }

  get isEmpty(): boolean {
    return this.keysByHost.size === 0;
  }

  add({ host, key }: Item): void {
    const keys = this.keysByHost.get(host) ?? [];
    if (!keys.includes(key)) this.keysByHost.set(host, [...keys, key]);
  }

  delete({ host, key }: Item): void {
    const keys = this.keysByHost.get(host)?.filter((other) => other !== key);
    if (keys?.length) this.keysByHost.set(host, keys);
    else this.keysByHost.delete(host);
  }

  has({ host, key }: Item): boolean {
    return this.keysByHost.get(host)?.includes(key) ?? false;
  }

  hasHost(host: string): boolean {
    return this.keysByHost.has(host);
  }

  /** Host by host. */
  *[Symbol.iterator](): Iterator<Item> {
    for (const [host, keys] of this.keysByHost) for (const key of keys) yield { host, key };
  }
}
