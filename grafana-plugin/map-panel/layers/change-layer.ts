import type { Sample } from '@remora/core/coverage/types';
import { samplesOf, speaksForItsPlace, valueOf } from '../../data/samples';
import { sceneAt, type SceneNode } from '../../data/scene';
import { DEFAULT_OPTIONS } from '../options/options';
import { DB, type LayerContext, type LayerSource, type MapLayer, type OwnSamples } from './layer';

/** The "start of the range" is this far into the data, by when most nodes have reported. */
const START_SHARE = 0.1;
const LEVELS_DB = [-30, -20, -10, -5, 5, 10, 20, 30];
const UNIT_MS: Record<string, number> = { s: 1e3, m: 60e3, h: 3600e3, d: 86_400e3, w: 604_800e3 };

export const changeLayer: MapLayer = {
  id: 'change',
  name: 'Change',
  description: 'Power against an earlier period; shows fading',
  scale: 'change',
  // No change should sink into the background, as it does in the light theme.
  darkColours: ['#ffd28a', '#f58220', '#8a4a1c', '#262a33', '#2f4f96', '#5794f2', '#c0d8ff'],
  decimals: 1,
  isOffered: ({ hasPower, timeline }) => hasPower && timeline.length > 0,
  source: (context) => (context.change.against === 'baseline' ? againstBaseline(context) : againstEarlier(context)),
  values: (_, own) => own?.estimate,
  contourLevels: () => LEVELS_DB,
  addOptions: (builder, category) =>
    void builder
      .addSelect({
        path: 'change.against',
        name: 'Show change against',
        category,
        defaultValue: DEFAULT_OPTIONS.change.against,
        settings: {
          options: [
            { value: 'range-start', label: 'The start of the time range' },
            { value: 'ago', label: 'A fixed time earlier' },
            { value: 'baseline', label: "Each link's own baseline" },
          ],
        },
      })
      .addTextInput({
        path: 'change.ago',
        name: 'Time earlier',
        description: 'Such as 10m, 1h or 7d. It must lie within the time range.',
        category,
        defaultValue: DEFAULT_OPTIONS.change.ago,
        showIf: ({ change }) => change?.against === 'ago',
      }),
};

function againstBaseline({ scene }: LayerContext): LayerSource {
  const source = nodeChanges(scene.nodes, ({ report }) => -(report?.diagnosis?.dropDb ?? NaN));
  return { ...source, title: 'Change against baseline', emptyReason: 'The agent has no baseline for any link yet.' };
}

function againstEarlier(context: LayerContext): LayerSource {
  const { scene, change, facts, momentMs } = context;
  const [firstMs = 0] = facts.timeline;
  const isFixed = change.against === 'ago';
  const startMs = firstMs + START_SHARE * ((facts.timeline.at(-1) ?? 0) - firstMs);
  const earlierMs = isFixed ? momentMs - durationMs(change.ago) : Math.min(startMs, momentMs);
  const earlier = new Map(sceneAt(scene.site, earlierMs).nodes.map((node) => [node.name, valueOf(node, 'power')]));
  const source = nodeChanges(scene.nodes, (node) => (valueOf(node, 'power') ?? NaN) - (earlier.get(node.name) ?? NaN));
  const title = isFixed ? `Change in ${change.ago}` : 'Change over the time range';
  if (facts.timeline.length > 1 && source.own.samples.length > 0) return { ...source, title };
  const emptyReason = Number.isNaN(earlierMs)
    ? `“${change.ago}” is not a length of time, such as 10m or 1h.`
    : 'There is no earlier data to compare with. Widen the time range.';
  return { title, unit: DB, emptyReason, own: twoSurveys(context, isFixed ? earlierMs : (firstMs + momentMs) / 2) };
}

/** Each node against itself: the shadowing of its place cancels, so a small fade shows. */
function nodeChanges(
  nodes: SceneNode[],
  changeDbOf: (node: SceneNode) => number,
): Omit<LayerSource, 'title'> & { own: OwnSamples } {
  const samples = nodes.filter(speaksForItsPlace).flatMap((node): Sample | [] => {
    const value = changeDbOf(node);
    return Number.isNaN(value) ? [] : { x: node.x, y: node.y, value, packets: node.received, label: node.name };
  });
  const byName = new Map(samples.map(({ label, value }) => [label, value ?? undefined]));
  return { unit: DB, own: { samples }, measured: ({ name }) => byName.get(name) };
}

/** Rows with times but no fixed nodes, such as two drives: a map of each. */
function twoSurveys({ scene }: LayerContext, splitMs: number): OwnSamples {
  const part = (isIn: (timeMs: number) => boolean): Sample[] =>
    samplesOf({ ...scene, nodes: [], points: scene.points.filter(({ timeMs = NaN }) => isIn(timeMs)) }, 'power');
  const earlier = part((timeMs) => timeMs <= splitMs);
  return { earlier, samples: earlier.length > 0 ? part((timeMs) => timeMs > splitMs) : [] };
}

function durationMs(text: string): number {
  const [, count, unit] = /^\s*(\d+(?:\.\d+)?)\s*([smhdw])\s*$/.exec(text) ?? [];
  return Number(count) * UNIT_MS[unit];
}
