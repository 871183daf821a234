import { chromium } from 'playwright-core';
import { program } from './programs';

export function launchChromium(extraFlags: string[] = []) {
  return chromium.launch({
    executablePath: program('chromium'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      // No name resolves, so no test can reach an outside tile server.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...extraFlags,
    ],
  });
}
