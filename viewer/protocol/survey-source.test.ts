import type { Survey } from '@remora/core/survey/survey';
import { withStations } from './survey-source';

function survey(named: (string | undefined)[], planar = false): Survey {
  const points = named.map((station) => ({ x: 1, y: 1, value: -80, station }));
  return { planar, metric: { name: 'rssi', unit: 'dBm', isPower: true }, points, stations: [] };
}

test('a position without a name goes to the only station of the file', () => {
  expect(withStations(survey(['gw1', 'gw1']), [{ x: 2, y: 3 }]).stations).toEqual([{ id: 'gw1', x: 2, y: 3 }]);
  expect(withStations(survey([undefined]), [{ x: 2, y: 3 }]).stations).toEqual([{ id: 'station', x: 2, y: 3 }]);
});

test('a given position replaces that of the file, and the others stay', () => {
  const file = { ...survey(['a', 'b']), stations: ['a', 'b'].map((id) => ({ id, x: 0, y: 0 })) };
  expect(withStations(file, [{ id: 'b', x: 5, y: 6 }]).stations).toEqual([{ id: 'b', x: 5, y: 6 }, file.stations[0]]);
});

test('an unclear or unknown station is refused, with the names to choose from', () => {
  expect(() => withStations(survey(['a', 'b']), [{ x: 2, y: 3 }])).toThrow('The file has a, b.');
  expect(() => withStations(survey(['a']), [{ id: 'z', x: 2, y: 3 }])).toThrow('The file has a.');
});

test('degrees are checked, and metres are not', () => {
  expect(() => withStations(survey([undefined]), [{ x: 20, y: 125 }])).toThrow('not on Earth');
  expect(withStations(survey([undefined], true), [{ x: 20, y: 125 }]).stations).toHaveLength(1);
});
