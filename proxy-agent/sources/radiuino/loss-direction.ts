/** After a long silence, a counter this low more likely means that the node restarted. */
const FRESH_COUNTER = 4;
const LONG_SILENCE_POLLS = 16;

/**
 * A node counts the requests it hears. So after `missed` unanswered polls, a counter step of d means that d - 1
 * replies were lost, and the rest were lost requests. Undefined when a restart or a full turn of the counter hides it.
 */
export function splitLosses(before: number, now: number, missed: number): { down: number; up: number } | undefined {
  const up = (now - before - 1) & 0xff;
  const mayHaveRestarted = missed > LONG_SILENCE_POLLS && now < FRESH_COUNTER;
  return missed === 0 || missed > 0xff || up > missed || mayHaveRestarted ? undefined : { down: missed - up, up };
}
