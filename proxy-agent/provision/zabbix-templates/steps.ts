import type { Step } from './template';

/** Zabbix runs ECMAScript 5. A script that returns null gives no value. */
export const script = (...lines: string[]): Step => ({ type: 'JAVASCRIPT', parameters: [lines.join('\n')] });

export const field = (path: string): Step => ({
  type: 'JSONPATH',
  parameters: [`$.${path}`],
  error_handler: 'DISCARD_VALUE',
});

export const matching = (pattern: string): Step => ({
  type: 'MATCHES_REGEX',
  parameters: [pattern],
  error_handler: 'DISCARD_VALUE',
});

/** For a field that can be null. */
export const numberField = (path: string): Step[] => [field(path), matching('^-?[0-9]')];

export const onChange = (heartbeat: string): Step => ({ type: 'DISCARD_UNCHANGED_HEARTBEAT', parameters: [heartbeat] });

/**
 * Zabbix 7.0 preprocesses an item's values in parallel, and so shuffles a backlog, unless a step remembers the last
 * one. This step does, and drops next to nothing. A longer heartbeat would be unsafe on an item with a trigger: a value
 * that was dropped once and is sent again would be judged as news.
 */
export const IN_ORDER = onChange('1s');

/** The same for the agent's JSON values, each of which holds its time. */
export const JSON_IN_ORDER: Step = { type: 'DISCARD_UNCHANGED', parameters: [''] };
