import { createLogger } from '../log';
import { Registrar } from './registrar';

beforeAll(() => jest.useFakeTimers());
afterAll(() => jest.useRealTimers());

test('devices go in batches, each once, and wait out a Zabbix that is down', async () => {
  const batches = [];
  let failures = 3;
  const register = async (devices) => {
    if (failures-- > 0) throw new Error('502');
    batches.push(devices.map(({ id }) => id));
    return [];
  };
  const registrar = new Registrar(register, createLogger('silent'));
  for (let at = 0; at < 300; at++) registrar.add(`n${at % 150}`, () => ({ id: `n${at % 150}`, kind: 'node' }));
  await jest.runAllTimersAsync();
  expect(batches.map(({ length }) => length)).toEqual([100, 50]);
  expect(new Set(batches.flat()).size).toBe(150);
});
