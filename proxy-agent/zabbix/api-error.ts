import { UserError } from '@remora/core/user-error';

/** `unreachable`: no usable answer, so try later. `auth`: the credentials were refused. `refused`: this call was. */
export type ApiFailure = 'unreachable' | 'auth' | 'refused';

export class ZabbixApiError extends UserError {
  constructor(
    readonly kind: ApiFailure,
    message: string,
  ) {
    super(message);
  }
}
