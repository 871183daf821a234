import { createLogger } from '../log';
import { ZabbixApiError } from '../zabbix/api-error';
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

test('a device that Zabbix refuses does not keep the others out', async () => {
  const registered = new Set();
  const register = async (devices) => {
    if (devices.some(({ id }) => id === 'n7')) throw new ZabbixApiError('refused', 'Incorrect value');
    for (const { id } of devices) registered.add(id);
    return [];
  };
  const registrar = new Registrar(register, createLogger('silent'));
  const add = (id) => registrar.add(id, () => ({ id, kind: 'node' }));
  for (let at = 0; at < 40; at++) add(`n${at}`);
  await jest.advanceTimersByTimeAsync(600_000);
  add('later');
  await jest.advanceTimersByTimeAsync(600_000);
  registrar.stop();
  expect(registered.size).toBe(40);
});
