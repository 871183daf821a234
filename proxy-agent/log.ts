import pino, { type Logger } from 'pino';

export type { Logger };

/** JSON lines on standard error. REMORA_LOG sets the level. */
export function createLogger(level: string = process.env.REMORA_LOG ?? 'info'): Logger {
  return pino(
    {
      level: level in pino.levels.values || level === 'silent' ? level : 'info',
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    process.stderr,
  );
}
