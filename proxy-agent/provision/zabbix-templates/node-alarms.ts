import { DEFAULT_THRESHOLDS, RULES, type Thresholds } from '@remora/core/alarms/rules';
import type { Evidence } from '@remora/core/report/alarm';
import { ITEMS } from '@remora/core/report/items';
import { IN_ORDER, script } from './steps';
import type { HostKind, Item, Macro, Trigger } from './template';

export const THRESHOLD_MACROS: Record<keyof Thresholds, string> = {
  psrPercent: '{$REMORA.PSR}',
  asymmetryDb: '{$REMORA.ASYMMETRY}',
  dropDb: '{$REMORA.DROP}',
  powerSdDb: '{$REMORA.POWER.SD}',
  mu: '{$REMORA.MU}',
  dutyPercent: '{$REMORA.DUTY}',
};

const MEANINGS: Record<keyof Thresholds, string> = {
  psrPercent: 'Packet success, %. Recovers when loss is down to 75% of what this allows.',
  asymmetryDb: 'dB between downlink and uplink. Recovers at 80% of it.',
  dropDb: "dB below the link's baseline. Recovers at half of it.",
  powerSdDb: 'Standard deviation of power, dB. Recovers at 75% of it.',
  mu: 'Memory below which loss counts as oscillation. Recovers at half of it.',
  dutyPercent: '% of the airtime that the band allows. Recovers at 75% of it.',
};

const {
  psrPercent: PSR,
  asymmetryDb: ASYMMETRY,
  dropDb: DROP,
  powerSdDb: SD,
  mu: MU,
  dutyPercent: DUTY,
} = THRESHOLD_MACROS;

/** A rule of core's, as Zabbix writes it. */
interface Comparison {
  opens: [operator: '<' | '>', limit: string];
  recovers: string;
}

interface NodeAlarm extends Comparison, Pick<Trigger, 'priority' | 'advice'> {
  /** What follows the figure in the problem's operational data. A state has none. */
  units?: string;
  only?: HostKind[];
}

/** `=` would compare the figure as text. */
const STATE: Comparison = { opens: ['>', '0'], recovers: '<1' };
const above = (macro: string, share: number): Comparison => ({ opens: ['>', macro], recovers: `<${share}*${macro}` });

const ALARMS: Record<keyof Evidence, NodeAlarm> = {
  silent: {
    ...STATE,
    priority: 'HIGH',
    advice:
      'The station is listening and has not heard this node for too long. If the diagnosis says node fault, check its battery, antenna and connector. Otherwise start with what changed around it.',
  },
  notAccepted: {
    ...STATE,
    only: ['lorawan'],
    priority: 'HIGH',
    advice:
      'The device is heard, but none of its data gets through. If it keeps joining, it misses the join accept: check its downlink, region and receive window. If its frame counter is refused, it has restarted: let it join again, or reset its counter on the network server.',
  },
  asymmetryDb: {
    ...above(ASYMMETRY, 0.8),
    units: ' dB apart',
    only: ['polled'],
    priority: 'WARNING',
    advice: `Downlink and uplink differ by more than ${ASYMMETRY} dB. The path is the same both ways, so one radio is at fault. Check the power setting, supply and amplifier of the side that the diagnosis names.`,
  },
  dropDb: {
    ...above(DROP, 0.5),
    units: ' dB below the baseline',
    priority: 'AVERAGE',
    advice: `The signal is more than ${DROP} dB below this link's own baseline. Check the antenna, the connector and whether the node was moved, then look for a new obstruction in the map's change layer.`,
  },
  powerSdDb: {
    ...above(SD, 0.75),
    units: ' dB of deviation',
    priority: 'WARNING',
    advice: `Power swings from packet to packet: its standard deviation is over ${SD} dB. Look for a loose antenna or connector, a swaying mast, or traffic and foliage in the path.`,
  },
  slowSdDb: {
    ...above(SD, 0.75),
    units: ' dB either way',
    only: ['polled'],
    priority: 'WARNING',
    advice: `Power keeps jumping between reports, by more than twice ${SD} dB; one step, or one dip, does not count. Look for a loose antenna or connector, or for something that moves in and out of the path.`,
  },
  mu: {
    opens: ['<', MU],
    recovers: `>${MU}/2`,
    units: ' (mu)',
    priority: 'WARNING',
    advice: `Packets are received and lost by turns (Gilbert-Elliott mu below ${MU}). Look for fast fading, or for a transmitter with a period close to that of this node. Move the antenna by half a wavelength, or change the channel or the period.`,
  },
  psrPercent: {
    opens: ['<', PSR],
    recovers: `>100-0.75*(100-${PSR})`,
    units: '% received',
    priority: 'AVERAGE',
    advice: `Packet success is below ${PSR}%, by more than chance or one burst explains. With interference, find the other transmitter or change the channel. If the link was always weak, raise the antenna or plan a repeater on the map.`,
  },
  dutyPercent: {
    ...above(DUTY, 0.75),
    units: '% of the allowed airtime',
    only: ['lorawan'],
    priority: 'WARNING',
    advice: `In the last hour the device used over ${DUTY}% of the airtime that its band allows. That drains its battery and crowds out the others. Let it send less often or less, turn ADR on, or stop its confirmed uplinks.`,
  },
};

/**
 * A trigger's item holds the figure in this many characters, and then the diagnosis. Zabbix replays each item at its
 * own pace, so only the trigger's own value is sure to give the problem's name the text of the same report.
 */
const FIGURE_WIDTH = 10;

const FIGURES = Object.keys(ALARMS) as (keyof Evidence)[];

const evidenceKey = (figure: keyof Evidence): string => `remora.evidence.${figure}`;

function isBeyond(figure: keyof Evidence): string {
  const [operator, limit] = ALARMS[figure].opens;
  return `evidence.${figure} ${operator} Number('${limit}')`;
}

const SILENCE_OF_OLD_REPORTS = [
  '// Remora 0.1 gives no evidence.',
  "if (!report.evidence && !report.stationDown && diagnosis.cause !== 'station-fault') evidence.silent = report.silent ? 1 : 0;",
];

function evidenceItem(figure: keyof Evidence): Item {
  const { name, yieldsTo = [] } = RULES[figure];
  const read = script(
    'var report = JSON.parse(value), evidence = report.evidence || {}, diagnosis = report.diagnosis || {};',
    ...(figure === 'silent' ? SILENCE_OF_OLD_REPORTS : []),
    `if (typeof evidence.${figure} !== 'number') return null;`,
    ...yieldsTo.map(
      (other) => `if (${isBeyond(other)}) return null; // "${RULES[other].name}" names the fault better.`,
    ),
    `var figure = String(Number(evidence.${figure}.toFixed(4)));`,
    `if (!(${isBeyond(figure)})) return figure;`,
    `return (figure + '${' '.repeat(FIGURE_WIDTH)}').slice(0, ${FIGURE_WIDTH}) + ' ' + (diagnosis.text || 'No cause found');`,
  );
  return {
    key: evidenceKey(figure),
    name: `Trigger input: ${name}`,
    description: `The agent's evidence for "${name}". Beyond its limit, the diagnosis follows the figure, for the problem's name. It has no value while there is nothing to go by, or another problem explains it.`,
    component: 'alarm',
    type: 'TEXT',
    master: ITEMS.report.key,
    steps: [read, IN_ORDER],
    only: ALARMS[figure].only,
  };
}

function trigger(figure: keyof Evidence): Trigger {
  const { name, alarm } = RULES[figure];
  const { opens, recovers, units, priority, advice } = ALARMS[figure];
  const lastFigure = `left(last(ITEM),${FIGURE_WIDTH})`;
  return {
    name,
    alarm,
    scope: units ? 'performance' : 'availability',
    priority,
    item: evidenceKey(figure),
    opens: lastFigure + opens.join(''),
    recovers: lastFigure + recovers,
    problemName: `${name} on {HOST.HOST}. {{ITEM.VALUE}.regsub(" +(.*)", \\1)}`,
    operationalData: units && `{{ITEM.LASTVALUE}.regsub("^([^ ]+)", \\1)}${units}`,
    advice,
  };
}

export const EVIDENCE_ITEMS = FIGURES.map(evidenceItem);
export const NODE_TRIGGERS = FIGURES.map(trigger);
export const NODE_MACROS = (Object.keys(MEANINGS) as (keyof Thresholds)[]).map((limit): Macro => ({
  macro: THRESHOLD_MACROS[limit],
  value: String(DEFAULT_THRESHOLDS[limit]),
  description: MEANINGS[limit],
}));
