import type { VariableModel } from '@grafana/schema';
import type { ZabbixVariableQuery } from '@remora/plugin/dashboards/zabbix-query';
import { interpolator, type VariableValues } from '../host/interpolate';
import type { ZabbixStandIn } from '../zabbix/data-source';
import { regexOf } from '../zabbix/filter';

export const ALL = '$__all';

export interface Variable {
  model: VariableModel;
  options: string[];
  /** One of the options, `ALL`, or whatever the address names. */
  selected: string;
}

const natural = new Intl.Collator('en', { numeric: true });

export function valuesOf(variables: Variable[]): VariableValues {
  return Object.fromEntries(
    variables.map(({ model, options, selected }) => [model.name, selected === ALL ? options : selected]),
  );
}

async function optionsOf(model: VariableModel, earlier: Variable[], zabbix: ZabbixStandIn): Promise<string[]> {
  if (typeof model.query === 'string') return model.query.split(',');
  const names = await zabbix.names(model.query as ZabbixVariableQuery, interpolator(valuesOf(earlier)));
  const regex = regexOf(model.regex ?? '');
  const values = regex ? names.flatMap((name) => regex.exec(name)?.[1] ?? []) : names;
  return [...new Set(values)].sort(natural.compare);
}

/** In order, because a variable's query may use those before it. */
export async function resolveVariables(
  models: VariableModel[],
  query: URLSearchParams,
  zabbix: ZabbixStandIn,
): Promise<Variable[]> {
  const variables: Variable[] = [];
  for (const model of models) {
    const options = await optionsOf(model, variables, zabbix);
    const asked = query.get(`var-${model.name}`);
    variables.push({ model, options, selected: asked || String(model.current?.value ?? options[0] ?? '') });
  }
  return variables;
}
