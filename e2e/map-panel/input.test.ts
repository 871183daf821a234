import { statSync } from 'node:fs';
import { join } from 'node:path';
import { table, tableOfRows } from '@remora/plugin/data/testing/frames';
import { itemFrames, mergeIfWide } from '@remora/plugin/data/testing/zabbix-frames';
import { describeWith } from '../support/tools';
import { reportFrames, startPanelHost } from '../support/viewer';
import { waitFor } from '../support/wait';
import { at, campusReports, minute, NODES, spiral, truePowerDbm, truePsr } from './campus';
import { expectNear, numberIn, openMap, useMaps } from './open-map';

const node = NODES[7];
const BETWEEN = { x: 44, y: 8 };
const between = at(BETWEEN.x, BETWEEN.y);
const stationPositions = `base = ${at(0, 0).lat}, ${at(0, 0).lon}`;

describeWith(['chromium'], 'the map panel’s input', () => {
  const { open, host } = useMaps();

  test('with no data or unusable data it says what query it needs, and recovers', async () => {
    const map = await open({ frames: [] });
    expect(await map.text('remora-query-help')).toMatch(/^No data.*“Remora report”.*latitude and longitude/s);
    await map.update({ frames: [table({ lat: [139.7, 139.8], lon: [35.6, 35.7], rssi: [-70, -80] })] });
    expect(await map.text('remora-query-help')).toMatch(/^Nothing to map.*look swapped.*2 bad values skipped/s);
    await map.update({ frames: reportFrames(campusReports()) });
    expect((await map.hover(node.position)).title).toBe(node.name);
  });

  test('bad reports are counted, and a name that looks like HTML stays text', async () => {
    const name = '<img src=x onerror=console.error(1)>';
    const frames = reportFrames(
      campusReports({
        nodes: NODES.with(7, { ...node, name }),
        last: (each) => each.name === name && { silent: true },
      }),
    );
    expect(frames.map((frame) => frame.name)).toEqual(['wide']);
    frames[0].fields[1].values.splice(0, 2, '{"v":1,"ti', 'Timeout');
    const map = await open({ frames });
    expect((await map.hover(node.position)).title).toBe(name);
    expect(await map.text('remora-map-problems')).toContain(name);
    expect(await map.text('remora-bad-values')).toBe('2 bad values skipped');
    expect(await map.page.locator('img[src="x"]').count()).toBe(0);
  });

  test('plain tables are mapped by field name or by choice, and swapped coordinates are pointed out', async () => {
    const rows = spiral(50).map((point) => ({ ...at(point.x, point.y), dbm: truePowerDbm(point) }));
    const named = rows.map(({ lat, lon, dbm }) => ({ Latitude: lat, Longitude: lon, 'RSSI (dBm)': dbm }));
    const map = await open({ frames: [tableOfRows(named)], options: { fields: { stationPositions } } });
    expectNear((await map.hover(between)).rows['Power estimate'], truePowerDbm(BETWEEN), 1.5);
    expect(await map.text('remora-map-summary')).toContain('an upper bound');

    // At -117 dBm 2-FSK hears nothing, so these packets were LoRa's.
    await map.update({ frames: [tableOfRows(rows.map(({ lat, lon, dbm }) => ({ lat, lon, rssi: dbm - 33 })))] });
    expect(numberIn((await map.hover(between)).rows['Expected PSR'])).toBeGreaterThan(95);
    await map.setOptions({ fields: { stationPositions }, spreadingFactor: 7 });
    await map.drawn();
    expect(await map.text('remora-map-summary')).toContain('at SF7');

    await map.update({ frames: [tableOfRows(rows.map(({ lat, lon, dbm }) => ({ a: lat, b: lon, c: dbm + 10 })))] });
    await map.setOptions({ fields: { stationPositions, lat: 'b', lon: 'a', power: 'c' } });
    await map.drawn();
    expect(await map.text('remora-map-warnings')).toBe('Coordinates swapped?');
    await map.setOptions({ fields: { stationPositions, lat: 'a', lon: 'b', power: 'c' } });
    expectNear((await map.hover(between)).rows['Power estimate'], truePowerDbm(BETWEEN) + 10, 1.5);

    await map.update({
      frames: [tableOfRows(rows.map(({ lat, lon, dbm }) => ({ lat, lon, psr: 100 * truePsr(dbm) })))],
    });
    await map.setOptions({});
    expect(numberIn((await map.hover(between)).rows['Expected PSR'])).toBeGreaterThan(90);
    expect(await map.text('remora-map-layer')).toBe('PSR');
  });

  test('a drive shows its dead zone, and two drives show what changed', async () => {
    const isShadowed = ({ x, y }) => Math.hypot(x + 70, y - 40) < 35;
    const drive = (time: number, rowOf) => spiral(120).map((point) => ({ time, ...point, sent: 20, ...rowOf(point) }));
    const heard = (dropDb: number) => (point) => ({ rssi: truePowerDbm(point) - dropDb, received: 20 });
    const rows = drive(minute(0), (point) => (isShadowed(point) ? { rssi: null, received: 0 } : heard(0)(point)));
    const fields = { stationPositions: '0, 0' };
    const map = await open({ frames: [tableOfRows(rows)], options: { layer: 'psr', fields } });
    expect(numberIn((await map.hover({ x: -70, y: 40 })).rows['Expected PSR'])).toBeLessThan(25);
    expect(numberIn((await map.hover({ x: 70, y: 40 })).rows['Expected PSR'])).toBeGreaterThan(90);

    await map.update({ frames: [tableOfRows([...drive(minute(0), heard(0)), ...drive(minute(60), heard(6))])] });
    await map.chooseLayer('Change');
    expectNear((await map.hover({ x: 70, y: 40 })).rows['Change over the time range'], -6, 0.5);
  });

  test('numeric series of Zabbix hosts are mapped from a merged wide frame', async () => {
    const series = NODES.flatMap(({ name: host, position, dbm }) =>
      Object.entries({ Latitude: position.lat, Longitude: position.lon, RSSI: dbm }).map(([name, value]) => {
        const values = host === node.name ? [value + 1, value] : [value, value, value, value];
        return { host, name, key: name, values, times: values.map((_, i) => minute(i)) };
      }),
    );
    const map = await open({
      frames: mergeIfWide(itemFrames(series, 'number', 'A')),
      options: { fields: { stationPositions } },
    });
    const { title, rows } = await map.hover(node.position);
    expect(title).toBe(node.name);
    expectNear(rows.Power, node.dbm, 0.1);
    expectNear(rows['Power estimate'], node.dbm, 1);
  });

  test('one node, a stray fix and the date line each give a map', async () => {
    const map = await open({ frames: reportFrames(campusReports({ nodes: [node] })) });
    expectNear((await map.hover(node.position)).rows['Power estimate'], node.dbm, 1);

    const acrossTheLine = spiral(30).map((point) => {
      const lon = 180 + point.x / 106_000;
      return { lat: -17 + point.y / 111_000, lon: lon > 180 ? lon - 360 : lon, rssi: -80 + point.x / 10 };
    });
    await map.update({ frames: [tableOfRows([...acrossTheLine, { lat: -8, lon: 178, rssi: -80 }])] });
    expectNear((await map.hover({ lat: -17, lon: -180 + 50 / 106_000 })).rows['Power estimate'], -75, 1);
    expectNear((await map.hover({ lat: -17, lon: 180 - 50 / 106_000 })).rows['Power estimate'], -85, 1);
    expect(await map.root.getByTestId('remora-map-warnings').getAttribute('aria-label')).toMatch(/bad GPS fix/);
  });

  test('options are saved with a version, can be edited, and are refused when newer', async () => {
    const map = await open({ editor: true });
    expect(await map.options()).toMatchObject({ version: 1, layer: 'power' });
    await map.page.getByLabel('Target PSR (%)').fill('75');
    await map.page.keyboard.press('Tab');
    await waitFor('the new target', async () => (await map.text('remora-map-summary')).includes('at least 75%'));
    await map.setOptions({ version: 2 });
    expect(await map.root.innerText()).toMatch(/saved by a newer Remora.*version 2/s);
  });

  test('kriging runs in a Blob worker, and on the main thread where workers are forbidden', async () => {
    const map = await open();
    const { rows } = await map.hover(between);
    expect(map.page.workers().map((worker) => worker.url().slice(0, 5))).toEqual(['blob:']);

    await map.setOptions({ version: 2 });
    await waitFor('the worker to end with its panel', () => map.page.workers().length === 0);
    await map.page.evaluate(() => {
      const policy = { httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" };
      document.head.append(Object.assign(document.createElement('meta'), policy));
    });
    await map.setOptions({});
    expect((await map.hover(between)).rows).toEqual(rows);
    expect(map.page.workers()).toEqual([]);
    expect(map.errors.splice(0).join()).toMatch(/Content Security Policy/);
  });

  test('stale work is dropped: a burst of refreshes ends on the last, with few drawn', async () => {
    const map = await open({ frames: [] });
    const burst = Array.from({ length: 8 }, (_, i) => [
      tableOfRows(spiral(800).map((point) => ({ ...point, rssi: truePowerDbm(point) + i }))),
    ]);
    await map.page.evaluate(async (json) => {
      for (const frames of JSON.parse(json)) await window.panelHost.update({ frames });
    }, JSON.stringify(burst));
    expectNear((await map.hover(BETWEEN)).rows['Power estimate'], truePowerDbm(BETWEEN) + 7, 0.45);
    expect(Number(await map.map.getAttribute('data-drawings'))).toBeLessThanOrEqual(3);
  });

  test('the bundle is under 1 MB and works on React 19', async () => {
    expect(statSync(join(process.env.REMORA_DIST, 'remora-radio-app/map-panel/module.js')).size).toBeLessThan(1e6);
    const react19 = await startPanelHost({ react: 19, browser: host().browser });
    try {
      const map = await openMap(react19, { options: { planning: true } });
      expect(await map.page.evaluate(() => window.panelHost.reactVersion)).toMatch(/^19/);
      await map.chooseLayer('Uplink power');
      expectNear((await map.hover(node.position)).rows['Power estimate'], node.dbm - 3, 1);
      expect(map.errors).toEqual([]);
    } finally {
      await react19.stop();
    }
  });
});
