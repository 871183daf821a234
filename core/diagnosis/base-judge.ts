import {
  applyRules,
  clear,
  excuseLosses,
  incidentOf,
  problemsOf,
  raise,
  SERIOUS_DROP_DB,
  type HasIncidents,
} from '../alarms/problems';
import type { Thresholds } from '../alarms/rules';
import type { Report } from '../report/report';
import { explainTrigger, weighLink, type LinkWatch } from './link-watch';

export interface WatchedLink {
  report: Report;
  watch: LinkWatch;
}

const AREA_NODES = { open: 3, stay: 2 };

const isSerious = ({ silent, interval, diagnosis }: Report): boolean =>
  silent || interval.received < interval.sent / 2 || (diagnosis?.dropDb ?? 0) >= SERIOUS_DROP_DB;

const withCause = (links: WatchedLink[], cause: string): Report[] =>
  links.flatMap(({ report }) => (report.diagnosis?.cause === cause ? report : []));

/** The diagnosis of a base's links, when it puts a serious fault at the base. */
export function blameOf(links: WatchedLink[], wasBlamed: boolean): string | undefined {
  const blaming = withCause(links, 'station-fault').filter(({ stationDown }) => !stationDown);
  return (wasBlamed ? blaming[0] : blaming.find(isSerious))?.diagnosis?.text;
}

function judgeArea(base: HasIncidents, links: WatchedLink[], nowMs: number): Set<string> {
  const faded = withCause(links, 'area-fade');
  const isOpen = incidentOf(base, 'area-fade') !== undefined;
  if (isOpen ? faded.length < AREA_NODES.stay : faded.length < AREA_NODES.open || !faded.some(isSerious)) {
    clear(base, 'area-fade');
    return new Set();
  }
  const worst = faded.reduce((a, b) => ((b.diagnosis?.dropDb ?? 0) > (a.diagnosis?.dropDb ?? 0) ? b : a));
  const text = `Area fade: ${faded.length} neighbouring nodes, around ${worst.node}, fell or went silent together. Look for a new obstruction or for weather.`;
  const nodes = faded.map(({ node }) => node);
  raise(base, 'area-fade', { cause: 'area-fade', text, nodes }, nowMs);
  return new Set(nodes);
}

/** Gives a base's diagnosed reports their evidence and problems. A failed base, or a faded area, is one problem. */
export function judgeLinks(
  base: HasIncidents & { id: string },
  links: WatchedLink[],
  limits: Thresholds,
  nowMs: number,
): void {
  const inArea = judgeArea(base, links, nowMs);
  const down = incidentOf(base, 'station-down');
  if (down) down.nodes = withCause(links, 'station-fault').map(({ node }) => node);
  for (const { report, watch } of links) {
    const isBehindFault = report.diagnosis?.cause === 'station-fault';
    const alarm = inArea.has(report.node) ? 'area-fade' : isBehindFault && down?.alarm;
    if (alarm) report.incident = { alarm, station: base.id };
    report.evidence = weighLink(watch, report, isBehindFault || inArea.has(report.node), limits);
    excuseLosses(watch.open, report.evidence, watch.losses, limits);
    watch.open = applyRules(watch.open, report.evidence, limits, nowMs);
    const newest = watch.open.at(-1);
    if (!newest) continue;
    report.problems = problemsOf(watch.open);
    if (report.diagnosis?.cause === 'none') Object.assign(report.diagnosis, explainTrigger(newest));
  }
}
