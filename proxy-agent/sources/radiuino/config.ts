import { z } from 'zod';
import { duration, flag, integer, textMatching } from '../../config-fields/fields';
import { isRecord, type Problem } from '../../config-fields/problem';
import { problemAt, repeats, writtenMetrics, type Written } from '../../config-fields/written';
import type { Scaling } from '../scale';

export const schema = z.strictObject({
  /** A serial device, or tcp://HOST:PORT. */
  port: textMatching(
    /^(tcp:\/\/(\[[\da-f:.]+\]|[\w.-]+):([1-9]\d{0,3}|[1-5]\d{4}|6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5])\/?|(?!.*:\/\/)\S.*)$/i,
    'must be a serial device such as /dev/ttyUSB0, or tcp://HOST:PORT',
  ),
  baud: integer(300, 4_000_000).default(9600),
  timeout: duration('1ms', '60s').prefault('500ms'),
  pollEvery: duration('1ms', '1d').prefault('1s'),
  /** The base's own radio address. */
  address: integer(0, 255).default(0),
  /** Opening the port resets an Arduino: how long to wait for its banner before polling anyway. */
  bootWait: duration('0s', '60s').prefault('3s'),
  firmware: z.enum(['stock', 'swapped-powers', 'no-radio']).default('stock'),
});

export type RadiuinoConfig = z.output<typeof schema>;

const level = z.preprocess((value) => {
  const word = String(value).toLowerCase();
  return ['1', 'on', 'high'].includes(word) ? true : ['0', 'off', 'low'].includes(word) ? false : value;
}, flag);

export const nodeKeys = {
  address: integer(0, 255).optional(),
  /** Every poll sets all six pins, and those not named here go low. */
  outputs: z
    .strictObject({ io0: level, io1: level, io2: level, io3: level, io4: level, io5: level })
    .partial()
    .optional(),
};

export const metricKeys = {
  /** The analogue input. */
  adc: integer(0, 5).optional(),
};

export interface PolledNode extends z.output<z.ZodObject<typeof nodeKeys>> {
  id: string;
  metrics: Record<string, Scaling & { adc?: number }>;
}

export function outputLevels({ outputs: pins = {} }: Pick<PolledNode, 'outputs'>): boolean[] {
  return [pins.io0, pins.io1, pins.io2, pins.io3, pins.io4, pins.io5].map(Boolean);
}

function nodeProblems(node: Written, { keys: { radiuino } }: Written): Problem[] {
  const problems: Problem[] = [];
  if (!('address' in node.keys)) problems.push(problemAt(node, ['address'], 'is required for a Radiuino node'));
  if (isRecord(radiuino) && Number(node.keys.address) === Number(radiuino.address ?? 0)) {
    problems.push(problemAt(node, ['address'], "is the base's own address"));
  }
  const unwired = writtenMetrics(node).filter(([, metric]) => !('adc' in metric));
  return [...problems, ...unwired.map(([name]) => problemAt(node, ['metrics', name, 'adc'], 'is required'))];
}

export function crossCheck(bases: Written[], nodesOf: (base: Written) => Written[]): Problem[] {
  return [
    ...repeats(bases, ['radiuino', 'port']),
    ...bases.flatMap((base) => repeats(nodesOf(base), ['address'])),
    ...bases.flatMap((base) => nodesOf(base).flatMap((node) => nodeProblems(node, base))),
  ];
}
