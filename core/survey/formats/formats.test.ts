import { zipSync } from 'fflate';
import writeXlsx from 'write-excel-file/node';
import { CLEAN, lines, POINTS, read, triples } from '../testing/read';

const commas = (text: string) => text.replaceAll('.', ',');
const semicolons = commas(lines((lat, lon, dbm) => `${lat};${lon};${dbm}`));
const kml = (body: (dbm: number) => string) =>
  `<kml><Document>${lines((lat, lon, dbm) => `<Placemark>${body(dbm)}<Point><coordinates>${lon},${lat},0</coordinates></Point></Placemark>`)}</Document></kml>`;
const kmlWithData = kml((dbm) => `<ExtendedData><Data name="RSSI"><value>${dbm}</value></Data></ExtendedData>`);
const features = POINTS.map(([lat, lon, rssi]) => ({
  type: 'Feature',
  geometry: { type: 'Point', coordinates: [lon, lat] },
  properties: { rssi },
}));
const workbook = (sheets: Record<string, unknown[][]>) =>
  writeXlsx(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

test.each<[string, string | Uint8Array]>([
  ['the clean file', CLEAN],
  ['pipes', CLEAN.replaceAll(',', ' | ')],
  ['aligned columns', CLEAN.replaceAll(',', '   ')],
  ['a Markdown table', CLEAN.replace('\n', '\n---,---,---\n').replace(/^.+$/gm, '| $& |').replaceAll(',', ' | ')],
  ['Excel Unicode text', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`, 'utf16le')],
  [
    'Portuguese in Windows-1252',
    Buffer.from(`Medições\n\nLatitude;Longitude;Potência (dBm)\n${semicolons}Média;;-85,6`, 'latin1'),
  ],
  ['Spanish', `LATITUD;LONGITUD;SEÑAL\n${semicolons}`],
  ['German', `sep=;\nBreite [°];Länge [°];Pegel in dBm\n${semicolons}`],
  ['quoted decimal commas', `lat,lon,rssi\n${semicolons.replace(/[^;\n]+/g, '"$&"').replaceAll(';', ',')}`],
  ['units in cells', `lat,lon,rssi\n${lines((lat, lon, dbm) => `${lat}°,${lon}°,${dbm} dBm`)}`],
  ['a commented header', `# logger 2\n# ${CLEAN}`],
  [
    'degrees, minutes and seconds',
    `lat,lon,rssi\n22°49'21"S,47°04'03"W,-70.5\nS 22 49.2,W 47 3.9,-85\n-22º49′03″,-47:04:12,-101.25`,
  ],
  ['O for oeste', `Latitude;Longitude;Potência\n${commas(lines((lat, lon, dbm) => `${-lat} S;${-lon} O;${dbm}`))}`],
  ['letters in their own columns', `lat,ns,lon,ew,rssi\n${lines((lat, lon, dbm) => `${-lat},S,${-lon},W,${dbm}`)}`],
  [
    'NMEA fields',
    'lat,ns,lon,ew,rssi\n2249.35,S,04704.05,W,-70.5\n2249.2,S,04703.9,W,-85\n22d49m03s,S,47d04m12sW,W,-101.25',
  ],
  [
    "the station's position in the title",
    `Latitude,-22.8,Longitude,-47.1\n\n${CLEAN}End of export, thank you, goodbye\n`,
  ],
  ['letters in the header', `lat (S),lon (°W),rssi\n${lines((lat, lon, dbm) => `${-lat},${-lon},${dbm}`)}`],
  ['both coordinates in a cell', `coordinates,rssi\n${lines((lat, lon, dbm) => `"${lat}, ${lon}",${dbm}`)}`],
  ['WKT', `WKT,rssi\n${lines((lat, lon, dbm) => `POINT (${lon} ${lat}),${dbm}`)}`],
  ['a transmit power beside the signal', `lat,lon,power,rssi\n${lines((lat, lon, dbm) => `${lat},${lon},14,${dbm}`)}`],
  ['JSON in the last cell', `lat lon rssi more\n${lines((lat, lon, dbm) => `${lat} ${lon} ${dbm} {"a":1}`)}`],
  ['GeoJSON', JSON.stringify({ type: 'FeatureCollection', features })],
  ['GeoJSON, a feature a line', features.map((feature) => JSON.stringify(feature)).join('\n')],
  ['JSON records', JSON.stringify(POINTS.map(([lat, lng, rssi]) => ({ lat, lng, rssi })))],
  [
    'a GPX track',
    `<gpx><trk><trkseg>${lines((lat, lon, dbm) => `<trkpt lat="${lat}" lon="${lon}"><extensions><r:rssi>${dbm}</r:rssi></extensions></trkpt>`)}</trkseg></trk></gpx>`,
  ],
  [
    'GPX waypoints with notes, and the way between',
    `<gpx>${lines((lat, lon, dbm) => `<wpt lat="${lat}" lon="${lon}"><desc>SNR=3, RSSI: ${dbm} dBm</desc></wpt>`)}<trk><trkseg><trkpt lat="1" lon="2"/></trkseg></trk></gpx>`,
  ],
  ['KML', kmlWithData],
  ['KML with a table', kml((dbm) => `<description><![CDATA[<tr><td>Sinal</td><td>${dbm}</td></tr>]]></description>`)],
  ['KML with the power as the name', kml((dbm) => `<name>${dbm} dBm</name>`)],
  ['KMZ', zipSync({ 'doc.kml': Buffer.from(kmlWithData) })],
])('%s gives the same points, and no warning', async (_, content) => {
  expect(await triples(content)).toEqual(POINTS);
  expect((await read(content)).warnings).toEqual([]);
});

test('finds the table in a workbook, and asks when two sheets have one', async () => {
  const table = [['Survey'], ['Lat', 'Lon', 'RSSI (dBm)'], ...POINTS];
  expect(await triples(await workbook({ Notes: [['Read me']], Data: table }))).toEqual(POINTS);
  const two = await workbook({ May: table.slice(0, 3), June: table });
  await expect(read(two)).rejects.toThrow('--sheet May');
  expect(await triples(two, { sheet: 'june' })).toEqual(POINTS);
});

test("reads a workbook's dates and percentages as it shows them, past empty cells", async () => {
  const time = { value: new Date(Date.UTC(2024, 2, 14, 10, 30)), type: Date, format: 'dd/mm/yyyy hh:mm' };
  const rows = [
    [null, 'time', 'note', 'lat', 'lon', 'rssi', 'PSR (%)'],
    [null, time, null, 1, 2, { value: -80, format: '0 "dBm"' }, { value: 0.007, format: '0.0%' }],
  ];
  expect((await read(await workbook({ Data: rows }))).points).toEqual([
    { x: 2, y: 1, value: -80, psr: 0.007, timeMs: time.value.getTime(), line: 2 },
  ]);
});

test.each<[string | Uint8Array, string]>([
  ['', 'survey: The file is empty.'],
  ['lat,lon,rssi\n', 'no rows'],
  [`${CLEAN}lon,lat,rssi\n-47,-22,-80`, 'Another table, with other columns, starts at line 5'],
  ['{"type":"FeatureCollection","features":[{', 'JSON is damaged'],
  ['{"type":"FeatureCollection","features":[]}', 'no points'],
  ['<gpx><wpt lat="1" lon="2"><rssi>-8', 'XML is damaged'],
  ['<!DOCTYPE html><html>Sign in</html>', 'web page'],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), 'old or password-protected Excel'],
  [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 1, 2, 3, 4), 'not a CSV'],
  [zipSync({ 'a.csv': Buffer.from(CLEAN) }), 'Unpack it'],
  [zipSync({ 'doc.kml': Buffer.from(kmlWithData) }).subarray(0, 90), 'damaged or cut short'],
  [`lat,lon,rssi\n${semicolons.replaceAll(';', ',')}`, 'decimal commas'],
  [`lat,lon,rssi${'\n'.repeat(5_100_000)}`, 'limit of 5 million rows'],
])('an unusable file gets a plain reason (%#)', (content, message) => expect(read(content)).rejects.toThrow(message));
