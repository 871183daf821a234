/** A mistake the user can mend. Its message names the cause and what to do, and is shown without a stack trace. */
export class UserError extends Error {
  override name = 'UserError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
