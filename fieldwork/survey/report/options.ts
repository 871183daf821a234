import type { SiteOptions } from '../../map/options';

export interface ReportOptions extends SiteOptions {
  out?: string;
  title: string;
  client?: string;
  validation?: string;
  suggest: number;
  confidence: number;
}
