import { ZabbixApiError } from './api-error';
import { post, type Credentials, type Endpoint, type RpcReply } from './api-transport';
import { readPem } from './tls-options';

export interface ApiSettings {
  url: string;
  token?: string;
  username?: string;
  password?: string;
  /** Path of a PEM file. */
  ca?: string;
  /** For each call, in ms. */
  timeout?: number;
}

export interface ZabbixVersion {
  text: string;
  atLeast(major: number, minor: number): boolean;
}

interface Session {
  version: ZabbixVersion;
  credentials: Credentials;
}

// A dead session has the same code as a bad parameter; only the text tells them apart.
const AUTH_FAILURE = /not authori[sz]ed|session terminated|token expired|incorrect user name|parameter "auth"/i;
const NO_RIGHTS = /no permissions? to|do not have permission|only super admins/i;

/** The Zabbix API, 6.0 to 7.4. It connects at the first call, and every failure is a rejected ZabbixApiError. */
export class ZabbixApi {
  /** How far this machine's clock was ahead of the frontend's at the last call, give or take a second. */
  clockAheadMs?: number;
  private readonly endpoint: Endpoint;
  private session?: Promise<Session>;

  constructor(private readonly settings: ApiSettings) {
    const url = apiEndpoint(settings.url);
    const ca = settings.ca === undefined ? undefined : readPem(settings.ca);
    const onDate = (dateMs: number): void => void (this.clockAheadMs = Date.now() - dateMs);
    this.endpoint = { url, ca, onDate, timeoutMs: settings.timeout ?? 60_000 };
  }

  async version(): Promise<ZabbixVersion> {
    return (await this.connect()).version;
  }

  async call<Result = unknown>(method: string, params: unknown = {}): Promise<Result> {
    const session = this.connect();
    const { credentials } = await session;
    try {
      return await this.request<Result>(method, params, credentials);
    } catch (error) {
      if (!(error instanceof ZabbixApiError && error.kind === 'auth')) throw error;
      // The session has run out, or Zabbix was upgraded and wants the token elsewhere.
      if (this.session === session) this.session = undefined;
      return this.request<Result>(method, params, (await this.connect()).credentials);
    }
  }

  /** Undefined if the user lacks the rights. */
  callIfPermitted<Result = unknown>(method: string, params?: unknown): Promise<Result | undefined> {
    return this.call<Result>(method, params).catch((error: unknown) =>
      error instanceof ZabbixApiError && error.kind === 'forbidden' ? undefined : Promise.reject(error),
    );
  }

  async isSuperAdmin(): Promise<boolean> {
    // A harmless call that nobody else may make.
    return (await this.callIfPermitted('autoregistration.get', { output: ['tls_accept'] })) !== undefined;
  }

  /** Ends the session that a password opened. It never fails. */
  async close(): Promise<void> {
    const session = this.session;
    this.session = undefined;
    if (this.settings.token) return;
    await session?.then(({ credentials }) => this.request('user.logout', [], credentials)).catch(() => undefined);
  }

  private connect(): Promise<Session> {
    this.session ??= this.openSession().catch((error: unknown) => {
      this.session = undefined;
      throw error;
    });
    return this.session;
  }

  private async openSession(): Promise<Session> {
    const version = parseVersion(String(await this.request('apiinfo.version', {})));
    if (!version.atLeast(6, 0)) {
      throw new ZabbixApiError('refused', `Remora needs Zabbix 6.0 or later; this is ${version.text}.`);
    }
    const { token, username, password } = this.settings;
    const secret = token ?? (await this.request<string>('user.login', { username, password }));
    // 6.4 and 7.0 take either, and the body gets past web servers that strip the Authorization header.
    return { version, credentials: { secret, carrier: version.atLeast(7, 2) ? 'header' : 'body' } };
  }

  private async request<Result>(method: string, params: unknown, credentials?: Credentials): Promise<Result> {
    const { result, error } = await post(this.endpoint, method, params, credentials);
    if (error) throw this.explain(method, error, credentials);
    return result as Result;
  }

  private explain(method: string, error: NonNullable<RpcReply['error']>, credentials?: Credentials): ZabbixApiError {
    const reason = String(error.data ?? error.message);
    if (!AUTH_FAILURE.test(reason)) {
      return new ZabbixApiError(
        NO_RIGHTS.test(reason) ? 'forbidden' : 'refused',
        `Zabbix refused ${method}: ${reason}`,
      );
    }
    const keys = this.settings.token ? 'zabbix.api.token' : 'zabbix.api.username and password';
    const header = credentials?.carrier === 'header' ? ', and that the web server passes Authorization on to PHP' : '';
    return new ZabbixApiError('auth', `Zabbix refused the credentials: ${reason} Check ${keys}${header}.`);
  }
}

/** The frontend's address alone will do. */
export function apiEndpoint(address: string): URL {
  const url = new URL(address);
  if (!url.pathname.endsWith('.php')) url.pathname = url.pathname.replace(/\/?$/, '/api_jsonrpc.php');
  return url;
}

function parseVersion(text: string): ZabbixVersion {
  const [major, minor] = text.split('.').map(Number);
  return { text, atLeast: (wantMajor, wantMinor) => major > wantMajor || (major === wantMajor && minor >= wantMinor) };
}
