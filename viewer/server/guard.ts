import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';

function hostnameOf(hostHeader = ''): string {
  const url = `http://${hostHeader}`;
  return URL.canParse(url) ? new URL(url).hostname.replace(/^\[|\]$/g, '') : '';
}

/**
 * Why the request must be refused, if it must. The viewer has no login, so it has to tell its own page
 * from any other page that is open in the same browser.
 */
export function refusalOf({ headers, method }: IncomingMessage, allowedNames: string[]): string | undefined {
  // Another site can point its own name at this address (DNS rebinding), but cannot forge the Host header.
  const name = hostnameOf(headers.host);
  if (!isIP(name) && !['localhost', ...allowedNames].some((allowed) => allowed.toLowerCase() === name)) {
    return `The viewer does not answer to the name "${name}". Open it by its address, or start it with --allow-host ${name}.`;
  }
  if (method === 'GET' || method === 'HEAD') return undefined;

  const isForeign = headers.origin !== undefined && headers.origin.replace(/^https?:\/\//, '') !== headers.host;
  if (isForeign) return 'The viewer answers only its own page.';
  // A browser sends this type across origins only after asking for leave, which is never given.
  if (!headers['content-type']?.startsWith('application/json')) return 'The request must be application/json.';
  return undefined;
}

export function securityHeaders(offline: boolean): Record<string, string> {
  const policy = [
    "default-src 'self'",
    "script-src 'self' 'wasm-unsafe-eval'",
    "style-src 'self' 'unsafe-inline'",
    'worker-src blob:',
    `img-src ${offline ? "'self'" : '*'} data: blob:`,
    "frame-ancestors 'none'",
    "base-uri 'none'",
  ];
  return {
    'content-security-policy': policy.join('; '),
    'cross-origin-resource-policy': 'same-origin',
    'x-content-type-options': 'nosniff',
  };
}
