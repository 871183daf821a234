import fc from 'fast-check';
import { MalformedMessage } from '../discovery/message';
import { parsedOrRaw } from '../discovery/message-reader';
import { format } from './format';
import {
  chirpStack3Uplink,
  chirpStackEvent,
  chirpStackUplink,
  devEui,
  gatewayEui,
  rxInfo,
  thingsStackEvent,
  thingsStackUplink,
} from './testing/messages';

const readMessage = (topic, payload) => format.read({ topic, payload: parsedOrRaw(payload) });
const read = (event, topic = 'any') => readMessage(topic, Buffer.from(JSON.stringify(event)));
const hearings = (event) => read(event).uplink.hearings;
const base64 = (hex) => Buffer.from(hex, 'hex').toString('base64');

describe('ChirpStack v4', () => {
  test('an uplink', () => {
    expect(read(chirpStackUplink(1, 42, { object: { t: 3 } }))).toEqual({
      device: { eui: devEui(1), name: 'meter-1' },
      uplink: {
        ...{ counter: 42, session: '26011f2a', spreadingFactor: 9, decoded: { t: 3 } },
        hearings: [{ gateway: { eui: gatewayEui(1) }, rssiDbm: -90, snrDb: 7.5, position: { lat: 48.11, lon: 11.5 } }],
      },
    });
  });

  test('zeros that were left out', () => {
    const event = chirpStackUplink(1, undefined, { fPort: undefined, rxInfo: [rxInfo(1, -90, { snr: undefined })] });
    expect(read(event).uplink).toMatchObject({ counter: 0, hearings: [{ snrDb: 0 }] });
  });

  test('an FSK frame has no SNR', () => {
    const txInfo = { frequency: 868_800_000, modulation: { fsk: { datarate: 50_000 } } };
    const { uplink } = read(chirpStackUplink(1, 1, { dr: 7, txInfo, rxInfo: [rxInfo(1, -90, { snr: undefined })] }));
    expect([uplink.spreadingFactor, uplink.hearings[0].snrDb]).toEqual([undefined, undefined]);
  });

  test.each([{}, null, { latitude: 0, longitude: 0 }, { latitude: 120, longitude: 900 }])(
    'the location %j is none',
    (location) => {
      expect(hearings(chirpStackUplink(1, 1, { rxInfo: [rxInfo(1, -90, { location })] }))[0].position).toBeUndefined();
    },
  );

  test('of two antennas, the stronger counts', () => {
    const event = chirpStackUplink(1, 1, { rxInfo: [rxInfo(1, -99), rxInfo(2, -110), rxInfo(1, -91)] });
    expect(hearings(event).map(({ rssiDbm }) => rssiDbm)).toEqual([-91, -110]);
  });

  test.each([
    [{ margin: 7, batteryLevel: 61.5 }, 61.5],
    [{ margin: 7 }, 0],
    [{ margin: 7, batteryLevel: 0, externalPowerSource: true }, undefined],
    [{ margin: 7, batteryLevel: 0, batteryLevelUnavailable: true }, undefined],
  ])('the status %j', (status, percent) => expect(read(chirpStackEvent(1, status)).batteryPercent).toBe(percent));

  test('joins, locations and other events', () => {
    expect(read(chirpStackEvent(1, { devAddr: '26011f2a' }))).toEqual({ device: expect.anything(), joined: true });
    expect(read(chirpStackEvent(1, { location: { latitude: 5, longitude: 6 } })).position).toEqual({ lat: 5, lon: 6 });
    expect(read(chirpStackEvent(1, { level: 'WARNING', code: 'UPLINK_F_CNT_RESET' }))).toHaveProperty('ignored');
    expect(read(chirpStackEvent(1, { downlinkId: 9, fCntDown: 3, txInfo: {} }))).toHaveProperty('ignored');
  });
});

describe('ChirpStack v3', () => {
  test.each([
    [868_300_000, 2, 10],
    [903_100_000, 0, 10],
    [923_200_000, 0, 12],
  ])('at %d Hz, data rate %d is SF%d', (frequency, dr, factor) => {
    expect(read(chirpStack3Uplink({ txInfo: { frequency, dr } })).uplink.spreadingFactor).toBe(factor);
  });

  test("Protobuf's JSON has base64 EUIs and the payload as text", () => {
    const event = chirpStack3Uplink({
      devEUI: base64(devEui(1)),
      rxInfo: [{ gatewayID: base64(gatewayEui(1)), time: null, rssi: -70, loRaSNR: 11, crcStatus: 'NO_CRC' }],
      txInfo: { modulation: 'LORA', loRaModulationInfo: { bandwidth: 125, spreadingFactor: 11 } },
      objectJSON: '{"lat":45.5,"lng":5.25}',
    });
    expect(read(event)).toMatchObject({
      device: { eui: devEui(1) },
      position: { lat: 45.5, lon: 5.25 },
      uplink: { spreadingFactor: 11, hearings: [{ gateway: { eui: gatewayEui(1) }, snrDb: 11 }] },
    });
  });

  test('a frame counts without gateways, or with a broken payload', () => {
    expect(read(chirpStack3Uplink({ rxInfo: undefined, objectJSON: '{' })).uplink).toMatchObject({
      counter: 12,
      hearings: [],
    });
  });

  test("a gateway's built-in server", () => {
    const rx = { mac: gatewayEui(3), rssi: -60, loRaSNR: 12, latitude: 0, longitude: 0 };
    const { uplink } = read(
      chirpStack3Uplink({ applicationID: 1, rxInfo: [rx], txInfo: { dataRate: { spreadFactor: 10 } } }),
    );
    expect(uplink).toMatchObject({
      spreadingFactor: 10,
      hearings: [{ gateway: { eui: gatewayEui(3) }, position: undefined }],
    });
  });

  test('a join has radio data, and an ack a counter, but neither is an uplink', () => {
    expect(read(chirpStack3Uplink({ fCnt: undefined, fPort: undefined, devAddr: '01020304' })).joined).toBe(true);
    expect(read({ devEUI: devEui(1), acknowledged: true, fCnt: 3 })).toHaveProperty('ignored');
    expect(read({ devEUI: devEui(1), fPort: 1 }, `application/7/device/${devEui(1)}/command/down`)).toHaveProperty(
      'ignored',
    );
  });
});

describe('The Things Stack', () => {
  const forwarded = (rssi, broker) => ({ gateway_ids: { gateway_id: 'packetbroker' }, packet_broker: broker, rssi });

  test('a first frame with no EUI, port or payload', () => {
    expect(read(thingsStackUplink())).toMatchObject({
      device: { eui: undefined, name: 'probe-1', application: 'soil' },
      uplink: {
        counter: 0,
        spreadingFactor: 8,
        hearings: [{ gateway: { eui: gatewayEui(2), name: 'silo' }, rssiDbm: -77 }],
      },
    });
  });

  test('Packet Broker stands for the gateway behind it, if that is disclosed', () => {
    const rx_metadata = [
      { gateway_ids: { gateway_id: 'silo', eui: gatewayEui(2) }, channel_rssi: -80 },
      forwarded(-80, { forwarder_gateway_eui: gatewayEui(2).toUpperCase() }),
      forwarded(-95, { forwarder_gateway_eui: gatewayEui(3), forwarder_gateway_id: 'barn' }),
      forwarded(-70, { forwarder_net_id: '000013' }),
    ];
    const found = hearings(thingsStackUplink({ rx_metadata })).map(({ gateway, rssiDbm, snrDb }) => [
      gateway?.name,
      rssiDbm,
      snrDb,
    ]);
    expect(found).toEqual([
      ['silo', -80, 0],
      ['barn', -95, 0],
      [undefined, -70, 0],
    ]);
  });

  test("the payload's position comes before the registry's, unless it has no fix", () => {
    const locations = { user: { latitude: 10, longitude: 20 } };
    const position = (decoded_payload) => read(thingsStackUplink({ locations, decoded_payload })).position.lat;
    expect(position({ gps_1: { latitude: 11, longitude: 21 } })).toBe(11);
    expect(position({ latitude: 11, longitude: 21, gps_fix: false })).toBe(10);
    expect(position({ latitude: 0, longitude: 0 })).toBe(10);
  });

  test('battery, join, solved location and test messages', () => {
    expect(read(thingsStackUplink({ last_battery_percentage: { value: 40.5 } })).batteryPercent).toBe(40.5);
    expect(read(thingsStackEvent({ join_accept: {} })).joined).toBe(true);
    expect(read(thingsStackEvent({ location_solved: { location: { latitude: 5, longitude: 6 } } })).position.lon).toBe(
      6,
    );
    expect(read({ ...thingsStackUplink(), simulated: true })).toHaveProperty('ignored');
  });
});

describe('bad input', () => {
  test.each([
    [Buffer.from([0x0a, 0x24, 0xff]), /Protobuf/],
    [Buffer.from('{}'), /not a device event/],
    [Buffer.from(JSON.stringify(chirpStackUplink(1, -1))), /frame counter/],
    [Buffer.from(JSON.stringify(chirpStack3Uplink({ devEUI: 'x' }))), /EUI/],
  ])('is refused with its cause (%#)', (payload, cause) => expect(() => readMessage('any', payload)).toThrow(cause));

  function expectSoundOrRefused(payload) {
    try {
      const { counter = 0, hearings = [] } = readMessage('any', payload)?.uplink ?? {};
      expect(Number.isInteger(counter) && counter >= 0).toBe(true);
      for (const { rssiDbm = 0, snrDb = 0 } of hearings) expect(Math.abs(rssiDbm) + Math.abs(snrDb)).toBeLessThan(261);
    } catch (error) {
      if (!(error instanceof MalformedMessage)) throw error;
    }
  }

  const samples = fc.constantFrom(
    chirpStackUplink(1, 5, { object: { a: 1 } }),
    chirpStack3Uplink(),
    thingsStackUplink({ f_cnt: 5, locations: {} }),
  );

  test('any value in any field is read or refused, never a crash', () => {
    const property = fc.property(samples, fc.nat(40), fc.jsonValue({ maxDepth: 2 }), (event, target, value) => {
      let field = 0;
      expectSoundOrRefused(
        Buffer.from(JSON.stringify(event, (_, original) => (field++ === target ? value : original))),
      );
    });
    fc.assert(property, { seed: 6, numRuns: 800 });
  });

  test('so are damaged bytes', () => {
    const property = fc.property(
      samples,
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
      (event, edits) => {
        const bytes = Buffer.from(JSON.stringify(event));
        for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
        expectSoundOrRefused(bytes);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});
