import { findColumns, findNamedColumn, hasRole } from './column-names';

test.each([
  ['signal', ['Potência (dBm)', 'RSSI_dBm', 'Intensidad de señal', 'Empfangspegel [dBm]', 'rx rssi', 'Medida em dBm']],
  ['lat', ['Latitude (°)', 'LATITUD', 'Breitengrad', 'gps_lat', 'CurrentLatitude']],
  ['lon', ['Länge', 'Laengengrad', 'Longitud', 'lng']],
  ['psr', ['PSR (%)', 'Taxa de sucesso', 'Tasa de éxito', 'Erfolgsrate in %']],
  ['up', ['rssi_up', 'Uplink (dBm)']],
] as const)('finds the %s', (role, names) => expect(names.filter((name) => !hasRole(name, role))).toEqual([]));

test('does not take look-alikes', () => {
  const powers = [
    'TX power (dBm)',
    'Sendeleistung',
    'noise_dbm',
    'rssi_sd',
    'rssi_up',
    'battery level',
    'Signal quality',
  ];
  expect(findColumns(powers, 'signal')).toEqual([]);
  expect(findColumns(['GatewayLatitude', 'latency'], 'lat')).toEqual([]);
});

test('finds a column as a user names it', () => {
  const header = ['lat', 'Potência (dBm)'];
  expect(['potencia', '2', '3', 'rssi'].map((name) => findNamedColumn(header, name))).toEqual([1, 1, -1, -1]);
});
