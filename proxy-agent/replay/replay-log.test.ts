import { gzipSync } from 'node:zlib';
import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { parseConfig } from '../config/load';
import { replayFiles, T0 } from './testing/logs';
import { timelineText } from './timeline-text';

// Two devices speak every ten minutes for four hours. "a" loses one frame and stops after two hours.
const FRAMES = Array.from({ length: 48 }, (_, at) => ({
  name: at % 2 ? 'b' : 'a',
  fCnt: at >> 1,
  timeMs: T0 + at * 5 * MINUTE_MS,
}))
  .filter(({ name, fCnt }) => name === 'b' || (fCnt < 12 && fCnt !== 3))
  .map((frame) => ({ ...frame, time: new Date(frame.timeMs).toISOString() }));
const COUNTS = { a: { sent: 12, received: 11 }, b: { sent: 24, received: 24 } };

const deviceInfo = (name) => ({ devEui: `000000000000000${name}`, deviceName: name });
const topicOf = ({ name }, event = 'up') => `application/1/device/000000000000000${name}/event/${event}`;
const uplink = ({ name, fCnt }, more = {}) => ({
  deviceInfo: deviceInfo(name),
  fCnt,
  rxInfo: [{ gatewayId: 'aa00000000000001', rssi: -80, snr: 9 }],
  ...more,
});
const own = (frame) => uplink(frame, { time: frame.time });
const lines = (values) => values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value))).join('\n');
const ENVELOPES = FRAMES.map((frame) => ({ t: frame.time, topic: topicOf(frame), payload: uplink(frame) }));
const rows = (frames) =>
  frames.flatMap(({ time, name, fCnt }) => ['g1', 'g2'].map((gateway) => `${time},${name},${fCnt},${gateway},-80.5,9`));
const HEADER = 'time,device,fcnt,gateway,rssi,snr';

test.each([
  ['envelopes', [lines(ENVELOPES)]],
  ['gzipped', [gzipSync(lines(ENVELOPES))]],
  ['payloads as text', [lines(ENVELOPES.map((line) => ({ ...line, payload: JSON.stringify(line.payload) })))]],
  ["the server's own messages", [lines(FRAMES.map(own))]],
  ['a list', [JSON.stringify(FRAMES.map(own), null, 2)]],
  ['a list, newest first', [JSON.stringify(FRAMES.map(own).reverse())]],
  ['mosquitto_sub -v', [lines(FRAMES.map((frame) => `${topicOf(frame)} ${JSON.stringify(own(frame))}`))]],
  [
    "mosquitto_sub -F '%I %t %p'",
    [
      lines(
        FRAMES.map((frame) => `${frame.time.slice(0, 19)}+0000 ${topicOf(frame)} ${JSON.stringify(uplink(frame))}`),
      ),
    ],
  ],
  ['a file for each device', ['a', 'b'].map((name) => lines(FRAMES.filter((frame) => frame.name === name).map(own)))],
  ['a table', [lines([HEADER, ...rows(FRAMES)])]],
  ['a table sorted by device', [lines([HEADER, ...rows(FRAMES.toSorted((x, y) => x.name.localeCompare(y.name)))])]],
  [
    'a table from a spreadsheet',
    [`\ufeff${['Frames', HEADER, ...rows(FRAMES)].join('\r\n').replaceAll(',', ';').replaceAll('80.5', '80,5')}`],
  ],
])('%s', (_, contents) => {
  expect(replayFiles(contents)).toMatchObject({
    from: T0,
    malformed: 0,
    nodes: COUNTS,
    problems: [{ alarm: 'silent', subject: 'a', cause: 'node-fault', nodes: ['a'], end: null }],
  });
});

test('a line with only a time moves the clock', () => {
  const { to, problems } = replayFiles([lines([...ENVELOPES, { t: new Date(T0 + 9 * HOUR_MS).toISOString() }])]);
  expect(to).toBe(T0 + 9 * HOUR_MS + 3 * MINUTE_MS);
  expect(problems.map(({ subject }) => subject)).toEqual(['a', 'b']);
});

test.each(['1970-01-01T00:00:09Z', '2031-01-01T00:00:00Z', undefined])('one message dated %s opens nothing', (time) => {
  const messages = FRAMES.map((frame, at) => (at === 7 ? uplink(frame, { time }) : own(frame)));
  expect(replayFiles([lines(messages)])).toMatchObject({
    from: T0,
    undated: 1,
    nodes: COUNTS,
    problems: [{ subject: 'a' }],
  });
});

test('every line that is not used is counted, by reason', () => {
  const { t } = ENVELOPES[5];
  const bad = [
    'hello',
    { t: 'noon', topic: 'x', payload: {} },
    { t, topic: 'x', payload: { what: 1 } },
    { t, topic: topicOf({ name: 'a' }), payload: uplink({ name: 'a', fCnt: -1 }) },
    { t, topic: topicOf({ name: 'a' }, 'txack'), payload: { deviceInfo: deviceInfo('a'), queueItemId: 'q' } },
  ];
  const result = replayFiles([lines(ENVELOPES.toSpliced(6, 0, ...bad))]);
  expect(result).toMatchObject({ malformed: 4, ignored: 1, nodes: COUNTS });
  expect(Object.values(result.reasons.malformed)).toEqual([1, 1, 1, 1]);
  expect(timelineText(result)).toMatch(/Unreadable: .*1 bad frame counter/s);
});

test.each([
  ['no times', lines(FRAMES.map((frame) => uplink(frame))), /No message in the log has a time/],
  ['a survey', 'lat,lon,rssi\n1,2,-80\n', /neither JSON nor a table/],
  ['other JSON', lines([{ t: FRAMES[0].time, topic: 'x', payload: { a: 1 } }]), /not a message of a known network: 1/],
  ['dates that could be either', `${HEADER}\n01/02/2026 10:00,a,1,g,-80,9\n`, /ambiguous/],
])('a file with %s is refused with the cause', (_, content, message) =>
  expect(() => replayFiles([content])).toThrow(message),
);

test('a config gives names and thresholds, and its polled nodes stay out', () => {
  const config = parseConfig({
    site: 's',
    stations: [
      { id: 'base', radiuino: { port: '/dev/null' } },
      { id: 'ns', lorawan: { url: 'mqtt://127.0.0.1' } },
    ],
    nodes: [
      { id: 'polled', station: 'base', address: 1 },
      { id: 'pump', station: 'ns', device: 'a', silentAfter: '1d' },
    ],
  });
  const { nodes, problems } = replayFiles([lines(ENVELOPES)], { config });
  expect([Object.keys(nodes), problems]).toEqual([['pump', 'b'], []]);
});

test('frames that a gateway has held back are not taken for airtime', () => {
  const txInfo = { frequency: 868_100_000, modulation: { lora: { spreadingFactor: 12, bandwidth: 125_000 } } };
  const alarms = (stepMs) => {
    const frames = Array.from({ length: 60 }, (_, fCnt) => ({
      name: 'a',
      fCnt,
      t: new Date(T0 + fCnt * stepMs).toISOString(),
    }));
    const log = frames.map((frame) => ({ t: frame.t, topic: topicOf(frame), payload: uplink(frame, { txInfo }) }));
    return replayFiles([lines(log)]).problems.map(({ alarm }) => alarm);
  };
  expect([alarms(20), alarms(20_000)]).toEqual([[], ['duty-cycle']]);
});

test('a battery is low after two readings, until two are well above', () => {
  const statuses = [50, 19, 50, 19, 18, 25, 90, 90].map((batteryLevel, at) => ({
    t: new Date(T0 + at * MINUTE_MS).toISOString(),
    topic: topicOf({ name: 'a' }, 'status'),
    payload: { deviceInfo: deviceInfo('a'), margin: 5, batteryLevel },
  }));
  expect(replayFiles([lines(statuses)]).problems).toMatchObject([
    { alarm: 'battery-low', start: T0 + 4 * MINUTE_MS, end: T0 + 7 * MINUTE_MS },
  ]);
});

test('the timeline gives each problem its time and advice, then the totals', () => {
  expect(timelineText(replayFiles([lines(ENVELOPES)]))).toMatch(
    /^2026-03-02 \(UTC\)\n {2}0[34]:\d\d {2}a: silent, still open\n +Node fault: .*Check its battery.*\n\n2 devices over 4 h.* 35 of 36 frames arrived \(97.2%\)\.\n1 problem, 1 still open/s,
  );
});
