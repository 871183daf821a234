import { spawnSync } from 'node:child_process';

export const NO_GSTAT = 'gstat did not run: sudo apt-get install r-cran-gstat r-cran-sp libopenblas0-pthread';

/** The CPU time of gstat's prediction on 256 x 256 cells from a given model, on one thread. Null without gstat. */
export function gstatMs(samples: number, neighbours: string): number | null {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  const { stdout, status } = spawnSync('Rscript', ['bench/kriging/gstat.R', String(samples), neighbours], {
    encoding: 'utf8',
    env,
  });
  return status === 0 ? 1000 * Number(stdout) : null;
}
