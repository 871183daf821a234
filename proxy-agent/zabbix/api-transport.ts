import { Agent as HttpAgent, type ClientRequest, type IncomingMessage } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { urlToHttpOptions } from 'node:url';
import Client from 'zabbix-promise';
import { messageOf } from '@remora/core/user-error';
import { ZabbixApiError } from './api-error';

export interface Endpoint {
  url: URL;
  timeoutMs: number;
  ca?: string;
  /** Told the web server's time, to the second, with each response. */
  onDate(dateMs: number): void;
}

export interface Credentials {
  secret: string;
  carrier: 'body' | 'header';
}

export interface RpcReply {
  result?: unknown;
  error?: { code?: number; message?: string; data?: string };
}

/** One JSON-RPC call through zabbix-promise. It always settles, by the deadline at the latest. */
export async function post(endpoint: Endpoint, method: string, params: unknown, auth?: Credentials): Promise<RpcReply> {
  const { url, timeoutMs, ca } = endpoint;
  const { hostname, path, auth: basicAuth } = urlToHttpOptions(url);
  const agent = url.protocol === 'https:' ? new HttpsAgent({ ca }) : new HttpAgent();
  const headers = {
    'Content-Type': 'application/json-rpc',
    ...(auth?.carrier === 'header' && { Authorization: `Bearer ${auth.secret}` }),
  };
  const client = new Client({ url: url.href, options: { agent, headers, hostname, path, auth: basicAuth } });
  // Undefined keeps the key out of the body; 7.2 rejects even a null.
  client.auth = auth?.carrier === 'body' ? auth.secret : undefined;

  let deadline: NodeJS.Timeout | undefined;
  try {
    return await new Promise<RpcReply>((resolve, reject) => {
      deadline = setTimeout(() => reject(new Error(`no answer within ${timeoutMs / 1000} s`)), timeoutMs);
      screenResponses(agent, endpoint, reject);
      client.request(method, params).then(
        (result) => resolve({ result }),
        // The library throws the whole reply, as text, when it holds an error or a falsy result.
        (thrown: unknown) => (typeof thrown === 'string' ? resolve(JSON.parse(thrown) as RpcReply) : reject(thrown)),
      );
    });
  } catch (error) {
    const where = `${url.origin}${url.pathname}`;
    throw new ZabbixApiError('unreachable', `The Zabbix API at ${where} failed on ${method}: ${reasonOf(error)}.`);
  } finally {
    clearTimeout(deadline);
    agent.destroy();
  }
}

/** A name with several addresses fails with an AggregateError, whose own message is empty. */
export function reasonOf(error: unknown): string {
  return messageOf(error instanceof AggregateError ? error.errors[0] : error);
}

/**
 * zabbix-promise parses the body inside an event handler, where an error page would end the process, and never
 * settles on a body that is cut off. Its HTTP agent is the one place to step in: the library sees only whole replies.
 */
function screenResponses(agent: HttpAgent, { onDate }: Endpoint, fail: (error: unknown) => void): void {
  const hooked = agent as HttpAgent & { addRequest(request: ClientRequest, options: unknown): void };
  const addRequest = hooked.addRequest.bind(agent);
  hooked.addRequest = (request, options) => {
    const [passToLibrary] = request.listeners('response');
    request.removeAllListeners('response').once('response', (response: IncomingMessage) => {
      if (response.headers.date) onDate(Date.parse(response.headers.date));
      readRpcBody(response).then((body) => {
        const head = { statusCode: 200, headers: { 'content-type': 'application/json' } };
        passToLibrary(Object.assign(new PassThrough().end(body), head));
      }, fail);
    });
    addRequest(request, options);
  };
}

async function readRpcBody(response: IncomingMessage): Promise<string> {
  const { statusCode, statusMessage, headers } = response;
  if (statusCode !== 200) {
    const advice = headers.location ? `; it points to ${headers.location}, so check zabbix.api.url` : '';
    throw new Error(`HTTP ${statusCode} ${statusMessage}${advice}`);
  }
  const body = await text(response).catch(() => Promise.reject(new Error('the reply was cut off')));
  if (!isRpcReply(body)) throw new Error('the reply is not JSON-RPC; check that the URL ends in /api_jsonrpc.php');
  return body;
}

function isRpcReply(body: string): boolean {
  try {
    const reply = JSON.parse(body) as RpcReply;
    return reply.result !== undefined || Boolean(reply.error);
  } catch {
    return false;
  }
}
