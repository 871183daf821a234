import type { InterpolateFunction } from '@grafana/data';

const REGEX = /^\/(.*)\/([gmi]*)$/;

export function regexOf(filter: string): RegExp | undefined {
  const match = REGEX.exec(filter);
  return match ? new RegExp(match[1], match[2].replace('g', '')) : undefined;
}

/** A filter is an exact name or a /regular expression/. */
export function matcherOf(filter: string): (name: string) => boolean {
  const regex = regexOf(filter);
  return (name) => (regex ? regex.test(name) : name === filter);
}

/** As in the Zabbix data source, a filter with a variable in it becomes an anchored regular expression. */
export function fillFilter(filter: string, replaceVariables: InterpolateFunction): string {
  const escape = (value: string): string => value.replace(/[\\^$*+?.()|[\]{}/]/g, '\\$&');
  const alternatives = (value: string | string[]): string =>
    typeof value === 'string' ? escape(value) : `(${value.map(escape).join('|')})`;
  const filled = replaceVariables(filter, undefined, alternatives);
  return filled === filter || REGEX.test(filled) ? filled : `/^${filled}$/`;
}

/** What every name that a regular expression matches must start with; often nothing. */
export function prefixOf(filter: string): string {
  const hasAlternatives = filter.replace(/\\.|\([^()]*\)/g, '').includes('|');
  return hasAlternatives ? '' : (/^\/\^([\w :-]*)(?![?*{])/.exec(filter)?.[1] ?? '');
}
