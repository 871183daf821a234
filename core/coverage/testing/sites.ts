import type { Point } from '../../geo/point';
import { normalCdf } from '../../statistics';
import { seededRandom } from '../../random';
import { studyWorld } from '../../simulation/study';

/** A simulated site whose radio needs far more power than theory says. */
export function fadingSite(seed: number, noiseDb = 2) {
  const random = seededRandom(seed);
  const powerAt = studyWorld(50, random);
  const psrOf = (powerDbm: number) => normalCdf((powerDbm + 100) / 4);
  const places = (count: number) =>
    Array.from({ length: count }, () => ({ x: random.uniform(0, 300), y: random.uniform(0, 300) }));
  const measure = ({ x, y }: Point) => ({ x, y, value: powerAt({ x, y }) + random.normal(0, noiseDb) });
  const survey = (count: number) => places(count).map(measure);
  const surveyWithPsr = (count: number) =>
    survey(count).map(({ x, y, value }) => ({ x, y, value, psr: psrOf(value), sent: 500 }));
  return { powerAt, psrOf, places, measure, survey, surveyWithPsr };
}
