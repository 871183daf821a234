import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { decodeText } from '@remora/core/text/decode';
import type { Message } from '../discovery/message';

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();

/** As a bearer token, or as the password of basic authentication for platforms that take only a URL. */
export function hasSecret({ headers }: IncomingMessage, secret: string): boolean {
  const [, scheme = '', value = ''] = /^(bearer|basic) +(\S+)$/i.exec(headers.authorization ?? '') ?? [];
  const given = /basic/i.test(scheme)
    ? Buffer.from(value, 'base64')
        .toString()
        .replace(/^[^:]*:/, '')
    : value;
  return timingSafeEqual(digestOf(given), digestOf(secret));
}

/** Undefined as soon as it is known to be longer than the limit. */
export function readBody(request: IncomingMessage, maxBytes: number): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    if (Number(request.headers['content-length']) > maxBytes) return resolve(undefined);
    const chunks: Buffer[] = [];
    let bytes = 0;
    request.on('data', (chunk: Buffer) =>
      (bytes += chunk.length) > maxBytes ? resolve(undefined) : chunks.push(chunk),
    );
    request.on('end', () => resolve(Buffer.concat(chunks))).on('error', reject);
  });
}

/** The path stands for the topic. A form, or a query without a body, becomes an object of texts. */
export function messageIn({ url = '', headers }: IncomingMessage, body: Buffer): Message {
  const [, topic, query] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
  const text = decodeText(body).trim();
  // curl calls JSON a form unless it is told otherwise.
  const isForm = /x-www-form-urlencoded/i.test(headers['content-type'] ?? '') && !/^[[{]/.test(text);
  const payload = text === '' || isForm ? Object.fromEntries(new URLSearchParams(text || query)) : text;
  return { topic, payload, mayBeLate: true };
}
