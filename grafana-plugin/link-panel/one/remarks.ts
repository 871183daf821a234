import { dateTimeFormat } from '@grafana/data';
import { countOf, formatPercent } from '@remora/core/render/format';
import { fixed, whole } from '../format';
import type { Link } from '../link';

/** The smaller facts about a link, each in a few words. Only those that are known. */
export function remarksOn({ latest, total, stats, reports, isWindow }: Link, timeZone: string): string[] {
  const { lostDown = 0, lostUp = 0, unmeasuredMs = 0 } = total;
  const gateways = latest.gateways?.length ?? 0;
  const summed = countOf(reports.length, reports.every(({ rollup }) => rollup) ? 'roll-up' : 'report');
  return [
    isWindow ? `The agent’s latest ${countOf(stats.sent, 'packet')}` : `Sum of ${summed}`,
    latest.silent &&
      (latest.lastHeard ? `last heard ${dateTimeFormat(latest.lastHeard, { timeZone })}` : 'never heard'),
    stats.asymmetryDb !== null && `powers ${fixed(stats.asymmetryDb, 1)} dB apart`,
    lostDown + lostUp > 0 && `${whole(lostDown)} lost on the way down, ${whole(lostUp)} on the way up`,
    unmeasuredMs > 0 &&
      `${formatPercent(Math.min(1, unmeasuredMs / (latest.time - total.start)))} of the time unmeasured`,
    latest.sf !== undefined && `SF${latest.sf}`,
    latest.window.snrDb !== undefined && `SNR ${fixed(latest.window.snrDb, 1)} dB`,
    gateways > 0 && `heard by ${countOf(gateways, 'gateway')}`,
  ].filter((remark) => remark !== false);
}
