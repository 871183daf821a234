import { once } from 'node:events';
import { join } from 'node:path';
import { startAgent } from '@remora/agent/agent/start-agent';
import { loadConfig } from '@remora/agent/config/load';
import { createLogger } from '@remora/agent/log';
import { openPort } from '@remora/agent/sources/port';
import { SimulatedBase } from '@remora/agent/sources/radiuino/simulated-base';
import { runRemora } from '../support/process';
import { startPtyPair } from '../support/pty';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';
import { agentSite } from './site';

const GOOD = { downDbm: -80, upDbm: -75 };
const node = (address, more = {}) => ({ id: `n${address}`, station: 'base', address, ...more });
const base = (port, timeout = '5s') => [
  { id: 'base', radiuino: { port, timeout, pollEvery: '20ms', bootWait: '100ms' } },
];

let site;
beforeEach(() => (site = agentSite()));
afterEach(() => site.end());

async function listen(fateOf) {
  const server = await new SimulatedBase(fateOf).listen();
  site.onEnd(server.close);
  return server.port;
}

describeWith(['socat'], 'on a serial port', () => {
  test('a missing port, an unplug, a reboot and stray bytes lose no packet', async () => {
    const firmware = new SimulatedBase(() => GOOD);
    async function plugIn() {
      const pty = await startPtyPair(site.folder);
      const { stream, close } = await openPort(pty.devicePath, 9600);
      firmware.attach(stream);
      // Closed from here, because a port whose pty goes between two reads never closes by itself.
      const unplug = () => pty.stop().then(close);
      site.onEnd(unplug);
      return { port: stream, unplug };
    }
    const morePolls = (from = site.total('n1').sent) => waitFor('more polls', () => site.total('n1').sent > from + 20);
    site.write({ stations: base(join(site.folder, 'tty-host')), nodes: [node(1)] });
    const agent = site.start();
    await waitFor('the fault', () => /no such device/.test(site.status('base').reason));

    const { port, unplug } = await plugIn();
    await morePolls();
    port.write('Radiuino! Base\x00\xff\x21');
    await waitFor('the stray bytes', () => site.status('base').malformed > 0);
    await unplug();
    await waitFor('the unplug', () => site.status('base').up === 0);
    await plugIn();
    await morePolls();

    expect((await agent.stop()).status).toBe(0);
    expect(site.total('n1')).toMatchObject({
      trace: expect.stringMatching(/^\+\d+\?\+\d+$/),
      up: { min: -75, max: -75 },
    });
    expect(site.total('n1').unmeasuredMs).toBeGreaterThan(1000);
    expect(site.status('base').up).toBe(1);
  });
});

test('SIGTERM loses no poll, and the window resumes', async () => {
  let polls = 0;
  const port = await listen(() => (polls++, GOOD));
  site.write({ report: { every: '1h' }, stations: base(port), nodes: [node(1)] });
  for (let run = 0; run < 2; run++) {
    const goal = polls + 15;
    const agent = site.start();
    await waitFor('the polls', () => polls >= goal);
    expect((await agent.stop()).status).toBe(0);
  }
  expect([site.total('n1').sent, site.reports('n1').at(-1).window.sent]).toEqual([polls, polls]);
});

test('SIGHUP adds and removes nodes with the port open, and a bad config changes nothing', async () => {
  const outputs = new Map();
  const stations = base(await listen((poll) => (outputs.set(poll.node, poll.outputs[1]), GOOD)));
  site.write({ stations, nodes: [node(1), node(2)] });
  const agent = site.start();
  await waitFor('a report', () => site.total('n2').sent > 0);

  site.write({ stations, nodes: [node(1), node(999)] });
  agent.child.kill('SIGHUP');
  await agent.waitForOutput(/nodes\[1\].address must be.*not reloaded/);
  site.write({ stations, nodes: [node(1, { outputs: { io1: true } }), node(3)] });
  agent.child.kill('SIGHUP');
  await waitFor('the new node', () => site.total('n3').sent > 0);
  await waitFor('the new output', () => outputs.get(1) === true);
  await agent.stop();

  expect(site.total('n1').trace).toMatch(/^\+\d+$/);
  expect(site.reports('n2').at(-1).time).toBeLessThan(site.reports('n3')[0].time);
  expect(agent.output.stderr.match(/Connected/g)).toHaveLength(1);
});

test('a log that can no longer be written does not end the agent', async () => {
  const stations = base(await listen(() => GOOD));
  site.write({ stations, nodes: [node(1)] });
  const agent = site.start();
  await agent.waitForOutput(/Connected/);
  agent.child.stderr.destroy();
  await once(agent.child.stderr, 'close');

  site.write({ stations, nodes: [node(1), node(2)] });
  agent.child.kill('SIGHUP');
  await waitFor('the new node', () => agent.child.exitCode !== null || site.total('n2').sent > 0);
  expect((await agent.stop()).status).toBe(0);
});

test('with a clock that starts at 1970, every poll is reported, at its true time', async () => {
  let [polls, isSet] = [0, false];
  site.write({ stations: base(await listen(() => (polls++, GOOD))), nodes: [node(1)] });
  const startMs = Date.now();
  const time = { steadyMs: () => performance.now(), wallMs: () => Date.now() - (isSet ? 0 : startMs) };
  const agent = await startAgent(loadConfig(site.file), createLogger('silent'), time);
  site.onEnd(agent.stop);
  await waitFor('the polls', () => polls > 60);
  expect(site.reports('n1')).toEqual([]);

  const setMs = Date.now();
  isSet = true;
  await agent.stop();
  const times = site.values('n1', 'remora.report').map(({ timeMs }) => timeMs);
  expect(site.total('n1').sent).toBe(polls);
  expect(times[0]).toBeGreaterThanOrEqual(startMs);
  expect(times[0]).toBeLessThan(setMs);
});

test('a bad config gives all its errors and no stack trace', async () => {
  site.write({ site: 'a.b', stations: base('udp://x') });
  const { status, stderr } = await runRemora(['agent', '--config', site.file]);
  expect(status).toBe(1);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringContaining('has 2 errors'),
    expect.stringContaining(':1: site must be'),
    expect.stringContaining(':1: stations[0].radiuino.port must be'),
  ]);
});
