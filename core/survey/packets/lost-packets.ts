import { HOUR_MS } from '../../durations';
import { countOf } from '../../render/format';
import { quantile } from '../../statistics';
import type { ReadOptions } from '../read-options';
import type { SurveyFile, SurveyPoint } from '../survey';
import { sessionsOf } from './frames';
import { fillGaps, type Transmission } from './gaps';

interface LostPackets {
  /** The survey's points, counted as packets that arrived, and then the packets that each station missed. */
  points: SurveyPoint[];
  placed: number;
  /** Gaps that are no evidence of weak signal: pauses, jumps of the counter and outages. */
  ignoredGaps: number;
}

/** This many misses in a row, between packets that were both strong, mean that the gateway was not listening. */
const OUTAGE_FRAMES = 5;
const STRONG = { snrDb: 0, overWeakestDb: 15 };
/** A gateway is taken to be listening in the hours in which it heard something, and the hours beside them. */
const hourOf = (timeMs: number): number => Math.floor(timeMs / HOUR_MS);

/** A station's losses, as the transmissions show them. */
class Listener {
  readonly missed: SurveyPoint[] = [];
  outages = 0;
  private readonly weakDbm: number;
  private readonly hours = new Set<number>();

  constructor(
    private readonly station: string | undefined,
    heard: SurveyPoint[],
  ) {
    this.weakDbm = quantile(
      heard.map(({ value }) => value ?? 0),
      0.02,
    );
    for (const { timeMs } of heard) if (timeMs) for (const step of [-1, 0, 1]) this.hours.add(hourOf(timeMs) + step);
  }

  /** Gives the first row of each frame that it heard. */
  follow(sent: Transmission[], listsAll: boolean): SurveyPoint[] {
    const heard: SurveyPoint[] = [];
    let run: SurveyPoint[] = [];
    for (const { place, rows } of sent) {
      const own = rows.find(({ station }) => station === this.station);
      if (own) {
        this.miss(run, [...heard.slice(-1), own]);
        heard.push(own);
        run = [];
      } else if (listsAll || rows.length === 0) run.push(place);
    }
    this.miss(run, heard.slice(-1));
    return heard;
  }

  /** `ends` are the packets that it heard just before and after the run. */
  private miss(run: SurveyPoint[], ends: SurveyPoint[]): void {
    const isAbrupt = ends.length > 0 && ends.every((end) => this.isStrong(end));
    if (isAbrupt && run.length >= OUTAGE_FRAMES) return void this.outages++;
    const isBrief = ends.length === 2 && run.length < OUTAGE_FRAMES;
    for (const { x, y, timeMs, sf, device, line } of run) {
      if (!isBrief && (timeMs ? !this.hours.has(hourOf(timeMs)) : ends.length === 0)) continue;
      const last = this.missed.at(-1);
      // A fixed device would otherwise leave a point for every frame and every gateway out of its reach.
      if (last?.sent && last.x === x && last.y === y && last.sf === sf) last.sent++;
      else
        this.missed.push({
          x,
          y,
          value: null,
          psr: 0,
          sent: 1,
          received: 0,
          station: this.station,
          timeMs,
          sf,
          device,
          line,
        });
    }
  }

  private isStrong({ value, snrDb }: SurveyPoint): boolean {
    return snrDb === undefined ? (value ?? -Infinity) > this.weakDbm + STRONG.overWeakestDb : snrDb > STRONG.snrDb;
  }
}

const isCounted = ({ counter, value, validation }: SurveyPoint): boolean =>
  counter !== undefined && value !== null && !validation;

/**
 * A lost packet leaves no row, so a map of the rows alone promises 100% wherever anything arrived. A gap in the frame
 * counter shows it, and so does a frame that only other gateways heard. A survey that counts its own losses is left alone.
 */
function placeLostPackets({ points, unchosen = [], planar, metric }: SurveyFile): LostPackets {
  const counted = metric.isPower && points.every(({ psr }) => psr === undefined) ? points.filter(isCounted) : [];
  const byStation = new Map<string | undefined, SurveyPoint[]>();
  for (const point of counted) if (!byStation.get(point.station)?.push(point)) byStation.set(point.station, [point]);
  const sessions = sessionsOf([...counted, ...unchosen.filter(isCounted)]).map((frames) => fillGaps(frames, planar));
  // Some exports keep only each frame's best gateway, and so do not tell what the others heard.
  const listsAll = sessions.some(({ sent }) =>
    sent.some(({ rows }) => rows.some(({ station }) => station !== rows[0].station)),
  );
  const listeners = [...byStation].map(([station, heard]) => new Listener(station, heard));
  const arrived = new Set(
    listeners.flatMap((listener) => sessions.flatMap(({ sent }) => listener.follow(sent, listsAll))),
  );
  const lost = listeners.flatMap(({ missed }) => missed);
  const ignoredGaps =
    sessions.reduce((sum, { unfilled }) => sum + unfilled, 0) +
    listeners.reduce((sum, { outages }) => sum + outages, 0);
  // A counter without a gap may only number the rows, so it proves nothing.
  if (lost.length === 0) return { points, placed: 0, ignoredGaps };
  const heard = points.map((point) => (arrived.has(point) ? { ...point, psr: 1, sent: 1, received: 1 } : point));
  return { points: [...heard, ...lost], placed: lost.reduce((sum, { sent = 1 }) => sum + sent, 0), ignoredGaps };
}

/** The survey with its lost packets among its points, and a warning that says so, unless the user wants none. */
export function withLostPackets(
  file: SurveyFile,
  { lostPackets = true }: ReadOptions,
): SurveyFile & { placed: number } {
  if (!lostPackets) return { ...file, placed: 0 };
  const { points, placed, ignoredGaps } = placeLostPackets(file);
  const ignored = ` None was placed in ${countOf(ignoredGaps, 'gap')} that may be a pause, a reset or an outage.`;
  const note = `Placed ${countOf(placed, 'lost packet')} from the frame counters.${ignoredGaps > 0 ? ignored : ''}`;
  return { ...file, points, placed, warnings: placed + ignoredGaps > 0 ? [...file.warnings, note] : file.warnings };
}
