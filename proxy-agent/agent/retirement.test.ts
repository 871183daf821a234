import { MINUTE_MS } from '@remora/core/durations';
import { createLogger } from '../log';
import { lorawanConfig, T0, uplink } from '../monitor/testing/events';
import { useSpools } from '../spool/testing/spools';
import { Recorder } from './recorder';
import { requestRetirement } from './request-retirement';
import { SavedState } from './saved-state';
import { memorySpool } from './testing/memory-spool';

const configOf = (lorawan = {}, nodes = []) =>
  lorawanConfig([], {
    stations: [{ id: 'ns', lorawan: { url: 'mqtt://127.0.0.1', ...lorawan } }],
    nodes,
    report: { idleEvery: '1m' },
  });

function agentOn(spool, config, minute = 0) {
  const recorder = new Recorder(config, spool, createLogger('silent'));
  const now = () => T0 + minute * MINUTE_MS;
  recorder.start(now());
  return {
    recorder,
    /** The id that the device is heard under. */
    hear(eui, name, counter = 1) {
      const gateway = recorder.directory.admit('station', 'ns', { name: 'roof' });
      const id = recorder.directory.admit('node', 'ns', { eui, name })?.id;
      if (id) recorder.record(uplink(id, now(), counter, { [gateway.id]: -90 }));
      return id;
    },
    retire: (...ids) => spool.commit([], new SavedState(spool).retirements(ids, 'asked')),
    reload(next) {
      recorder.directory.configure(next);
      recorder.reconfigure(next, now());
    },
    /** The nodes, then the stations, that the next round tells of. */
    round() {
      minute++;
      recorder.round(now());
      const values = ['remora.report', 'remora.status'].flatMap((key) => spool.valuesOf?.(key) ?? []);
      return values.filter(({ timeMs }) => timeMs === now()).map(({ host }) => host.slice('s.'.length));
    },
  };
}

test('a retired device has every packet reported and rolled up, and is then left alone, also after a restart', () => {
  const spool = memorySpool();
  const agent = agentOn(spool, configOf({}));
  for (const counter of [1, 3]) agent.hear('01', 'old', counter);
  agent.hear('02', 'kept');
  agent.retire('old');
  expect([agent.round(), agent.round()]).toEqual([
    ['old', 'kept', 'ns', 'roof'],
    ['kept', 'ns', 'roof'],
  ]);
  expect(spool.reports('remora.report.hourly')).toMatchObject([{ node: 'old', interval: { trace: '+1-1+1' } }]);
  expect([...spool.state.keys()].filter((key) => key.includes('old'))).toEqual([]);
  expect(agentOn(spool, configOf(), 5).round()).toEqual(['kept', 'ns', 'roof']);
});

test('it gives up its place but not its id, and comes back with no loss for the time away', () => {
  const [spool, config] = [memorySpool(), configOf({ maxDevices: 1 })];
  const first = agentOn(spool, config);
  expect([first.hear('01', 'meter'), first.hear('02', 'meter')]).toEqual(['meter', undefined]);
  first.retire('meter');
  first.round();
  expect(first.hear('02', 'meter')).toBe('meter-02');
  first.round();

  const second = agentOn(spool, config, 5);
  expect([second.hear('01', 'renamed', 90), second.hear('03', 'third')]).toEqual(['meter', undefined]);
  second.recorder.checkpoint();
  expect(agentOn(spool, config, 6).round()).toContain('meter');
  expect(spool.reports().findLast(({ node }) => node === 'meter').window).toMatchObject({ sent: 1, received: 1 });
});

test('an uplink that was read just before the retiring round brings the device back', () => {
  const agent = agentOn(memorySpool(), configOf());
  agent.hear('01', 'meter');
  agent.retire('meter');
  agent.round();
  agent.recorder.record(uplink('meter', T0 + MINUTE_MS, 2, { roof: -90 }));
  expect(agent.round()).toContain('meter');
});

test('a gateway is retired, and comes back, in the same way', () => {
  const spool = memorySpool();
  const first = agentOn(spool, configOf());
  first.hear('01', 'meter');
  first.retire('roof');
  first.round();
  expect(first.round()).toEqual(['meter', 'ns']);
  const second = agentOn(spool, configOf(), 5);
  expect(second.round()).toEqual(['meter', 'ns']);
  second.hear('01', 'meter', 2);
  expect(second.round()).toEqual(['meter', 'ns', 'roof']);
});

test.each([
  [1000, 'well'],
  [0, undefined],
])('a node taken out of the config is retired, and with maxDevices %d is next heard as %s', (maxDevices, id) => {
  const agent = agentOn(memorySpool(), configOf({ maxDevices }, [{ id: 'well', station: 'ns', device: 'meter' }]));
  agent.hear('01', 'meter');
  agent.round();
  agent.reload(configOf({ maxDevices }));
  expect(agent.round()).toEqual(['ns', 'roof']);
  expect(agent.hear('01', 'meter', 2)).toBe(id);
});

test('an id that the config replaces is retired, and one that it takes over is not', () => {
  const agent = agentOn(memorySpool(), configOf());
  for (const name of ['a', 'b']) agent.hear(name, name);
  agent.retire('b');
  agent.round();
  const changes = [];
  agent.recorder.directory.onChange = ({ id, isRetired }) => changes.push([id, isRetired]);
  agent.reload(
    configOf({}, [
      { id: 'well', station: 'ns', device: 'a' },
      { id: 'b', station: 'ns' },
    ]),
  );
  expect(changes).toEqual([
    ['a', true],
    ['b', false],
  ]);
  expect(agent.hear('a', 'a', 2)).toBe('well');
  expect(agent.round()).toEqual(['well', 'b', 'ns', 'roof']);
});

describe('a request from another process', () => {
  const spools = useSpools();

  test('names discovered ids only, or does nothing', () => {
    const agent = agentOn(spools.open(), configOf({}, [{ id: 'well', station: 'ns' }]));
    for (const name of ['well', 'old', 'kept']) agent.hear(name, name);
    agent.round();
    expect(() => requestRetirement(spools.stateDir, ['kept', 'well', 'typo'])).toThrow(/with the id well, typo\./);
    requestRetirement(spools.stateDir, ['old']);
    agent.round();
    expect(['old', 'kept'].map((id) => agent.recorder.directory.isInUse(id))).toEqual([false, true]);
  });
});
