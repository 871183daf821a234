import { NEW_NORMAL_MS } from '../alarms/problems';
import { hasMoved } from '../geo/projection';
import type { Diagnosis, Report } from '../report/report';
import { findCause } from './cause';
import { forgetRecentLoss, learn, newHistory, observe, type LinkHistory } from './link-history';
import { Peers } from './peers';
import { changedLimitDb, dropDb, symptomOf } from './symptom';

const STATE_VERSION = 1;

function isElsewhere(link: LinkHistory, { lat, lon, station }: Report): boolean {
  if (station !== null && link.station !== null && station !== link.station) return true;
  if (lat === null || lon === null || link.lat === null || link.lon === null) return false;
  return hasMoved({ lat: link.lat, lon: link.lon }, { lat, lon });
}

function update(link: LinkHistory, report: Report): void {
  const before = link.symptom;
  link.lat ??= report.lat;
  link.lon ??= report.lon;
  link.station ??= report.station;
  observe(link, report);
  link.symptom = symptomOf(link, report.silent);
  // Packets lost while the power was low say nothing about interference once it is back.
  if (before !== 'none' && before !== 'loss' && (link.symptom === 'none' || link.symptom === 'loss')) {
    forgetRecentLoss(link);
    link.symptom = 'none';
  }
  const hasDropped = (dropDb(link) ?? 0) >= changedLimitDb(link);
  // A link that was lopsided from the start has a symptom for ever, and still needs a baseline.
  const isLopsided = (link.symptom === 'down' || link.symptom === 'up') && !hasDropped;
  const isAsUsual = link.symptom === 'none' || isLopsided;
  link.changedMs = !isAsUsual || hasDropped ? (link.changedMs ?? report.time) : null;
  if (isAsUsual) learn(link, report);
}

/** Names the likely cause of each polled link's trouble. Give it every polled node's report, once a round. */
export class Diagnoser {
  private links = new Map<string, LinkHistory>();

  /** Sets `diagnosis` on each report and returns them. Nodes left out of a round are forgotten. */
  diagnose(reports: Report[]): Report[] {
    const links = reports.map((report) => this.historyFor(report));
    reports.forEach((report, at) => update(links[at], report));
    this.links = new Map(reports.map((report, at) => [report.node, links[at]]));
    const peers = new Peers(links);
    reports.forEach((report, at) => (report.diagnosis = diagnosisOf(report, links[at], peers)));
    return reports;
  }

  historyOf(node: string): LinkHistory | undefined {
    return this.links.get(node);
  }

  save(): string {
    return JSON.stringify({ v: STATE_VERSION, links: [...this.links] });
  }

  /** Returns false, and keeps what it has, if the text is not state of a version it knows. */
  restore(text: string): boolean {
    try {
      const state = JSON.parse(text) as { v: number; links: [string, LinkHistory][] };
      if (state.v !== STATE_VERSION) return false;
      this.links = new Map(state.links);
      return true;
    } catch {
      return false;
    }
  }

  private historyFor(report: Report): LinkHistory {
    const link = this.links.get(report.node);
    if (!link || isElsewhere(link, report)) return newHistory(report);
    const isNewNormal = link.changedMs !== null && report.time - link.changedMs > NEW_NORMAL_MS;
    return isNewNormal && link.symptom !== 'silent' ? newHistory(report) : link;
  }
}

function diagnosisOf(report: Report, link: LinkHistory, peers: Peers): Diagnosis {
  const drop = dropDb(link);
  const rounded = drop === null ? null : Math.round(drop * 10) / 10 + 0;
  if (report.stationDown) {
    const text =
      "Station fault: the node's station is down or cannot be reached. Check its power, its cable and its network link.";
    return { cause: 'station-fault', dropDb: rounded, text };
  }
  return link.symptom === 'none' ? { cause: 'none', dropDb: rounded } : { ...findCause(link, peers), dropDb: rounded };
}
