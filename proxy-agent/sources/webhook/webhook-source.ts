import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@remora/core/user-error';
import type { MessageReader } from '../discovery/message-reader';
import type { SourceContext } from '../radio';
import type { Source, SourceListener } from '../source';
import { listen } from './listen';
import { rateLimit } from './rate-limit';
import { hasSecret, messageIn, readBody } from './request';
import type { WebhookSettings } from './settings';

type Reader = Pick<MessageReader, 'read'>;
type Reply = [status: number, text?: string, headers?: Record<string, string>];

const RETRY_MS = 1000;
const CLOSING_MS = 2000;
const MAX_CONNECTIONS = 1024;
const TIMEOUTS = { headersTimeout: 10_000, requestTimeout: 20_000, connectionsCheckingInterval: 5000 };
/** Longer than a reverse proxy's usual 60 s, or it would now and then send on a connection that is being closed. */
const KEEP_ALIVE_MS = 75_000;
/** With no body: Sigfox and Helium would send one to the device. */
const TAKEN: Reply = [204];

/** Takes one platform's HTTP calls, and answers each once its message is on disk. */
export class WebhookSource implements Source {
  private readonly stopping = new AbortController();
  private readonly mayPass: () => boolean;
  private server?: Server;
  private opening?: Promise<void>;

  constructor(
    private readonly settings: WebhookSettings,
    private readonly context: Pick<SourceContext, 'station' | 'stored' | 'warn'>,
    private readonly readerFor: (listener: SourceListener) => Reader,
  ) {
    this.mayPass = rateLimit(settings.maxRate);
  }

  start(listener: SourceListener): void {
    const reader = this.readerFor(listener);
    this.server = createServer({ ...TIMEOUTS, keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
      this.replyTo(request, reader, listener).then(
        (reply) => this.send(response, reply),
        // The caller hung up before its message was whole.
        () => response.destroy(),
      );
    });
    this.server.maxConnections = MAX_CONNECTIONS;
    this.opening = this.open(this.server, listener);
  }

  /** Calls that are under way still get their answers. */
  async stop(): Promise<void> {
    const { server } = this;
    this.stopping.abort();
    await this.opening;
    if (!server?.listening) return;
    const timer = setTimeout(() => server.closeAllConnections(), CLOSING_MS);
    await new Promise((resolve) => server.close(resolve));
    clearTimeout(timer);
  }

  private async open(server: Server, listener: SourceListener): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      try {
        await listen(server, this.settings);
        server.on('error', (error) => this.context.warn(`The webhook missed a connection: ${messageOf(error)}`));
        return listener.connection(this.context.station, true);
      } catch (error) {
        listener.connection(this.context.station, false, messageOf(error));
        await sleep(RETRY_MS, undefined, { signal }).catch(() => undefined);
      }
    }
  }

  private async replyTo(request: IncomingMessage, reader: Reader, listener: SourceListener): Promise<Reply> {
    const { secret, maxRate, maxSize } = this.settings;
    const refuse = (reason: string, ...reply: Reply): Reply => {
      listener.ignored(this.context.station, reason);
      this.context.warn(`The webhook refused a call. ${reply[1]}`);
      return reply;
    };
    // Before the rate limit, so that a stranger cannot use it up.
    if (!hasSecret(request, secret)) {
      const challenge = { 'www-authenticate': 'Basic realm="remora"', connection: 'close' };
      return refuse('wrong secret', 401, 'The header "Authorization: Bearer SECRET" is missing or wrong.', challenge);
    }
    if (request.method === 'HEAD') return TAKEN;
    if (!this.mayPass()) {
      return refuse('over the rate limit', 429, `Calls come faster than maxRate (${maxRate} a second).`, {
        'retry-after': '1',
      });
    }
    const body = await readBody(request, maxSize);
    if (!body) return refuse('too long', 413, `The body is over maxSize (${maxSize} bytes).`, { connection: 'close' });
    if (reader.read(messageIn(request, body), Date.now()) === 'malformed') {
      return [400, "The message cannot be read. The agent's log says why."];
    }
    // A repeat waits too: its first delivery may be the one that the disk refused.
    return this.context.stored().then(
      () => TAKEN,
      (): Reply => [503, 'The message cannot be stored now.', { 'retry-after': '10' }],
    );
  }

  private send(response: ServerResponse, [status, text, headers]: Reply): void {
    if (this.stopping.signal.aborted) response.setHeader('connection', 'close');
    if (text) response.setHeader('content-type', 'text/plain');
    response.writeHead(status, headers).end(text && `${text}\n`);
  }
}
