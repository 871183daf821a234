import fc from 'fast-check';
import { ReplyFramer } from './framer';
import { splitLosses } from './loss-direction';
import { BANNER, dbmOfRaw, decodeReply, encodeRequest } from './packet';

const request = (tag) => ({ base: 0, node: 33, tag, outputs: [false, true] });

/** Built by byte number, apart from the simulator. */
function reply(tag) {
  const bytes = encodeRequest(request(tag));
  bytes.set([0xf8, 0x85, 0x06, 0x89], 0);
  bytes.set([0, 0, 33, 0, 7], 8);
  bytes.set([0, 1, 44], 16);
  return bytes;
}

function feed(chunks, firmware = 'stock' as const) {
  let stray = 0;
  const framer = new ReplyFramer(firmware, (count) => (stray += count));
  framer.expect(request(5000));
  const found = chunks.flatMap((chunk) => framer.push(Buffer.from(chunk)) ?? []);
  return { found, stray, boots: framer.boots };
}

test('a request has its addresses and outputs where the firmware reads them', () => {
  const bytes = encodeRequest(request(0x010203));
  const set = Object.fromEntries([...bytes.entries()].filter(([, byte]) => byte !== 0));
  expect([bytes.length, set]).toEqual([52, { 8: 33, 13: 1, 14: 2, 15: 3, 37: 1 }]);
});

test('a reply gives both powers, the link quality, the counter and the inputs', () => {
  expect(decodeReply(reply(1))).toEqual({ downDbm: -78, upDbm: -71, lqi: 9, counter: 7, adc: [300, 0, 0, 0, 0, 0] });
  expect(decodeReply(reply(1), 'swapped-powers')).toMatchObject({ downDbm: -71, upDbm: -78, lqi: 5 });
  expect([0, 127, 128, 255].map(dbmOfRaw)).toEqual([-74, -10.5, -138, -74.5]);
});

test('the banner and a late reply are neither the reply nor noise', () => {
  const { found, stray, boots } = feed([BANNER.subarray(0, 5), BANNER.subarray(5), reply(4999), reply(5000)]);
  expect([found, stray, boots]).toEqual([[reply(5000)], 0, 1]);
});

test('a reply that was cut short does not swallow the next', () => {
  expect(feed([reply(4999).subarray(0, 30), reply(5000)])).toMatchObject({ found: [reply(5000)], stray: 30 });
});

test("another node's packet and the request's own echo are no reply", () => {
  expect(feed([reply(5000).fill(34, 10, 11), encodeRequest(request(5000))]).found).toEqual([]);
});

test('firmware without a radio is read, and gives no false power', () => {
  const bytes = Buffer.alloc(52).fill(33, 10, 11).fill(1, 12, 13).fill(200, 18, 19);
  const [found] = feed([bytes], 'no-radio').found;
  expect(decodeReply(found, 'no-radio')).toEqual({ counter: 1, adc: [200, 0, 0, 0, 0, 0] });
});

const noise = fc.oneof(
  fc.uint8Array({ maxLength: 1500, size: 'max' }),
  fc.constant(BANNER),
  fc
    .tuple(fc.integer({ min: 4990, max: 4999 }), fc.nat(52), fc.nat(52))
    .map(([tag, a, b]) => reply(tag).subarray(Math.min(a, b), Math.max(a, b))),
  fc.constant(reply(4999)),
);

test('the reply is found once, among any noise and however the stream is split', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 120 }), { minLength: 1 });
  const property = fc.property(fc.array(noise, { maxLength: 5 }), noise, sizes, (before, after, lengths) => {
    const stream = Buffer.concat([...before, reply(5000), after]);
    const chunks = [];
    for (let at = 0; at < stream.length; at += chunks.at(-1).length) {
      chunks.push(stream.subarray(at, at + lengths[chunks.length % lengths.length]));
    }
    expect(feed(chunks).found).toEqual([reply(5000)]);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test('noise alone is never a reply, and is counted without piling up', () => {
  const chunks = fc.sample(fc.uint8Array({ minLength: 500, maxLength: 500 }), { seed: 5, numRuns: 200 });
  const { found, stray } = feed(chunks);
  expect(found).toEqual([]);
  expect(stray).toBeGreaterThan(98_000);
});

test.each([
  ['lost requests', 10, 11, 3, { down: 3, up: 0 }],
  ['lost replies', 10, 14, 3, { down: 0, up: 3 }],
  ['both, across the wrap', 254, 1, 5, { down: 3, up: 2 }],
  ['a restart', 90, 0, 3, undefined],
  ['a restart after a long silence', 200, 0, 100, undefined],
  ['more losses than the counter can tell', 10, 20, 300, undefined],
])('the counter splits losses: %s', (_, before, now, missed, split) => {
  expect(splitLosses(before, now, missed)).toEqual(split);
});
