import { startTransition, useEffect, useMemo, useRef, useState } from 'react';
import { runInSlices, runSteps } from '@remora/core/steps';

const SLICE_MS = 10;

/** Unlike a timer, a message is not held back in a nested call or in a hidden tab. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}

/**
 * Does the work again whenever `work` changes identity. Unless it is quick, it runs in slices between which the page can
 * answer its user, and `value` is meanwhile that of the work before.
 */
export function useSteps<Value extends object>(
  work: () => Generator<void, Value>,
  isQuick: boolean,
): { value: Value | undefined; isBusy: boolean } {
  const atOnce = useMemo(() => (isQuick ? runSteps(work()) : undefined), [work, isQuick]);
  const [sliced, setSliced] = useState<{ work: unknown; value: Value }>();
  useEffect(() => {
    if (isQuick) return undefined;
    let isWanted = true;
    const pause = (): Promise<boolean> => nextTask().then(() => isWanted);
    async function run(): Promise<void> {
      const done = (await pause()) && (await runInSlices(work(), SLICE_MS, pause));
      // As a transition, React renders it in slices too.
      if (done) startTransition(() => setSliced({ work, value: done.value }));
    }
    void run();
    return () => void (isWanted = false);
  }, [work, isQuick]);

  const value = atOnce ?? (sliced?.work === work ? sliced.value : undefined);
  const shown = useRef(value);
  shown.current = value ?? shown.current;
  return { value: shown.current, isBusy: !value };
}
