import { SingleBar } from 'cli-progress';

const SHOW_AFTER_MS = 500;

export interface Progress {
  update(share: number): void;
  stop(): void;
}

/** On a terminal's standard error, once the work has turned out to be long. */
export function progressBar(label: string): Progress {
  const bar = new SingleBar({ format: `${label} {bar} {percentage}%`, clearOnComplete: true, stream: process.stderr });
  const startMs = performance.now();
  let isShown = false;
  return {
    update(share) {
      if (performance.now() - startMs < SHOW_AFTER_MS) return;
      if (!isShown) bar.start(1000, 0);
      isShown = true;
      bar.update(Math.floor(1000 * share));
    },
    stop: () => bar.stop(),
  };
}
