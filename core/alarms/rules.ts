import type { Evidence, NodeAlarm } from '../report/alarm';

/** The values of the macros that node triggers compare with. */
export interface Thresholds {
  psrPercent: number;
  asymmetryDb: number;
  dropDb: number;
  powerSdDb: number;
  mu: number;
  dutyPercent: number;
}

export const DEFAULT_THRESHOLDS: Thresholds = {
  psrPercent: 80,
  asymmetryDb: 10,
  dropDb: 10,
  powerSdDb: 6,
  mu: -0.3,
  dutyPercent: 100,
};

/** One trigger. The Zabbix templates make the same comparisons. */
export interface Rule {
  alarm: NodeAlarm;
  name: string;
  opens(value: number, limits: Thresholds): boolean;
  recovers(value: number, limits: Thresholds): boolean;
  /** It holds still in a report in which one of these figures is beyond its limit: that one names the fault better. */
  yieldsTo?: (keyof Evidence)[];
}

const STATE: Pick<Rule, 'opens' | 'recovers'> = { opens: (value) => value === 1, recovers: (value) => value === 0 };

function above(limit: keyof Thresholds, recoveryShare: number): Pick<Rule, 'opens' | 'recovers'> {
  return {
    opens: (value, limits) => value > limits[limit],
    recovers: (value, limits) => value < recoveryShare * limits[limit],
  };
}

export const RULES: Record<keyof Evidence, Rule> = {
  silent: { alarm: 'silent', name: 'Node silent', ...STATE },
  notAccepted: { alarm: 'not-accepted', name: 'Not accepted', ...STATE },
  asymmetryDb: { alarm: 'asymmetry', name: 'Asymmetric link', ...above('asymmetryDb', 0.8) },
  dropDb: { alarm: 'power-drop', name: 'Power drop', ...above('dropDb', 0.5) },
  powerSdDb: { alarm: 'power-oscillation', name: 'Power oscillation', ...above('powerSdDb', 0.75) },
  slowSdDb: {
    alarm: 'power-oscillation',
    name: 'Slow power oscillation',
    ...above('powerSdDb', 0.75),
    yieldsTo: ['powerSdDb'],
  },
  mu: {
    alarm: 'psr-oscillation',
    name: 'PSR oscillation',
    opens: (mu, limits) => mu < limits.mu,
    recovers: (mu, limits) => mu > limits.mu / 2,
  },
  psrPercent: {
    alarm: 'low-psr',
    name: 'Low PSR',
    opens: (psr, limits) => psr < limits.psrPercent,
    recovers: (psr, limits) => psr > 100 - 0.75 * (100 - limits.psrPercent),
    yieldsTo: ['dropDb', 'mu'],
  },
  dutyPercent: { alarm: 'duty-cycle', name: 'Duty cycle exceeded', ...above('dutyPercent', 0.75) },
};
