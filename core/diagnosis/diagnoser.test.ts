import { MINUTE_MS } from '../durations';
import { countRuns, decodeTrace } from '../link/trace';
import { emptyInterval, intervalStats } from '../report/merge';
import type { Report } from '../report/report';
import { Diagnoser } from './diagnoser';

const SIDE = 5;
/** A 5 x 5 grid, 30 m apart, numbered by rows: 12 is the middle. */
const NODES = Array.from({ length: SIDE * SIDE }, (_, at) => at);
const MIDDLE = 12;
const AROUND_MIDDLE = [7, 11, 12, 13, 17];
const EVERY_THIRD_LOST = '+2-1'.repeat(20);

interface Link {
  down?: number | null;
  up?: number;
  trace?: string;
  report?: Partial<Report>;
  lostDown?: number;
}

function reportOf(at: number, time: number, { down = -70, up = -70, trace = '+60', report, lostDown }: Link): Report {
  const counts = countRuns(decodeTrace(trace));
  const n = counts.received;
  const sums = (dbm: number | null) =>
    n > 0 && dbm !== null ? { n, sum: n * dbm, sumSq: n * dbm ** 2, min: dbm, max: dbm } : null;
  const interval = { ...emptyInterval(time - MINUTE_MS), ...counts, trace, down: sums(down), up: sums(up), lostDown };
  const place = { lat: Math.floor(at / SIDE) * 0.00027, lon: (at % SIDE) * 0.00027, stationLat: 0, stationLon: 0 };
  const heard = { lastHeard: time, silent: false };
  return {
    v: 1,
    time,
    node: `n${at}`,
    station: 'base',
    ...place,
    ...heard,
    window: intervalStats(interval),
    interval,
    ...report,
  };
}

function network({ nodes = NODES, usual = {} as Link } = {}) {
  const site = {
    diagnoser: new Diagnoser(),
    time: 0,
    /** Runs some reports and returns each node's last diagnosis. */
    run(reports: number, linkOf: (at: number) => Link | false = () => false, stepMs = MINUTE_MS) {
      let last: Report[] = [];
      for (let count = 0; count < reports; count++) {
        site.time += stepMs;
        last = site.diagnoser.diagnose(nodes.map((at) => reportOf(at, site.time, { ...usual, ...linkOf(at) })));
      }
      return last.map((report) => report.diagnosis);
    },
  };
  site.run(20);
  return site;
}

const dropped = (db: number) => ({ down: -70 - db, up: -70 - db });
const flagged = (diagnoses: Report['diagnosis'][]) => NODES.filter((at) => diagnoses[at]?.cause !== 'none');

test('a node that drops alone has a node fault, of the size of its drop', () => {
  const diagnoses = network().run(1, (at) => at === MIDDLE && dropped(25));
  expect(flagged(diagnoses)).toEqual([MIDDLE]);
  expect(diagnoses[MIDDLE]).toMatchObject({ cause: 'node-fault', dropDb: 25, text: expect.stringContaining('25 dB') });
});

test.each([
  ['area-fade', (at: number) => AROUND_MIDDLE.includes(at) && dropped(10)],
  ['area-fade', (at: number) => (at === MIDDLE ? { trace: '-60' } : AROUND_MIDDLE.includes(at) && dropped(10))],
  ['node-fault', (at: number) => at === MIDDLE && { trace: '-60' }],
  ['node-fault', (at: number) => at === MIDDLE && { down: -85 }],
  ['station-fault', () => dropped(10)],
  ['station-fault', () => ({ trace: '-60' })],
  ['station-fault', () => ({ up: -82 })],
  ['station-fault', () => ({ trace: '', report: { stationDown: true as const } })],
  ['weak-node-transmitter', (at: number) => at === MIDDLE && { up: -78 }],
  ['weak-station-transmitter', () => ({ down: -78 })],
  ['interference', (at: number) => AROUND_MIDDLE.includes(at) && { trace: EVERY_THIRD_LOST }],
])('case %# is %s', (cause, linkOf) => {
  const diagnosis = network().run(3, linkOf)[MIDDLE];
  expect(diagnosis?.cause).toBe(cause);
  expect(diagnosis?.text?.length).toBeLessThan(255);
});

test('the counter says at which end the interference is', () => {
  const diagnoses = network().run(3, (at) => at === MIDDLE && { trace: EVERY_THIRD_LOST, lostDown: 20 });
  expect(diagnoses[MIDDLE]?.text).toContain('near the node');
});

test('drift that all share, and a single long burst, are no fault', () => {
  expect(flagged(network().run(5, () => dropped(4)))).toEqual([]);
  expect(flagged(network().run(1, () => ({ trace: '+10-25+25' })))).toEqual([]);
});

test('a neighbour that failed hours ago is no sign of an area fade', () => {
  const site = network();
  site.run(120, (at) => at === 11 && { trace: '-60' });
  const diagnoses = site.run(2, (at) => (at === 11 ? { trace: '-60' } : at === MIDDLE && dropped(15)));
  expect([diagnoses[11]?.cause, diagnoses[MIDDLE]?.cause]).toEqual(['node-fault', 'node-fault']);
});

test('a lone node cannot be told from its area', () => {
  expect(network({ nodes: [0] }).run(2, () => dropped(15))[0]?.cause).toBe('unknown');
});

test('a link that was lopsided from its first packet names the weak side', () => {
  expect(network({ nodes: [0], usual: { up: -84 } }).run(1)[0]?.cause).toBe('weak-node-transmitter');
});

test('uplinks that were always weak are no station fault, which would hold every trigger of the nodes still', () => {
  const site = network({ usual: { up: -84 } });
  expect(site.run(1)[MIDDLE]?.cause).toBe('weak-node-transmitter');
  expect(site.run(2, (at) => at === MIDDLE && { trace: '-60' })[MIDDLE]?.cause).not.toBe('station-fault');
  expect(site.run(2, () => ({ up: -96 }))[MIDDLE]?.cause).toBe('station-fault');
});

test('the week of a lopsided link begins when it drops', () => {
  const site = network({ nodes: [0], usual: { up: -84 } });
  const sixHours = 360 * MINUTE_MS;
  site.run(26, () => false, sixHours);
  expect(site.run(8, () => ({ down: -90, up: -104 }), sixHours)[0]?.dropDb).toBe(20);
});

test('a node back from silence is healthy at once', () => {
  const site = network();
  site.run(5, (at) => at === MIDDLE && { trace: '-60' });
  expect(flagged(site.run(1, (at) => at === MIDDLE && { trace: '-40+20' }))).toEqual([]);
  expect(flagged(site.run(1))).toEqual([]);
});

test('a drop stays a fault for a week, and is then the new baseline', () => {
  const site = network();
  const sixHours = 360 * MINUTE_MS;
  expect(flagged(site.run(27, (at) => at === MIDDLE && dropped(12), sixHours))).toEqual([MIDDLE]);
  expect(flagged(site.run(4, (at) => at === MIDDLE && dropped(12), sixHours))).toEqual([]);
});

test('a node that is moved starts a new baseline', () => {
  expect(flagged(network().run(3, (at) => at === MIDDLE && { ...dropped(20), report: { lat: 0.01 } }))).toEqual([]);
});

test('a node that is given to another base starts a new baseline', () => {
  expect(flagged(network().run(3, (at) => at === MIDDLE && { ...dropped(20), report: { station: 'roof' } }))).toEqual(
    [],
  );
});

test('a node with one reply a report is not judged on one bad packet', () => {
  const site = network({ usual: { down: null, trace: '+1' } });
  expect(flagged(site.run(1, (at) => at === MIDDLE && { up: -85 }))).toEqual([]);
  expect(site.run(4, (at) => at === MIDDLE && { up: -85 })[MIDDLE]?.cause).toBe('node-fault');
});

test('baselines survive a restart, and state of another version is declined', () => {
  const site = network();
  const saved = site.diagnoser.save();
  site.diagnoser = new Diagnoser();
  expect(site.diagnoser.restore(saved.replace('"v":1', '"v":2'))).toBe(false);
  expect(site.diagnoser.restore(saved)).toBe(true);
  expect(site.run(1, (at) => at === MIDDLE && dropped(25))[MIDDLE]?.dropDb).toBe(25);
});
