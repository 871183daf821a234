import fc from 'fast-check';
import { countRuns, runsOfBits } from './trace';
import { PacketWindow } from './window';

const packet = fc.record({
  dbm: fc.option(
    fc.integer({ min: -280, max: 0 }).map((half) => half / 2),
    { freq: 3 },
  ),
  afterBreak: fc.nat(9).map((n) => n === 0),
});
const packets = fc.array(packet, { maxLength: 700, size: 'max' });
const size = fc.integer({ min: 2, max: 300 });
const check = (property) => fc.assert(property, { seed: 1, numRuns: 60 });

function fill(window, list) {
  for (const { dbm, afterBreak } of list) window.push(dbm === null ? null : { upDbm: dbm }, afterBreak);
  return window;
}

function expectToHold(window, list) {
  const bits = list.map(({ dbm, afterBreak }) => `${afterBreak ? '?' : ''}${dbm === null ? 0 : 1}`).join('');
  const powers = list.flatMap(({ dbm }) => dbm ?? []);
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const sums = {
    n: powers.length,
    sum: sum(powers),
    sumSq: sum(powers.map((dbm) => dbm ** 2)),
    min: Math.min(...powers),
    max: Math.max(...powers),
  };
  expect(window.counts()).toEqual(countRuns(runsOfBits(bits)));
  expect(window.sums('upDbm')).toEqual(powers.length > 0 ? sums : null);
  expect(window.sums('downDbm')).toBeNull();
}

test('it holds exactly the last packets', () => {
  check(fc.property(size, packets, (n, list) => expectToHold(fill(new PacketWindow(n), list), list.slice(-n))));
});

test('resizing keeps the newest packets', () => {
  check(
    fc.property(size, size, packets, (from, to, list) =>
      expectToHold(fill(new PacketWindow(from), list).resized(to), list.slice(-Math.min(from, to))),
    ),
  );
});

test('the chunks saved along the way restore it', () => {
  check(
    fc.property(size, fc.array(packets, { maxLength: 3 }), (n, batches) => {
      const window = new PacketWindow(n);
      const chunks = new Map(batches.flatMap((batch) => [...fill(window, batch).takeChangedChunks()]));
      const restored = new PacketWindow(n, window.shape.pushed);
      for (const [index, bytes] of chunks) restored.restoreChunk(index, bytes);
      expect(restored.isRestored).toBe(true);
      expectToHold(restored, batches.flat().slice(-n));
    }),
  );
});

test('one new packet rewrites one chunk, and a missing chunk is noticed', () => {
  const window = fill(new PacketWindow(1000), Array(1500).fill({ dbm: -80 }));
  const chunks = [...window.takeChangedChunks()];
  window.push(null, false);
  expect([...window.takeChangedChunks()]).toHaveLength(1);

  const restored = new PacketWindow(1000, 1500);
  for (const [index, bytes] of chunks.slice(1)) restored.restoreChunk(index, bytes);
  expect(restored.isRestored).toBe(false);
});
