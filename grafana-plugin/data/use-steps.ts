import { startTransition, useEffect, useMemo, useRef, useState } from 'react';
import { runSteps } from '@remora/core/steps';

const SLICE_MS = 10;

/** Unlike a timer, a message is not held back in a nested call or in a hidden tab. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}

async function runInSlices<Value>(
  steps: Generator<void, Value>,
  signal: AbortSignal,
  onDone: (value: Value) => void,
): Promise<void> {
  for (let sliceEndMs = 0; ;) {
    if (performance.now() > sliceEndMs) {
      await nextTask();
      if (signal.aborted) return;
      sliceEndMs = performance.now() + SLICE_MS;
    }
    const step = steps.next();
    if (step.done) return onDone(step.value);
  }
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
    const stop = new AbortController();
    // As a transition, React renders it in slices too.
    void runInSlices(work(), stop.signal, (value) => startTransition(() => setSliced({ work, value })));
    return () => stop.abort();
  }, [work, isQuick]);

  const value = atOnce ?? (sliced?.work === work ? sliced.value : undefined);
  const shown = useRef(value);
  shown.current = value ?? shown.current;
  return { value: shown.current, isBusy: !value };
}
