import type { Config } from '@remora/agent/config/schema';
import { localSource } from './local-source';

const level = (sent: number, received: number, unmeasuredMs: number, downMs: number) =>
  JSON.stringify({ start: 0, time: 100, sent, received, unmeasuredMs, downMs });

const STORED: Record<string, string[]> = {
  'campus.n1 remora.report': ['{}'],
  'campus.n1 remora.app[battery]': ['3.3', '3.2'],
  'campus.n1.acme remora.service.hourly': [level(10, 9, 0, 0), level(0, 0, 100, 0), level(10, 0, 60, 10)],
  'campus.base remora.status': ['{}'],
  'campus2.n1 remora.report': ['{}'],
};

function open(stored = STORED) {
  const history = {
    items: () => Object.keys(stored).map((name) => ({ host: name.split(' ')[0], key: name.split(' ')[1] })),
    read: (host: string, key: string) => stored[`${host} ${key}`].map((value, timeMs) => ({ timeMs, value })),
  };
  const nodes = [{ id: 'n1', metrics: { battery: { unit: 'V' } } }] as unknown as Config['nodes'];
  return localSource(history, 'campus', nodes);
}

async function numbersOf(host: string, name: string) {
  const [item] = await open().items({ hostIds: [host], type: 'number', name });
  const [{ times, values }] = await open().history({ itemIds: [item.id], type: 'number', fromMs: 0, toMs: 9 });
  return { units: item.units, times, values };
}

test('the site’s hosts are in the groups that Zabbix would have', async () => {
  expect((await open().hosts()).map(({ name, groups }) => [name, ...groups])).toEqual([
    ['campus.n1', 'Remora/campus', 'Remora/campus/nodes'],
    ['campus.n1.acme', 'Remora clients/campus/acme'],
    ['campus.base', 'Remora/campus'],
  ]);
});

test('a reading is a number with its unit', async () => {
  expect(await numbersOf('campus.n1', 'Reading: battery')).toEqual({ units: 'V', times: [0, 1], values: [3.3, 3.2] });
});

test('a client’s figures leave out the time when nothing was measured', async () => {
  expect(await numbersOf('campus.n1.acme', 'Hourly availability')).toMatchObject({ times: [0, 2], values: [100, 75] });
  expect(await numbersOf('campus.n1.acme', 'Hourly packet success')).toMatchObject({ times: [0, 2], values: [90, 0] });
});

test('a limit keeps the newest values of all the items together', async () => {
  const source = open({ 'campus.n1 remora.report': [...'abcde'], 'campus.n2 remora.report': [...'fghi'] });
  const items = await source.items({ hostIds: ['campus.n1', 'campus.n2'], type: 'text' });
  const histories = await source.history({
    itemIds: items.map(({ id }) => id),
    type: 'text',
    fromMs: 0,
    toMs: 9,
    limit: 3,
  });
  expect(histories.flatMap(({ values }) => values).sort()).toEqual([...'dei']);
});
