import type { StationCondition } from '@remora/core/alarms/station-state';
import type { StationStatus } from '@remora/core/report/station-status';
import type { PanelInput } from '../data/panel-input';
import {
  DEFAULT_TARGET_PSR,
  nodeNow,
  stationConditions,
  upTo,
  watchAt,
  type NodeNow,
  type Watch,
} from '../data/states';

/** A base or a gateway. */
export interface Station extends StationCondition {
  status: StationStatus;
}

export interface Network {
  watch: Watch;
  nodes: NodeNow[];
  stations: Station[];
}

export function networkAt(input: Pick<PanelInput, 'reports' | 'statuses'>, nowMs: number): Network {
  const watch = watchAt(input, nowMs);
  const nodes = [...input.reports].flatMap(([name, all]) => {
    const past = upTo(all, nowMs);
    return past.length > 0 ? nodeNow(name, past, watch, DEFAULT_TARGET_PSR) : [];
  });
  const stations = [...stationConditions(watch, [])].map(([id, condition]) => ({
    ...condition,
    status: watch.statuses.get(id) as StationStatus,
  }));
  return { watch, nodes, stations };
}
