import { blameOf, judgeLinks } from '@remora/core/diagnosis/base-judge';
import type { Diagnoser } from '@remora/core/diagnosis/diagnoser';
import type { Report } from '@remora/core/report/report';
import { siteThresholds } from '../config/alerts';
import type { Config } from '../config/schema';
import type { Branch, Network } from './network';
import { reportOf } from './node-report';
import { judgeSource, type Station } from './stations';
import type { PolledLink, TrackedNode } from './tracked-node';

// Silence has two possible causes, the node or its base, and only one may be blamed. A base is blamed when at least two
// nodes that it should hear, its witnesses, go quiet together.

const MIN_WITNESSES = 2;
const SILENT_REPORTS = 3;
const SILENT_POLLS = 10;
const DEAD_BASE_POLLS = { least: 40, perWitness: 3 };

export const DEAD_BASE = 'The port is open, but no node answers: check the base, its antenna and its channel';

const polledLink = ({ state }: TrackedNode): PolledLink => state.judged as PolledLink;

/** Counts lost polls. A base is judged as they come, so that few of them enter the nodes' windows. */
export function noteUnanswered(base: Station, count: number): void {
  base.unanswered += count;
  const limit = Math.max(DEAD_BASE_POLLS.least, DEAD_BASE_POLLS.perWitness * base.witnesses);
  if (base.witnesses >= MIN_WITNESSES && base.unanswered >= limit) base.isDead = true;
}

function judgeSilence({ server: base, members }: Branch, settings: Config['report'], nowMs: number): void {
  for (const node of members) {
    const link = polledLink(node);
    link.isCutOff = base.isDead === true;
    // When the base returns, its nodes get their full time to be heard.
    if (link.isCutOff) Object.assign(link, { quietSinceMs: nowMs, missed: 0 });
    const givenMs = node.spec.silentAfter ?? settings.silentAfter;
    const isOverdue =
      nowMs - link.quietSinceMs > (givenMs ?? SILENT_REPORTS * settings.every) &&
      link.missed >= (givenMs === undefined ? SILENT_POLLS : 1);
    const baseWorks = base.witnesses < MIN_WITNESSES || base.quietSinceMs > (link.quietSinceMs + nowMs) / 2;
    if (isOverdue && baseWorks && base.fault === undefined) link.isSilent = true;
  }
  base.witnesses = members.filter((node) => !polledLink(node).isSilent).length;
}

/** The judged report of every polled node. */
export function judgeBases(
  network: Network,
  diagnoser: Diagnoser,
  { report: settings, alerts }: Pick<Config, 'report' | 'alerts'>,
  nowMs: number,
): Map<TrackedNode, Report> {
  const bases = [...network.branches()].filter(({ server }) => server.kind === 'base');
  for (const branch of bases) judgeSilence(branch, settings, nowMs);
  const reports = new Map(
    bases.flatMap(({ members }) => members.map((node) => [node, reportOf(node, settings, nowMs)])),
  );
  diagnoser.diagnose([...reports.values()]);
  for (const { server: base, members } of bases) {
    const links = members.map((node) => ({ report: reports.get(node) as Report, watch: polledLink(node).watch }));
    const reason = base.fault ?? (base.isDead ? DEAD_BASE : undefined);
    base.blame = blameOf(links, base.blame !== undefined);
    judgeSource(base, reason ? `Station down: ${reason}` : base.blame, () => [], nowMs);
    judgeLinks(base, links, siteThresholds(alerts), nowMs);
  }
  return reports;
}
