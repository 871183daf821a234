import { setTimeout as sleep } from 'node:timers/promises';
import type { Address } from '../config-fields/fields';
import type { ZabbixConfig } from '../config/zabbix';
import type { Reply } from './reply';
import { Spacing } from './spacing';
import { formatAddress, Trapper } from './trapper';
import type { Item, TrapperValue } from './trapper-value';

/** Knows where each host's values go: the configured trapper, a standby, or the proxy that a redirect named. */
export class Router {
  /** Whether the config names a proxy group, or Zabbix has redirected a host, as only a proxy group does. */
  isProxyGroup: boolean;
  /** When each member last answered `reset`, by which it says that it is cut off from the server. */
  readonly resets = new Map<Address, number>();
  /** The configured addresses, and those that redirects named. The first is the one in use. */
  readonly members: Address[] = [];
  private readonly trapper: Trapper;
  private readonly routes = new Map<string, Address>();
  private readonly spacing = new Spacing();

  constructor(
    config: ZabbixConfig,
    private readonly signal?: AbortSignal,
  ) {
    this.trapper = new Trapper(config, signal);
    this.isProxyGroup = config.proxyGroup !== undefined;
    for (const address of [config.trapper, ...config.standby]) this.intern(address);
  }

  /** The known address that is written this way. */
  find(name: string): Address | undefined {
    return this.members.find((address) => formatAddress(address) === name);
  }

  /** Where the values of a host go until Zabbix redirects it. */
  get home(): Address {
    return this.members[0];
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
    const reply = await this.exchange(address, rows, session);
    if (reply.redirect === 'reset') this.routes.delete(rows[0].host);
    else if (reply.redirect) this.route(rows[0].host, this.intern(reply.redirect));
    return reply;
  }

  /** The same, once these values can no longer overtake those that went before. */
  async sendInTurn(address: Address, values: TrapperValue[]): Promise<Reply> {
    const waitMs = this.spacing.waitMs(values, performance.now());
    if (waitMs > 0) await sleep(waitMs, undefined, { signal: this.signal });
    const reply = await this.send(address, values);
    if (reply.accepted > 0) this.spacing.noteSent(values, performance.now());
    return reply;
  }

  route(host: string, address: Address): void {
    this.routes.set(host, address);
  }

  /**
   * Which member has the host, in the view of the one asked; any trapper outside a group names itself. It asks with a
   * key that no item has: on 7.0, a row for a real item would erase that item's unsupported state.
   */
  async ownerOf(host: string, asked: Address): Promise<Address> {
    const { redirect } = await this.exchange(asked, [{ host, key: '-' }]);
    return redirect && redirect !== 'reset' ? this.intern(redirect) : asked;
  }

  /** For a member whose hosts have moved without its knowledge. */
  abandon(member: Address): void {
    this.resets.delete(member);
    this.avoid(member);
  }

  /** Runs an exchange. When it fails at a proxy that serves only some hosts, the fallback lets the others go on. */
  async unlessProxyDown<T>(address: Address, exchange: () => Promise<T>, fallback: T): Promise<T> {
    const isHome = address === this.home;
    return exchange().catch((error: unknown) => (isHome ? Promise.reject(error) : fallback));
  }

  private async exchange<Row extends Item>(address: Address, rows: Row[], session?: string): Promise<Reply> {
    try {
      const reply = await this.trapper.send(address, rows, session);
      if (reply.redirect) this.isProxyGroup = true;
      if (reply.redirect !== 'reset') return reply;
      this.resets.set(address, performance.now());
      // It still takes the host, and no other member will until the server moves it.
      return await this.trapper.send(address, rows, session);
    } catch (error) {
      this.avoid(address);
      throw error;
    }
  }

  private avoid(address: Address): void {
    for (const [host, route] of this.routes) if (route === address) this.routes.delete(host);
    if (address === this.home) this.members.push(...this.members.splice(0, 1));
  }

  /** One object for each address, so that addresses compare by identity. */
  private intern(address: Address): Address {
    const known = this.find(formatAddress(address));
    if (!known) this.members.push(address);
    return known ?? address;
  }
}
