import { dateTimeFormat } from '@grafana/data';
import { NODE_STATE_NAMES } from '@remora/core/alarms/node-state';
import { STATION_STATE_NAMES } from '@remora/core/alarms/station-state';
import { distanceM, type Point } from '@remora/core/geo/point';
import { colourOf } from '@remora/core/render/colour-scale';
import { countOf, formatDistance, formatPercent } from '@remora/core/render/format';
import type { Readings } from '../../data/panel-input';
import { valueOf } from '../../data/samples';
import { probeAt, type Probe } from '../compute/probe';
import { nearestOf, type Hit } from '../map/hit';
import type { SymbolName } from '../../components/symbols';
import { symbolOf, type Drawing, type RatedNode } from '../model/drawing';
import type { Transmitter } from '../model/plan';

const GUESSWORK = 0.9;

export interface Row {
  label: string;
  value: string;
  colour?: string;
}

export interface TooltipContent {
  symbol?: SymbolName;
  title: string;
  state?: string;
  diagnosis?: string;
  measured: Row[];
  mapped: Row[];
}

const dbm = (value: number): string => `${value.toFixed(1)} dBm`;

function row<Value>(label: string, value: Value | undefined | null, format: (value: Value) => string): Row[] {
  return value === undefined || value === null ? [] : [{ label, value: format(value) }];
}

/** Null where the pointer is over nothing. Over a marker, the map's values are those at the marker's own place. */
export function tooltipAt(hit: Hit, drawing: Drawing, timeZone: string): TooltipContent | null {
  const { node, transmitter, surveyPoint } = hit;
  const place = node ?? transmitter ?? surveyPoint ?? hit.point;
  const probe = drawing.result && probeAt(drawing.result, place, drawing.look.scale.discrete);
  const mapped = probe ? mappedRows(probe, drawing) : [];
  if (node) return { ...aboutNode(node, drawing, timeZone), mapped };
  if (transmitter) return aboutTransmitter(transmitter, drawing, timeZone);
  const nearest = nearestOf(drawing.nodes, place);
  mapped.push(...row('Nearest node', nearest, (each) => `${each.name}, ${formatDistance(distanceM(each, place))}`));
  if (surveyPoint) {
    return { title: 'Survey point', state: surveyPoint.label, measured: measuredRows(surveyPoint, drawing), mapped };
  }
  return probe && { title: positionText(place, drawing), measured: [], mapped };
}

function positionText(point: Point, { scene: { site } }: Drawing): string {
  const { x, y } = site.plane.toPosition(point);
  return site.plane.origin ? `${y.toFixed(5)}, ${x.toFixed(5)}` : `x ${x.toFixed(1)} m, y ${y.toFixed(1)} m`;
}

function aboutNode(node: RatedNode, drawing: Drawing, timeZone: string): Omit<TooltipContent, 'mapped'> {
  const { report, state, cause, text } = node;
  const station = drawing.scene.site.stations.find(({ id }) => id === node.station);
  const time = (timeMs: number): string => dateTimeFormat(timeMs, { timeZone });
  const measured = [
    ...(node.hasOldFigures ? [] : measuredRows(node, drawing)),
    ...row('Station', node.station, (id) => (station ? `${id}, ${formatDistance(distanceM(station, node))}` : id)),
    ...row('Heard by', report?.gateways?.filter(({ down }) => !down).length, (count) => countOf(count, 'gateway')),
    ...row('Last heard', report?.gateways || report?.silent || report?.stationDown ? report.lastHeard : null, time),
    ...row('Last report', state === 'stale' ? report?.time : null, time),
  ];
  return { symbol: state, title: node.name, state: NODE_STATE_NAMES[state], diagnosis: text ?? cause, measured };
}

function aboutTransmitter(transmitter: Transmitter, drawing: Drawing, timeZone: string): TooltipContent {
  const { kind, name } = transmitter;
  const isStation = kind === 'station';
  const [condition, status] = isStation ? [drawing.stations.get(name), drawing.watch.statuses.get(name)] : [];
  const served = drawing.nodes.filter(({ station }) => isStation && station === name).length;
  const measured = [
    ...row('Nodes', status?.nodeCount ?? (served || null), String),
    ...row('Heard by it alone', status?.soleNodeCount, String),
    ...row('Last contact', status?.lastContact, (timeMs) => dateTimeFormat(timeMs, { timeZone })),
    ...row('Noise', status?.noiseDbm, dbm),
    { label: 'Position', value: positionText(transmitter, drawing) },
  ];
  const state = condition ? STATION_STATE_NAMES[condition.state] : isStation ? 'Station' : `Planned ${kind}`;
  const diagnosis = condition?.text ?? condition?.cause;
  return { symbol: symbolOf(transmitter, drawing), title: name, state, diagnosis, measured, mapped: [] };
}

function measuredRows(readings: Readings, { source, look }: Drawing): Row[] {
  const { downDbm, upDbm, powerDbm, sent, sf } = readings;
  const hasDirection = downDbm !== undefined || upDbm !== undefined;
  return [
    ...row(look.title, source.own ? source.measured?.(readings) : null, look.format),
    ...row('Power', hasDirection ? null : powerDbm, dbm),
    ...row('Downlink', downDbm, dbm),
    ...row('Uplink', upDbm, dbm),
    ...row('Spreading factor', sf, (factor) => `SF${factor}`),
    ...row('PSR', valueOf(readings, 'psr'), (psr) => formatPercent(psr, 1) + (sent ? ` of ${sent}` : '')),
  ];
}

function mappedRows(probe: Probe, { look, layer, result }: Drawing): Row[] {
  const { value = NaN, sd, powerDbm, powerSdDb, psr, probability, server, doubt = 0 } = probe;
  const estimate = {
    label: layer.probeLabel ?? look.title,
    value: look.format(value),
    colour: colourOf(look.scale, value),
  };
  const others = [
    ...row('Its uncertainty', sd, (spread) => `± ${look.format(spread).replace('+', '')}`),
    ...row('Power estimate', powerDbm, dbm),
    ...row('Uncertainty', powerSdDb, (sdDb) => `± ${sdDb.toFixed(1)} dB`),
    ...row('Expected PSR', psr, formatPercent),
    ...row('Chance of coverage', probability, formatPercent),
    ...row('Best server', server, (index) => result?.stationIds[index] ?? ''),
    ...row('Basis', doubt > GUESSWORK || null, () => 'trend only'),
  ];
  return [estimate, ...others.filter(({ label }) => label !== estimate.label)];
}
