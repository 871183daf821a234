import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { seededRandom } from '@remora/core/random';
import { parseConfig } from '../../config/load';
import { Replay } from '../replay';
import { replayLog, type LogOptions } from '../replay-log';

export const T0 = Date.UTC(2026, 2, 2);

/** Replays files with these contents. */
export function replayFiles(contents: (string | Uint8Array)[], options?: LogOptions) {
  const folder = mkdtempSync(join(tmpdir(), 'remora-replay-'));
  try {
    const paths = contents.map((content, at) => join(folder, `log-${at}`));
    paths.forEach((path, at) => writeFileSync(path, contents[at]));
    return replayLog(paths, options).result;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const NOISE_DBM = -117;

/** A made-up device. Its gateways' signals are in dBm. */
export interface MadeUpDevice {
  name: string;
  heardBy: Record<string, number>;
  everyMinutes?: number;
  place?: [x: number, y: number];
  sf?: number;
  adr?: boolean;
}

export interface Moment {
  device: string;
  gateway: string;
  hour: number;
  mhz: number;
  counter: number;
  chance: number;
}

export interface Scenario {
  hours: number;
  devices: MadeUpDevice[];
  channels?: number;
  /** How many dB a reception loses, and how many the noise rises by. */
  lossDb?(moment: Moment): number | boolean;
  noiseDb?(moment: Moment): number | boolean;
  airtimeMs?(device: string, hour: number): number;
  /** Other messages, as topic and payload, once a minute. */
  eachMinute?(hour: number): [string, object][];
  config?: object;
}

/** `true` is a loss of everything. */
const decibels = (value: number | boolean | undefined) => (value === true ? 200 : value || 0);

export const devicesOf = (count: number, rest: (at: number) => Omit<MadeUpDevice, 'name'>): MadeUpDevice[] =>
  Array.from({ length: count }, (_, at) => ({ name: `n${at}`, ...rest(at) }));

/** The problems of a made-up network with fading and a noise floor, with their times in hours. */
export function problemsIn({ hours, devices, channels = 8, config, ...scenario }: Scenario) {
  const random = seededRandom(1);
  const replay = new Replay(parseConfig({ site: 's', ...config }));
  for (let minute = 0; minute < hours * 60; minute++) {
    const [hour, timeMs] = [minute / 60, T0 + minute * MINUTE_MS];
    replay.take({ timeMs });
    for (const [topic, payload] of scenario.eachMinute?.(hour) ?? [])
      replay.take({ timeMs, message: { topic, payload } });
    devices.forEach(({ name, heardBy, everyMinutes = 10, place, sf = 9, adr = false }, at) => {
      if (minute % everyMinutes !== (3 * at) % everyMinutes) return;
      const [counter, mhz, chance] = [
        Math.floor(minute / everyMinutes),
        (8671 + 2 * random.integer(channels)) / 10,
        random.uniform(),
      ];
      const hearings = Object.entries(heardBy).flatMap(([gateway, dbm]) => {
        const moment = { device: name, gateway, hour, mhz, counter, chance };
        const signalDbm = dbm + random.normal(0, 2) - decibels(scenario.lossDb?.(moment));
        const snrDb = Math.min(10, signalDbm - NOISE_DBM - decibels(scenario.noiseDb?.(moment)));
        const isHeard = snrDb > -7.5 - 2.5 * (sf - 7);
        return isHeard
          ? {
              gateway: { eui: gateway.length === 16 ? gateway : undefined, name: gateway },
              rssiDbm: Math.max(signalDbm, NOISE_DBM),
              signalDbm,
              snrDb,
            }
          : [];
      });
      const position = place && { lat: 48 + place[1] / 111_000, lon: 10 + place[0] / 74_000 };
      const airtimeMs = scenario.airtimeMs?.(name, hour);
      const uplink = {
        counter,
        hearings,
        spreadingFactor: sf,
        adr,
        frequencyHz: Math.round(mhz * 1e6),
        airtimeMs,
        decoded: {},
      };
      if (hearings.length > 0) replay.take({ timeMs, frame: { device: { name }, position, uplink } });
    });
  }
  const hourOf = (timeMs: number) => (timeMs - T0) / HOUR_MS;
  return replay
    .finish(0)
    .problems.map((one) => ({ ...one, start: hourOf(one.start), end: one.end && hourOf(one.end) }));
}

/** Matches a number in a range. */
export const between = (low: number, high: number) => ({
  asymmetricMatch: (value: unknown) => typeof value === 'number' && value >= low && value <= high,
  toString: () => `between ${low} and ${high}`,
});
