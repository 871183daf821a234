import { createInterface, type Interface } from 'node:readline';
import { centreOf, type LatLon } from '@remora/core/geo/projection';
import { parseAngle, splitPosition } from '@remora/core/survey/columns/degrees';
import { metresBetween, type Fix } from '@remora/core/survey/walk/fix';
import type { PointMeasurement, StopRule } from '@remora/core/survey/walk/point-measurement';
import type { WalkLink, WalkPoint } from '@remora/core/survey/walk/walk-rows';
import { UserError } from '@remora/core/user-error';
import type { GpsReceiver } from './gps-receiver';
import type { Itinerary } from './itinerary';
import type { Probe } from './probe';
import { describePoint, progressBar } from './screen';
import type { WalkFile } from './walk-file';

export interface Walk {
  file: WalkFile;
  rule: StopRule;
  itinerary: Itinerary;
  gps?: GpsReceiver;
  signal: AbortSignal;
}

type Place = Pick<WalkPoint, 'fix' | 'positionFrom'>;
type Station = Omit<WalkLink, 'measurement'>;

const HELP =
  'Enter: measure here. LAT,LON: measure at that place. v or v LAT,LON: a validation point. s: skip a stop. u: undo. q: quit.';
/** A good fix wanders less than this. */
const MAX_DRIFT_M = 25;

/** Measures a point for each line of standard input, until it ends or says `q`. */
export async function walkWithProbe(walk: Walk, probe: Probe, station: Station): Promise<void> {
  const terminal = process.stdin.isTTY && process.stderr.isTTY;
  const input = createInterface({ input: process.stdin, output: process.stderr, terminal, signal: walk.signal });
  // At a terminal, readline takes the Ctrl-C key.
  input.on('SIGINT', () => process.emit('SIGINT'));
  const lines = input[Symbol.asyncIterator]();
  console.error(HELP);
  try {
    while (!walk.signal.aborted) {
      const line = await ask(walk, input, lines);
      if (line === undefined || /^q(uit)?$/i.test(line)) return;
      await obey(line, walk, probe, station).catch((error: unknown) => {
        if (!(error instanceof UserError)) throw error;
        console.error(`Not saved: ${error.message}`);
      });
    }
  } finally {
    input.close();
  }
}

/** At a terminal the prompt follows the GPS, so that it leads the way to the next stop. */
async function ask(
  { gps, itinerary }: Walk,
  input: Interface,
  lines: AsyncIterator<string>,
): Promise<string | undefined> {
  const status = (): string => {
    const fix = gps?.fix;
    const quality = typeof fix === 'object' ? `GPS good, HDOP ${fix.hdop ?? 'unknown'}` : fix && `GPS: ${fix}`;
    const next = itinerary.describeNext(typeof fix === 'object' ? fix : undefined);
    return [next, input.terminal && quality].filter(Boolean).join('. ') || 'Ready';
  };
  const prompt = (): void => {
    input.setPrompt(`${status()} > `);
    input.prompt(true);
  };
  const timer = input.terminal ? setInterval(prompt, 1000) : undefined;
  if (input.terminal) prompt();
  else console.error(`${status()}.`);
  const { value } = await lines.next();
  clearInterval(timer);
  return value?.trim();
}

async function obey(line: string, walk: Walk, probe: Probe, station: Station): Promise<void> {
  const { file, itinerary, rule } = walk;
  if (/^s(kip)?$/i.test(line)) return itinerary.skip();
  if (/^u(ndo)?$/i.test(line)) {
    const name = file.undo();
    return console.error(name ? `Removed ${name}.` : 'Nothing was measured in this run.');
  }
  const typed = line.replace(/^v\b\s*/i, '');
  const place = typed ? typedPlace(typed) : await presentPlace(walk);
  const stop = itinerary.stopAt(place.fix, typed !== line);
  const name = stop?.name ?? file.newName();
  const timeMs = Date.now();
  const { measurement, fix } = await measureAt(place, name, walk, probe);
  const isValidation = typed !== line || stop?.isValidation;
  const links = [{ ...station, measurement }];
  const point = { ...place, fix, name, isValidation, timeMs, links, stoppedBy: measurement.stopReason(rule) };
  file.save(point);
  console.log(describePoint(point));
  if (measurement.received === 0) console.error('No reply at all. If the probe was off, u takes this point back.');
}

function typedPlace(text: string): Place {
  const [lat, lon] = (splitPosition(text) ?? ['', '']).map((part, axis) => {
    const angle = parseAngle(part);
    if (!angle || !['NS', 'EW'][axis].includes(angle.letter)) return NaN;
    return /[SW]/.test(angle.letter) ? -Math.abs(angle.degrees) : angle.degrees;
  });
  if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return { fix: { lat, lon }, positionFrom: 'typed' };
  throw new UserError(`that is not a position such as -22.8216,-47.0671.\n${HELP}`);
}

async function presentPlace({ gps, itinerary }: Walk): Promise<Place> {
  if (gps) {
    const fix = await gps.nextFix();
    if (typeof fix === 'string') throw new UserError(`poor fix: ${fix}. Wait and press Enter again, or type LAT,LON.`);
    return { fix, positionFrom: 'gps' };
  }
  const [next] = itinerary.remaining;
  if (!next) throw new UserError('there is no GPS and no planned stop. Type the position as LAT,LON.');
  return { fix: { lat: next.lat, lon: next.lon }, positionFrom: 'plan' };
}

/** With a GPS, the position is the median of the good fixes taken meanwhile. */
async function measureAt(
  place: Place,
  name: string,
  walk: Walk,
  probe: Probe,
): Promise<{ measurement: PointMeasurement; fix: Fix }> {
  const fixes: LatLon[] = [place.fix];
  const collect = (fix: Fix | string): void => void (typeof fix === 'object' && fixes.push(fix));
  if (place.positionFrom === 'gps') walk.gps?.on('fix', collect);
  const bar = progressBar(name, walk.rule);
  try {
    const measurement = await probe.measure(walk.rule, (soFar) => {
      if (walk.signal.aborted) throw new UserError('stopped in the middle of a point.');
      const hasMoved = fixes.length > 3 && fixes.slice(-3).every((fix) => metresBetween(place.fix, fix) > MAX_DRIFT_M);
      if (hasMoved) throw new UserError(`you moved more than ${MAX_DRIFT_M} m. Stand still until the point is saved.`);
      bar.show(soFar);
    });
    return { measurement, fix: { ...place.fix, ...centreOf(fixes) } };
  } finally {
    bar.stop();
    walk.gps?.off('fix', collect);
  }
}
