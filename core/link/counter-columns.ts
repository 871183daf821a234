import { isMeshtastic } from '../records/range-test';
import { median } from '../statistics';
import { columnName, findColumns, findNamedColumn, hasRole, leafOf } from '../text/column-names';
import { asFlag, listed, quoted } from '../text/messages';
import { isMissing, parseNumber, plainCharacters } from '../text/numbers';
import { UserError } from '../user-error';

export interface TraceOptions {
  nodeColumn?: string;
  counterColumn?: string;
  sheet?: string;
  encoding?: string;
}

export interface CounterColumns {
  counter: number;
  /** -1 where all rows are of one link. */
  node: number;
  warnings: string[];
}

const FRAME_COUNTER = /fcnt/;
const OTHER_COUNTER =
  /^(up(link)?|frame|packet|pkt|msg)?(cnt|seq(uence|uencia)?(n|no|nr|num|number|id)?|(frame|packet|pkt|msg)(no|nr|num|number|id))$/;
const OTHER_NODE =
  /^(no|nodo|knoten|sensor|mote|link|sender|source|src|from|id|name|address|enddeviceid|devaddr|deveui|eui)$/;
/** Fewer steps than this tell nothing of a column. */
const MIN_STEPS = 6;
/** A longer burst is possible, but not as the usual step. */
const MAX_USUAL_STEP = 200;

const keyOf = (name: string): string => columnName(leafOf(name)).key;

/** The columns whose names suit a counter, the surest first. A Meshtastic range test counts in its payload. */
export function counterCandidates(header: string[]): number[] {
  const columns = [...header.keys()];
  const isRangeTest = isMeshtastic(header);
  const named = [
    ...findColumns(header, 'counter').filter((column) => FRAME_COUNTER.test(keyOf(header[column]))),
    ...findColumns(header, 'counter'),
    ...columns.filter((column) => OTHER_COUNTER.test(keyOf(header[column]))),
    ...columns.filter((column) => isRangeTest && keyOf(header[column]) === 'payload'),
  ];
  return [...new Set(named)];
}

/** A counter is whole, so a mark before three digits groups thousands, unless every counter ends in ",000". */
export function counterReader(sample: string[]): (cell?: string) => number {
  const hasDecimals = sample.every((cell) => /[.,]000$/.test(cell) || isMissing(cell));
  return (cell = '') => {
    if (/^\d{1,15}$/.test(cell)) return Number(cell);
    const text = plainCharacters(cell).replace(/^seq /, '');
    const isGrouped = !hasDecimals && /^\d{1,3}([.,' ]\d{3})+$/.test(text);
    const value = isGrouped ? Number(text.replace(/\D/g, '')) : parseNumber(text);
    return Number.isSafeInteger(value) && value >= 0 ? value : NaN;
  };
}

/** Settles the two columns by their names, and checks on `sample`, which is in order of time, that the counter counts. */
export function counterColumns(header: string[], sample: string[][], options: TraceOptions): CounterColumns {
  const typed = (name: string): number => {
    const column = findNamedColumn(header, name);
    if (column >= 0) return column;
    throw new UserError(`There is no column ${quoted(name)}. The columns are ${listed(header.filter(Boolean), 30)}.`);
  };
  const typedNode = options.nodeColumn === undefined ? undefined : typed(options.nodeColumn);
  const candidates = (
    options.counterColumn === undefined ? counterCandidates(header) : [typed(options.counterColumn)]
  ).filter((column) => column !== typedNode);
  if (candidates.length === 0 && options.counterColumn !== undefined)
    throw new UserError('--node-column and --counter-column name the same column.');
  const nodeFor = (counter: number): number => typedNode ?? nodeColumn(header, sample, counter);
  const faultOf = (counter: number, node = nodeFor(counter)): string | undefined => counterFault(sample, counter, node);

  const sound = candidates.filter((column) => !faultOf(column));
  const counter =
    sound.find((column) => hasNumbers(sample, column)) ?? (sound.length === candidates.length ? sound[0] : undefined);
  if (counter === undefined) {
    const faulty = candidates.find((column) => !sound.includes(column));
    const cause =
      faulty === undefined
        ? `Found neither 0s and 1s nor a counter among the columns ${listed(header.filter(Boolean), 20)}.`
        : `${quoted(header[faulty])} does not behave like a frame counter: ${faultOf(faulty)}.`;
    throw new UserError(`${cause} ${advice(header, sample, candidates, nodeFor)}`);
  }
  const node = nodeFor(counter);
  const isSure = FRAME_COUNTER.test(keyOf(header[counter]));
  const rivals = sound.filter(
    (other) => !isSure && hasNumbers(sample, other) && lossOf(sample, other, node) !== lossOf(sample, counter, node),
  );
  if (rivals.length > 0) {
    // The logger's own row number is the one that never misses.
    const names = [counter, ...rivals]
      .sort((a, b) => lossOf(sample, b, node) - lossOf(sample, a, node))
      .map((column) => header[column]);
    throw new UserError(
      `More than one column could be the counter: ${listed(names)}. Choose one, as in ${asFlag('counter-column', names[0])}.`,
    );
  }
  const isRowNumber =
    node >= 0 &&
    lossOf(sample, counter, node) > 0 &&
    sample.length > 2 * MIN_STEPS &&
    stepsOf(sample, counter, -1).filter((step) => step === 1).length === sample.length - 1;
  const warnings = [
    node < 0 && header.length > 1 && 'No column names the node, so all rows are one link. --node-column picks one.',
    isRowNumber &&
      `${quoted(header[counter])} rises by one from row to row, whatever the node. If it numbers the rows, these losses are not real.`,
  ];
  return { counter, node, warnings: warnings.filter((warning) => warning !== false) };
}

/** A name such as `id` also heads row numbers and random ids, which no two rows share. */
function nodeColumn(header: string[], sample: string[][], counter: number): number {
  const isRepeated = (column: number): boolean =>
    sample.length <= MIN_STEPS || countValues(sample, column) <= 0.75 * sample.length;
  const others = [...header.keys()].filter((column) => OTHER_NODE.test(keyOf(header[column])) && isRepeated(column));
  return (
    [...findColumns(header, 'device'), ...others].find(
      (column) => column !== counter && sample.some((cells) => cells[column]),
    ) ?? -1
  );
}

/** The flags for the first pair of columns that does count. */
function advice(header: string[], sample: string[][], named: number[], nodeFor: (counter: number) => number): string {
  const columns = [...header.keys()].filter((column) => header[column] !== '' && !hasRole(header[column], 'time'));
  const isFew = (column: number): boolean =>
    countValues(sample, column) <= sample.length / 3 && !sample.some((cells) => /^-\d|^\d+\.\d+$/.test(cells[column]));
  const nodes = columns.filter(isFew).slice(0, 20);
  const counts = (counter: number, node: number): boolean =>
    counter !== node &&
    !counterFault(sample, counter, node) &&
    stepsOf(sample, counter, node).filter((step) => Math.abs(step) === 1).length > sample.length / 20;
  const numeric = [...named, ...columns]
    .filter((column) => hasNumbers(sample, column) && countValues(sample, column) > 2)
    .slice(0, 40);
  const pairs = numeric.flatMap((counter) => {
    const node = [nodeFor(counter), ...nodes].find((each) => counts(counter, each));
    return node === undefined ? [] : [{ counter, node, isRowNumber: lossOf(sample, counter, -1) === 0 }];
  });
  const pair = pairs.find(({ isRowNumber }) => !isRowNumber) ?? pairs[0];
  if (!pair) return 'No column counts up frame by frame, and --counter-column needs one that does.';
  const node = pair.node === nodeFor(pair.counter) ? '' : `${asFlag('node-column', header[pair.node])} `;
  return `If ${quoted(header[pair.counter])} counts the frames that were sent, give ${node}${asFlag('counter-column', header[pair.counter])}.`;
}

function counterFault(sample: string[][], counter: number, node: number): string | undefined {
  const all = stepsOf(sample, counter, node);
  if (all.length < MIN_STEPS) return undefined;
  // A frame has a row for each gateway that heard it.
  const steps = all.filter((step) => step !== 0);
  if (steps.length <= 1 && all.length - steps.length >= 3 * MIN_STEPS) return 'it never changes, or just once';
  if (steps.length === 0 && node < 0) return 'it never changes';
  if (steps.length < MIN_STEPS) return undefined;
  const rising = steps.filter((step) => step > 0);
  const forward = (rising.length >= steps.length / 2 ? rising : steps.filter((step) => step < 0)).map(Math.abs);
  const usual = median(forward);
  const hasOnes = forward.filter((step) => step === 1).length >= 0.4 * steps.length;
  if (usual > MAX_USUAL_STEP)
    return `it jumps by about ${Math.round(usual).toLocaleString('en')} from one row to the next`;
  if (forward.length < 0.7 * steps.length && !hasOnes) return 'it goes down nearly as often as up';
  // Losses are irregular, unlike the ticks of a clock.
  const isRegular =
    usual > 1 &&
    !forward.includes(1) &&
    forward.filter((step) => Math.abs(step - usual) <= usual / 10).length > 0.7 * forward.length;
  return isRegular ? `it moves in steps of ${usual}` : undefined;
}

/** From each row to the next of its node. */
function stepsOf(sample: string[][], counter: number, node: number): number[] {
  const read = counterReader(sample.map((cells) => cells[counter] ?? ''));
  const last = new Map<string | undefined, number>();
  return sample.flatMap((cells) => {
    const value = read(cells[counter]);
    if (Number.isNaN(value)) return [];
    const before = last.get(cells[node]);
    last.set(cells[node], value);
    return before === undefined ? [] : value - before;
  });
}

function lossOf(sample: string[][], counter: number, node: number): number {
  return stepsOf(sample, counter, node).filter((step) => Math.abs(step) > 1).length;
}

function hasNumbers(sample: string[][], column: number): boolean {
  const read = counterReader([]);
  return sample.some((cells) => !Number.isNaN(read(cells[column])));
}

function countValues(sample: string[][], column: number): number {
  return new Set(sample.map((cells) => cells[column])).size;
}
