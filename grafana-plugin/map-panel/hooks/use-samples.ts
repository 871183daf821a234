import { useMemo } from 'react';
import type { FitOptions } from '@remora/core/coverage/types';
import { diagonalM } from '@remora/core/geo/point';
import { samplesOf, valueOf } from '../../data/samples';
import type { Scene } from '../../data/scene';
import { spacingM } from '../compute/nearness';
import type { CoverageSamples, MapRequest } from '../compute/request';
import type { Subject } from '../model/drawing';
import { loneFaults } from '../model/lone-faults';
import type { MapOptions } from '../options/options';

/** A dent stops short of the neighbours, but is never too small to see. */
const DENT_SPACINGS = 0.6;
const LEAST_DENT_SHARE = 0.025;

/** The parts of a request that hold measurements. */
export function useSamples(
  subject: Subject,
  { method, psrMethod, spreadingFactor: sf }: MapOptions,
): Pick<MapRequest, 'coverage' | 'own' | 'dents'> {
  const { scene, layer, source, terms } = subject;
  const direction = layer.direction ?? 'power';
  const lone = useMemo(() => (scene.nodes.length + scene.points.length > 1 ? loneFaults(scene.nodes) : []), [scene]);

  const coverage = useMemo(() => {
    const nodes = scene.nodes.filter((node) => !lone.includes(node));
    const radio = sf ? ({ kind: 'lora', sf } as const) : undefined;
    return coverageSamples({ ...scene, nodes }, direction, { method, psr: psrMethod, radio });
  }, [scene, lone, direction, method, psrMethod, sf]);

  const own = useMemo(() => {
    const all = source.own?.samples ?? [];
    const others = all.filter(({ label }) => !lone.some(({ name }) => name === label));
    return all.length > 0
      ? { ...source.own, samples: others.length > 0 ? others : all, stations: scene.site.stations }
      : null;
  }, [source, lone, scene]);

  const dents = useMemo(() => {
    const { bounds } = terms;
    const radiusM = Math.max(
      DENT_SPACINGS * spacingM(bounds, scene.nodes.length),
      LEAST_DENT_SHARE * diagonalM(bounds),
    );
    return lone.map((node) => {
      const [value, powerDbm, psr] = [source.measured?.(node), valueOf(node, direction), valueOf(node, 'psr')];
      return { x: node.x, y: node.y, radiusM, value, powerDbm, psr };
    });
  }, [lone, source, scene, terms, direction]);

  return { coverage, own, dents };
}

function coverageSamples(scene: Scene, direction: 'power' | 'uplink', fit: FitOptions): CoverageSamples | null {
  const samples = samplesOf(scene, direction);
  if (samples.some(({ value }) => value !== null)) return { of: 'power', samples, stations: scene.site.stations, fit };
  const rates = samplesOf(scene, 'psr').map((sample) => ({ ...sample, station: undefined }));
  return rates.length > 0 ? { of: 'psr', samples: rates, stations: [], fit } : null;
}
