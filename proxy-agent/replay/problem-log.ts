import type { OpenIncident, OpenTrigger } from '@remora/core/alarms/problems';
import { RULES } from '@remora/core/alarms/rules';
import type { Device } from '@remora/core/paths/device';
import type { Cause } from '@remora/core/report/report';
import type { Station } from '../monitor/stations';

export interface Problem {
  alarm: string;
  /** A node's or a station's id. */
  subject: string;
  cause: Cause;
  nodes: string[];
  /** As it was when the problem opened. */
  text: string;
  start: number;
  end: number | null;
}

/** Notes when each problem opens and closes. */
export class ProblemLog {
  readonly problems: Problem[] = [];
  /** How many times one has opened or closed. */
  changes = 0;
  private readonly open = new Map<string, Map<OpenTrigger | OpenIncident, Problem>>();
  private readonly affected = new Map<Problem, Set<string>>();

  noteNode({ id, open, diagnosis }: Device, nowMs: number): void {
    this.follow(id, open, nowMs, ({ figure }) => ({
      alarm: RULES[figure].alarm,
      cause: diagnosis?.cause ?? 'unknown',
      nodes: [id],
      text: diagnosis?.text ?? RULES[figure].name,
    }));
  }

  noteStation({ id, incidents }: Station, nowMs: number): void {
    const open = this.follow(id, incidents, nowMs, ({ alarm, cause, text }) => ({ alarm, cause, nodes: [], text }));
    for (const incident of incidents) {
      const problem = open?.get(incident) as Problem;
      const nodes = this.affected.get(problem) ?? new Set();
      this.affected.set(problem, nodes);
      for (const node of incident.nodes) if (!nodes.has(node)) problem.nodes.push((nodes.add(node), node));
    }
  }

  private follow<Open extends OpenTrigger | OpenIncident>(
    subject: string,
    current: Open[],
    nowMs: number,
    describe: (opened: Open) => Pick<Problem, 'alarm' | 'cause' | 'nodes' | 'text'>,
  ): Map<OpenTrigger | OpenIncident, Problem> | undefined {
    if (current.length === 0 && !this.open.has(subject)) return undefined;
    const open = this.open.get(subject) ?? new Map<OpenTrigger | OpenIncident, Problem>();
    for (const [key, problem] of open) {
      if (current.includes(key as Open)) continue;
      problem.end = nowMs;
      open.delete(key);
      this.affected.delete(problem);
      this.changes++;
    }
    for (const key of current) {
      if (open.has(key)) continue;
      const { alarm, cause, nodes, text } = describe(key);
      open.set(key, { alarm, subject, cause, nodes, text, start: nowMs, end: null });
      this.problems.push(open.get(key) as Problem);
      this.changes++;
    }
    if (open.size > 0) this.open.set(subject, open);
    else this.open.delete(subject);
    return open;
  }
}
