import source from 'inline-worker:./model.worker';
import { useMemo } from 'react';
import { POWER } from '@remora/core/coverage/model-charts';
import { type MappedSamples, mappedSamples } from '../data/mapped-samples';
import type { PanelInput } from '../data/panel-input';
import { metricNames, samplesOf, stationsFor } from '../data/samples';
import { type Scene, sceneAt } from '../data/scene';
import { buildSite } from '../data/site';
import { downStations, stationConditions, watchAt } from '../data/states';
import { withoutFaulty } from '../data/troubles';
import { useStable } from '../data/use-stable';
import { type JobState, useWorkerJob } from '../worker/use-worker-job';
import { type ModelInput, modelJob, type ModelView } from './model-job';
import type { ModelOptions } from './options';

const JOB = { source, job: modelJob };

export interface ModelState extends JobState<ModelInput, ModelView> {
  scene: Scene;
  hasSamples: boolean;
}

/** Fits the latest state of the network in a worker. */
export function useModel(input: PanelInput, options: ModelOptions, station: string, nowMs: number): ModelState {
  const { quantity, metric, method, kernel, p0Dbm } = options;
  const scene = useMemo(() => sceneAt(buildSite(input)), [input]);
  const down = useStable(downStations(stationConditions(watchAt(input, nowMs), scene.nodes)));
  const data = useMemo((): ModelInput['data'] => {
    const name = quantity === 'metric' ? metricNamed(scene, metric) : null;
    const { samples, stations, fit } =
      quantity === 'metric' ? metricSamples(scene, name ?? '') : mappedSamples(scene, quantity, down);
    return {
      samples,
      stations,
      // No plot shows PSR, and the theoretical curve costs nothing. A cleared editor saves null.
      options: {
        ...fit,
        method,
        kernel: kernel ?? undefined,
        p0Dbm: p0Dbm ?? undefined,
        psr: 'theory',
        quantity: name === null ? 'power' : 'other',
      },
      quantity: name === null ? POWER : { name, unit: '' },
    };
  }, [scene, down, quantity, metric, method, kernel, p0Dbm]);
  const hasSamples = data.samples.some(({ value }) => value !== null);
  const jobInput = useMemo(() => (hasSamples ? { data, station } : null), [hasSamples, data, station]);
  return { ...useWorkerJob(JOB, jobInput), scene, hasSamples };
}

function metricSamples(scene: Scene, metric: string): Pick<MappedSamples, 'samples' | 'stations' | 'fit'> {
  const samples = samplesOf({ ...scene, nodes: withoutFaulty(scene.nodes) }, { metric });
  const { stations } = scene.site;
  return { samples, stations: stations.length > 1 ? stationsFor(samples, stations) : stations, fit: {} };
}

function metricNamed(scene: Scene, typed = ''): string {
  const wanted = typed.trim().toLowerCase();
  return metricNames(scene).find((name) => !wanted || name.toLowerCase() === wanted) ?? typed;
}
