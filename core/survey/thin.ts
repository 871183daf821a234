import { boundsOf } from '../geo/point';
import { mean } from '../statistics';
import type { Survey, SurveyPoint } from './survey';

const METRES_PER_DEGREE = 111_320;
const AVERAGED = ['upDbm', 'downDbm', 'snrDb', 'timeMs', 'psr'] as const;

/** The survey with neighbours merged, in the smallest squares that leave at most `maxPoints`. */
export function thinSurvey(survey: Survey, maxPoints: number): { survey: Survey; squareM: number } {
  const { points, planar } = survey;
  const { minX, minY, maxX, maxY } = boundsOf(points);
  const yScale = planar ? 1 : METRES_PER_DEGREE;
  const xScale = planar ? 1 : yScale * Math.cos((points[points.length >> 1].y * Math.PI) / 180);
  const sideM = Math.max((maxX - minX) * xScale, (maxY - minY) * yScale);
  const squaresOf = (squareM: number, limit: number): SurveyPoint[][] | undefined => {
    const squares = new Map<string, SurveyPoint[]>();
    for (const point of points) {
      const [column, row] = [((point.x - minX) * xScale) / squareM, ((point.y - minY) * yScale) / squareM];
      const key = `${Math.floor(column)} ${Math.floor(row)} ${point.station} ${point.sf} ${point.validation}`;
      const square = squares.get(key);
      if (square) square.push(point);
      else if (squares.set(key, [point]).size > limit) return undefined;
    }
    return [...squares.values()];
  };
  for (let squareM = 1; ; squareM *= 1.25) {
    // Points of different stations never merge, so with very many of those the limit cannot be met.
    const squares = squaresOf(squareM, squareM > sideM ? Infinity : maxPoints);
    if (squares) return { survey: { ...survey, points: squares.map(merge) }, squareM };
  }
}

function merge(points: SurveyPoint[]): SurveyPoint {
  const meanOf = (key: 'x' | 'y' | 'value' | (typeof AVERAGED)[number]): number | undefined => {
    const known = points.flatMap((point) => point[key] ?? []);
    return known.length > 0 ? mean(known) : undefined;
  };
  const { station, sf, validation } = points[0];
  const merged: SurveyPoint = {
    x: meanOf('x') ?? 0,
    y: meanOf('y') ?? 0,
    value: meanOf('value') ?? null,
    station,
    sf,
    validation,
  };
  for (const key of AVERAGED) merged[key] = meanOf(key);
  const sum = (key: 'sent' | 'received'): number => points.reduce((total, point) => total + (point[key] ?? NaN), 0);
  const [sent, received] = [sum('sent'), sum('received')];
  return sent > 0 && received >= 0 ? { ...merged, sent, received, psr: received / sent } : merged;
}
