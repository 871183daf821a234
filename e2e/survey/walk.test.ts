import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SimulatedBase, type Fate, type Poll } from '@remora/agent/sources/radiuino/simulated-base';
import { openPort } from '@remora/agent/sources/port';
import { readSurvey } from '@remora/core/survey/read-survey';
import { runRemora, startRemora, tempFolder, type Running } from '../support/process';
import { startPtyPair } from '../support/pty';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';

const GOOD = { downDbm: -70, upDbm: -74 };

/** A GGA sentence at 22°49.32'S, and the given minutes west of 47°. */
function gga({ minutes = '04.0200', quality = 1, satellites = '08', hdop = 0.9 } = {}) {
  const body = `GNGGA,120000.00,2249.3200,S,047${minutes},W,${quality},${satellites},${hdop},600.0,M,0.0,M,,`;
  const checksum = [...body].reduce((sum, letter) => sum ^ letter.charCodeAt(0), 0);
  return `$${body}*${checksum.toString(16).toUpperCase().padStart(2, '0')}\r\n`;
}

describeWith(['socat'], 'survey walk on ptys', () => {
  const folder = tempFolder();
  const path = (name: string) => join(folder, name);
  const pointsOf = async (name: string) => (await readSurvey(readFileSync(path(name)), name)).points;
  let fateOf: (poll: Poll) => Fate;
  let sentence: string;
  let base: Awaited<ReturnType<typeof plug>>;
  let gps: typeof base;
  let ticker: NodeJS.Timeout;
  let walk: Running | undefined;

  async function plug(name: string) {
    const pty = await startPtyPair(folder, name);
    const port = await openPort(pty.devicePath, 9600);
    port.stream.on('error', () => undefined);
    if (name === 'base') new SimulatedBase((poll) => fateOf(poll)).attach(port.stream);
    return { ...pty, stream: port.stream, unplug: () => port.close().then(pty.stop) };
  }

  function start(out: string, ...flags: string[]) {
    walk = startRemora([
      'survey',
      'walk',
      '--config',
      path('remora.yaml'),
      '--node',
      'probe',
      '--out',
      path(out),
      ...flags,
    ]);
    return walk;
  }

  async function type(line: string, reply: RegExp) {
    const { output, child } = walk as Running;
    const [stdout, stderr] = [output.stdout.length, output.stderr.length];
    child.stdin?.write(`${line}\n`);
    await waitFor(
      `${reply} after "${line}"`,
      () => reply.test(output.stdout.slice(stdout) + output.stderr.slice(stderr)),
      30_000,
    );
  }

  beforeAll(async () => {
    [base, gps] = [await plug('base'), await plug('gps')];
    const radiuino = { port: base.hostPath, bootWait: '0s', timeout: '400ms' };
    const config = {
      site: 'campus',
      stations: [{ id: 'base', lat: -22.8222, lon: -47.0677, radiuino }],
      nodes: [{ id: 'probe', station: 'base', address: 7, outputs: { io1: 'on' } }],
    };
    writeFileSync(path('remora.yaml'), JSON.stringify(config));
  });
  beforeEach(() => {
    fateOf = () => GOOD;
    sentence = gga();
  });
  afterEach(async () => {
    clearInterval(ticker);
    await walk?.stop('SIGKILL');
  });
  afterAll(async () => {
    await Promise.all([base.unplug(), gps.unplug()]);
    rmSync(folder, { recursive: true });
  });

  test('typed coordinates: each point stops by its rule, with only flags for a config', async () => {
    let polls = 0;
    fateOf = () => (++polls > 61 && polls % 2 ? 'lost-up' : GOOD);
    const flags = ['--port', base.hostPath, '--address', '7', '--max-losses', '3', '--out', path('typed.csv')];
    walk = startRemora(['survey', 'walk', ...flags]);
    walk.child.stdin?.end(`-22.8216,-47.0671\nnonsense\nv 22°49'12"S 47°03'54"W\n`);
    const { status, stdout, stderr } = await walk.finished;
    expect(status).toBe(0);
    expect(stdout).toMatch(/61 of 61 packets.*PSR known well enough[^]*3 of 6 packets.*enough losses/);
    expect(stderr).toContain('Not saved: that is not a position');
    expect(await pointsOf('typed.csv')).toMatchObject([
      { y: -22.8216, x: -47.0671, value: -70, upDbm: -74, psr: 1 },
      { y: -22.82, x: -47.065, psr: 0.5, validation: true },
    ]);
  });

  test('a validation point beside a planned sample leaves that sample to be measured', async () => {
    writeFileSync(path('two.csv'), 'name,role,lat,lon\nP1,sample,-22.822,-47.067\nV1,validation,-22.822,-47.068\n');
    start('beside.csv', '--plan', path('two.csv'), '--max-packets', '2').child.stdin?.end(
      'v -22.8221,-47.067\nv -22.8221,-47.068\n\n',
    );
    await walk?.finished;
    expect((await pointsOf('beside.csv')).map(({ label, validation }) => [label, validation])).toEqual([
      ['1', true],
      ['V1', true],
      ['P1', undefined],
    ]);
  });

  test('with a GPS: refuses poor fixes and a walk in mid-point, follows the plan, and resumes after a kill', async () => {
    writeFileSync(path('plan.csv'), 'name,role,lat,lon\nP1,sample,-22.822,-47.067\nV1,validation,-22.822,-47.068\n');
    const flags = ['--gps', gps.hostPath, '--plan', path('plan.csv'), '--max-packets', '10'];
    const broken = gga({ minutes: '09.0000' }).replace('600.0', '601.0');
    ticker = setInterval(() => gps.stream.write(`\xff$GPTXT,junk\r\n${broken}${sentence}`), 100);
    const relayLevels = new Set<boolean>();

    for (const [poor, reason] of [
      [{ quality: 0 }, /poor fix: no fix/],
      [{ satellites: '03' }, /only 3 satellites/],
      [{ hdop: 9 }, /HDOP 9/],
      [{ quality: 6 }, /estimated/],
    ] as const) {
      sentence = gga(poor);
      if (poor.quality === 0) await start('gps.csv', ...flags).waitForOutput(/Next P1/);
      await waitFor(`${reason}`, () => type('', /Not saved/).then(() => reason.test(walk?.output.stderr ?? '')));
    }
    fateOf = ({ outputs }) => (relayLevels.add(outputs[1]), GOOD);
    sentence = gga();
    await waitFor('a point', () => type('', /Saved|Not saved/).then(() => walk?.output.stdout.includes('Saved P1')));
    await walk?.waitForOutput(/Next V1: 103 m west/);
    expect([...relayLevels]).toEqual([true]);

    fateOf = () => ((sentence = gga({ minutes: '04.0800' })), { ...GOOD, delayMs: 300 });
    await type('', /you moved more than/);
    await walk?.stop('SIGKILL');
    appendFileSync(path('gps.csv'), 'V1,validation,2026-01-01T00:00:00Z,-22.822,-47.068,-7');

    fateOf = () => GOOD;
    await start('gps.csv', ...flags).waitForOutput(/Resuming .* 1 point[^]*Next V1/);
    await type('', /The plan is complete/);
    expect(await pointsOf('gps.csv')).toMatchObject([
      { label: 'P1', y: -22.822, x: -47.067, sent: 10, station: 'base' },
      { label: 'V1', x: -47.068, value: -70, validation: true },
    ]);
  });

  test('an unplugged base is no radio loss; undo and Ctrl-C lose no other point', async () => {
    await start('unplug.csv', '--max-packets', '5', '--carry', 'base').waitForOutput(/Ready/);
    await type('1,1', /Saved 1/);
    let unplugged: Promise<unknown> | undefined;
    fateOf = () => ((unplugged ??= base.unplug()), 'lost-down');
    await type('2,2', /Not saved: .*disconnected/);
    await unplugged;
    fateOf = () => GOOD;
    base = await plug('base');
    await type('3,3', /Saved 2/);
    await type('u', /Removed 2/);
    await type('4,4', /Saved 2/);
    expect((await walk?.stop('SIGINT'))?.status).toBe(0);
    expect((await pointsOf('unplug.csv')).map(({ x, value }) => [x, value])).toEqual([
      [1, -74],
      [4, -74],
    ]);
  });

  test('a file that is not a walk is left alone', async () => {
    writeFileSync(path('other.csv'), 'lat,lon,rssi\n1,2,-80');
    const { status, stderr } = await start('other.csv').finished;
    expect([status, readFileSync(path('other.csv'), 'utf8')]).toEqual([1, 'lat,lon,rssi\n1,2,-80']);
    expect(stderr).toContain('is not a walk');
    expect((await runRemora(['survey', 'walk', '--out', path('x.csv')])).stderr).toContain('--port and --address');
  });
});
