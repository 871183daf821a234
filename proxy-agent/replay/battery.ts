import { DEFAULT_BATTERY, judgeBattery, type BatteryUnit } from '@remora/core/alarms/battery';
import type { Config } from '../config/schema';
import type { Reading } from '../monitor/reading';
import { batteryTemplate } from '../provision/host-specs';
import type { Problem } from './problem-log';

/** Live, Zabbix judges batteries from the readings themselves. This makes the same comparison. */
export class Batteries {
  private readonly metrics: Map<string, Config['nodes'][number]['metrics']>;
  private readonly levels = new Map<string, { last: number; problem?: Problem }>();

  constructor(
    private readonly config: Config,
    private readonly problems: Problem[],
  ) {
    this.metrics = new Map(config.nodes.map(({ id, metrics }) => [id, metrics]));
  }

  take({ node, metric, value }: Reading, nowMs: number): void {
    const configuredUnit = this.metrics.get(node)?.[metric]?.unit;
    const template = batteryTemplate(metric, metric === 'batteryVolts' ? 'V' : configuredUnit);
    if (!template) return;
    const unit: BatteryUnit = template.startsWith('battery-volt') ? 'V' : '%';
    const { batteryVolts, batteryPercent } = this.config.alerts.thresholds;
    const limit = (unit === 'V' ? batteryVolts : batteryPercent) ?? DEFAULT_BATTERY[unit];
    const key = `${node} ${metric}`;
    const before = this.levels.get(key);
    const verdict = before && judgeBattery([before.last, value], limit, unit);
    let problem = before?.problem;
    if (problem && verdict === 'recovered') [problem.end, problem] = [nowMs, undefined];
    if (!problem && verdict === 'low') {
      const text = `Battery low: it is at ${value}${unit === 'V' ? ' V' : unit}. Replace it.`;
      problem = {
        alarm: 'battery-low',
        subject: node,
        cause: 'node-fault',
        nodes: [node],
        text,
        start: nowMs,
        end: null,
      };
      this.problems.push(problem);
    }
    this.levels.set(key, { last: value, problem });
  }
}
