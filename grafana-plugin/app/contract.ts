export const APP_ID = 'remora-radio-app';

/** The modules that the panels take from Grafana at run time. Everything else is bundled. */
export const SHARED_MODULES = [
  '@emotion/css',
  '@emotion/react',
  '@grafana/data',
  '@grafana/runtime',
  '@grafana/ui',
  'react',
  'react-dom',
  'react/jsx-runtime',
  'rxjs',
] as const;
