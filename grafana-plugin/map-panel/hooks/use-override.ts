import { useState } from 'react';

/** An option that a viewer may change on the panel without editing the dashboard. Editing the option resets it. */
export function useOverride<Value>(saved: Value): [Value, (value: Value) => void] {
  const [state, setState] = useState({ saved, value: saved });
  if (state.saved !== saved) setState({ saved, value: saved });
  return [state.saved === saved ? state.value : saved, (value) => setState({ saved, value })];
}
