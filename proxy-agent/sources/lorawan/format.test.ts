import fc from 'fast-check';
import { MalformedMessage } from '../discovery/message';
import { parsedOrRaw } from '../discovery/message-reader';
import { format } from './format';
import {
  chirpStack3Uplink,
  chirpStackEvent,
  chirpStackTopic,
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
    expect(read(chirpStackUplink(1, 42, { object: { t: 3 }, adr: true }))).toEqual({
      device: { eui: devEui(1), name: 'meter-1' },
      ownTimeMs: Date.parse('2025-03-01T10:00:00.123Z'),
      uplink: {
        ...{ counter: 42, session: '26011f2a', decoded: { t: 3 }, adr: true, region: 'eu868' },
        ...{ spreadingFactor: 9, frequencyHz: 868_100_000, airtimeMs: 164.864 },
        hearings: [
          {
            gateway: { eui: gatewayEui(1) },
            rssiDbm: -90,
            signalDbm: -90.71,
            snrDb: 7.5,
            position: { lat: 48.11, lon: 11.5 },
          },
        ],
      },
    });
  });

  test("the server's clock comes before the gateway's, and a time with no zone is none", () => {
    expect(read(chirpStackUplink(1, 1, { time: '2025-03-01T13:00:00Z' })).ownTimeMs).toBe(
      Date.parse('2025-03-01T10:00:00.123Z'),
    );
    expect(format.timeOf(chirpStackEvent(1, { time: '2025-03-01T13:00:00' }))).toBeUndefined();
  });

  test("behind a relay, the reception and the modulation are the relay's own of the device", () => {
    const relayRxInfo = { devEui: devEui(9), frequency: 868_300_000, rssi: -120, snr: -10 };
    expect(read(chirpStackUplink(1, 1, { relayRxInfo })).uplink).toMatchObject({
      ...{ relay: { eui: devEui(9) }, frequencyHz: 868_300_000, spreadingFactor: 12 },
      hearings: [{ gateway: undefined, rssiDbm: -120, signalDbm: -130.41, snrDb: -10 }],
    });
  });

  test('a relay gateway of a mesh is a gateway of its own', () => {
    const event = chirpStackUplink(1, 1, {
      rxInfo: [rxInfo(1, -70, { metadata: { relay_id: '0102' } }), rxInfo(1, -99)],
    });
    expect(hearings(event).map(({ gateway, position }) => [gateway.name, position?.lon])).toEqual([
      ['relay-0102', undefined],
      [undefined, 11.5],
    ]);
  });

  test('tags place a device from its join on', () => {
    const event = chirpStackEvent(1, { devAddr: '01' });
    event.deviceInfo.tags = { latitude: '48.4', longitude: '10.2' };
    expect(read(event).position).toEqual({ lat: 48.4, lon: 10.2 });
  });

  test.each([
    [{ code: 'UPLINK_F_CNT_RESET' }, { refused: 'counter' }],
    [{ code: 'UPLINK_MIC' }, { refused: 'key' }],
    [{ code: 'OTAA', description: 'DevNonce has already been used' }, { refused: 'join' }],
    [{ code: 'UPLINK_F_CNT_RETRANSMISSION' }, { ignored: 'retransmission' }],
    [{ level: 'ERROR', code: 'UPLINK_CODEC' }, { ignored: 'log event' }],
    [{ margin: -7, batteryLevel: 50 }, { downlinkMarginDb: -7 }],
    [{ batteryLevel: 50 }, { downlinkMarginDb: 0 }],
    [{ margin: 20, gwCnt: 2 }, { ignored: 'other event' }],
  ])('the event %j', (fields, content) => expect(read(chirpStackEvent(1, fields))).toMatchObject(content));

  test('zeros that were left out', () => {
    const event = chirpStackUplink(1, undefined, { fPort: undefined, rxInfo: [rxInfo(1, -90, { snr: undefined })] });
    expect(read(event).uplink).toMatchObject({ counter: 0, hearings: [{ snrDb: 0 }] });
  });

  test('an SNR of null is unknown, not zero', () => {
    expect(hearings(chirpStackUplink(1, 1, { rxInfo: [rxInfo(1, -90, { snr: null })] }))[0]).toMatchObject({
      snrDb: undefined,
      signalDbm: -90,
    });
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
    expect(read(chirpStackEvent(1, { devAddr: '26011f2a' }))).toMatchObject({ joined: true });
    expect(read(chirpStackEvent(1, { location: { latitude: 5, longitude: 6 } })).position).toEqual({ lat: 5, lon: 6 });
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

describe('errors of ChirpStack v3, which carry a counter', () => {
  test.each([
    ['UPLINK_FCNT_RESET', '', { refused: 'counter' }],
    ['UPLINK_MIC', '', { refused: 'key' }],
    ['OTAA', 'join-server returned error: invalid mic', { refused: 'key' }],
    ['UPLINK_FCNT_RETRANSMISSION', '', { ignored: 'retransmission' }],
  ])('%s', (type, error, content) => {
    for (const topic of [chirpStackTopic(1, 'error'), 'any']) {
      const found = read({ devEUI: devEui(1), type, error, fCnt: 28 }, topic);
      expect([found, found.uplink]).toEqual([expect.objectContaining(content), undefined]);
    }
  });
});

describe("Milesight's decoded fields at the top of the message", () => {
  const device = {
    applicationID: 1,
    deviceID: 22,
    devEUI: devEui(1),
    deviceName: 'tank',
    gatewaySN: '6438000000000003',
  };

  test.each(['temperature', 'level', 'error', 'code', 'margin', 'batteryLevel', 'location', 'data', 'type'])(
    'a field called %s is a reading, and there is no counter',
    (name) => {
      const { uplink } = read({ ...device, [name]: 7 });
      expect([uplink.decoded, uplink.counter]).toEqual([{ [name]: 7 }, undefined]);
    },
  );

  test('the metadata is no reading', () => {
    const event = {
      ...device,
      t: 4,
      fCnt: 0,
      fPort: 85,
      data: 'AA==',
      rxInfo: [{ mac: gatewayEui(1), rssi: -70, loRaSNR: 0 }],
    };
    expect(read(event).uplink).toMatchObject({ counter: 0, hearings: [{ snrDb: 0, signalDbm: -73.01 }] });
    expect(read(event).uplink.decoded).toEqual({ t: 4 });
    expect(read({ ...event, fCnt: undefined }).uplink.counter).toBeUndefined();
  });

  test('the topic can name the device', () => {
    expect(read({ t: 4 }, chirpStackTopic(1))).toMatchObject({
      device: { eui: devEui(1) },
      uplink: { decoded: { t: 4 } },
    });
  });
});

describe("a gateway's own topics", () => {
  const eui = gatewayEui(1);
  const [conn, stats] = ['state/conn', 'event/stats'].map((event) => `eu868/gateway/${eui}/${event}`);
  const protobufId = Buffer.concat([Buffer.of(0x1a, 16), Buffer.from(eui)]);
  const protobufOnline = Buffer.concat([Buffer.of(0x10, 1), protobufId]);

  test.each([
    [{ gatewayId: eui, state: 'ONLINE' }, true],
    [{ gatewayID: base64(eui), state: 'OFFLINE' }, false],
    [{ gatewayId: eui }, false],
  ])('the state %j, with its topic or without', (event, online) => {
    for (const topic of [conn, conn.slice(6), '']) expect(read(event, topic)).toEqual({ gateway: { eui }, online });
  });

  test('the state in Protobuf, as bytes or as a log writes them', () => {
    const forms = (bytes) => [bytes, bytes.toString('hex'), bytes.toString('base64'), bytes.toString()];
    expect(forms(protobufOnline).map((payload) => readMessage(conn, payload).online)).toEqual(Array(4).fill(true));
    expect(forms(protobufId).map((payload) => readMessage(conn, payload).online)).toEqual(Array(4).fill(false));
  });

  test.each([protobufOnline.subarray(0, 9), '{}', '{"gatewayId":"a","state":"MAYBE"}', 'online', '{"state":"ONL'])(
    'what is not a state does not pass for offline (%#)',
    (payload) => expect(() => readMessage(conn, Buffer.from(payload))).toThrow(MalformedMessage),
  );

  test('statistics give contact and a position', () => {
    const location = Buffer.alloc(18);
    [48.4, 10.2].forEach((degrees, at) => location.writeDoubleLE(degrees, location.writeUInt8(9 + 8 * at, 9 * at)));
    const protobuf = Buffer.concat([
      Buffer.of(0x1a, 18),
      location,
      Buffer.of(0x28, 0xac, 2, 0x8a, 1, 16),
      Buffer.from(eui),
    ]);
    const content = { gateway: { eui }, position: { lat: 48.4, lon: 10.2 } };
    expect(readMessage(stats, protobuf)).toEqual(content);
    expect(
      read({ gatewayId: eui, rxPacketsReceived: 300, location: { latitude: 48.4, longitude: 10.2 } }, stats),
    ).toEqual(content);
    expect(readMessage(`eu868/gateway/${eui}/event/up`, protobuf)).toEqual({ ignored: 'gateway traffic' });
  });
});

describe('The Things Stack', () => {
  test.each(['gateway', 'down', 'command', 'ack', 'devices'])('a device or application may be called %s', (name) => {
    expect(read(thingsStackUplink(), `v3/${name}/devices/${name}/up`).uplink).toBeDefined();
    expect(read({ downlinks: [] }, `v3/${name}/devices/${name}/down/push`)).toEqual({ ignored: 'downlink' });
  });

  test('its own signal, airtime and band come first', () => {
    const rx_metadata = [{ gateway_ids: { gateway_id: 'silo' }, rssi: -115, signal_rssi: -127, snr: -10 }];
    const stated = { rx_metadata, consumed_airtime: '0.097536s', version_ids: { band_id: 'US_902_928' } };
    expect(read(thingsStackUplink(stated)).uplink).toMatchObject({
      airtimeMs: 97.536,
      region: 'us915',
      hearings: [{ signalDbm: -127 }],
    });
    expect(read(thingsStackUplink()).uplink).toMatchObject({ airtimeMs: 82.432, frequencyHz: 867_500_000 });
  });

  test('a relay is no gateway', () => {
    const rx_metadata = [{ gateway_ids: { gateway_id: 'relay' }, relay: { device_id: 'mast' }, rssi: -95, snr: 5 }];
    expect(read(thingsStackUplink({ rx_metadata })).uplink).toMatchObject({
      relay: { name: 'mast' },
      hearings: [{ gateway: undefined, rssiDbm: -95 }],
    });
  });

  test("stored messages, and the console's events with their refusals", () => {
    const identifiers = [{ device_ids: thingsStackEvent().end_device_ids }];
    expect(read({ result: thingsStackUplink() })).toEqual(read(thingsStackUplink()));
    expect(read({ name: 'as.up.data.forward', identifiers, data: thingsStackUplink() }).uplink).toBeDefined();
    expect(read({ name: 'ns.up.data.process', identifiers, data: thingsStackUplink() })).toEqual({
      ignored: 'log event',
    });
    expect(read({ name: 'js.join.reject', identifiers, data: { name: 'mic_mismatch' } }).refused).toBe('key');
    expect(read({ name: 'ns.up.data.drop', identifiers, data: { name: 'duplicate_uplink' } })).toEqual({
      ignored: 'log event',
    });
  });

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
    [Buffer.from('{}'), /not an event/],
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
