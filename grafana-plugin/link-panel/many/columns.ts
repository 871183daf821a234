import { fixed, percent, whole } from '../format';
import type { Link } from '../link';
import { VERDICTS } from '../verdict';

export interface Column {
  name: string;
  meaning?: string;
  /** The columns share the table's width in this proportion. */
  widthPx: number;
  /** The narrowest table that has room for it. */
  fromPx: number;
  isNumber?: true;
  /** Null sorts last in both directions. */
  value(link: Link): string | number | null;
  text(link: Link): string;
}

function numeric(
  value: (link: Link) => number | null,
  format: (value: number | null) => string,
): Pick<Column, 'isNumber' | 'value' | 'text'> {
  return { isNumber: true, value, text: (link) => format(value(link)) };
}

const dbm = (value: number | null): string => fixed(value, 1);

export const COLUMNS: Column[] = [
  { name: 'Node', widthPx: 96, fromPx: 0, value: ({ node }) => node, text: ({ node }) => node },
  {
    name: 'Verdict',
    widthPx: 112,
    fromPx: 0,
    value: ({ verdict }) => VERDICTS.indexOf(verdict),
    text: ({ reason }) => reason,
  },
  {
    name: 'PSR',
    meaning: 'Packet success rate',
    widthPx: 64,
    fromPx: 0,
    ...numeric(({ stats }) => stats.psr, percent),
  },
  {
    name: 'μ',
    meaning: 'Memory: near −1 alternation, near 0 random loss, near 1 long runs. Blank where nothing, or all, was lost',
    widthPx: 54,
    fromPx: 460,
    ...numeric(
      ({ stats }) => (stats.psr === 0 || stats.psr === 1 ? null : stats.mu),
      (mu) => fixed(mu, 2),
    ),
  },
  {
    name: 'Down',
    meaning: 'Mean downlink power, dBm',
    widthPx: 62,
    fromPx: 590,
    ...numeric(({ stats }) => stats.down.mean, dbm),
  },
  {
    name: 'Up',
    meaning: 'Mean uplink power, dBm',
    widthPx: 62,
    fromPx: 520,
    ...numeric(({ stats }) => stats.up.mean, dbm),
  },
  {
    name: 'Packets',
    meaning: 'Packets sent. * marks a row taken from the agent’s window',
    widthPx: 80,
    fromPx: 680,
    isNumber: true,
    value: ({ stats }) => stats.sent,
    text: ({ stats, isWindow }) => `${whole(stats.sent)}${isWindow ? '*' : ''}`,
  },
  {
    name: 'Station',
    widthPx: 100,
    fromPx: 820,
    value: ({ latest }) => latest.station,
    text: ({ latest }) => latest.station ?? '',
  },
  {
    name: 'Diagnosis',
    meaning: 'From the latest report',
    widthPx: 120,
    fromPx: 400,
    value: ({ fault }) => fault?.name ?? null,
    text: ({ fault }) => fault?.name ?? '',
  },
];

const natural = new Intl.Collator('en', { numeric: true });

/** `direction` is 1 or -1. Equal rows keep their order, which is worst first. */
export function sortedBy(links: Link[], { value }: Column, direction: number): Link[] {
  return [...links].sort((first, second) => {
    const [a, b] = [value(first), value(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : natural.compare(`${a}`, `${b}`));
  });
}
