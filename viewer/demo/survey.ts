import { createHash } from 'node:crypto';
import type { SimulatedNetwork } from '@remora/core/simulation/network';
import { encodeSurvey } from '@remora/core/survey/chunks';
import type { SurveyPoint } from '@remora/core/survey/survey';
import { saveStoredSurvey } from '@remora/agent/surveys/stored-survey';

const NAME = 'Simulated walk';
const POINTS_PER_SIDE = 6;
const POLLS = 200;
const UNIMPAIRED = { downDb: 0, upDb: 0, downLoss: 0, upLoss: 0 };

function measure(network: SimulatedNetwork, x: number, y: number, timeMs: number): SurveyPoint {
  const link = network.linkAt({ x, y });
  const results = Array.from({ length: POLLS }, (_, poll) => link.poll(timeMs + poll * 150, UNIMPAIRED));
  const powers = results.flatMap((result) => (typeof result === 'string' ? [] : [result.downDbm]));
  const { lat, lon } = network.projection.toLatLon({ x, y });
  const value = powers.length > 0 ? powers.reduce((sum, power) => sum + power) / powers.length : null;
  return { x: lon, y: lat, value, sent: POLLS, received: powers.length, psr: powers.length / POLLS };
}

/** Stores a walk over the campus as `remora survey import` would, for the agent to publish. */
export function storeSimulatedSurvey(network: SimulatedNetwork, stateDir: string, timeMs: number): void {
  const stepM = network.bounds.maxX / POINTS_PER_SIDE;
  const points = Array.from({ length: POINTS_PER_SIDE ** 2 }, (_, at) => {
    const row = Math.floor(at / POINTS_PER_SIDE);
    const column = (at % POINTS_PER_SIDE) + (row % 2 === 0 ? 0.25 : 0.75);
    return measure(network, column * stepM, (row + 0.5) * stepM, timeMs);
  });
  const { id, lat, lon } = network.station;
  const identity = { name: NAME, importedMs: timeMs };
  const metric = { name: 'rssi', unit: 'dBm', isPower: true };
  const chunks = encodeSurvey(
    { planar: false, metric, points, stations: [{ id, x: lon, y: lat }], simulated: true },
    identity,
  );
  const digest = createHash('sha256').update(chunks.join()).digest('hex');
  saveStoredSurvey(stateDir, { ...identity, digest, points: points.length, chunks });
}
