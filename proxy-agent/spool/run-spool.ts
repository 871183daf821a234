import { countOf } from '@remora/core/render/format';
import { loadStateDir } from '../config/load';
import { describeSpool, discardSetAside, retrySetAside, summarizeSpool } from './inspect';
import type { ItemFilter } from './refused';

export interface SpoolOptions extends ItemFilter {
  config: string;
  json?: boolean;
}

export function runList(options: SpoolOptions): void {
  const summary = summarizeSpool(loadStateDir(options.config), options);
  console.log(options.json ? JSON.stringify(summary, null, 2) : describeSpool(summary));
}

export function runRetry(options: SpoolOptions): void {
  const count = retrySetAside(loadStateDir(options.config), options);
  console.log(count > 0 ? `The agent will retry ${countOf(count, 'value')}.` : 'There is nothing to retry.');
}

export function runDiscard(options: SpoolOptions): void {
  console.log(`Discarded ${countOf(discardSetAside(loadStateDir(options.config), options), 'value')}.`);
}
