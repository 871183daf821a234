import { deflateSync } from 'node:zlib';
import type { Socket } from 'node:net';
import fc from 'fast-check';
import { zabbixSchema } from '../config/zabbix';
import { decodeFrame, encodeFrame, TrapperError } from './frame';
import { parseReply } from './reply';
import { countsReply, serveRequests } from './testing/fake-trapper';
import { Trapper } from './trapper';

const SEEDED = { seed: 10051, numRuns: 1000 };
const GOOD = JSON.stringify(countsReply(1, 1));

/** The result, or undefined for a TrapperError. Any other error fails the test. */
function outcomeOf<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof TrapperError) return undefined;
    throw error;
  }
}

describe('frames', () => {
  it('reads back any text, and asks for more at every shorter length', () => {
    const property = fc.property(fc.string({ unit: 'grapheme' }), fc.boolean(), fc.nat(), (text, compress, cut) => {
      const frame = encodeFrame(text, compress);
      expect(decodeFrame(frame)).toBe(text);
      expect(decodeFrame(frame.subarray(0, cut % frame.length))).toBeUndefined();
    });
    fc.assert(property, SEEDED);
  });

  it('reads eight-byte lengths', () => {
    const lengths = Buffer.alloc(16);
    lengths.writeBigUInt64LE(2n);
    expect(decodeFrame(Buffer.concat([Buffer.from('ZBXD\x05'), lengths, Buffer.from('{}')]))).toBe('{}');
  });

  it('refuses an oversized reply from its header, and one that inflates too far', () => {
    expect(() => decodeFrame(Buffer.from('ZBXD\x01\xff\xff\xff\x7f\0\0\0\0', 'latin1'))).toThrow(/too long/);
    const bomb = deflateSync(Buffer.alloc(1e7));
    const header = Buffer.from('ZBXD\x03\0\0\0\0\0\0\0\0');
    header.writeUInt32LE(bomb.length, 5);
    expect(() => decodeFrame(Buffer.concat([header, bomb]))).toThrow(/decompressed/);
  });
});

describe('replies', () => {
  it.each([
    [countsReply(2, 3), { accepted: 2 }],
    [{ response: 'success', info: 'processed: 0; failed: 0; total: 0; seconds spent: 0.1' }, { accepted: 0 }],
    [
      { response: 'failed', redirect: { revision: 9, reset: true } },
      { accepted: 0, redirect: 'reset' },
    ],
    [
      { response: 'failed', redirect: { revision: 9, address: '[::1]:10061' } },
      { accepted: 0, redirect: { host: '::1', port: 10061 } },
    ],
    [
      { response: 'failed', redirect: { revision: 9, address: 'localhost' } },
      { accepted: 0, redirect: { host: 'localhost', port: 10051 } },
    ],
  ])('reads %j', (reply, expected) => expect(parseReply(JSON.stringify(reply), 3)).toEqual(expected));

  it.each([
    ['{"response":"failed","info":"data collection has been paused"}', /paused/],
    ['{"response":"success"}', /count/],
    [JSON.stringify(countsReply(4, 4)), /count/],
    ['null', /malformed/],
  ])('refuses %s', (json, message) => expect(() => parseReply(json, 3)).toThrow(message));

  it('gives a count within what was sent, or a TrapperError, for damaged frames', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const seen = new Set();
    const property = fc.property(fc.boolean(), edits, (compress, changes) => {
      const frame = encodeFrame(GOOD, compress);
      for (const [at, byte] of changes) frame[at % frame.length] = byte;
      const accepted = outcomeOf(() => parseReply(decodeFrame(frame) ?? '', 1))?.accepted;
      seen.add(accepted);
      return [undefined, 0, 1].includes(accepted);
    });
    fc.assert(property, { ...SEEDED, numRuns: 3000 });
    expect([...seen]).toEqual(expect.arrayContaining([undefined, 1]));
  });

  it('takes no JSON of another shape for an acknowledgement', () => {
    const any = fc.jsonValue({ maxDepth: 1 });
    const reply = fc.record(
      { response: fc.oneof(any, fc.constant('success')), info: any, redirect: any },
      { requiredKeys: [] },
    );
    const property = fc.property(fc.oneof(any, reply), (json) => {
      expect(outcomeOf(() => parseReply(JSON.stringify(json), 5))?.accepted ?? 0).toBe(0);
    });
    fc.assert(property, SEEDED);
  });
});

describe('a connection', () => {
  async function sendTo(answer: (socket: Socket) => unknown, timeout = '30s') {
    const server = await serveRequests((_, socket) => answer(socket));
    const config = zabbixSchema.parse({ trapper: server.address, timeout });
    return new Trapper(config).send(config.trapper, [{ host: 'h', key: 'k' }]).finally(server.close);
  }

  it('joins a reply that comes byte by byte', async () => {
    const trickle = async (socket: Socket) => {
      for (const byte of encodeFrame(GOOD, true))
        await new Promise((done) => socket.write(Buffer.of(byte), () => setImmediate(done)));
    };
    await expect(sendTo(trickle)).resolves.toEqual({ accepted: 1 });
  });

  it.each<[string, (socket: Socket) => unknown, RegExp]>([
    ['a close with no reply', (socket) => socket.end(), /hung up/],
    ['half a reply', (socket) => socket.end(encodeFrame(GOOD, false).subarray(0, 30)), /hung up/],
    ['a reset', (socket) => socket.resetAndDestroy(), /ECONNRESET/],
    ['a web server', (socket) => socket.write('HTTP/1.1 400 Bad Request\r\n\r\n'), /usually 10051/],
  ])('names %s', (_, answer, message) => expect(sendTo(answer)).rejects.toThrow(message));

  it('gives up on silence', () => expect(sendTo(() => undefined, '100ms')).rejects.toThrow(/no answer within 0.1 s/));
});
