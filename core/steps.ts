/** Runs work that could pause at each `yield` to its end. */
export function runSteps<Value>(steps: Generator<void, Value>): Value {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs it in slices of that length. After each comes the pause, which can abandon the work by giving false. */
export async function runInSlices<Value>(
  steps: Generator<void, Value>,
  sliceMs: number,
  pause: () => Promise<boolean>,
): Promise<{ value: Value } | undefined> {
  for (let sliceStartMs = performance.now(); ;) {
    const step = steps.next();
    if (step.done) return step;
    if (performance.now() - sliceStartMs < sliceMs) continue;
    if (!(await pause())) return undefined;
    sliceStartMs = performance.now();
  }
}
