import { gzipSync, strToU8, zipSync } from 'fflate';
import { POINTS, read, triples } from '../testing/read';

const TIME = '2024-05-02T09:00:00Z';
const GATEWAY = { latitude: -22.83, longitude: -47.08 };
const ndjson = (message: (position, rssi: number, counter: number) => unknown) =>
  POINTS.map(
    ([latitude, longitude, rssi], index) => `${JSON.stringify(message({ latitude, longitude }, rssi, index))}\n`,
  ).join('');

const thingsStack = (position, rssi, counter) => ({
  end_device_ids: { device_id: 'bike', dev_addr: '01' },
  received_at: TIME,
  uplink_message: {
    f_cnt: counter || undefined,
    decoded_payload: { ...position, rssi: -60, snr: 9 },
    rx_metadata: [
      { gateway_ids: { gateway_id: 'hill' }, rssi: -120, snr: -9 },
      ...[3, 0].map((weaker) => ({
        gateway_ids: { gateway_id: 'packetbroker' },
        packet_broker: { forwarder_gateway_id: 'aa00000000000001' },
        rssi: rssi - weaker,
        location: GATEWAY,
      })),
    ],
    settings: { data_rate: { lora: { spreading_factor: 9 } } },
    locations: { user: { latitude: 1, longitude: 2 } },
  },
});
const chirpStack = (position, rssi, fCnt) => ({
  time: TIME,
  deviceInfo: { devEui: '01', deviceName: 'bike' },
  devAddr: '01',
  fCnt,
  object: { gpsLocation: { 1: position } },
  rxInfo: [{ gatewayId: 'aa00000000000001', rssi, location: GATEWAY }],
  txInfo: { modulation: { lora: { spreadingFactor: 9 } } },
});

test.each<[string, string | Uint8Array]>([
  ['The Things Stack', ndjson(thingsStack)],
  ['its storage API', ndjson((...args) => ({ result: thingsStack(...args) }))],
  [
    'its console',
    `[${ndjson((...args) => ({ name: 'as.up.data.forward', data: thingsStack(...args) }))
      .trim()
      .replaceAll('\n', ',')}]`,
  ],
  [
    'The Things Network v2',
    ndjson((position, rssi, counter) => ({
      dev_id: 'bike',
      counter,
      payload_fields: { gps_1: position },
      metadata: {
        time: TIME,
        data_rate: 'SF9BW125',
        gateways: [{ gtw_id: 'aa00000000000001', rssi, snr: 0, ...GATEWAY }],
      },
    })),
  ],
  ['ChirpStack v4, packed', gzipSync(strToU8(ndjson(chirpStack)))],
  ['mosquitto_sub -v', ndjson(chirpStack).replace(/^\{/gm, 'application/1/device/01/event/up {')],
  [
    'mosquitto_sub -F %j',
    ndjson((...args) => ({ tst: TIME, topic: 'up', payload: JSON.stringify(chirpStack(...args)) })),
  ],
  [
    'ChirpStack v3',
    ndjson((position, rssi, fCnt) => ({
      deviceName: 'bike',
      devEUI: '3gAAAAAAAAE=',
      rxInfo: [{ gatewayID: 'qgAAAAAAAAE=', time: TIME, rssi, loRaSNR: 0, location: GATEWAY }],
      txInfo: { frequency: 868_100_000, dr: 3 },
      fCnt,
      objectJSON: JSON.stringify(position),
    })),
  ],
  [
    'Helium',
    ndjson((payload, rssi, fcnt) => ({
      name: 'bike',
      fcnt,
      reported_at: Date.parse(TIME),
      decoded: { payload },
      hotspots: [
        { id: 'aa00000000000001', name: 'odd-red-fox', rssi, snr: 0, spreading: 'SF9BW125', lat: -22.83, long: -47.08 },
      ],
    })),
  ],
])('a log of %s gives points with their frames', async (_, content) => {
  const options = { gateway: 'AA00000000000001' };
  expect(await triples(content, options)).toEqual(POINTS);
  expect(await read(content, options)).toMatchObject({
    points: [0, 1, 2].map((counter) => ({ counter, device: 'bike', sf: 9, snrDb: 0, timeMs: Date.parse(TIME) })),
    stations: [{ x: -47.08, y: -22.83 }],
    warnings: [],
  });
});

test("a frame with no fix does not take the device's registered place, and other messages are counted", async () => {
  const others = [
    thingsStack({}, -50, 3),
    { end_device_ids: {}, join_accept: {} },
    { ...thingsStack(GATEWAY, -50, 4), simulated: true },
  ];
  const survey = await read(
    `${ndjson(thingsStack)}${others.map((message) => JSON.stringify(message)).join('\n')}\n{"end_dev`,
    { gateway: 'hill' },
  );
  expect(survey.points).toHaveLength(3);
  expect(survey.skipped.map(({ reason, firstLine }) => [firstLine, reason])).toEqual([
    [4, 'no position fix'],
    [5, 'not an uplink'],
    [6, 'a simulated uplink'],
    [7, 'JSON cut short'],
  ]);
});

test('a log without positions says so', () =>
  expect(read(ndjson((_, ...args) => chirpStack({}, ...args)))).rejects.toThrow('payload decoder'));

const records = POINTS.map(([lat, lon, rssi]) => ({ lat, lon, rssi }));
const columnOf = (key: string) => records.map((record) => record[key]);

test.each<[string, string]>([
  ['deep fields', ndjson((gps, rssi) => ({ a: { b: { c: { gps, radio: { rssi }, battery: { level: 80 } } } } }))],
  [
    'a point inside a record',
    ndjson(({ latitude, longitude }, rssi) => ({ at: { type: 'Point', coordinates: [longitude, latitude] }, rssi })),
  ],
  [
    'lists inside lists',
    JSON.stringify([{ day: 1, walks: [{ samples: records.slice(0, 2) }, { samples: records.slice(2) }] }]),
  ],
  [
    'neighbours beside the serving cell',
    ndjson((gps, rssi) => ({ ...gps, rssi, near: [{ counter: 1 }, { counter: 2 }] })),
  ],
  ['columns', JSON.stringify({ lat: columnOf('lat'), lon: columnOf('lon'), rssi: columnOf('rssi') })],
  [
    'GeoJSON with a NaN',
    JSON.stringify({
      features: POINTS.map(([y, x, rssi]) => ({
        geometry: { type: 'Point', coordinates: [x, y] },
        properties: { rssi, snr: 'X' },
      })),
    }).replaceAll('"X"', 'NaN'),
  ],
])('JSON with %s gives the same points', async (_, text) => expect(await triples(text)).toEqual(POINTS));

test('a console log that names its values gives the same points', async () => {
  const text = POINTS.map(
    ([lat, lon, dbm]) => `Waiting...\n10:00:01.5 -> Packet at Lat=${lat} Lon=${lon}, RSSI: ${dbm} dBm\n`,
  );
  expect(await triples(text.join(''))).toEqual(POINTS);
});

test('a column named by its place in a list keeps to that place', async () => {
  const text = ndjson((gps, rssi) => ({ ...gps, heard: [{ rssi }, { rssi: -120 }] }));
  expect(await triples(text, { signal: 'heard.0.rssi' })).toEqual(POINTS);
});

describe('NMEA', () => {
  const PLACES = ['2249.35,S,04704.05,W', '2249.2,S,04703.9,W', '2249.05,S,04704.2,W'];
  const sentence = (body: string) =>
    `$${body}*${[...body]
      .reduce((sum, c) => sum ^ c.charCodeAt(0), 0)
      .toString(16)
      .padStart(2, '0')}`;
  const gga = (i: number, fix = 1) => sentence(`GPGGA,09000${i},${PLACES[i]},${fix},09,0.9,420,M,47,M,,`);
  const rmc = (i: number) => sentence(`GNRMC,09000${i},A,${PLACES[i]},0,0,020524,,,A`);

  test.each([
    ['after the sentence', (i, dbm) => `${gga(i)},${dbm},7.5`],
    ['after it, saved by a spreadsheet', (i, dbm) => `"${gga(i).replaceAll(',', '"; "')}"; ${dbm}`],
    ['before it', (i, dbm) => `${dbm} dBm ${rmc(i)}`],
    ['on both sentences of a second', (i, dbm) => `${rmc(i)} ${dbm}\n${gga(i)} ${dbm}`],
    ['on its own line', (i, dbm) => `${gga(i)}\n$GPGSV,1,1,01,05,40,083,46*45\nRSSI: ${dbm}, SNR: 5`],
  ])('with the power %s', async (_, row) =>
    expect(await triples(POINTS.map(([, , dbm], i) => row(i, dbm)).join('\n'))).toEqual(POINTS),
  );

  test('skips a damaged sentence and one with no fix', async () => {
    const { skipped } = await read(`${gga(0)} -80\n${gga(1).replace('2249', '2349')} -80\n${gga(2, 0)} -80\n`);
    expect(skipped.map(({ reason }) => reason)).toEqual(['wrong NMEA checksum', 'no position fix']);
  });
});

test('a large polygon with a level is a contour, not a point', async () => {
  const kml =
    '<kml><Placemark><name>-90 dBm</name><Polygon><coordinates>1,1 2,1 2,2</coordinates></Polygon></Placemark></kml>';
  await expect(read(kml)).rejects.toThrow('only polygons');
});

test.each([20, 100_000])('GeometryCollections %d deep are refused', async (depth) => {
  const nested = `${'{"type":"GeometryCollection","geometries":['.repeat(depth)}${']}'.repeat(depth)}`;
  await expect(read(`{"type":"Feature","geometry":${nested}}`)).rejects.toThrow('nested too deeply');
});

test('a sheet of far-off cells is refused', async () => {
  const workbook = zipSync({
    'xl/workbook.xml': strToU8('<workbook><sheet name="A" r:id="1"/></workbook>'),
    'xl/_rels/workbook.xml.rels': strToU8(
      '<Relationships><Relationship Id="1" Type="a/worksheet" Target="a.xml"/></Relationships>',
    ),
    'xl/a.xml': strToU8(`<sheetData>${'<row><c r="ALK"><v>1</v></c></row>'.repeat(6000)}</sheetData>`),
  });
  await expect(read(workbook)).rejects.toThrow('millions of empty cells');
});
