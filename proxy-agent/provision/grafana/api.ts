import { messageOf, UserError } from '@remora/core/user-error';
import type { GrafanaConfig } from '../../config/grafana';

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** Grafana's HTTP API as a server administrator. Every failure is a UserError that holds no secret. */
export class GrafanaApi {
  constructor(
    private readonly settings: GrafanaConfig,
    private readonly orgId?: number,
  ) {}

  inOrganisation(orgId: number): GrafanaApi {
    return new GrafanaApi(this.settings, orgId);
  }

  /** Undefined if there is no such thing. */
  async find<Result>(path: string): Promise<Result | undefined> {
    const { status, text } = await this.send('GET', path);
    return status === 404 ? undefined : this.read<Result>('GET', path, status, text);
  }

  async call<Result>(method: Method, path: string, body?: object): Promise<Result> {
    const { status, text } = await this.send(method, path, body);
    return this.read<Result>(method, path, status, text);
  }

  private get baseUrl(): string {
    const { origin, pathname } = new URL(this.settings.url);
    return origin + pathname.replace(/(\/api)?\/*$/, '');
  }

  private async send(method: Method, path: string, body?: object): Promise<{ status: number; text: string }> {
    const { username, password, timeout } = this.settings;
    try {
      const response = await fetch(`${this.baseUrl}/api${path}`, {
        method,
        headers: {
          Authorization: `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`,
          'Content-Type': 'application/json',
          ...(this.orgId !== undefined && { 'X-Grafana-Org-Id': String(this.orgId) }),
        },
        body: body && JSON.stringify(body),
        // Following one would turn a POST into a GET, or send a client's token somewhere else.
        redirect: 'manual',
        signal: AbortSignal.timeout(timeout),
      });
      return { status: response.status, text: await response.text() };
    } catch (error) {
      const { name, cause = error } = error as Error;
      const reason =
        name === 'TimeoutError'
          ? `no answer within ${timeout / 1000} s`
          : messageOf(cause instanceof AggregateError ? cause.errors[0] : cause);
      throw new UserError(`Grafana at ${this.baseUrl} cannot be reached: ${reason}. Check grafana.url.`);
    }
  }

  private read<Result>(method: Method, path: string, status: number, text: string): Result {
    const reply = parseJson(text);
    if (status < 300 && reply) return reply as Result;
    const advice =
      status === 401 || status === 403
        ? "Check grafana.username and password: they must be a server administrator's."
        : reply?.message
          ? `${reply.message}`
          : "That is not an answer of Grafana's API; check grafana.url.";
    throw new UserError(`Grafana at ${this.baseUrl} answered ${method} /api${path} with HTTP ${status}. ${advice}`);
  }
}

function parseJson(text: string): { message?: string } | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
