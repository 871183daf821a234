import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { startFakeTrapper } from '@remora/agent/zabbix/testing/fake-trapper';
import { runRemora } from '../support/process';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';
import { KILLED_AT_STEP, KILLED_MS, POLLED, startOldSite, STEPS_A_MINUTE } from './old-site';
import { historyOf, readFixture, releasedFolder, timeOf } from './read-fixtures';

const ITEMS: { host: string; key: string; count: number; unsent: number; digest: string }[] = readFixture('state.json');
const DEVICES = ['meter-1', 'meter-2', 'pump', 'pump-70b3d50000000004', 'tank', 'meter-6'];
/** The release's last report, and the last moment of which it stored a value. */
const LAST_REPORT_MS = KILLED_MS - 3 * 60_000;
const LAST_VALUE_MS = LAST_REPORT_MS + 1000;
const MINUTES_AFTER = 40;
const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

function expectOldHistory(folder: string) {
  const items = historyOf(join(folder, 'state'), LAST_VALUE_MS);
  expect(items.map(({ host, key, digest }) => ({ host, key, digest }))).toEqual(
    ITEMS.map(({ host, key, digest }) => ({ host, key, digest })),
  );
}

test('the released spool and history can be read before any agent has opened them', async () => {
  const folder = releasedFolder();
  const { stdout } = await runRemora(['spool', 'list', '--json', '--config', join(folder, 'remora.yaml')]);
  // As the release counts them. Some wait to be sent again, since Zabbix went away right after taking them.
  expect(JSON.parse(stdout)).toMatchObject({ waiting: 902, held: 13, dropped: 0 });
  expectOldHistory(folder);
  rmSync(folder, { recursive: true });
});

describeWith(['mosquitto'], 'the agent on the state that the release left when it was killed', () => {
  let folder: string;
  let trapper: Awaited<ReturnType<typeof startFakeTrapper>>;
  let history: ReturnType<typeof historyOf>;
  const valuesOf = (host: string, key: string) => history.find((it) => it.host === host && it.key === key).values;
  const reportsOf = (node: string, key = 'remora.report') =>
    valuesOf(`old.${node}`, key).map(({ value }) => JSON.parse(value));
  const newReportsOf = (node: string) => reportsOf(node).filter(({ time }) => time > LAST_VALUE_MS);
  const storedOf = (host: string, key: string) => trapper.stored.filter((it) => it.host === host && it.key === key);

  // From their first packet on, n1 and meter-1 are 15 dB down. n2 has been 12 dB down for half an hour, and stays so.
  // The pumps are heard in the other order, and meter-6 not at all. Halfway, today's agent is restarted too.
  beforeAll(async () => {
    [folder, trapper] = [releasedFolder(), await startFakeTrapper()];
    const stretch = { devices: [5, 4, 3, 2, 1], dropDb: { n1: 15, n2: 12, 'device-1': 15 } };
    const half = (MINUTES_AFTER / 2) * STEPS_A_MINUTE;
    for (const firstStep of [KILLED_AT_STEP, KILLED_AT_STEP + half]) {
      const site = await startOldSite(folder, trapper.address, firstStep);
      try {
        await site.run({ ...stretch, toStep: firstStep + half });
        await waitFor('the backlog', () => ITEMS.every((it) => storedOf(it.host, it.key).length >= it.unsent));
      } finally {
        await site.stop();
      }
    }
    history = historyOf(join(folder, 'state'));
  });
  afterAll(() => {
    trapper.close();
    rmSync(folder, { recursive: true });
  });

  test('keeps the local history', () => expectOldHistory(folder));

  test('delivers the backlog and the refused values, in order and at their own times', () => {
    for (const { host, key, count, unsent } of ITEMS) {
      const backlog = valuesOf(host, key).slice(count - unsent, count);
      const delivered = storedOf(host, key)
        .map((row) => ({ timeMs: timeOf(row), value: row.value }))
        .filter(({ timeMs }) => timeMs >= backlog[0].timeMs && timeMs <= LAST_VALUE_MS);
      expect({ host, key, values: delivered }).toEqual({ host, key, values: backlog });
    }
  });

  test('counts every packet once, those in the journal included', () => {
    const minutes = KILLED_AT_STEP / STEPS_A_MINUTE;
    const received = (node: string) => sum(reportsOf(node).map(({ interval }) => interval.received));
    for (const node of POLLED)
      expect([node, received(node)]).toEqual([node, (minutes + MINUTES_AFTER) * STEPS_A_MINUTE]);
    for (const node of ['meter-1', 'pump', 'tank'])
      expect([node, received(node)]).toEqual([node, minutes + MINUTES_AFTER]);
    expect(received('meter-6')).toBe(minutes);
  });

  test('goes on with the windows', () => {
    expect(newReportsOf('n3').at(-1).window).toMatchObject({
      sent: 729,
      received: 729,
      up: { mean: expect.closeTo(-68, 0) },
    });
    // It loses one frame in twenty.
    expect(newReportsOf('meter-2').at(-1).window).toMatchObject({ sent: 243, received: 231 });
  });

  test('closes the open hour with the packets from before', () => {
    const hour = (node: string) => reportsOf(node, 'remora.report.hourly').find(({ time }) => time > KILLED_MS);
    expect(hour('n3').interval.received).toBe(60 * STEPS_A_MINUTE);
    expect(hour('tank').interval.received).toBe(60);
  });

  test.each(['n1', 'meter-1'])('names the 15 dB drop of %s against the old baseline', (node) => {
    const { cause, dropDb } = newReportsOf(node).at(-1).diagnosis;
    expect(cause).toBe('node-fault');
    expect(Math.abs(dropDb - 15)).toBeLessThan(3);
  });

  test('never lets go of the fault that was open', () => {
    expect(reportsOf('n2').findLast(({ time }) => time <= LAST_VALUE_MS).diagnosis.cause).toBe('node-fault');
    for (const { diagnosis } of newReportsOf('n2')) {
      expect(diagnosis.cause).toBe('node-fault');
      expect(Math.abs(diagnosis.dropDb - 12)).toBeLessThan(3);
    }
  });

  test.each(['n3', 'n4', 'pump', 'tank'])('finds nothing wrong with %s, and has its baseline throughout', (node) => {
    for (const { diagnosis, silent } of newReportsOf(node)) {
      expect([diagnosis.cause, silent]).toEqual(['none', false]);
      expect(Math.abs(diagnosis.dropDb ?? NaN)).toBeLessThan(3);
    }
  });

  test('knows the discovered devices by their old ids, even one that is not heard again', () => {
    const hostsOf = (items: { host: string }[]) => [...new Set(items.map(({ host }) => host))].sort();
    expect(hostsOf(history)).toEqual(['old._surveys', ...hostsOf(ITEMS)]);
    for (const node of DEVICES) expect(newReportsOf(node).length).toBeGreaterThan(0);
    expect(valuesOf('old.pump', 'remora.app[litres]').at(-1).value).toBe('3240');
    expect(newReportsOf('meter-6').at(-1).lastHeard).toBeCloseTo(KILLED_MS - 60_000, -4);
  });

  test('publishes the imported survey', () => {
    const sent = storedOf('old._surveys', 'remora.survey').map(({ value }) => value);
    expect([...new Set(sent)]).toEqual(readFixture('surveys/campus.json').chunks);
  });
});
