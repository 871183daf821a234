import { useMemo } from 'react';
import type { FitOptions } from '@remora/core/coverage/types';
import { type Direction, mappedSamples } from '../../data/mapped-samples';
import { samplesOf } from '../../data/samples';
import type { Scene } from '../../data/scene';
import { withoutFaulty } from '../../data/troubles';
import type { CoverageSamples, MapRequest } from '../compute/request';
import type { Subject } from '../model/drawing';
import type { MapOptions } from '../options/options';

/** The parts of a request that hold measurements. */
export function useSamples(
  { scene, layer, source }: Subject,
  down: string[],
  { method, psrMethod, spreadingFactor: sf }: MapOptions,
): Pick<MapRequest, 'coverage' | 'own'> {
  const direction = layer.direction ?? 'power';
  const coverage = useMemo(
    () =>
      coverageSamples(scene, direction, down, { method, psr: psrMethod, ...(sf && { radio: { kind: 'lora', sf } }) }),
    [scene, down, direction, method, psrMethod, sf],
  );

  const own = useMemo(() => {
    const all = source.own?.samples ?? [];
    if (all.length === 0) return null;
    const faulty = new Set(scene.nodes.map(({ name }) => name));
    for (const { name } of withoutFaulty(scene.nodes)) faulty.delete(name);
    const others = all.filter(({ label = '' }) => !faulty.has(label));
    return { ...source.own, samples: others.length > 0 ? others : all, stations: scene.site.stations };
  }, [source, scene]);

  return { coverage, own };
}

function coverageSamples(
  scene: Scene,
  direction: Direction,
  down: string[],
  chosen: FitOptions,
): CoverageSamples | null {
  const mapped = mappedSamples(scene, direction, down);
  if (mapped.samples.some(({ value }) => value !== null))
    return { ...mapped, of: 'power', fit: { ...mapped.fit, ...chosen } };
  const rates = down.length > 0 ? [] : samplesOf(scene, 'psr').map((sample) => ({ ...sample, station: undefined }));
  return rates.length > 0 ? { of: 'psr', samples: rates, stations: [], fit: chosen, faded: [], guess: null } : null;
}
