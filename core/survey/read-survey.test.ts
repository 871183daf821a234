import fc from 'fast-check';
import { UserError } from '../user-error';
import { readAreas } from './read-areas';
import { checkFileSize } from '../records/limits';
import { AmbiguousFile, type ReadOptions } from './read-options';
import { readPositions } from './read-survey';
import { summarizeInput } from './survey';
import { CLEAN, lines, POINTS, read, triples } from './testing/read';

test('skips bad rows, counts them by reason and says where they start', async () => {
  const bad = [
    '0,0,-80',
    ',,-80',
    '91,-47,-80',
    'north,-47,-80',
    '-22,-47,',
    '-22,-47,0',
    '-22,-47,-999',
    '-22,-47,85%',
  ];
  const survey = await read(`${CLEAN}${bad.join('\n')}\n-22,-4`);
  expect(summarizeInput(survey)).toMatchObject({ used: 3, skipped: 9, meanRssi: expect.closeTo(-85.583, 3) });
  expect(summarizeInput(survey).skippedByReason).toEqual({
    'no position fix': 2,
    'impossible position': 1,
    'unreadable position': 1,
    'no signal value': 1,
    'impossible signal value': 2,
    'unreadable signal value': 1,
    'fewer cells than the header': 1,
  });
  expect(survey.warnings[0]).toContain('survey: Skipped 9 of 12 rows: no position fix (2, first at line 5)');
});

test('a row of averages is no point, and is not dropped in silence', async () => {
  const survey = await read('name,x,y,rssi\na,10,20,-70\nAverage,10,20,-70\nb,30,40,-80\nMédia,20,30,-75\n');
  expect(survey.points.map((point) => point.label)).toEqual(['a', 'b']);
  expect(survey.warnings).toEqual([
    expect.stringContaining('a summary row (1'),
    expect.stringContaining('Left out line 5'),
  ]);
});

const STATION = { x: -47.0677, y: -22.8222 };

test.each<[string, string, ReadOptions]>([
  ['--signal rssi_a', `lat,lon,rssi_a,rssi_b\n${lines((lat, lon, dbm) => `${lat},${lon},${dbm},-60`)}`, {}],
  ['--signal 3', `lat,lon,rssi,rssi\n${lines((lat, lon, dbm) => `${lat},${lon},${dbm},-60`)}`, {}],
  ['--signal down', `lat,lon,down,up\n${lines((lat, lon, dbm) => `${lat},${lon},${dbm},-60`)}`, {}],
  ['--signal reading', CLEAN.replace('rssi', 'reading'), {}],
  ['--columns lat,lon,rssi', CLEAN.replace('lat,lon,rssi\n', ''), {}],
  ['--swap-coordinates', CLEAN.replace('lat,lon', 'lon,lat'), { near: STATION }],
  ['--coordinates degrees', CLEAN.replace('lat,lon', 'Y,X'), {}],
  ['--negate-signal', `lat,lon,rssi\n${lines((lat, lon, dbm) => `${lat},${lon},${-dbm}`)}`, {}],
  ['--letter-o west', `lat,lon,rssi\n${lines((lat, lon, dbm) => `${lat},${-lon} O,${dbm}`)}`, {}],
])('a doubtful file names %s, and that choice settles it', async (flag, content, options) => {
  const error = await read(content, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(AmbiguousFile);
  expect(error.message).toContain(flag);
  expect(await triples(content, { ...options, ...error.choices[0].options })).toEqual(POINTS);
});

test('latitudes beyond 90 look swapped even with no station; a far station alone does not', async () => {
  await expect(read('lat,lon,rssi\n-111.84,40.77,-80\n')).rejects.toThrow('--swap-coordinates');
  expect(await triples(CLEAN, { near: { x: 13, y: 51 } })).toEqual(POINTS);
});

test('O is east in a German file', async () => {
  expect(await triples("Breite;Länge;Pegel\n51°3'N;13°45'O;-80\n")).toEqual([[51.05, 13.75, -80]]);
});

test('converts other units of power and length, and refuses those it cannot', async () => {
  expect(await triples('x (km),y (km),power (mW)\n1.5,2,0.000001\n')).toEqual([[2000, 1500, -60]]);
  await expect(read(CLEAN.replace('rssi', 'Signal (%)'))).rejects.toThrow('is not in dBm');
});

test('1.234 in metres follows the other numbers of the file, or is asked about', async () => {
  expect(await triples('x;y;rssi\n1.234;2.500;-80,5\n')).toEqual([[2500, 1234, -80.5]]);
  await expect(read('x;y;rssi\n1.234;2.500;-80\n9.000;7.100;-80\n')).rejects.toThrow('--decimal');
});

describe('packet success', () => {
  const file = (name: string, cells: string[]) =>
    `lat;lon;rssi;${name}\n${cells.map((cell) => `1;2;-80;${cell}\n`).join('')}`;
  const psrs = async (content: string, options?: ReadOptions) =>
    (await read(content, options)).points.map((point) => point.psr);

  test.each([
    ['psr', ['0.986', '1', '0.5', '0.009']],
    ['PSR', ['98,6', '100', '50', '0,9']],
    ['Taxa de sucesso (%)', ['98,6', '100', '50', '0,9']],
    ['psr', ['98.6%', '100 %', '50%', '0.9%']],
    ['PER (%)', ['1.4', '0', '50', '99.1']],
    ['sent;received', ['1.000;986', '10;10', '2;1', '1.000;9']],
  ])('%s as %j', async (name, cells) => expect(await psrs(file(name, cells))).toEqual([0.986, 1, 0.5, 0.009]));

  test('one slip does not rescale a column of fractions', async () => {
    const survey = await read(file('psr', ['0.9', '0.8', '0.7', '1', '1.7']));
    expect(survey.points.map((point) => point.psr)).toEqual([0.9, 0.8, 0.7, 1]);
    expect(survey.skipped).toMatchObject([{ reason: 'impossible PSR or packet count', firstLine: 6 }]);
  });

  test('an even mix is asked about', async () => {
    await expect(read(file('psr', ['0.9', '90']))).rejects.toThrow('--psr-unit');
    expect(await psrs(file('psr', ['0.9', '90']), { psrUnit: 'percent' })).toEqual([0.009, 0.9]);
  });

  test.each([
    ['sent,lost', '40,10'],
    ['Pacotes recebidos,Pacotes perdidos', '30,10'],
    ['sent,packet loss (%)', '40,25'],
    ['sent,packet loss', '100,25'],
    ['sent,PSR medido', '40,0.75'],
  ])('%s gives the PSR', async (header, cells) => {
    expect(await psrs(`lat,lon,rssi,${header}\n1,2,-80,${cells}\n`)).toEqual([0.75]);
  });

  test('a loss that may be a count is asked about, and one in percent is never taken for a count', async () => {
    const text = 'lat,lon,rssi,sent,packet loss\n1,2,-80,40,10\n';
    await expect(read(text)).rejects.toThrow(/count packets.*--psr-unit percent/);
    expect(await psrs(text, { psrUnit: 'percent' })).toEqual([0.9]);
    expect(await psrs(text.replace('packet loss', 'lost (%)'))).toEqual([undefined]);
    expect(await psrs('lat,lon,rssi,sent,lost\n1,2,-80,40,41\n1,3,-80,40,0\n')).toEqual([1]);
  });

  test('a spot where nothing arrived is kept', async () => {
    expect((await read('lat,lon,rssi,sent,received\n1,2,,100,0\n')).points).toMatchObject([{ value: null, psr: 0 }]);
  });
});

test('a day-first date is read only where the column shows that it is one', async () => {
  const times = async (...dates: string[]) =>
    (await read(`time,lat,lon,rssi\n${dates.map((date) => `${date},1,2,-80\n`).join('')}`)).points[0].timeMs;
  expect(await times('01/02/2024 10:00', '13/02/2024 10:00')).toBe(Date.UTC(2024, 1, 1, 10));
  expect(await times('01/02/2024 10:00')).toBeUndefined();
  expect((await read('time,fcnt,lat,lon,rssi\n01/02/2024 10:00,1,1,2,-80')).warnings[0]).toMatch('day or the month');
});

test('positions keep every row and its order', async () => {
  const { rows, warnings } = await readPositions(Buffer.from('name,lat,lon\nb,3,4\nlost,,\na,1,2\na,1,2\n'), 'at');
  expect(rows.map(({ label, position }) => [label, position?.y])).toEqual([
    ['b', 3],
    ['lost', undefined],
    ['a', 1],
    ['a', 1],
  ]);
  expect(warnings[0]).toContain('1 of 4 rows have no position');
});

test('an area is a polygon with its holes, or a list of corners', async () => {
  const ring = (corners: string) => `<LinearRing><coordinates>${corners}</coordinates></LinearRing>`;
  const kml = `<kml><Placemark><Polygon><outerBoundaryIs>${ring('1,1,0 9,1,0 9,9,0')}</outerBoundaryIs><innerBoundaryIs>${ring('7,3 8,3 8,4')}</innerBoundaryIs></Polygon></Placemark></kml>`;
  expect((await readAreas(Buffer.from(kml), 'a')).areas[0].rings.map((corners) => corners[1])).toEqual([
    { x: 9, y: 1 },
    { x: 8, y: 3 },
  ]);
  expect((await readAreas(Buffer.from(CLEAN), 'a')).areas[0].rings[0]).toHaveLength(3);
  await expect(readAreas(Buffer.from('lat,lon\n1,2\n3,4\n'), 'a')).rejects.toThrow('three corners');
});

test('states the size limit', () => expect(() => checkFileSize(400_000_001)).toThrow('400 MB'));

test('a damaged file gives possible points or a plain reason, never a crash', async () => {
  const files = [
    'name;lat;lon;rssi;psr;gateway\n"a";22°49\'S;-47,1;-80 dBm;98%;g\nb;-22,8;-47,2;-90;50%;g\n',
    '{"features":[{"geometry":{"type":"Point","coordinates":[1,2]},"properties":{"rssi":-80}}]}',
    '<kml><Placemark><name>-80 dBm</name><ExtendedData><Data name="a"><value>1</value></Data></ExtendedData><Point><coordinates>1,2</coordinates></Point></Placemark></kml>',
    '<gpx><wpt lat="1" lon="2"><desc>RSSI: -80</desc></wpt></gpx>',
  ];
  const junk = fc.constantFrom('', '"', ',', ';', '\n', '-', '9', '<', '>', '[', 'null', '\0', 'é');
  const edits = fc.array(fc.tuple(fc.nat(200), fc.nat(4), junk), { maxLength: 3 });
  const property = fc.asyncProperty(fc.constantFrom(...files), edits, async (file, changes) => {
    const text = changes.reduce(
      (all, [at, cut, added]) => all.slice(0, at % all.length) + added + all.slice((at % all.length) + cut),
      file,
    );
    const result = await read(text).catch((error) => error);
    if (result instanceof UserError) return;
    for (const { x, y, value } of result.points)
      expect(Math.abs(x) <= 180 && Math.abs(y) <= 90 && value <= 0).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
