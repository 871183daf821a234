import { read } from '../testing/read';
import { directionsTo, fixProblem } from './fix';
import { PointMeasurement } from './point-measurement';
import { TrackerPoints } from './tracker-points';
import { WALK_HEADER, walkLines } from './walk-rows';

const RULE = { maxLosses: 100, precision: 0.03, maxPackets: 1000 };

function measure(arrives: (index: number) => boolean, rule = RULE) {
  const measurement = new PointMeasurement();
  while (!measurement.stopReason(rule))
    measurement.add(arrives(measurement.sent) ? { downDbm: -80, upDbm: -82 } : null);
  return measurement;
}

test.each([
  ['a perfect link', () => true, 61, 'precision'],
  ['a dead link', () => false, 61, 'precision'],
  ['a link that loses half', (index: number) => index % 2 === 0, 200, 'losses'],
  ['a link that loses 5% singly', (index: number) => index % 20 !== 0, 217, 'precision'],
  ['a link that loses 5% in bursts', (index: number) => index % 200 >= 10, 1000, 'cap'],
])('%s stops', (_, arrives, sent, reason) => {
  const measurement = measure(arrives);
  expect([measurement.sent, measurement.stopReason(RULE)]).toEqual([sent, reason]);
});

test('poor fixes are named', () => {
  const problems = [{}, { satellites: 3 }, { hdop: 5.1 }, { accuracyM: 40 }, { lat: 0, lon: 0 }].map((more) =>
    fixProblem({ lat: 1, lon: 2, ...more }, 5),
  );
  expect(problems).toEqual([
    undefined,
    ...['3 satellites', 'HDOP 5.1', '40 m', 'no fix'].map((text) => expect.stringContaining(text)),
  ]);
});

test('gives directions', () =>
  expect(directionsTo({ lat: 0, lon: 0 }, { lat: -0.0003, lon: -0.0003 })).toBe('47 m south-west'));

test('a walk reads back as a survey, and its names cannot become formulas', async () => {
  const links = [
    { station: '@base', stationPosition: { lat: 1, lon: 2 }, measurement: measure((index) => index % 2 === 0) },
  ];
  const line = walkLines({
    name: '=1+1',
    isValidation: true,
    timeMs: 0,
    fix: { lat: -3, lon: -4 },
    positionFrom: 'gps',
    links,
  });
  expect(line).not.toMatch(/(^|,)"?[=@]/);
  const survey = await read(`${WALK_HEADER}\n${line}`);
  expect(survey.points).toMatchObject([
    { x: -4, y: -3, value: -80, upDbm: -82, sent: 200, psr: 0.5, validation: true },
  ]);
  expect(survey.stations).toMatchObject([{ x: 2, y: 1 }]);
  await expect(read(`${WALK_HEADER}\n${line.replace(/1\n$/, '2\n')}`)).rejects.toThrow('newer Remora');
});

describe('a tracker', () => {
  const uplink = (northM: number, ...stations: string[]) => ({
    timeMs: northM * 100,
    fix: { lat: 10 + northM / 110_608, lon: 20 },
    receptions: stations.map((station) => ({ station, upDbm: -90 })),
  });
  const counts = ({ links }) =>
    links.map(({ station, measurement }) => `${station} ${measurement.received}/${measurement.sent}`);

  test('adds up to one point while it stands, for each gateway, until the rule says stop', () => {
    const tracker = new TrackerPoints({ ...RULE, maxPackets: 5 });
    const [point] = tracker.received(uplink(0, 'a'));
    tracker.lost(2);
    expect(tracker.received(uplink(3, 'a', 'b'))[0]).toBe(point);
    tracker.received(uplink(1, 'b'));
    expect(tracker.received(uplink(2, 'a'))).toEqual([]);
    expect([...counts(point), point.stoppedBy]).toEqual(['a 2/5', 'b 2/5', 'cap']);
  });

  test('puts frames lost on the move between the fixes, unless the way is unknown', () => {
    const tracker = new TrackerPoints(RULE);
    tracker.received(uplink(0, 'a'));
    tracker.lost(1);
    const [lost, heard] = tracker.received(uplink(100, 'a'));
    expect([counts(lost), counts(heard)]).toEqual([['a 0/1'], ['a 1/1']]);
    expect(lost).toMatchObject({ positionFrom: 'interpolated', fix: { lat: expect.closeTo(uplink(50).fix.lat, 7) } });
    tracker.lost(3);
    expect(tracker.received(uplink(5000, 'a'))).toHaveLength(1);
    expect(tracker.unplaced).toBe(3);
  });
});
