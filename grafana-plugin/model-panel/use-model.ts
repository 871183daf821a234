import source from 'inline-worker:./model.worker';
import { useMemo } from 'react';
import { POWER } from '@remora/core/coverage/model-charts';
import type { PanelInput } from '../data/panel-input';
import { metricNames, samplesOf } from '../data/samples';
import { type Scene, sceneAt } from '../data/scene';
import { buildSite } from '../data/site';
import { type JobState, useWorkerJob } from '../worker/use-worker-job';
import { type ModelInput, modelJob, type ModelView } from './model-job';
import type { ModelOptions } from './options';

const JOB = { source, job: modelJob };

export interface ModelState extends JobState<ModelInput, ModelView> {
  scene: Scene;
  hasSamples: boolean;
}

/** Fits the latest state of the network in a worker. */
export function useModel(input: PanelInput, options: ModelOptions, station: string): ModelState {
  const { quantity, metric, method, kernel, p0Dbm } = options;
  const scene = useMemo(() => sceneAt(buildSite(input)), [input]);
  const data = useMemo((): ModelInput['data'] => {
    const name = quantity === 'metric' ? metricNamed(scene, metric) : null;
    return {
      samples: samplesOf(scene, quantity === 'metric' ? { metric: name ?? '' } : quantity),
      stations: scene.site.stations,
      // No plot shows PSR, and the theoretical curve costs nothing. A cleared editor saves null.
      options: {
        method,
        kernel: kernel ?? undefined,
        p0Dbm: p0Dbm ?? undefined,
        psr: 'theory',
        quantity: name === null ? 'power' : 'other',
      },
      quantity: name === null ? POWER : { name, unit: '' },
    };
  }, [scene, quantity, metric, method, kernel, p0Dbm]);
  const hasSamples = data.samples.some(({ value }) => value !== null);
  const jobInput = useMemo(() => (hasSamples ? { data, station } : null), [hasSamples, data, station]);
  return { ...useWorkerJob(JOB, jobInput), scene, hasSamples };
}

function metricNamed(scene: Scene, typed = ''): string {
  const wanted = typed.trim().toLowerCase();
  return metricNames(scene).find((name) => !wanted || name.toLowerCase() === wanted) ?? typed;
}
