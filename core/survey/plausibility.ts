import type { RecordTable } from '../records/record-table';
import { formatDistance } from '../render/format';
import { quantile } from '../statistics';
import { hasRole } from '../text/column-names';
import { quoted } from '../text/messages';
import { UserError } from '../user-error';
import type { PositionColumns } from './columns/position-columns';
import { IN_METRES } from './columns/scaled-degrees';
import type { Source } from './columns/source';
import { AmbiguousFile } from './read-options';
import type { SkipCounter } from '../records/skip-counter';
import type { SurveyPoint } from './survey';

const METRES_PER_DEGREE = 111_000;
/** No radio site is larger than these: the first for true degrees, the second for numbers that look like a plan's. */
const MAX_SPAN_DEGREES = 10;
const MAX_COARSE_SPAN_DEGREES = 1;
const SPAN_POINTS = 1000;
/** These reasons hint that the file was misunderstood. Rows with no fix or no signal are common in sound logs. */
const MISUNDERSTOOD = /^(impossible|unreadable|more cells|fewer cells)/;

export function nothingUsable({ table, sample }: Source, skipped: SkipCounter): UserError {
  if (skipped.total === 0) return new UserError('No row passes the --where or --gateway filter.');
  const reasons = skipped.describe(table.rowWord);
  return new UserError(
    `No row is usable: ${reasons}. The first reads ${quoted(sample[0].filter(Boolean).join(' | '))}.${adviceFor(reasons)}`,
  );
}

/** The few rows that survive a misunderstanding would make a confident, wrong map. */
export function checkMostRead(
  { table, options }: Source,
  used: number,
  skipped: SkipCounter,
  commonestBad?: string,
): void {
  const bad = skipped.reasons
    .filter(({ reason }) => MISUNDERSTOOD.test(reason))
    .reduce((sum, { count }) => sum + count, 0);
  if (options.skipBadRows || bad <= (used + skipped.total) / 2) return;
  const reasons = skipped.describe(table.rowWord);
  const lost =
    commonestBad === undefined ? [] : [{ label: `${commonestBad} means lost`, options: { lostValue: commonestBad } }];
  const ifLost =
    lost.length > 0 ? ` If ${commonestBad} stands for a lost packet, give --lost-value=${commonestBad}.` : '';
  throw new AmbiguousFile(
    `Only ${used} of ${used + skipped.total} rows are usable: ${reasons}.${ifLost}${adviceFor(reasons)} To map those alone, give --skip-bad-rows.`,
    [...lost, { label: 'Map the usable rows', options: { skipBadRows: true } }],
  );
}

function adviceFor(reasons: string): string {
  return reasons.includes('more cells')
    ? ' If the numbers have decimal commas, save the file with semicolons. If names are missing, give them all with --columns.'
    : '';
}

/** Positions on a small floor plan are also valid degrees, of a survey that spans a continent. */
export function checkExtent({ header, options }: Source, columns: PositionColumns, points: SurveyPoint[]): void {
  if (columns.planar || options.coordinates || points.length < 5) return;
  const stride = Math.ceil(points.length / SPAN_POINTS);
  const some = Array.from({ length: Math.floor(points.length / stride) }, (_, at) => points[at * stride]);
  const spanOf = (values: number[]): number => quantile(values, 0.8) - quantile(values, 0.2);
  const eastSpan = Math.min(spanOf(some.map(({ x }) => x)), spanOf(some.map(({ x }) => (x + 360) % 360)));
  const span = Math.max(eastSpan, spanOf(some.map(({ y }) => y)));
  const isCoarse = some.every(({ x, y }) => Number(x.toFixed(2)) === x && Number(y.toFixed(2)) === y);
  const isPlanLike = isCoarse || !hasRole(header[columns.y], 'lat');
  if (span <= (isPlanLike ? MAX_COARSE_SPAN_DEGREES : MAX_SPAN_DEGREES)) return;
  throw new AmbiguousFile(
    `Read as degrees, the points spread over more than ${formatDistance(span * METRES_PER_DEGREE)}. ` +
      'If they are metres, or positions on a floor plan, give --coordinates metres. If they are degrees, keep one region with --where, or give --coordinates degrees.',
    [IN_METRES, { label: 'Degrees', options: { coordinates: 'degrees' } }],
  );
}

/** Refuses a file of too many points as soon as that is plain, not once they are all in memory. */
export function pointLimit({ options }: Source, { lastLine }: RecordTable): (count: number, line: number) => void {
  const { pointLimit: maxPoints = Infinity, where, gateway = 'all' } = options;
  const isForeseeable = lastLine !== undefined && !where?.length && gateway === 'all';
  return (count, line) => {
    const isSure =
      count > maxPoints || (count === 10_000 && isForeseeable && (count / line) * lastLine > 1.01 * maxPoints);
    if (!isSure) return;
    throw new UserError(
      `The file has more than the ${maxPoints.toLocaleString('en')} samples that one map takes. Thin them, or map the area in parts.`,
    );
  };
}
