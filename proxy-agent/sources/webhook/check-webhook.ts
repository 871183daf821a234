import { createServer } from 'node:net';
import { messageOf } from '@remora/core/user-error';
import type { Result } from '../../check-result';
import { listen } from './listen';
import { urlOf, type WebhookSettings } from './settings';

const ANSWER_MS = 10_000;
const LOOPBACK = /^(127\.[\d.]+|::1|localhost)$/;

async function askAgent(settings: WebhookSettings): Promise<Result> {
  const url = urlOf({ ...settings, host: /^(0\.0\.0\.0|::)$/.test(settings.host) ? '127.0.0.1' : settings.host });
  const headers = { authorization: `Bearer ${settings.secret}` };
  const response = await fetch(url, {
    method: 'HEAD',
    headers,
    redirect: 'manual',
    signal: AbortSignal.timeout(ANSWER_MS),
  }).catch(() => undefined);
  if (response?.status === 204) return ['ok', `The agent listens on ${url} and takes the secret.`];
  const seen = response ? `answers ${response.status}` : 'does not answer';
  return ['fail', `${url} ${seen}. Reload the agent if the config has changed, and read its log.`];
}

async function tryPort(settings: WebhookSettings): Promise<Result> {
  const server = createServer((socket) => socket.destroy());
  try {
    await listen(server, settings);
    await new Promise((resolve) => server.close(resolve));
    return ['ok', `${urlOf(settings)} is free for the agent.`];
  } catch (error) {
    return ['fail', `${messageOf(error)}.`];
  }
}

export async function checkWebhook(settings: WebhookSettings, isAgentRunning: boolean): Promise<Result[]> {
  const result = await (isAgentRunning ? askAgent(settings) : tryPort(settings));
  if (LOOPBACK.test(settings.host)) return [result];
  return [result, ['warn', 'Its calls, secret included, cross the network unencrypted. Put an HTTPS proxy in front.']];
}
