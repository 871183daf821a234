// Invented messages in the shapes that the network servers publish.

type Fields = Record<string, unknown>;

export const devEui = (device: number) => `70b3d5${device.toString(16).padStart(10, '0')}`;
export const gatewayEui = (gateway: number) => `b827eb${gateway.toString(16).padStart(10, '0')}`;

export const chirpStackTopic = (device: number, event = 'up') =>
  `application/7/device/${devEui(device)}/event/${event}`;

export const rxInfo = (gateway: number, rssi: number, more: Fields = {}) => ({
  gatewayId: gatewayEui(gateway),
  uplinkId: 4711,
  nsTime: '2025-03-01T10:00:00.123456789+00:00',
  rssi,
  snr: 7.5,
  channel: 2,
  location: { latitude: 48.1 + gateway / 100, longitude: 11.5 },
  context: 'Yx2Zqg==',
  metadata: { region_config_id: 'eu868', region_common_name: 'EU868' },
  crcStatus: 'CRC_OK',
  ...more,
});

export const chirpStackEvent = (device: number, more: Fields = {}, deviceName = `meter-${device}`) => ({
  deduplicationId: '5b1f6c1e-7a55-4f0e-9d57-0c6c1f3d2a10',
  time: '2025-03-01T10:00:00.123456+00:00',
  deviceInfo: {
    tenantId: '0b8e3f44-2c1d-4e6a-8a3b-91d2f5c7e001',
    tenantName: 'Waterworks',
    applicationId: '6d0a9c52-48b7-4c19-b6f0-3e7a1d94c002',
    applicationName: 'meters',
    deviceProfileId: 'c4f71b08-95e3-4a27-8d6c-52b0e8a3f003',
    deviceProfileName: 'class A',
    deviceName,
    devEui: devEui(device),
  },
  ...more,
});

export const chirpStackUplink = (device: number, fCnt: number | undefined, more: Fields = {}, deviceName?: string) =>
  chirpStackEvent(
    device,
    {
      devAddr: '26011f2a',
      dr: 3,
      fCnt,
      fPort: 10,
      data: 'AQIDBA==',
      rxInfo: [rxInfo(1, -90)],
      txInfo: {
        frequency: 868_100_000,
        modulation: { lora: { bandwidth: 125_000, spreadingFactor: 9, codeRate: 'CR_4_5' } },
      },
      ...more,
    },
    deviceName,
  );

export const chirpStack3Uplink = (more: Fields = {}) => ({
  applicationID: '7',
  deviceName: 'meter-1',
  devEUI: devEui(1),
  rxInfo: [{ gatewayID: gatewayEui(1), name: 'roof', rssi: -101, loRaSNR: -3.5, location: null }],
  txInfo: { frequency: 868_300_000, dr: 2 },
  fCnt: 12,
  fPort: 1,
  ...more,
});

export const thingsStackEvent = (more: Fields = {}) => ({
  end_device_ids: { device_id: 'probe-1', application_ids: { application_id: 'soil' }, dev_addr: '260B1234' },
  received_at: '2025-03-01T10:00:00.123456789Z',
  ...more,
});

export const thingsStackUplink = (more: Fields = {}) =>
  thingsStackEvent({
    uplink_message: {
      rx_metadata: [{ gateway_ids: { gateway_id: 'silo', eui: gatewayEui(2).toUpperCase() }, rssi: -77, snr: 9.25 }],
      settings: { data_rate: { lora: { bandwidth: 125_000, spreading_factor: 8 } }, frequency: '867500000' },
      ...more,
    },
  });
