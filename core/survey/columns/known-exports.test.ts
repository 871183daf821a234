import { lines, POINTS, read, triples } from '../testing/read';

// The files are made up, in the layout of each program's export.

test('TTN Mapper: a row for each gateway, and a footer', async () => {
  const row = (gateway: string, lat: number, lon: number, dbm: number) =>
    `1,2024-05-01 10:00:00.5+00,car,${gateway},9,4.5,${dbm},${lat},${lon},,`;
  const file =
    'id,time,device_id,gateway_id,"spreading factor",snr,rssi,latitude,longitude,hdop,"user agent"\n' +
    lines((lat, lon, dbm) => row('roof', lat, lon, dbm)) +
    `${row('hill', -22.8, -47, -120)}\n\nNumber of rows dumped: 4`;
  await expect(read(file)).rejects.toThrow(/2 gateways.*--gateway roof/);
  const survey = await read(file, { gateway: 'ROOF' });
  expect(survey).toMatchObject({ filtered: 1, skipped: [] });
  expect(survey.points[0]).toMatchObject({ value: -70.5, sf: 9, snrDb: 4.5, timeMs: Date.UTC(2024, 4, 1, 10) + 500 });
  expect((await read(file, { gateway: 'all' })).points.map((point) => point.station)).toEqual([
    'roof',
    'roof',
    'roof',
    'hill',
  ]);
  await expect(read(file, { gateway: 'tower' })).rejects.toThrow('"roof" (3 rows)');
});

test("TTN Mapper for Android: the gateway's position is not the point's", async () => {
  const file =
    'uid,GatewayId,GatewayEui,Rssi,SignalRssi,Snr,GatewayLatitude,GatewayLongitude,Latitude,Longitude,UserId,UserAgent,\n' +
    lines((lat, lon, dbm, index) => `${index},roof,null,${dbm},${dbm - 2},5,-22.83,-47.08,${lat},${lon},null,`);
  expect(await triples(file)).toEqual(POINTS);
  expect((await read(file)).stations).toEqual([{ id: 'roof', x: -47.08, y: -22.83 }]);
});

test('G-NetTrack: technologies, then cells, are never mixed unasked', async () => {
  const row = (lat: number, lon: number, cell: number, tech: string, dbm: number) =>
    `2025.07.18_22.11.08\t${lon}\t${lat}\t21\t${cell}\t${tech}\t${dbm}\t-\t-60\t`;
  const file =
    'Timestamp\tLongitude\tLatitude\tNode\tCellID\tNetworkTech\tLevel\tSNR\tLTERSSI\n' +
    `${lines((lat, lon, dbm, index) => row(lat, lon, index, '4G', dbm))}${row(-22.8, -47, 9, '3G', -24)}\n`;
  await expect(read(file)).rejects.toThrow('--where NetworkTech=4G');
  await expect(read(file, { where: ['networktech=4g'] })).rejects.toThrow(/3 cells.*--gateway 21-0.*--pool/);
  expect(await triples(file, { where: ['NetworkTech=4G'], pool: true })).toEqual(POINTS);
});

describe('Meshtastic', () => {
  const header =
    'time,from,sender name,sender lat,sender long,rx lat,rx long,rx elevation,rx snr,distance,hop limit,payload';
  const fixed = '-22.83,-47.08';
  const file = (ends: (moving: string) => string) =>
    `${header},rx rssi\n${lines((lat, lon, dbm, index) => `10:00:0${index},-77,Hill,${ends(`${lat},${lon}`)},600,6.5,90,3,"seq ${index}",${dbm}`)}`;

  test.each([
    ['receiver', file((moving) => `${fixed},${moving}`)],
    ['sender', file((moving) => `${moving},${fixed}`)],
  ])('maps the %s when that is the end that moved', async (_, content) => {
    expect(await triples(content)).toEqual(POINTS);
    expect((await read(content)).stations).toMatchObject([{ x: -47.08, y: -22.83 }]);
  });

  test('asks when both moved', async () => {
    const content = file((moving) => `${moving},${moving}`);
    await expect(read(content)).rejects.toThrow("--lat-column 'rx lat'");
    expect(await triples(content, { latColumn: 'rx lat' })).toEqual(POINTS);
  });

  test('skips a row whose unquoted name has a comma', async () => {
    const survey = await read(file((moving) => `${fixed},${moving}`).replace('Hill', 'Hill, north'));
    expect(survey.skipped).toEqual([{ reason: 'more cells than the header', count: 1, firstLine: 2 }]);
  });

  test("the app's export has only SNR, which is not passed off as power", async () => {
    const row = (lat: number, lon: number, payload: string) =>
      `"2025-01-02","10:00:00","77","Hill","-22.83","-47.08","${lat}","${lon}","","-3.5","90","3","${payload}"`;
    const content = `date,${header}\n${lines((lat, lon, _, index) => row(lat, lon, index ? `seq ${index}` : '<POSITION_APP>'))}`;
    await expect(read(content)).rejects.toThrow("--metric 'rx snr'");
    expect(await read(content, { metric: 'snr' })).toMatchObject({
      metric: { unit: 'dB', isPower: false },
      points: [{ value: -3.5, timeMs: Date.UTC(2025, 0, 2, 10) }, { value: -3.5 }],
      skipped: [{ reason: 'not a range-test packet', count: 1 }],
    });
  });
});
