import { readAreas } from './read-areas';
import { readPositions } from './read-survey';
import { lines, POINTS, read, triples } from './testing/read';

const positions = (text: string) => readPositions(Buffer.from(text), 'nodes');
const areas = async (text: string) => (await readAreas(Buffer.from(text), 'area')).areas;

describe('no row is lost', () => {
  test.each([
    ['a position in one cell', 'name,coordinates\n', (lat, lon) => `North gate,"${lat}, ${lon}"`],
    ['WKT', 'WKT,name\n', (lat, lon) => `POINT (${lon} ${lat}),Gate`],
    ['a leading compass letter', 'name,lat,lon\n', (lat, lon) => `Gate,S ${-lat},W ${-lon}`],
  ])('to the footer, with %s', async (_, header, row) => {
    const { rows } = await positions(header + lines(row));
    expect(rows.map(({ position }) => [position.y, position.x])).toEqual(POINTS.map((point) => point.slice(0, 2)));
  });

  test('to the footer, when the last rows have no note', async () => {
    const rows = lines((lat, lon, dbm, i) => `POINT (${lon} ${lat}),${dbm},${i === 0 ? 'roof' : ''}`);
    expect(await triples(`WKT,rssi,note\n${rows}`)).toEqual(POINTS);
  });

  test('as a comment, when its name starts with a number sign', async () => {
    const rows = lines((lat, lon, dbm, i) => `#${i + 1} by the gate,${lat},${lon},${dbm}`);
    expect(await triples(`name,lat,lon,rssi\n${rows}# paused, for lunch\n`)).toEqual(POINTS);
  });

  test('without a word, when the last node has no position yet', async () => {
    const { warnings } = await positions('name,lat,lon\nGate,1.5,2.5\nPump,,\n');
    expect(warnings).toEqual([expect.stringMatching(/line 3.*Pump/)]);
  });
});

test.each([
  ['before each number', 'ns,lat,ew,lon,rssi', (lat, lon, dbm) => `S,${-lat},W,${-lon},${dbm}`],
  ['after both', 'lat,lon,ns,ew,rssi', (lat, lon, dbm) => `${-lat},${-lon},S,W,${dbm}`],
  ['nowhere, beside a column of sim and não', 'lat,lon,rssi,visada', (lat, lon, dbm) => `${lat},${lon},${dbm},N`],
])('compass letters may stand %s', async (_, header, row) => {
  expect(await triples(`${header}\n${lines(row)}`)).toEqual(POINTS);
});

test("a waypoint's name may run on into its reading", async () => {
  const waypoints = lines((lat, lon, dbm, i) => `<wpt lat="${lat}" lon="${lon}"><name>P${i} RSSI: ${dbm}</name></wpt>`);
  expect(await triples(`<gpx>${waypoints}</gpx>`)).toEqual(POINTS);
});

test('the readings of two gateways in one note stay apart', async () => {
  const waypoint = '<wpt lat="1" lon="2"><name>GW1 RSSI: -80; GW2 RSSI: -90</name></wpt>';
  await expect(read(`<gpx>${waypoint}</gpx>`)).rejects.toThrow('More than one column');
});

test('a date that no calendar has stays unknown', async () => {
  const times = ['0000-00-00 00:00:00', '2000-00-00 00:00:00', '2024-02-30', '2024-02-29'];
  const { points } = await read(`time,lat,lon,rssi\n${times.map((time) => `${time},1,2,-80\n`).join('')}`);
  expect(points.map(({ timeMs }) => timeMs)).toEqual([undefined, undefined, undefined, Date.UTC(2024, 1, 29)]);
});

describe('an area', () => {
  const track = (...segments: number[][][]) =>
    `<trk>${segments.map((corners) => `<trkseg>${corners.map(([lat, lon]) => `<trkpt lat="${lat}" lon="${lon}"/>`).join('')}</trkseg>`).join('')}</trk>`;
  const square = (lon: number) => [1, 1, 2, 2].map((lat, i) => [lat, lon + Number(i === 1 || i === 2)]);

  test('is one for each GPX track, whatever its pauses', async () => {
    const found = await areas(`<gpx>${track(square(1))}${track(square(5).slice(0, 2), square(5).slice(2))}</gpx>`);
    expect(found.map(({ rings }) => rings[0].length)).toEqual([4, 4]);
  });

  test.each([
    ['corners in reading order', 'lat,lon\n2,1\n2,2\n1,1\n1,2\n'],
    ['two laps', `<gpx>${track(square(1), square(1))}</gpx>`],
  ])('of %s is refused', (_, text) => expect(areas(text)).rejects.toThrow('crosses itself'));

  test.each([
    ['overshoot its start', 'x,y\n0,0\n100,0\n100,100\n1,100\n1,-1\n'],
    ['be a thin slanting road', 'x,y\n0,0\n5000,5000\n5003,5000\n3,0\n'],
    ['lie across the date line', 'lat,lon\n1,179.9\n1,-179.9\n1.1,179.95\n1.2,-179.9\n1.2,179.9\n'],
  ])('may %s', async (_, text) => expect(await areas(text)).toHaveLength(1));
});
