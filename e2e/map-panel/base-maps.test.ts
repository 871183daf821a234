import { readFileSync } from 'node:fs';
import { tableOfRows } from '@remora/plugin/data/testing/frames';
import { describeWith } from '../support/tools';
import { reportFrames } from '../support/viewer';
import { waitFor } from '../support/wait';
import { at, campusReports, NODES, truePowerDbm } from './campus';
import { useMaps, type OpenMap } from './open-map';
import { startTileServer, TILE } from './tile-server';

const OUTSIDE_THE_SURFACE = at(-175, 0);

async function exported(map: OpenMap, format: string) {
  await map.drawn();
  await map.button('Export').click();
  const [download] = await Promise.all([
    map.page.waitForEvent('download'),
    map.page.getByRole('menuitem', { name: format }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** The colours of a PNG at shares of its width and height. */
function coloursOf(map: OpenMap, png: Buffer, places: number[][]) {
  return map.page.evaluate(
    async ({ base64, places }) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return places.map(([x, y]) =>
        [...context.getImageData(x * image.width, y * image.height, 1, 1).data].slice(0, 3),
      );
    },
    { base64: png.toString('base64'), places },
  );
}

describeWith(['chromium'], 'the map panel’s base maps and exports', () => {
  const { open } = useMaps();
  let tiles: Awaited<ReturnType<typeof startTileServer>>;
  beforeAll(async () => void (tiles = await startTileServer()));
  afterAll(() => tiles?.stop());

  const xyz = (folder: string) => ({
    baseMap: { type: 'xyz', url: `${tiles.origin}/${folder}/{z}/{x}/{y}.svg`, attribution: '© <b>Us</b>' },
  });
  const onlyAsked = (map: OpenMap, prefix: string) =>
    expect(map.outsideRequests.splice(0).filter((url) => !url.startsWith(prefix))).toEqual([]);

  test('XYZ tiles are those of the place, and go into the exported PNG', async () => {
    const map = await open({ options: xyz('open'), theme: 'light' });
    await waitFor('tiles', async () => (await map.colourAt(OUTSIDE_THE_SURFACE)).opacity === 1);
    expect(await map.colourAt(OUTSIDE_THE_SURFACE)).toMatchObject({ red: 255, green: 0, blue: 255 });
    expect(await map.root.innerText()).toContain('© <b>Us</b>');
    const zoom = Number(tiles.requests[0].split('/')[2]);
    const { lat, lon } = at(0, 0);
    const [column, row] = [lon / 360 + 0.5, 0.5 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / (2 * Math.PI)];
    expect(tiles.requests).toContain(
      `/open/${zoom}/${Math.floor(column * 2 ** zoom)}/${Math.floor(row * 2 ** zoom)}.svg`,
    );

    const { name, bytes } = await exported(map, 'PNG');
    expect(name).toBe('remora-downlink-power.png');
    const [box, pixel, shown] = [
      await map.map.boundingBox(),
      await map.pixelOf(at(44, 8)),
      await map.colourAt(at(44, 8)),
    ];
    // The picture has a title of 48 pixels above the map and a legend of 44 below.
    const spot = [(pixel.x - box.x) / box.width, (pixel.y - box.y + 48) / (box.height + 92)];
    const [tile, surface, legendStart] = await coloursOf(map, bytes, [[0.98, 0.5], spot, [0.014, 0.954]]);
    expect(tile[0]).toBeGreaterThan(tile[1] + 20);
    // The tiles that shine through are greyed in the picture, and not on their own canvas.
    [shown.red, shown.green, shown.blue].forEach((channel, i) =>
      expect(Math.abs(surface[i] - channel)).toBeLessThan(30),
    );
    expect(legendStart[2]).toBeGreaterThan(legendStart[1] + 50);
    onlyAsked(map, tiles.origin);
  });

  test('tiles without a CORS header still show; missing ones leave a map that works', async () => {
    const map = await open({ options: xyz('closed') });
    await map.root.getByText('© <b>Us</b>').waitFor();
    expect((await exported(map, 'PNG')).bytes.length).toBeGreaterThan(20_000);

    await map.setOptions(xyz('missing'));
    expect(await map.text('remora-base-map-problem')).toBe('No base map');
    expect((await map.hover(NODES[3].position)).title).toBe('n4');
    expect(await map.text('remora-map-scale')).toBe('50 m');
    await map.close();
    expect(map.errors.splice(0).filter((error) => !error.includes(tiles.origin))).toEqual([]);
    onlyAsked(map, tiles.origin);
  });

  test('OpenStreetMap is the default, with its credit', async () => {
    const map = await open({ frames: [] });
    // Answered inside the browser: nothing leaves it.
    const headers = { 'Access-Control-Allow-Origin': '*' };
    await map.page.route('https://tile.openstreetmap.org/**', (route) =>
      route.fulfill({ body: TILE, contentType: 'image/svg+xml', headers }),
    );
    await map.update({ options: {}, frames: reportFrames(campusReports()) });
    await map.root.getByRole('link', { name: '© OpenStreetMap contributors' }).waitFor();
    await map.close();
    expect(map.outsideRequests[0]).toMatch(/\/\d+\/\d+\/\d+\.png$/);
    onlyAsked(map, 'https://tile.openstreetmap.org/');
  });

  test('a floor plan lies under data in metres', async () => {
    const rows = [
      [5, 5],
      [35, 5],
      [20, 15],
      [5, 28],
      [35, 28],
    ].map(([x, y]) => ({ x, y, rssi: -50 - x }));
    const baseMap = { type: 'floor-plan', url: `${tiles.origin}/plan.svg`, widthM: 40 };
    const map = await open({ frames: [tableOfRows(rows)], options: { baseMap, opacity: 0, contours: false } });
    await waitFor('the plan', async () => (await map.colourAt({ x: 38, y: 18 })).opacity === 1);
    expect(await map.colourAt({ x: 38, y: 18 })).toMatchObject({ red: 0, green: 255, blue: 255 });
    for (const beyond of [
      { x: 41, y: 18 },
      { x: 38, y: 21 },
    ])
      expect((await map.colourAt(beyond)).opacity).toBeLessThan(0.2);
    expect((await map.hover({ x: 12, y: 10 })).title).toMatch(/^x 1[12]\.\d m, y (9|10)\.\d m$/);
    onlyAsked(map, tiles.origin);
  });

  test('GeoJSON holds the nodes, the station, and contours that lie at their level', async () => {
    const { features } = JSON.parse((await exported(await open(), 'GeoJSON')).bytes.toString());
    const ofKind = (kind: string) => features.filter(({ properties }) => properties.kind === kind);
    expect(ofKind('node')).toHaveLength(40);
    expect(ofKind('node')[0].properties).toMatchObject({
      name: 'n1',
      health: 'healthy',
      powerDbm: expect.closeTo(NODES[0].dbm),
    });
    expect(ofKind('station')[0].geometry.coordinates).toEqual([-47.0677, -22.8222]);

    const line = ofKind('contour')
      .find(({ properties }) => properties.level === -90)
      .geometry.coordinates.flat();
    const [origin, unit] = [at(0, 0), at(1, 1)];
    const powers = line.map(([lon, lat]) =>
      truePowerDbm({
        x: (lon - origin.lon) / (unit.lon - origin.lon),
        y: (lat - origin.lat) / (unit.lat - origin.lat),
      }),
    );
    expect(powers.length).toBeGreaterThan(50);
    expect(Math.max(...powers.map((dbm) => Math.abs(dbm + 90)))).toBeLessThan(1.5);
  });
});
