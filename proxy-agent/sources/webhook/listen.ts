import { once } from 'node:events';
import type { Server } from 'node:net';
import { messageOf, UserError } from '@remora/core/user-error';
import { urlOf, type WebhookSettings } from './settings';

const ADVICE: Record<string, string> = {
  EADDRINUSE: 'another program or station has that port',
  EADDRNOTAVAIL: 'this machine has no such address',
  EACCES: 'this user may not open that port; choose one above 1023',
};

export async function listen(server: Server, settings: WebhookSettings): Promise<void> {
  try {
    await once(server.listen(settings.port, settings.host), 'listening');
  } catch (error) {
    const cause = ADVICE[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new UserError(`Cannot listen on ${urlOf(settings)}: ${cause}`);
  }
}
