import { readSurveyFiles } from './read-survey';
import { summarizeInput } from './survey';
import { caseFile, csv, read, scatter } from './testing/read';

const points = scatter(300);
const withColumn = (name: string, cell: (point) => unknown, dbm = (point) => point.dbm) =>
  csv(
    `lat,lon,rssi,${name}`,
    points.map((point) => [point.lat, point.lon, dbm(point), cell(point)]),
  );

test.each([
  ['uplinks.ndjson', 20, -93.4],
  ['wrapped-list.json', 20, -93.4],
  ['gps-sentences.txt', 20, -91.75],
  ['squares.kml', 15, -93.733],
  ['meshtastic-firmware.csv', 20, -94.2],
  ['lost-as-minus-150.csv', 30, -94.048],
])('%s needs no flag', async (name, used, meanRssi) => {
  expect(summarizeInput(await read(caseFile(name)))).toMatchObject({
    used,
    skipped: 0,
    meanRssi: expect.closeTo(meanRssi, 2),
  });
});

describe('a column with an unknown name', () => {
  test('is asked about when it splits the signal among neighbours', async () => {
    const isFar = ({ chance }) => chance < 0.4;
    const file = withColumn(
      'via',
      (p) => (isFar(p) ? 'hill' : 'yard'),
      (p) => p.dbm - (isFar(p) ? 18 : 0),
    );
    await expect(read(file)).rejects.toThrow(/By "via".*--gateway yard/);
    expect((await read(file, { gateway: 'hill' })).points).toHaveLength(points.filter(isFar).length);
    expect(new Set((await read(file, { gateway: 'all' })).points.map(({ station }) => station)).size).toBe(2);
  });

  test('is found when the second station starts far down the file', async () => {
    const rows = ['yard', 'hill'].flatMap((id) =>
      scatter(3000, id.charCodeAt(0)).map((p) => [p.lat, p.lon, p.dbm - (id === 'hill' ? 20 : 0), id]),
    );
    await expect(read(csv('lat,lon,rssi,via', rows))).rejects.toThrow('2 gateways');
  });

  test('only warns when it is a setting', async () => {
    const file = withColumn(
      'band',
      (p) => (p.chance < 0.5 ? 2400 : 5200),
      (p) => p.dbm - (p.chance < 0.5 ? 0 : 15),
    );
    expect((await read(file)).warnings).toEqual([expect.stringMatching(/differs with "band".*--where band=/)]);
  });

  test.each([
    ['is chance', 'walker', (p) => (p.chance < 0.5 ? 'a' : 'b')],
    ['is a part of the site', 'zone', (p) => (Math.hypot(p.lat - 47.1, p.lon - 8.2) < 0.003 ? 'inner' : 'outer')],
    ['grades the signal', 'grade', (p) => (p.dbm > -95 ? 'good' : p.dbm > -102 ? 'fair' : 'poor')],
    ['names each point', 'site', (p) => `S${p.index}`],
    ['has the address of each fixed node', 'mac', (p) => `aa0000000000${1000 + p.index}`],
  ])('passes in silence when it %s', async (_, name, cell) => {
    expect(await read(withColumn(name, cell))).toMatchObject({ warnings: [], filtered: 0 });
  });
});

test('thousands of access points get no advice to map each', async () => {
  const { message } = await read(withColumn('bssid', (p) => `ap${p.index >> 1}`)).catch((error) => error);
  expect(message).toMatch('150 gateways');
  expect(message).not.toMatch('--gateway all');
});

describe('a placeholder', () => {
  const file = (lost: unknown) =>
    withColumn(
      'n',
      (p) => p.index,
      (p) => (p.chance < 0.2 ? lost : p.dbm),
    );
  const lostCount = points.filter(({ chance }) => chance < 0.2).length;
  const deadSpots = async (...args: Parameters<typeof read>) =>
    (await read(...args)).points.filter(({ value, psr }) => value === null && psr === 0).length;

  test.each([-130, -150, -200, -999])('of %d is a dead spot, and is told', async (lost) => {
    expect(await deadSpots(file(lost))).toBe(lostCount);
    expect((await read(file(lost))).warnings).toEqual([expect.stringContaining(`exactly ${lost} dBm`)]);
  });

  test.each([
    [0, '0'],
    ['', 'empty'],
    ['LOST', 'lost'],
  ])('of %j is a dead spot when the user says so', async (lost, lostValue) => {
    expect(await deadSpots(file(lost))).toBe(0);
    expect(await deadSpots(file(lost), { lostValue })).toBe(lostCount);
  });

  test('can be vouched for as a reading', async () =>
    expect(await deadSpots(file(-150), { lostValue: 'none' })).toBe(0));

  test('of -1 is no reading', async () => expect((await read(file(-1))).points).toHaveLength(300 - lostCount));

  test("is not seen in a receiver's floor, which is only told", async () => {
    const clipped = withColumn(
      'n',
      (p) => p.index,
      (p) => Math.max(p.dbm, -99),
    );
    expect(await deadSpots(clipped)).toBe(0);
    expect((await read(clipped)).warnings).toEqual([expect.stringContaining('--lost-value=-99')]);
  });
});

test('the station, or the name, settles the scale of whole-number degrees', async () => {
  const text = caseFile('integer-degrees.csv').toString();
  expect((await read(text, { near: { x: 8.2, y: 47.1 } })).points[0].y).toBe(47.101778);
  expect((await read(text.replace('lat,lon', 'latitude_i,longitude_i'))).points[0].y).toBe(47.101778);
});

test('a floor plan under names that the user gave is not read as degrees', async () => {
  await expect(read(caseFile('plan-pixels.csv'), { latColumn: 'Plan Y', lonColumn: 'Plan X' })).rejects.toThrow(
    '--coordinates metres',
  );
});

test('a name in a guessed code page is shown', async () => {
  const bytes = Buffer.from('name,lat,lon,rssi\nPlze\xf2,1,2,-80\n', 'latin1');
  expect((await read(bytes)).warnings).toEqual([expect.stringMatching(/"Plzeò".*--encoding/)]);
  expect(await read(bytes, { encoding: 'windows-1250' })).toMatchObject({ warnings: [], points: [{ label: 'Plzeň' }] });
});

test('JSON that a guessed code page breaks says so', async () => {
  const bytes = Buffer.from('{"name":"\x95\x5c","lat":1,"lon":2,"rssi":-80}', 'latin1');
  await expect(read(bytes)).rejects.toThrow('--encoding shift_jis');
  expect(await read(bytes, { encoding: 'shift_jis' })).toMatchObject({ points: [{ label: '表' }] });
});

describe('several files', () => {
  const readAll = (files: Record<string, string>, options?) =>
    readSurveyFiles(
      Object.entries(files).map(([name, text]) => ({ name, bytes: Buffer.from(text) })),
      options,
    );

  test('are one survey, whatever their formats and the order of their columns', async () => {
    const survey = await readAll({
      a: 'lat,lon,rssi\n1,2,-80\n',
      b: 'Signal (dBm);Longitude;Latitude\n-81,5;2,1;1,1\nx;2;1\n',
      c: '{"lng":2.2,"lat":1.2,"rssi":-82}',
    });
    expect(survey.points.map(({ y, x, value }) => [y, x, value])).toEqual([
      [1, 2, -80],
      [1.1, 2.1, -81.5],
      [1.2, 2.2, -82],
    ]);
    expect(survey.warnings).toEqual([expect.stringContaining('at line 3 of b')]);
  });

  test('of one gateway each are not pooled', async () => {
    const file = (drop: number) =>
      csv(
        'lat,lon,rssi',
        points.map((p) => [p.lat, p.lon, p.dbm - drop]),
      );
    await expect(readAll({ 'yard.csv': file(0), 'hill.csv': file(20) })).rejects.toThrow('--gateway yard.csv');
  });
});

test('too many points are refused long before the last is read', async () => {
  const text = `lat,lon,rssi\n${'1,2,-80\n'.repeat(12_000)}lon,lat,rssi\n${'1,2,-80\n'.repeat(30_000)}`;
  await expect(read(text, { pointLimit: 20_000 })).rejects.toThrow('more than the 20,000 samples');
});
