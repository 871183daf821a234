import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import mqtt from 'mqtt';
import { readSurvey } from '@remora/core/survey/read-survey';
import { startMosquitto } from '../support/mosquitto';
import { runRemora, startRemora, tempFolder } from '../support/process';
import { describeWith } from '../support/tools';

const uplink = (device: string, counter: number, decoded: object) =>
  JSON.stringify({
    end_device_ids: { device_id: device, application_ids: { application_id: 'app' } },
    uplink_message: {
      f_cnt: counter,
      decoded_payload: decoded,
      locations: { user: { latitude: 10, longitude: 10 } },
      settings: { data_rate: { lora: { spreading_factor: 9 } } },
      rx_metadata: [
        { gateway_ids: { gateway_id: 'roof' }, rssi: -90 - counter, snr: 4, location: { latitude: 46, longitude: 6 } },
      ],
    },
  });

describeWith(['mosquitto'], 'survey walk with a LoRaWAN tracker', () => {
  const folder = tempFolder();
  afterAll(() => rmSync(folder, { recursive: true }));

  test('saves each uplink at once, counts losses, and refuses poor fixes and the registry position', async () => {
    const broker = await startMosquitto(folder);
    const out = join(folder, 'walk.csv');
    const args = ['survey', 'walk', '--mqtt', broker.url, '--tracker', 'bike', '--out', out];
    const walk = startRemora(args);
    const client = await mqtt.connectAsync(broker.url);
    try {
      await walk.waitForOutput(/Listening for bike/);
      const at = (latitude: number, more = {}) => ({ latitude, longitude: 6.001, ...more });
      for (const message of [
        uplink('bike', 1, at(46.001)),
        uplink('bike', 1, at(46.001)),
        uplink('bike', 3, at(46.001)),
        uplink('meter', 9, at(46.5)),
        uplink('bike', 5, at(46.003)),
        uplink('bike', 6, at(46.2, { hdop: 12 })),
        uplink('bike', 7, {}),
        uplink('bike', 8, at(46.004, { hdop: 1, sats: 9 })),
      ]) {
        await client.publishAsync('v3/app/devices/any/up', message);
      }
      await walk.waitForOutput(/Saved 4/);
    } finally {
      await Promise.all([walk.stop('SIGKILL'), client.endAsync()]);
      await broker.stop();
    }

    expect(walk.output.stderr).toMatch(/Ignoring another device, "meter"[^]*HDOP 12[^]*holds no position/);
    const survey = await readSurvey(readFileSync(out), out);
    expect(survey.stations).toEqual([{ id: 'roof', x: 6, y: 46 }]);
    expect(survey.points.map(({ y, value, received, sent, sf }) => [y, value, received, sent, sf])).toEqual([
      [46.001, -92, 2, 3, 9],
      [46.002, null, 0, 1, 9],
      [46.003, -95, 1, 1, 9],
      [46.004, -98, 1, 1, 9],
    ]);
    expect((await runRemora([...args, '--station', '46,6'])).stderr).toMatch(/cannot be used with.*--station/);
    expect(await runRemora(args)).toMatchObject({ status: 1, stderr: expect.stringMatching(/The broker .* is away/) });
  });
});
