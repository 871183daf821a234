import type { Diagnostics } from '@remora/core/coverage/diagnostics';
import type { NamedFailure } from './failures';
import type { Forecast, WhatIf } from './forecast';
import type { Validation } from './validation';

/** What is known about a site once it is mapped. */
export interface Findings {
  whatIf: WhatIf | null;
  /** Over the site's grid. */
  forecast: Forecast;
  /** At the site's nodes. */
  nodes: Forecast | null;
  /** Under the plan, if there is one. */
  failures: NamedFailure[] | null;
  /** One for each station. */
  diagnostics: Diagnostics[];
  validation: Validation | null;
  warnings: string[];
}
