import { UserError } from '@remora/core/user-error';

/**
 * `unreachable`: no usable answer, so try later. `auth`: the credentials were refused. `forbidden`: the user lacks the
 * rights for this call. `refused`: the call was wrong.
 */
export type ApiFailure = 'unreachable' | 'auth' | 'forbidden' | 'refused';

export class ZabbixApiError extends UserError {
  constructor(
    readonly kind: ApiFailure,
    message: string,
  ) {
    super(message);
  }
}
