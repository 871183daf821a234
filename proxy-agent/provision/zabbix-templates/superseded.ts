import { ITEMS } from '@remora/core/report/items';
import { field, IN_ORDER, script } from './steps';
import type { Item } from './template';

const KEY = 'remora.alarm';
const UNREAD = "Remora's triggers do not read it; it is kept for your own.";

const INPUTS = script(
  'var report = JSON.parse(value), now = report.interval, diagnosis = report.diagnosis || {};',
  "if (report.silent || report.stationDown || diagnosis.cause === 'station-fault') return null;",
  'if (now.sent === 0 || (now.received === 0 && now.sent >= 10)) return null;',
  'function sd(sums) {',
  '  if (!sums || sums.n < 10) return 0;',
  '  return Math.sqrt(Math.max(0, sums.sumSq - sums.sum * sums.sum / sums.n) / (sums.n - 1));',
  '}',
  "// Fifteen reports' worth of a count must fit its digits.",
  'function count(n) {',
  '  return Math.round(n * Math.min(1, 6000 / now.sent));',
  '}',
  'var lost = count(now.sent - now.received);',
  'var asymmetry = now.asymmetryDb === null ? report.window.asymmetryDb || 0 : now.asymmetryDb;',
  'var drop = diagnosis.dropDb || 0;',
  'return JSON.stringify({',
  '  loss: lost * 1e6 + count(now.sent),',
  '  turns: count(now.n01 + now.n10) * 1e10 + lost * 1e5 + count(now.received),',
  '  power: now.up ? now.up.sum / now.up.n : undefined,',
  '  spread: Math.max(sd(now.down), sd(now.up)),',
  '  asymmetry: now.received > 0 ? asymmetry : undefined,',
  "  drop: asymmetry > Number('{$REMORA.ASYMMETRY}') && drop - asymmetry < 5 ? 0 : drop",
  '});',
);

const input = (name: string, title: string, description: string, more: Partial<Item>): Item => ({
  key: `${KEY}.${name}`,
  name: `Superseded input: ${title}`,
  description: `${description} ${UNREAD}`,
  component: 'superseded',
  hasTrends: false,
  master: KEY,
  steps: [field(name), IN_ORDER],
  ...more,
});

/** The `remora.alarm` items, which operators' own triggers may read. */
export const SUPERSEDED_ITEMS: Item[] = [
  {
    key: KEY,
    name: 'Superseded inputs',
    description: `The figures of each report with packets, outside outages. Disabling it stops all the superseded inputs. ${UNREAD}`,
    component: 'superseded',
    type: 'TEXT',
    history: '1d',
    master: ITEMS.report.key,
    steps: [INPUTS, IN_ORDER],
  },
  input('loss', 'loss', 'Lost * 10^6 + sent.', { type: 'UNSIGNED' }),
  input('turns', 'turns', 'Changes between received and lost * 10^10 + lost * 10^5 + received.', { type: 'UNSIGNED' }),
  input('power', 'uplink power', "The report's mean uplink power.", { units: '!dBm' }),
  input('spread', 'power sd', 'The larger deviation of the two powers; 0 with under 10 packets.', { units: '!dB' }),
  input('asymmetry', 'asymmetry', 'The difference of the two powers; 0 with only one.', { units: '!dB' }),
  input('drop', 'power drop', 'The power drop; 0 if it is in one direction alone.', { units: '!dB' }),
];
