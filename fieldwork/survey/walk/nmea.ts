import GPS, { type NMEA } from 'gps';
import { fixProblem, type Fix } from '@remora/core/survey/walk/fix';

const REAL_FIXES = ['fix', 'dgps-fix', 'pps-fix', 'rtk', 'rtk-float'];

/**
 * The fix in an NMEA line, or why it is refused. Undefined for other sentences and for damaged ones.
 * Only GGA is read, as the one sentence that says how good the fix is.
 */
export function readNmea(line: string, maxHdop: number): Fix | string | undefined {
  const sentence = parse(line.slice(line.lastIndexOf('$')).trim());
  if (!sentence || sentence.type !== 'GGA' || !sentence.valid) return undefined;
  const { lat, lon, quality, hdop, satellites } = sentence;
  if (lat === null || lon === null || quality === null) return 'no fix';
  if (!REAL_FIXES.includes(quality)) return `the position is ${quality}, not measured`;
  const fix = { lat, lon, hdop: hdop ?? undefined, satellites: satellites ?? undefined };
  return fixProblem(fix, maxHdop) ?? fix;
}

function parse(line: string): NMEA | false {
  try {
    return GPS.Parse(line);
  } catch {
    return false;
  }
}
