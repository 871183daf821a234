import { useMemo } from 'react';
import { sceneAt, type Scene } from '../../data/scene';
import { useStable } from '../../data/use-stable';
import type { Terms } from '../compute/request';
import type { Facts } from '../layers/layer';
import { layerFor } from '../layers/registry';
import { areaOf, cornersOf } from '../model/area';
import type { Subject } from '../model/drawing';
import { rateNode } from '../model/health';
import type { MapOptions } from '../options/options';

export interface LayerChoice {
  layer: string;
  metric?: string;
}

interface SubjectInput {
  latest: Scene;
  facts: Facts;
  options: MapOptions;
  choice: LayerChoice;
  momentMs: number | null;
  rangeEndMs: number;
}

/** What is to be mapped. Each part is memoised by itself, as the worker redoes only the work on parts that changed. */
export function useSubject({ latest, facts, options, choice, momentMs, rangeEndMs }: SubjectInput): Subject {
  const scene = useMemo(() => (momentMs === null ? latest : sceneAt(latest.site, momentMs)), [latest, momentMs]);
  const area = useMemo(() => areaOf(latest, options.serviceArea), [latest, options.serviceArea]);
  const targetPsr = options.targetPsr / 100;
  const terms = useStable<Terms>({
    target:
      options.targetDbm === undefined || !facts.hasPower ? { minPsr: targetPsr } : { minValue: options.targetDbm },
    targetPsr,
    area: area.serviceArea ?? [cornersOf(area.bounds)],
    bounds: area.bounds,
    shadowing: options.shadowing,
  });
  const nowMs = momentMs ?? rangeEndMs;
  const nodes = useMemo(
    () => scene.nodes.map((node) => ({ ...node, ...rateNode(node, nowMs, targetPsr) })),
    [scene, nowMs, targetPsr],
  );

  const layer = layerFor(choice.layer, facts);
  const metric = choice.metric || (facts.metrics[0] ?? '');
  const change = useStable(options.change);
  const source = useMemo(
    () => layer.source({ scene, facts, metric, change, momentMs: momentMs ?? facts.timeline.at(-1) ?? 0 }),
    [layer, scene, facts, metric, change, momentMs],
  );
  return useMemo(
    () => ({ scene, nodes, area, terms, layer, source, momentMs }),
    [scene, nodes, area, terms, layer, source, momentMs],
  );
}
