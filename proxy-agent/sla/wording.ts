import { formatPercent } from '@remora/core/render/format';
import type { Cause } from '@remora/core/report/report';

export const NOT_MEASURED = 'not measured';

/** Cut, never rounded up: a share that misses its target must not print as the target. */
export function percentText(share: number | null): string {
  return share === null ? NOT_MEASURED : formatPercent(Math.floor(share * 1e4 + 1e-6) / 1e4, 2);
}

export function verdictOf(share: number | null, targetPercent: number): 'met' | 'missed' | typeof NOT_MEASURED {
  if (share === null) return NOT_MEASURED;
  return share * 100 >= targetPercent - 1e-9 ? 'met' : 'missed';
}

export function durationText(ms: number): string {
  const minutes = Math.round(ms / 60_000);
  if (minutes === 0) return ms < 1000 ? 'none' : `${Math.round(ms / 1000)} s`;
  const parts = { d: Math.floor(minutes / 1440), h: Math.floor(minutes / 60) % 24, min: minutes % 60 };
  return Object.entries(parts)
    .flatMap(([unit, amount]) => (amount > 0 ? `${amount} ${unit}` : []))
    .join(' ');
}

export function causeText(cause: Cause): string {
  return cause[0].toUpperCase() + cause.slice(1).replaceAll('-', ' ');
}
