import type { Address } from '../config-fields/fields';
import type { ZabbixConfig } from '../config/zabbix';
import type { Reply } from './reply';
import { formatAddress, Trapper } from './trapper';
import type { Item } from './trapper-value';

/** Knows where each host's values go: the configured trapper, a standby, or the proxy that a redirect named. */
export class Router {
  /** Whether Zabbix has ever redirected a host, as only a proxy group does. */
  isProxyGroup = false;
  private readonly trapper: Trapper;
  /** The first is the one in use. */
  private readonly configured: Address[];
  private readonly routes = new Map<string, Address>();
  /** One object for each address, so that addresses compare by identity. */
  private readonly addresses = new Map<string, Address>();

  constructor(config: ZabbixConfig, signal?: AbortSignal) {
    this.trapper = new Trapper(config, signal);
    this.configured = [config.trapper, ...config.standby].map((address) => this.intern(address));
  }

  /** The configured address that is written this way. */
  findConfigured(name: string): Address | undefined {
    return this.configured.find((address) => formatAddress(address) === name);
  }

  /** Where the values of a host go until Zabbix redirects it. */
  get home(): Address {
    return this.configured[0];
  }

  addressOf(host: string): Address {
    return this.routes.get(host) ?? this.home;
  }

  /** The rows for each address, in their order. */
  split<Row extends Item>(rows: Row[]): Map<Address, Row[]> {
    const groups = new Map<Address, Row[]>();
    for (const row of rows) {
      const address = this.addressOf(row.host);
      const group = groups.get(address);
      if (group) group.push(row);
      else groups.set(address, [row]);
    }
    return groups;
  }

  /** Sends, and learns from a redirect or a failure where to send next time. */
  async send<Row extends Item>(address: Address, rows: Row[], session?: string): Promise<Reply> {
    try {
      const reply = await this.trapper.send(address, rows, session);
      if (reply.redirect) this.isProxyGroup = true;
      if (reply.redirect === 'reset') this.routes.delete(rows[0].host);
      else if (reply.redirect) this.routes.set(rows[0].host, this.intern(reply.redirect));
      return reply;
    } catch (error) {
      for (const [host, route] of this.routes) if (route === address) this.routes.delete(host);
      if (address === this.home) this.configured.push(...this.configured.splice(0, 1));
      throw error;
    }
  }

  /** Runs an exchange. When it fails at a proxy that serves only some hosts, the fallback lets the others go on. */
  async unlessProxyDown<T>(address: Address, exchange: () => Promise<T>, fallback: T): Promise<T> {
    const isHome = address === this.home;
    return exchange().catch((error: unknown) => (isHome ? Promise.reject(error) : fallback));
  }

  private intern(address: Address): Address {
    const known = this.addresses.get(formatAddress(address)) ?? address;
    this.addresses.set(formatAddress(address), known);
    return known;
  }
}
