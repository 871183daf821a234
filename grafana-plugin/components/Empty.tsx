import type { ReactElement } from 'react';
import type { Watch } from '../data/states';
import { outageText } from './outage-text';
import { NothingToShow } from './NothingToShow';

interface Props {
  isLoading: boolean;
  watch: Watch;
  timeZone: string;
  /** Advice on the query, for when nothing else explains the lack of data. */
  children: ReactElement;
}

/** Says why a panel has no nodes. */
export function Empty({ isLoading, watch: { outages, nowMs }, timeZone, children }: Props): ReactElement {
  if (isLoading) return <NothingToShow isBusy>Loading…</NothingToShow>;
  if (outages.length === 0) return children;
  return <NothingToShow>{outageText(outages[0], { nowMs, timeZone }).title}.</NothingToShow>;
}
