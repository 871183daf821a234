import { dateTimeFormat } from '@grafana/data';
import { isPolled } from '@remora/core/alarms/node-state';
import { countOf, formatPercent, roughDuration } from '@remora/core/render/format';
import { fixed, whole } from '../../components/format';
import type { Link } from '../link';

function airtimeText(percent: number, limitPercent: number | undefined): string {
  return `airtime ${formatPercent(percent / 100, 2)}${limitPercent ? ` of ${limitPercent}% allowed` : ''}`;
}

/** The smaller facts about a link, each in a few words. Only those that are known. */
export function remarksOn({ report: latest, total, stats, reports, isWindow }: Link, timeZone: string): string[] {
  const { lostDown = 0, lostUp = 0, unmeasuredMs = 0 } = total;
  const summed = countOf(
    reports.length,
    reports.length > 0 && reports.every(({ rollup }) => rollup) ? 'roll-up' : 'report',
  );
  return [
    isWindow ? `The agent’s latest ${countOf(stats.sent, 'packet')}` : `Sum of ${summed}`,
    (latest.silent || !isPolled(latest)) &&
      (latest.lastHeard ? `last heard ${dateTimeFormat(latest.lastHeard, { timeZone })}` : 'never heard'),
    stats.asymmetryDb !== null && `powers ${fixed(stats.asymmetryDb, 1)} dB apart`,
    lostDown + lostUp > 0 && `${whole(lostDown)} lost on the way down, ${whole(lostUp)} on the way up`,
    unmeasuredMs > 0 &&
      `${formatPercent(Math.min(1, unmeasuredMs / (latest.time - total.start)))} of the time unmeasured`,
    latest.sf !== undefined && `SF${latest.sf}`,
    latest.periodMs !== undefined && !isPolled(latest) && `a frame every ${roughDuration(latest.periodMs)}`,
    latest.airtimePercent !== undefined && airtimeText(latest.airtimePercent, latest.airtimeLimitPercent),
    latest.downlinkMarginDb !== undefined && `downlink SNR ${fixed(latest.downlinkMarginDb, 0)} dB`,
    latest.relay !== undefined && `through the relay ${latest.relay}`,
  ].filter((remark) => remark !== false);
}
