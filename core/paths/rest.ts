// In a round most devices have sent nothing and are not overdue. Looking at each would be most of the work.
import type { Device } from './device';
import { HINT_SURPRISE, silentAfterMs, SILENT_SURPRISE, type Member, type Site } from './site';

/** Airtime beyond this share of the limit is followed as it leaves the hour. */
const DUTY_WATCHED_PERCENT = 50;

/** These move with the clock, with no new frame. */
export const isWaiting = ({ isSilent, evidence, fall }: Device): boolean =>
  (isSilent && evidence.silent !== 1) || fall !== undefined || (evidence.dutyPercent ?? 0) > DUTY_WATCHED_PERCENT;

/** Until when the clock alone can neither make it silent nor hint at trouble; 0 for one that needs watching. */
export function restsUntilMs(member: Member, site: Site): number {
  const { device } = member;
  if (device.hold || device.isSilent || device.turnedDown || isWaiting(device)) return 0;
  if (device.gapScore >= HINT_SURPRISE) return 0;
  const limitMs = silentAfterMs(member, site);
  // Half the time that a hint takes, since a loss is not always worth the same.
  const hintMs = (limitMs * HINT_SURPRISE) / SILENT_SURPRISE / 2;
  return device.quietSinceMs + Math.min(limitMs, Math.max(hintMs, device.spacingMs ?? 0));
}
