import { distanceM } from '@remora/core/geo/point';
import { tableOfRows } from '@remora/plugin/data/testing/frames';
import { describeWith } from '../support/tools';
import { reportFrames } from '../support/viewer';
import { at, campusReports, NODES, spiral, surveyFrames, truePowerDbm, truePsr } from './campus';
import { expectNear, numberIn, useMaps } from './open-map';

const BETWEEN = { x: 44, y: 8 };
const between = at(BETWEEN.x, BETWEEN.y);
const corner = at(-118, 118);
const [near, far] = [NODES[5], NODES[39]];
const brightness = ({ red, green, blue }) => red + green + blue;

describeWith(['chromium'], 'the map panel’s layers', () => {
  const { open } = useMaps();

  test('the tooltip tells what is under the pointer, on every coverage layer', async () => {
    const map = await open();
    const onNode = await map.hover(near.position);
    expect(onNode.title).toBe(near.name);
    expect(onNode.rows).toMatchObject({
      Downlink: `${near.dbm.toFixed(1)} dBm`,
      Uplink: `${(near.dbm - 3).toFixed(1)} dBm`,
      PSR: '100.0% of 200',
    });
    expectNear(onNode.rows['Power estimate'], near.dbm, 1);

    const { rows } = await map.hover(between);
    const [nearest] = NODES.toSorted((a, b) => distanceM(a.point, BETWEEN) - distanceM(b.point, BETWEEN));
    expectNear(rows['Power estimate'], truePowerDbm(BETWEEN), 1.5);
    expect(rows.Uncertainty).toMatch(/^± \d\.\d dB$/);
    expect(numberIn(rows['Expected PSR'])).toBeGreaterThan(97);
    expect(rows['Nearest node']).toMatch(new RegExp(`^${nearest.name}, [\\d.]+ m$`));
    expect((await map.hover(at(0, 0))).text).toMatch(/^baseStation.*Nodes 40/);

    await map.chooseLayer('Uplink power');
    expectNear((await map.hover(between)).rows['Power estimate'], truePowerDbm(BETWEEN) - 3, 1.5);
    await map.chooseLayer('Packet success (PSR)');
    expectNear((await map.hover(far.position)).rows['Expected PSR'], 100 * truePsr(far.dbm), 10);
    expect(await map.text('remora-map-legend')).toMatch(/0%.*100%/s);
    await map.chooseLayer('Probability of coverage');
    expect(numberIn((await map.hover(between)).rows['Chance of coverage'])).toBeGreaterThan(95);
    expect(numberIn((await map.hover(corner)).rows['Chance of coverage'])).toBeLessThan(30);
    await map.chooseLayer('Uncertainty');
    expect(numberIn((await map.hover(corner)).rows.Uncertainty)).toBeGreaterThan(numberIn(rows.Uncertainty));
    await map.chooseLayer('Power asymmetry');
    expect((await map.hover(between)).rows['Power asymmetry']).toBe('3.0 dB');
  });

  test('the surface is brighter where the signal is stronger, fades into guesswork, and has contours', async () => {
    const serviceArea = [at(-500, -140), at(140, -140), at(140, 140), at(-500, 140)]
      .map(({ lat, lon }) => `${lat}, ${lon}`)
      .join('\n');
    const options = { serviceArea, opacity: 100, showNodes: false };
    const map = await open({ options: { ...options, contours: false } });
    const [strong, weak, guessed] = [
      await map.colourAt(at(-20, 6)),
      await map.colourAt(between),
      await map.colourAt(at(-460, 30)),
    ];
    expect(brightness(strong)).toBeGreaterThan(brightness(weak));
    expect(weak.opacity).toBeGreaterThan(0.9);
    expect(guessed.opacity).toBeLessThan(0.7);

    const plain = await map.map.screenshot();
    await map.setOptions(options);
    await map.drawn();
    expect(plain.equals(await map.map.screenshot())).toBe(false);
  });

  test('the summary gives the covered share and its range, inside a service area if there is one', async () => {
    const map = await open();
    await map.drawn();
    expect(await map.text('remora-map-summary')).toMatch(
      /^\d+% of the area has PSR of at least 90% \(range \d+–\d+%\)$/,
    );

    const corners = [at(0, -20), at(120, -20), at(120, 60), at(0, 60)];
    const serviceArea = corners.map(({ lat, lon }) => `${lat}, ${lon}`).join('\n');
    const cells = Array.from({ length: 120 * 80 }, (_, i) =>
      truePowerDbm({ x: (i % 120) + 0.5, y: Math.floor(i / 120) - 19.5 }),
    );
    const truePercent = (isCovered) => (100 * cells.filter(isCovered).length) / cells.length;
    await map.setOptions({ serviceArea });
    await map.drawn();
    expectNear(
      await map.text('remora-map-summary'),
      truePercent((dbm) => truePsr(dbm) >= 0.9),
      6,
    );

    await map.setOptions({ serviceArea, targetDbm: -85 });
    await map.drawn();
    const summary = await map.text('remora-map-summary');
    expect(summary).toContain('of the service area has power of at least -85 dBm');
    expectNear(
      summary,
      truePercent((dbm) => dbm >= -85),
      4,
    );
  });

  test('a node that drops 25 dB shows at the next refresh, with its diagnosis; a silent one is marked', async () => {
    const [dropped, dead] = [NODES[1], NODES[10]];
    const map = await open();
    const before = await map.hover(dropped.position);
    expect(await map.colourAt(dropped.position)).toMatchObject({ red: 255, green: 255, blue: 255 });

    const diagnosis = { cause: 'node-fault' as const, dropDb: 25, text: 'Node fault: only this link fell, by 25 dB.' };
    const reports = campusReports({
      minutes: 5,
      dropDb: (node, minute) => (minute < 5 ? 0 : node === dropped ? 25 : node === dead ? 90 : 0),
      last: (node) => (node === dropped ? { diagnosis } : node === dead && { silent: true }),
    });
    await map.update({ frames: reportFrames(reports) });
    const after = await map.hover(dropped.position);
    expectNear(after.rows.Downlink, dropped.dbm - 25, 0.1);
    // The fault is the node's own, so it digs no hole, and the map elsewhere is as sharp as it was.
    expectNear(after.rows['Power estimate'], numberIn(before.rows['Power estimate']), 1.5);
    const elsewhere = await map.hover(between);
    expectNear(elsewhere.rows['Power estimate'], truePowerDbm(BETWEEN), 1.5);
    expect(numberIn(elsewhere.rows.Uncertainty)).toBeLessThan(2);
    expect(after.text).toContain(`Failing${diagnosis.text}`);
    expect(await map.colourAt(dropped.position, [5, 0])).toMatchObject({ red: 0xe0, green: 0x2f, blue: 0x44 });
    expect(await map.text('remora-map-problems')).toMatch(/1 silent.*n2\s+Node fault\s+-25 dB.*n11\s+Not heard/s);

    const silent = await map.hover(dead.position);
    expect(silent.text).toMatch(/^n11Silent/);
    expect(silent.rows['Last heard']).toBeDefined();
    // A dead battery is no hole in the coverage.
    expect(numberIn(silent.rows['Expected PSR'])).toBeGreaterThan(80);
  });

  test('the change layer shows a fade where it is, against each kind of earlier period', async () => {
    const fadeDb = ({ point }) => 12 * Math.exp(-((distanceM(point, { x: 45, y: 10 }) / 55) ** 2));
    const reports = campusReports({
      minutes: 10,
      dropDb: (node, minute) => (minute > 6 ? fadeDb(node) : 0),
      last: (node) => ({ diagnosis: { cause: 'none', dropDb: fadeDb(node) / 2 } }),
    });
    const map = await open({ frames: reportFrames(reports), options: { layer: 'change' } });
    const changeAt = async (position) =>
      Object.entries((await map.hover(position)).rows).findLast(([label]) => label.startsWith('Change'))[1];
    expectNear(await changeAt(between), -12, 1.5);
    expectNear(await changeAt(at(-80, -40)), 0, 1);

    for (const [change, expectedDb] of [
      [{ against: 'ago', ago: '5m' }, -12],
      [{ against: 'ago', ago: '2m' }, 0],
      [{ against: 'baseline' }, -6],
    ] as const) {
      await map.setOptions({ layer: 'change', change });
      expectNear(await changeAt(between), expectedDb, 1.5);
    }
    await map.setOptions({ layer: 'change', change: { against: 'ago', ago: '3h' } });
    await map.drawn();
    expect(await map.text('remora-map-message')).toMatch(/no earlier data/);
  });

  test('several gateways give a best server, a count, and the spreading factor beside the power', async () => {
    const gateways = { west: { x: -50, y: 0 }, east: { x: 50, y: 0 } };
    const reports = campusReports({ minutes: 1 }).map((report, i) => {
      const heard = Object.entries(gateways)
        .map(([station, place]) => ({
          station,
          ...at(place.x, place.y),
          received: 50,
          upDbm: truePowerDbm(NODES[i].point, place),
          snrDb: 5,
        }))
        .sort((a, b) => b.upDbm - a.upDbm);
      const [{ station, lat, lon, upDbm }] = heard;
      const up = { n: 1, sum: upDbm, sumSq: upDbm ** 2, min: upDbm, max: upDbm };
      const [interval, window] = [
        { ...report.interval, down: null, up },
        { ...report.window, down: {} },
      ];
      return { ...report, station, stationLat: lat, stationLon: lon, sf: 9, gateways: heard, interval, window };
    });
    const map = await open({ frames: reportFrames(reports), options: { layer: 'server', targetDbm: -95 } });
    expect((await map.hover(at(-75, 22))).rows['Best server']).toBe('west');
    expect((await map.hover(at(75, 22))).rows['Best server']).toBe('east');
    expect(await map.text('remora-map-legend')).toMatch(/west.*east|east.*west/s);
    expect((await map.hover(near.position)).rows).toMatchObject({
      'Spreading factor': 'SF9',
      'Heard by': '2 gateways',
    });

    await map.chooseLayer('Station count');
    const counts = [];
    for (const place of [at(0, 6), at(75, 22), at(0, -118)])
      counts.push((await map.hover(place)).rows['Stations covering']);
    expect(counts).toEqual(['2', '1', '0']);
  });

  test('a survey and the first installed node feed one map, on one colour scale', async () => {
    const walked = spiral(60);
    const frames = [...surveyFrames(walked), ...reportFrames(campusReports({ nodes: [near] }))];
    const map = await open({ frames, options: { contours: false, opacity: 100 } });
    expectNear((await map.hover(at(-60, -50))).rows['Power estimate'], truePowerDbm({ x: -60, y: -50 }), 1.5);
    expect((await map.hover(near.position)).title).toBe(near.name);

    const place = at(walked[30].x, walked[30].y);
    const { text, rows } = await map.hover(place);
    expect(text).toMatch(/^Survey pointFirst walk/);
    expectNear(rows.Power, truePowerDbm(walked[30]), 0.1);
    const dot = await map.colourAt(place);
    await map.setOptions({ contours: false, opacity: 100, showPoints: false });
    expect(Math.abs(brightness(dot) - brightness(await map.colourAt(place)))).toBeLessThan(15);
  });

  test('Grafana’s unit, decimals, range, thresholds and colour schemes apply', async () => {
    const rows = spiral(40).map((point) => ({ ...point, Temperature: 20 + point.x / 10 }));
    const steps = [
      { value: null, color: '#0000ff' },
      { value: 20, color: '#ff0000' },
    ];
    const defaults = { unit: 'celsius', decimals: 0, min: 0, max: 40, thresholds: { mode: 'absolute', steps } };
    const options = { layer: 'metric', metric: 'Temperature', contours: false, showPoints: false };
    const map = await open({
      frames: [tableOfRows(rows)],
      options,
      fieldConfig: { defaults: { ...defaults, color: { mode: 'thresholds' } } },
    });
    expect((await map.hover({ x: 50, y: 0 })).rows.Temperature).toBe('25 °C');
    expect(await map.text('remora-map-legend')).toMatch(/^0\s.*40\s+°C$/s);
    expect(await map.colourAt({ x: 12, y: 3 })).toMatchObject({
      red: expect.closeTo(255, -1.4),
      blue: expect.closeTo(0, -1.4),
    });
    expect(await map.colourAt({ x: -12, y: 3 })).toMatchObject({
      red: expect.closeTo(0, -1.4),
      blue: expect.closeTo(255, -1.4),
    });

    await map.update({ fieldConfig: { defaults: { ...defaults, color: { mode: 'continuous-greens' } } } });
    const { red, green, blue } = await map.colourAt({ x: 90, y: 3 });
    expect(green).toBeGreaterThan(Math.max(red, blue) + 30);
  });

  test('thresholds below zero colour the power', async () => {
    const steps = [
      { value: null, color: '#ff0000' },
      { value: -90, color: '#0000ff' },
    ];
    const defaults = { color: { mode: 'thresholds' }, thresholds: { mode: 'absolute', steps } };
    const map = await open({ options: { contours: false, showNodes: false }, fieldConfig: { defaults } });
    const [strong, weak] = [await map.colourAt(between), await map.colourAt(at(105, 30))];
    expect([strong.blue > strong.red, weak.red > weak.blue]).toEqual([true, true]);
  });

  test('an override sets the options of the layer that it names, and of no other', async () => {
    const override = (id: string, options: string, value: number) => ({
      matcher: { id, options },
      properties: [
        { id: 'decimals', value },
        { id: 'min', value: -140 },
      ],
    });
    const overrides = [override('byRegexp', '/Uplink/', 0), override('byName', 'Power asymmetry', 3)];
    const map = await open({ fieldConfig: { defaults: { min: -120 }, overrides } });
    await map.drawn();
    expect(await map.text('remora-map-legend')).toMatch(/^-120/);
    await map.chooseLayer('Uplink power');
    expect(await map.text('remora-map-legend')).toMatch(/^-140/);
    await map.chooseLayer('Power asymmetry');
    expect((await map.hover(between)).rows['Power asymmetry']).toBe('3.000 dB');
    await map.chooseLayer('Uncertainty');
    expect(await map.text('remora-map-legend')).toMatch(/^\d/);
  });
});
