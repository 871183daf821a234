import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import sirv from 'sirv';
import { messageOf, UserError } from '@remora/core/user-error';
import { DASHBOARDS } from '@remora/plugin/dashboards/all';
import type { HistorySource, RangeMs, ViewerSetup } from '../protocol/protocol';
import { distPath } from '@remora/agent/dist-path';
import { refusalOf, securityHeaders } from './guard';
import { apiRoutes, readJsonBody, type ViewerAction } from './routes';

export interface ViewerOptions extends Partial<
  Pick<ViewerSetup, 'sourceName' | 'notice' | 'sites' | 'refresh' | 'offline'>
> {
  source: HistorySource;
  /** 0 takes any free port. Unless given: 3300, or a free one when that is taken. */
  port?: number;
  /** The address to listen on: loopback unless given. */
  host?: string;
  /** Names that the page may be opened by, besides addresses and `localhost`. */
  allowedNames?: string[];
  actions?: ViewerAction[];
  /** Which of the provisioned dashboards to offer; the first is the home page. */
  dashboards?: string[];
  /** The time range that the dashboards open on, in place of their own. */
  range?: RangeMs;
}

export interface Viewer {
  url: string;
  stop(): Promise<void>;
}

const DEFAULT_PORT = 3300;
const PLUGIN = 'remora-radio-app';

/** Serves the viewer's page, the built panels, and the values that the provisioned dashboards ask for. */
export async function startViewer(options: ViewerOptions): Promise<Viewer> {
  const { host = '127.0.0.1' } = options;
  const server = createServer(requestHandler(options, [host, ...(options.allowedNames ?? [])]));
  const port = await listen(server, host, options.port);
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return {
    url: `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}/`,
    async stop() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

async function listen(server: Server, host: string, port: number | undefined): Promise<number> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, host), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    if (isTaken && port === undefined) return listen(server, host, 0);
    if (isTaken) throw new UserError(`Port ${port} is in use. Choose another with --port.`);
    throw new UserError(`Cannot listen on ${host}: ${messageOf(error)}. Check --host and --port.`);
  }
}

function setupOf(options: ViewerOptions): ViewerSetup {
  const { dashboards = Object.keys(DASHBOARDS), actions = [], notice, refresh, range } = options;
  const time = range && { time: { from: new Date(range.fromMs).toJSON(), to: new Date(range.toMs).toJSON() } };
  const file = (name: string): string => distPath('provisioning', 'grafana', 'dashboards', `${name}.json`);
  return {
    dashboards: dashboards.map((name) => ({ ...JSON.parse(readFileSync(file(name), 'utf8')), ...time })),
    sourceName: options.sourceName ?? '',
    hasProblems: options.source.problems !== undefined,
    isFile: options.source.isFile ?? false,
    budgetFactor: options.source.budgetFactor,
    actions: actions.map(({ label }) => label),
    offline: options.offline ?? false,
    notice,
    sites: options.sites,
    refresh,
  };
}

function fileHandler(): (request: IncomingMessage, response: ServerResponse) => void {
  const missing = ['viewer', PLUGIN].find((folder) => !existsSync(distPath(folder)));
  if (missing) throw new UserError(`${distPath(missing)} is missing. Run "npm run build".`);
  const settings = { etag: true, maxAge: 0 };
  const page = sirv(distPath('viewer'), { ...settings, single: true, ignores: ['^/public/'] });
  const plugin = sirv(distPath(PLUGIN), settings);
  const prefix = `/public/plugins/${PLUGIN}`;
  return (request, response) => {
    if (!request.url?.startsWith(`${prefix}/`)) return page(request, response);
    request.url = request.url.slice(prefix.length);
    plugin(request, response);
  };
}

function requestHandler(
  options: ViewerOptions,
  allowedNames: string[],
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const serveFile = fileHandler();
  const setup = setupOf(options);
  const routes = apiRoutes(options.source, setup, options.actions ?? []);
  const headers = new Map(Object.entries(securityHeaders(setup.offline)));

  return async (request, response) => {
    const answer = (status: number, body: unknown): void => {
      const json = JSON.stringify(body);
      response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' }).end(json);
    };
    response.setHeaders(headers);
    try {
      const refusal = refusalOf(request, allowedNames);
      if (refusal) return answer(403, { error: refusal });
      if (request.method === 'GET' || request.method === 'HEAD') return serveFile(request, response);
      const route = request.method === 'POST' ? routes.get(request.url ?? '') : undefined;
      if (!route) return answer(404, { error: 'There is no such route.' });
      answer(200, await route(await readJsonBody(request)));
    } catch (error) {
      answer(error instanceof UserError ? 400 : 500, { error: messageOf(error) });
    }
  };
}
