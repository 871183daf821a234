import type { DataFrame, Field } from '@grafana/data';
import { ITEMS } from '@remora/core/report/items';
import { parseReport, type ParsedReport } from '@remora/core/report/parse';
import { parseStatus } from '@remora/core/report/parse-status';
import type { Report } from '@remora/core/report/report';
import type { StationStatus } from '@remora/core/report/station-status';
import { isSurveyChunk } from '@remora/core/survey/chunks';
import type { Collector } from './collector';
import type { PanelInput } from './panel-input';
import { hostOf } from './read-series';

const JSON_KEYS: string[] = [ITEMS.report.key, ITEMS.hourly.key, ITEMS.status.key, ITEMS.survey.key];
const REMORA_JSON = /^\s*\{.*"v"\s*:/s;
const PROBLEMS = { 'not-json': 'not JSON, or cut short', 'not-a-report': 'not a Remora report' };

/** True for a field of reports, statuses or survey chunks, known by its item or else by any one of its values. */
export function holdsRemoraJson({ labels, type, values }: Field): boolean {
  if (JSON_KEYS.includes(labels?.item_key ?? '')) return true;
  return type === 'string' && values.some((cell) => typeof cell === 'string' && REMORA_JSON.test(cell));
}

type Parsed = ParsedReport | { status: StationStatus | null } | { chunk: string };

type Read = Pick<PanelInput, 'reports' | 'hosts' | 'statuses'> & { chunks: string[] };

export const isText = (cell: unknown): cell is string => typeof cell === 'string' && cell !== '';

/** Reads the agent's JSON items. It keeps the last refresh's values parsed, as the next one repeats nearly all of them. */
export class ReportReader {
  private earlier = new Map<string, Parsed>();
  private parsed = new Map<string, Parsed>();

  /** Ahead of `read`, it spares that the work. */
  parse(text: string): Parsed {
    const result = this.parsed.get(text) ?? this.earlier.get(text) ?? parse(text);
    this.parsed.set(text, result);
    return result;
  }

  read(fields: [Field, DataFrame][], out: Collector): Read {
    const byHost = new Map<string, Map<string, Report[]>>();
    const statuses: Read['statuses'] = new Map();
    const chunks: string[] = [];
    for (const [field, frame] of fields) {
      const fieldHost = hostOf(field);
      const hostColumn = fieldHost ? undefined : frame.fields.find(({ name }) => name === 'Host');
      field.values.forEach((text, row) => {
        if (!isText(text)) return;
        const result = this.parse(text);
        const host: string = fieldHost ?? hostColumn?.values[row] ?? '';
        const skip = (problem: string): void => out.bad.add(problem, host || (frame.name ?? field.name));
        if ('chunk' in result) chunks.push(result.chunk);
        else if ('status' in result) {
          const { status } = result;
          if (!status) skip('not a station status that this Remora can read');
          else if (!statuses.get(status.station)?.push(status)) statuses.set(status.station, [status]);
        } else if (result.ok) addReport(byHost, host, result.report);
        else skip(problemOf(result));
      });
    }
    [this.earlier, this.parsed] = [this.parsed, new Map()];
    for (const list of statuses.values()) list.sort((a, b) => a.time - b.time);
    return { ...nameNodes(byHost), statuses, chunks };
  }
}

function parse(text: string): Parsed {
  if (isSurveyChunk(text)) return { chunk: text };
  return text.includes('"spool":') ? { status: parseStatus(text) } : parseReport(text);
}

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
  if (reports.length === 1) return reports;
  const distinct = (list: Report[]): Report[] =>
    list.sort((a, b) => a.time - b.time).filter((report, i) => report.time !== list[i + 1]?.time);
  const plain = distinct(reports.filter(({ rollup }) => !rollup));
  const plainStart = plain[0]?.interval.start ?? Infinity;
  const rollups = distinct(reports.filter(({ rollup, interval }) => rollup && interval.start < plainStart));
  const rolledUpUntil = rollups.at(-1)?.time ?? -Infinity;
  return [...rollups, ...plain.filter(({ time }) => time > rolledUpUntil)];
}
