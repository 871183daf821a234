import { tableOfRows } from '@remora/plugin/data/testing/frames';
import { describeWith } from '../support/tools';
import { reportFrames } from '../support/viewer';
import { waitFor } from '../support/wait';
import { at, campusReports, minute, NODES, nodesOf, spiral, truePowerDbm } from './campus';
import { expectNear, numberIn, useMaps, type OpenMap } from './open-map';

const node = NODES[2];
const fading = () => reportFrames(campusReports({ minutes: 6, dropDb: (_, count) => count }));

async function click(map: OpenMap, position) {
  await map.drawn();
  const { x, y } = await map.pixelOf(position);
  await map.page.mouse.click(x, y);
}

async function drag(map: OpenMap, from, to) {
  await map.drawn();
  const [start, end] = [await map.pixelOf(from), await map.pixelOf(to)];
  await map.page.mouse.move(start.x, start.y);
  await map.page.mouse.down();
  await map.page.mouse.move(end.x, end.y, { steps: 4 });
  await map.page.mouse.up();
  await map.drawn();
}

async function shares(map: OpenMap) {
  await map.drawn();
  return {
    before: numberIn(await map.text('remora-plan-before')),
    after: numberIn(await map.text('remora-plan-after')),
  };
}

describeWith(['chromium'], 'working with the map panel', () => {
  const { open } = useMaps();

  test('a refresh keeps the zoom, even through an empty answer', async () => {
    const map = await open();
    const view = async () => (await map.drawn(), map.map.getAttribute('data-view'));
    const home = await view();
    await map.button('Zoom in').click();
    await waitFor('the zoom', async () => (await map.text('remora-map-scale')) === '20 m');
    await drag(map, at(-30, -5), at(-10, 5));
    const moved = await view();
    expect(moved).not.toBe(home);

    await map.update({ frames: [] });
    await map.update({ frames: reportFrames(campusReports({ nodes: nodesOf(45) })) });
    expect(await view()).toBe(moved);
    expectNear((await map.hover(at(44, 8))).rows['Power estimate'], truePowerDbm({ x: 44, y: 8 }), 1.5);

    await map.update({ frames: reportFrames(campusReports()) });
    await map.drawn();
    await map.button('Fit to the data').click();
    expect(await view()).toBe(home);
  });

  test('the map follows the shared crosshair', async () => {
    const map = await open({ frames: fading() });
    expectNear((await map.hover(node.position)).rows.Downlink, node.dbm - 6, 0.1);
    await map.page.evaluate((time) => window.panelHost.hover(time), minute(2.5));
    expectNear((await map.hover(node.position)).rows['Power estimate'], node.dbm - 2, 1);
    expect(await map.text('remora-map-time')).toContain('12:02');
    await map.page.evaluate(() => window.panelHost.hover(null));
    expectNear((await map.hover(node.position)).rows.Downlink, node.dbm - 6, 0.1);
  });

  test('it plays through the time range, moving the other panels’ crosshair, and can be scrubbed', async () => {
    const map = await open({ frames: fading() });
    const hovers = () => map.page.evaluate(() => window.panelHost.hovers);
    await map.button('Play').click();
    await waitFor('the end', async () => (await hovers()).includes(null));
    expect(await hovers()).toEqual([...[1, 2, 3, 4, 5].map(minute), null]);

    await map.root.getByRole('slider', { name: 'Time shown' }).fill('2');
    expectNear((await map.hover(node.position)).rows.Downlink, node.dbm - 3, 0.1);
    await map.button('Latest').click();
    expectNear((await map.hover(node.position)).rows.Downlink, node.dbm - 6, 0.1);
  });

  test('a click on a node sets the variable, follows a data link, or offers several', async () => {
    const map = await open({ options: { nodeVariable: 'node', nodeVariableValue: 'host' } });
    await click(map, node.position);
    await map.page.waitForURL(/var-node=campus\.n3$/);
    const unringed = await map.colourAt(node.position, [0, -14]);
    await map.update({ variables: { node: 'campus.n3' } });
    expect(await map.colourAt(node.position, [0, -14])).not.toEqual(unringed);

    const link = { title: 'Open ${__data.fields.node}', url: '/d/node?var-host=${__data.fields.host}' };
    await map.setOptions({});
    await map.update({ fieldConfig: { defaults: { links: [link, { title: 'Wiki', url: '/wiki' }] } } });
    await click(map, NODES[4].position);
    expect(await map.page.getByText('Open n5').locator('xpath=ancestor::a').getAttribute('href')).toBe(
      '/d/node?var-host=campus.n5',
    );
    await map.page.keyboard.press('Escape');

    await map.update({ fieldConfig: { defaults: { links: [link] } } });
    await click(map, node.position);
    await map.page.waitForURL(/\/d\/node\?var-host=campus\.n3$/);
  });

  test('at small sizes nothing spills out, and the map keeps most of the room', async () => {
    const map = await open({ theme: 'light' });
    for (const [width, height] of [
      [440, 320],
      [280, 200],
    ]) {
      await map.update({ width, height });
      expect((await map.hover(NODES[20].position)).title).toBe('n21');
      expect((await map.map.boundingBox()).height).toBeGreaterThan(height / 2);
      expect(
        await map.root.getByTestId('remora-map-panel').evaluate((panel) => [panel.scrollWidth, panel.scrollHeight]),
      ).toEqual([width, height]);
    }
  });

  describe('planning', () => {
    const planning = { planning: true, targetDbm: -92, transmitDbm: 5, legalLimitDbm: 10 };
    const edge = at(105, 30);
    const powerAt = async (map: OpenMap, position) => numberIn((await map.hover(position)).rows['Power estimate']);

    test('more power covers more, with a warning past the legal limit; the base can be dragged', async () => {
      const map = await open({ options: planning, height: 700 });
      const [{ before, after }, edgeDbm] = [await shares(map), await powerAt(map, edge)];
      expect(after).toBe(before);
      expect(await map.text('remora-map-plan')).toMatch(/Shadowing is assumed/);

      await map.root.getByLabel('Transmit power').fill('10');
      expect((await shares(map)).after).toBeGreaterThan(before + 10);
      expect(await powerAt(map, edge)).toBeCloseTo(edgeDbm + 5, 0);
      expect(await map.root.getByRole('alert').count()).toBe(0);
      await map.root.getByLabel('Transmit power').fill('12');
      expect(await map.root.getByRole('alert').innerText()).toContain('2 dB over the legal limit of 10 dBm');

      await map.button('Reset').click();
      await drag(map, at(0, 0), at(80, 30));
      expect((await map.hover(at(80, 30))).title).toBe('base');
      expect(await powerAt(map, edge)).toBeGreaterThan(edgeDbm + 15);
      await map.root.getByRole('radio', { name: 'Before' }).check();
      expect(await powerAt(map, edge)).toBeCloseTo(edgeDbm, 0);
    });

    test('a repeater helps only while the base reaches it, and the plan can be kept', async () => {
      const map = await open({ options: planning, height: 700 });
      await map.button('Add repeater').click();
      await click(map, at(50, 20));
      const { before, after } = await shares(map);
      expect(after).toBeGreaterThan(before + 5);
      expect(await map.text('remora-map-repeater')).toMatch(/R1\s+PSR >?(9\d|100)% from base/);
      await map.button('Keep in the panel').click();
      const { plan } = await map.options();
      expect(plan).toMatchObject({
        repeaters: [{ x: expect.closeTo(at(50, 20).lon, 4), y: expect.closeTo(at(50, 20).lat, 4) }],
      });

      await drag(map, at(50, 20), at(-120, -120));
      expect((await shares(map)).after).toBeLessThanOrEqual(before + 1);
      expect(await map.text('remora-map-plan')).toMatch(/Measure there first/);
      await map.button('Remove R1').click();
      expect((await shares(map)).after).toBe(before);
    });

    test('Suggest places repeaters for the area or for the nodes', async () => {
      const map = await open({ options: planning, height: 700 });
      const placed = (count: number) =>
        map.root
          .getByTestId('remora-map-repeater')
          .nth(count - 1)
          .waitFor();
      await map.root.getByLabel('Repeaters to suggest').fill('3');
      await map.button('Suggest').click();
      await placed(3);
      const { before, after } = await shares(map);
      expect(after).toBeGreaterThan(before + 25);

      await map.button('Reset').click();
      await map.root.getByRole('radio', { name: 'Nodes' }).check();
      await map.button('Suggest').click();
      await placed(3);
      await map.drawn();
      const [, nodesBefore, nodesAfter] = /nodes (\d+) → (\d+) of 40/
        .exec(await map.text('remora-map-plan'))
        .map(Number);
      expect(nodesAfter).toBeGreaterThan(nodesBefore + 10);
    });

    test('without a station it says why it cannot plan', async () => {
      const frames = [tableOfRows(spiral(20).map((point) => ({ ...point, rssi: truePowerDbm(point) })))];
      const map = await open({ frames, options: planning });
      await map.drawn();
      expect(await map.text('remora-map-plan')).toBe('Planning needs the position of a station.');
    });
  });
});
