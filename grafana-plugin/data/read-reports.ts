import type { DataFrame, Field } from '@grafana/data';
import { ITEMS } from '@remora/core/report/items';
import { parseReport, type ParsedReport } from '@remora/core/report/parse';
import type { Report } from '@remora/core/report/report';
import { isSurveyChunk } from '@remora/core/survey/chunks';
import type { Collector } from './collector';
import type { PanelInput } from './panel-input';
import { hostOf } from './read-series';

const JSON_KEYS: string[] = [ITEMS.report.key, ITEMS.hourly.key, ITEMS.survey.key];
const REMORA_JSON = /^\s*\{.*"v"\s*:/s;
const PROBLEMS = { 'not-json': 'not JSON, or cut short', 'not-a-report': 'not a Remora report' };

/** True for a field of reports or survey chunks, known by its item or else by any one of its values. */
export function holdsRemoraJson({ labels, type, values }: Field): boolean {
  if (JSON_KEYS.includes(labels?.item_key ?? '')) return true;
  return type === 'string' && values.some((cell) => typeof cell === 'string' && REMORA_JSON.test(cell));
}

interface ParsedItem {
  texts: string[];
  /** Null for a survey chunk. */
  results: (ParsedReport | null)[];
}

/** Reads report items. It keeps the last refresh's values parsed, as the next one repeats nearly all of them. */
export class ReportReader {
  private items = new Map<string, ParsedItem>();

  read(fields: [Field, DataFrame][], out: Collector): Pick<PanelInput, 'reports' | 'hosts'> & { chunks: string[] } {
    const earlier = this.items;
    this.items = new Map();
    const byHost = new Map<string, Map<string, Report[]>>();
    const chunks: string[] = [];
    for (const [field, frame] of fields) {
      const fieldHost = hostOf(field);
      const hostColumn = fieldHost ? undefined : frame.fields.find(({ name }) => name === 'Host');
      const rows = [...field.values.keys()].filter((row) => typeof field.values[row] === 'string' && field.values[row]);
      const key = `${fieldHost} ${field.labels?.item_key ?? field.name}`;
      const item = parseItem(
        rows.map((row) => field.values[row]),
        earlier.get(key),
      );
      this.items.set(key, item);
      item.results.forEach((result, i) => {
        const host: string = fieldHost ?? hostColumn?.values[rows[i]] ?? '';
        if (!result) chunks.push(item.texts[i]);
        else if (result.ok) addReport(byHost, host, result.report);
        else if (!isStationStatus(item.texts[i])) out.bad.add(problemOf(result), host || (frame.name ?? field.name));
      });
    }
    return { ...nameNodes(byHost), chunks };
  }
}

/** A refresh slides the history along, so values are matched by their position from the last one known. */
function parseItem(texts: string[], earlier: ParsedItem = { texts: [], results: [] }): ParsedItem {
  const slide = earlier.texts.length - 1 - texts.lastIndexOf(earlier.texts[earlier.texts.length - 1]);
  const results = texts.map((text, i) => {
    if (text === earlier.texts[slide + i]) return earlier.results[slide + i];
    return isSurveyChunk(text) ? null : parseReport(text);
  });
  return { texts, results };
}

/** A query for all of a site's text items brings these along. */
const isStationStatus = (text: string): boolean => text.includes('"spool":');

function problemOf({ problem }: ParsedReport & { ok: false }): string {
  return problem === 'newer-version' ? 'a report from a newer Remora: upgrade the plugin' : PROBLEMS[problem];
}

function addReport(byHost: Map<string, Map<string, Report[]>>, host: string, report: Report): void {
  const nodes = byHost.get(host) ?? new Map<string, Report[]>();
  if (!nodes.get(report.node)?.push(report)) byHost.set(host, nodes.set(report.node, [report]));
}

/** Two sites may each have an "n1"; those go by their hosts' names. */
function nameNodes(byHost: Map<string, Map<string, Report[]>>): Pick<PanelInput, 'reports' | 'hosts'> {
  const uses = new Map<string, number>();
  for (const nodes of byHost.values()) for (const node of nodes.keys()) uses.set(node, (uses.get(node) ?? 0) + 1);
  const named = { reports: new Map<string, Report[]>(), hosts: new Map<string, string>() };
  for (const [host, nodes] of byHost) {
    for (const [node, reports] of nodes) {
      const hostName = nodes.size === 1 ? host : `${host}/${node}`;
      const name = uses.get(node) === 1 || !host ? node : hostName;
      named.reports.set(name, withoutOverlap(reports));
      if (host) named.hosts.set(name, host);
    }
  }
  return named;
}

/** Oldest first, with every packet counted once although roll-ups repeat the reports of their hour. */
function withoutOverlap(reports: Report[]): Report[] {
  const distinct = (list: Report[]): Report[] =>
    list.sort((a, b) => a.time - b.time).filter((report, i) => report.time !== list[i + 1]?.time);
  const plain = distinct(reports.filter(({ rollup }) => !rollup));
  const plainStart = plain[0]?.interval.start ?? Infinity;
  const rollups = distinct(reports.filter(({ rollup, interval }) => rollup && interval.start < plainStart));
  const rolledUpUntil = rollups.at(-1)?.time ?? -Infinity;
  return [...rollups, ...plain.filter(({ time }) => time > rolledUpUntil)];
}
