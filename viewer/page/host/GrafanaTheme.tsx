import { createTheme, ThemeContext } from '@grafana/data';
import { config } from '@grafana/runtime';
import { GlobalStyles, PortalContainer } from '@grafana/ui';
import { useMemo, type ReactElement, type ReactNode } from 'react';

export type ThemeMode = 'dark' | 'light';

export function GrafanaTheme({ mode, children }: { mode: ThemeMode; children: ReactNode }): ReactElement {
  const theme = useMemo(() => (config.theme2 = createTheme({ colors: { mode } })), [mode]);
  return (
    <ThemeContext.Provider value={theme}>
      <GlobalStyles />
      {children}
      <PortalContainer />
    </ThemeContext.Provider>
  );
}
