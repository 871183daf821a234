import type { Clock } from '../components/format';
import type { FocusState } from '../data/use-focus';
import type { Network } from './network';

/** What every view is given. */
export interface ViewProps {
  network: Network;
  clock: Clock;
  focusState: FocusState;
}
