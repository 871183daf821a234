import { countOf, roughDuration } from '@remora/core/render/format';
import type { Problem } from './problem-log';
import type { ReplayResult } from './replay';

const LISTED_NODES = 6;
const INDENT = ' '.repeat(9);

export const dayOf = (timeMs: number): string => new Date(timeMs).toISOString().slice(0, 10);
const clockOf = (timeMs: number): string => new Date(timeMs).toISOString().slice(11, 16);

function wrapped(text: string, width: number): string[] {
  return text.match(new RegExp(String.raw`\S.{0,${width - 1}}(?=\s|$)|\S+`, 'g')) ?? [];
}

function problemLines({ alarm, subject, nodes, text, start, end }: Problem, width: number): string[] {
  const lasted = end === null ? 'still open' : `for ${roughDuration(end - start)}`;
  const more = nodes.length > LISTED_NODES ? ` and ${nodes.length - LISTED_NODES} more` : '';
  const isOwn = nodes.length === 0 || (nodes.length === 1 && nodes[0] === subject);
  const affected = isOwn ? [] : [`Affected: ${nodes.slice(0, LISTED_NODES).join(', ')}${more}.`];
  const details = [text, ...affected].flatMap((part) => wrapped(part, width - INDENT.length));
  return [`  ${clockOf(start)}  ${subject}: ${alarm}, ${lasted}`, ...details.map((line) => INDENT + line)];
}

function counted(counts: Record<string, number>): string {
  return Object.entries(counts)
    .sort(([, a], [, b]) => b - a)
    .map(([name, count]) => `${count.toLocaleString('en')} ${name}`)
    .join(', ');
}

function summary({ from, to, nodes, problems, reasons, malformed, ignored, undated }: ReplayResult): string[] {
  const all = Object.values(nodes);
  const sent = all.reduce((sum, node) => sum + node.sent, 0);
  const received = all.reduce((sum, node) => sum + node.received, 0);
  const byAlarm: Record<string, number> = {};
  for (const { alarm } of problems) byAlarm[alarm] = (byAlarm[alarm] ?? 0) + 1;
  const open = problems.filter(({ end }) => end === null).length;
  const share = sent > 0 ? ` (${(Math.floor((1000 * received) / sent) / 10).toFixed(1)}%)` : '';
  return [
    `${countOf(all.length, 'device')} over ${roughDuration(to - from)}, from ${dayOf(from)} ${clockOf(from)} UTC. ${received.toLocaleString('en')} of ${countOf(sent, 'frame')} arrived${share}.`,
    problems.length > 0
      ? `${countOf(problems.length, 'problem')}, ${open} still open: ${counted(byAlarm)}.`
      : 'No problem would have opened.',
    malformed > 0 && `Unreadable: ${counted(reasons.malformed)}.`,
    ignored > 0 && `Of no use: ${counted(reasons.ignored)}.`,
    undated > 0 && `${countOf(undated, 'message')} had no credible time, and took that of the one before.`,
  ].filter((line) => line !== false);
}

/** The problems day by day, then the totals, which are thus the last thing on the screen. */
export function timelineText(result: ReplayResult, width = 100): string {
  const lines: string[] = [];
  let day = '';
  for (const problem of result.problems) {
    if (dayOf(problem.start) !== day) lines.push('', `${(day = dayOf(problem.start))} (UTC)`);
    lines.push(...problemLines(problem, width));
  }
  return [...lines, '', ...summary(result).flatMap((line) => wrapped(line, width))].join('\n').trimStart();
}
