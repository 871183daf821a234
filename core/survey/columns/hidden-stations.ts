import { mean, rootMeanSquare } from '../../statistics';
import { columnName, hasRole, leafOf, type ColumnRole } from '../../text/column-names';
import { isMissing } from '../../text/numbers';
import type { SurveyPoint } from '../survey';

/** A column that sorts the rows into groups which do not belong on one map. */
export interface Split {
  column: number;
  /** False where it may as well be a setting, an antenna or a day. */
  isStation: boolean;
}

interface Reading {
  point: SurveyPoint;
  value: number;
  cells: string[];
}

const MAX_READINGS = 1024;
/** Rows are kept in blocks, so that the receptions of one frame stay together. */
const BLOCK_ROWS = 32;
const MIN_PAIRS = 6;
const MIN_SPLIT_DB = 3;
const MAX_BAND_GAP_DB = 6;
const MAX_UNNAMED_GROUPS = 200;
/** These name a station in some files, and the point or the measuring device in others. */
const MAY_NAME_STATION =
  /^(mac|e?ssid|network|site|sector|anchor|beacon|tower|receiver|transmitter|sender|rx|tx|from|antenna|carrier|mnc|plmn|repeater|router|eui)(id|name|addr|address|mac|eui|no|number)?$|.(lat|latitude)$/;
/** Other measurements, and what is said of the place or derived from the signal. */
const NAMES_NO_STATION =
  /rssi|rsr[pq]|snr|sinr|qual|cqi|mcs|asu|bars|level|signal|class|categ|rating|colou?r|style|icon|marker|status|crc|ack|success|result|receiv(ed)|lost|sent|sats|satel|dop|accura|alt|elev|speed|dist|batt|temp|humid|^n?los|sight|door|environ|obsta|note|comment|descr|lon|lng|size|length|airtime|rate$|count/;
const OTHER_ROLES: ColumnRole[] = [
  'time',
  'date',
  'sf',
  'counter',
  'session',
  'psr',
  'per',
  'lqi',
  'fix',
  'technology',
];
const IDENTIFIER =
  /^(eui-)?[\da-f]{12,16}$|^([\da-f]{2}[:-]){5}[\da-f]{2}$|(^|[\W_])(gw|gateway|ap|bs|bts|cell)([\W_\d]|$)/i;

/** Keeps rows from all over a file, and judges by them whether some column that was not understood names stations. */
export class HiddenStations {
  private readonly columns: number[];
  private readings: Reading[] = [];
  private blocks: number[] = [];
  private seen = 0;
  private stride = 1;

  constructor(
    private readonly header: string[],
    used: number[],
  ) {
    this.columns = [...header.keys()].filter((column) => {
      const name = header[column];
      if (name === '' || used.includes(column) || OTHER_ROLES.some((role) => hasRole(name, role))) return false;
      return this.isNamed(column) || !NAMES_NO_STATION.test(columnName(leafOf(name)).key);
    });
  }

  add(point: SurveyPoint, cells: string[]): void {
    if (this.columns.length === 0 || point.value === null) return;
    const block = Math.floor(this.seen++ / BLOCK_ROWS);
    if (block % this.stride !== 0) return;
    this.blocks.push(block);
    if (this.readings.push({ point, value: point.value, cells }) < MAX_READINGS) return;
    this.stride *= 2;
    this.readings = this.readings.filter((_, at) => this.blocks[at] % this.stride === 0);
    this.blocks = this.blocks.filter((kept) => kept % this.stride === 0);
  }

  find(isPower: boolean): Split | undefined {
    const splits = this.columns.flatMap((column) => this.judge(column, isPower) ?? []);
    const stations = splits.filter(({ isStation }) => isStation);
    const groupCount = ({ column }: Split): number => groupsOf(this.readings, column).length;
    // One network name may stand for many access points.
    return stations.toSorted((a, b) => groupCount(b) - groupCount(a))[0] ?? splits[0];
  }

  private isNamed(column: number): boolean {
    const name = this.header[column];
    const { key } = columnName(leafOf(name));
    // Outside cellular files, the operator is who walked.
    const isCarrier =
      key.startsWith('operator') && this.header.some((other) => /rsr[pq]|rscp|rxlev|cell|mcc/i.test(other));
    return isCarrier || hasRole(name, 'gateway') || MAY_NAME_STATION.test(key);
  }

  private judge(column: number, isPower: boolean): Split | undefined {
    const groups = groupsOf(this.readings, column);
    if (groups.length < 2) return undefined;
    const readings = groups.flat();
    const texts = groups.map(([{ cells }]) => cells[column]);
    const isFew = groups.length <= readings.length / 3;
    const name = this.header[column];
    const looksLikeId = !hasRole(name, 'device') && texts.every((text) => IDENTIFIER.test(text) && /[a-z]/i.test(text));
    const isNamed = this.isNamed(column) || looksLikeId;
    if (
      !isNamed &&
      (!isFew || groups.length > MAX_UNNAMED_GROUPS || texts.some((text) => /^-?\d+[.,]\d*[1-9]|^-\d{1,3}$/.test(text)))
    )
      return undefined;
    const isShared = shareOfMixed(readings, column, ({ x, y }) => `${x} ${y}`) > 0.2;
    // Where each value keeps to one place, it names the point or a fixed device.
    const isPlaceName = !isShared && groups.filter(staysPut).length > 0.8 * groups.length;
    if (isPlaceName) return undefined;
    if (isNamed) return isFew || isShared ? { column, isStation: true } : undefined;
    const frameOf = ({ x, y, timeMs, counter }: SurveyPoint): string | undefined =>
      (timeMs ?? counter) === undefined ? undefined : `${x} ${y} ${counter ?? timeMs}`;
    const isOneFrame = shareOfMixed(readings, column, frameOf) > 0.5;
    const isSetting =
      hasRole(name, 'device') ||
      /chan|freq|band|power|trial|run|pass|try|attempt|sample|rep|test|height|floor/i.test(name);
    if (isPower && areBands(groups)) return undefined;
    const splitsSignal = isPower && differsAtOnePlace(groups);
    if (isSetting) return splitsSignal ? { column, isStation: false } : undefined;
    if (isOneFrame && (splitsSignal || texts.some((text) => !/^\d{1,2}$/.test(text))))
      return { column, isStation: true };
    return splitsSignal ? { column, isStation: name !== 'file' || isShared } : undefined;
  }
}

function groupsOf(readings: Reading[], column: number): Reading[][] {
  const groups = groupBy(readings, ({ cells }) => cells[column]);
  return groups.length > 1 ? groups.filter(([{ cells }]) => !isMissing(cells[column])) : groups;
}

function groupBy(readings: Reading[], keyOf: (reading: Reading) => string | undefined): Reading[][] {
  const groups = new Map<string, Reading[]>();
  for (const reading of readings) {
    const key = keyOf(reading);
    if (key && !groups.get(key)?.push(reading)) groups.set(key, [reading]);
  }
  return [...groups.values()];
}

function staysPut([{ point: first }, ...others]: Reading[]): boolean {
  return others.every(({ point }) => point.x === first.x && point.y === first.y);
}

/** The share of the readings that have their key in common with others, each with its own value in the column. */
function shareOfMixed(readings: Reading[], column: number, keyOf: (point: SurveyPoint) => string | undefined): number {
  const isMixed = (group: Reading[]): boolean => group.some(({ cells }) => cells[column] !== group[0].cells[column]);
  return (
    groupBy(readings, ({ point }) => keyOf(point))
      .filter(isMixed)
      .flat().length / readings.length
  );
}

/** "Good", "fair" and "poor" cut the range of levels into bands that touch. */
function areBands(groups: Reading[][]): boolean {
  const ranges = groups
    .map((group) => [Math.min, Math.max].map((end) => end(...group.map(({ value }) => value))))
    .sort((a, b) => a[0] - b[0]);
  const gaps = ranges.slice(1).map(([low], at) => low - ranges[at][1]);
  return gaps.every((gap) => gap >= 0) && gaps.some((gap) => gap < MAX_BAND_GAP_DB);
}

/**
 * Whether a reading differs clearly more from its nearest neighbour in another group than from the one in its own,
 * though that is no farther. Groups that are merely different parts of the site fail this.
 */
function differsAtOnePlace(groups: Reading[][]): boolean {
  const [across, within]: number[][] = [[], []];
  const all = groups.flatMap((group, id) => group.map(({ point: { x, y }, value }) => ({ x, y, value, id })));
  const stride = Math.ceil(all.length / 200) | 1;
  for (let at = 0; at < all.length; at += stride) {
    const reading = all[at];
    const nearest = [0, 1].map(() => ({ squared: Infinity, value: NaN }));
    for (const other of all) {
      const squared = (other.x - reading.x) ** 2 + (other.y - reading.y) ** 2;
      const best = nearest[Number(other.id !== reading.id)];
      const isRepeat = squared === 0 && other.id === reading.id;
      if (!isRepeat && squared < best.squared) [best.squared, best.value] = [squared, other.value];
    }
    const [own, foreign] = nearest;
    if (own.squared === Infinity || foreign.squared > own.squared) continue;
    across.push(Math.abs(reading.value - foreign.value));
    within.push(Math.abs(reading.value - own.value));
  }
  if (across.length < Math.max(MIN_PAIRS, all.length / stride / 10)) return false;
  const excess = across.map((difference, at) => difference - within[at]);
  const standardError = rootMeanSquare(excess.map((value) => value - mean(excess))) / Math.sqrt(excess.length);
  return mean(excess) > Math.max(MIN_SPLIT_DB, 3 * standardError);
}
