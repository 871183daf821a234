import { z } from 'zod';
import { DEFAULT_THRESHOLDS, type Thresholds as NodeThresholds } from '@remora/core/alarms/rules';
import { address, duration, number, text, textMatching } from '../config-fields/fields';

/** In Zabbix's order: the index is the severity's number. */
export const SEVERITIES = ['not-classified', 'information', 'warning', 'average', 'high', 'disaster'] as const;

const emailAddress = textMatching(/^[^\s@<>,]+@[^\s@<>,]+$/, 'must be an e-mail address');

const emailSchema = z
  .strictObject({
    smtp: address(25),
    security: z.enum(['none', 'starttls', 'tls']).default('none'),
    username: text.optional(),
    password: text.optional(),
    from: emailAddress,
    to: z.preprocess(
      (value) => (typeof value === 'string' ? [value] : value),
      z.array(emailAddress).min(1, 'must list at least one address'),
    ),
    minSeverity: z.enum(SEVERITIES).default('warning'),
  })
  .refine(({ username, password }) => (username === undefined) === (password === undefined), {
    message: 'must have both username and password, or neither',
  });

/** What is left out keeps the template's value. */
const thresholdsSchema = z.strictObject({
  psrPercent: number(1, 99).optional(),
  asymmetryDb: number(1, 100).optional(),
  dropDb: number(1, 100).optional(),
  powerSdDb: number(0.5, 50).optional(),
  mu: number(-1, -0.05).optional(),
  /** Of the airtime that the band allows. */
  dutyPercent: number(1, 1000).optional(),
  batteryVolts: number(0.1, 100).optional(),
  batteryPercent: number(1, 80).optional(),
  batteryDays: number(1, 365).optional(),
  spoolPercent: number(1, 99).optional(),
  agentSilent: duration('30s', '7d').optional(),
});

export const alertsSchema = z.strictObject({
  thresholds: thresholdsSchema.prefault({}),
  email: emailSchema.optional(),
});

export type EmailConfig = z.output<typeof emailSchema>;
export type Thresholds = z.output<typeof thresholdsSchema>;

/** What the agent judges nodes by: the config's thresholds, and the templates' defaults for the rest. */
export function siteThresholds({ thresholds }: { thresholds: Thresholds }): NodeThresholds {
  const limits = { ...DEFAULT_THRESHOLDS };
  for (const key of Object.keys(limits) as (keyof NodeThresholds)[]) limits[key] = thresholds[key] ?? limits[key];
  return limits;
}
