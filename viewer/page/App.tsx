import { locationService } from '@grafana/runtime';
import type { Dashboard } from '@grafana/schema';
import { Alert, ErrorBoundaryAlert, ToolbarButton } from '@grafana/ui';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { ViewerSetup } from '../protocol/protocol';
import { UIDS } from '@remora/plugin/dashboards/uids';
import { DashboardPage } from './dashboard/DashboardPage';
import { FileBar, OpenFileButton } from './file/FileBar';
import { useOpenedFile } from './file/use-opened-file';
import { Header } from './Header';
import { GrafanaTheme, type ThemeMode } from './host/GrafanaTheme';
import { useAddress } from './location';
import { NoticeBar } from './NoticeBar';
import { serverSource } from './server';

const THEME_KEY = 'remora.theme';

/** The address decides, then the last choice made in this browser. */
function useThemeMode(query: URLSearchParams): [ThemeMode, () => void] {
  const [chosen, choose] = useState(() => localStorage.getItem(THEME_KEY));
  const asked = query.get('theme');
  if (asked && asked !== chosen) choose(asked);
  const mode = chosen === 'light' ? 'light' : 'dark';
  const toggle = (): void => {
    const other = mode === 'dark' ? 'light' : 'dark';
    localStorage.setItem(THEME_KEY, other);
    if (asked) locationService.partial({ theme: null }, true);
    choose(other);
  };
  return [mode, toggle];
}

export function App({ setup }: { setup: ViewerSetup<Dashboard> }): ReactElement {
  const { uid, query } = useAddress();
  const [mode, toggleTheme] = useThemeMode(query);
  const file = useOpenedFile();
  const server = useMemo(() => serverSource(setup), [setup]);

  // An opened file takes the place of the server's data until it is closed.
  const dashboards = setup.dashboards.filter((each) => !file.source || each.uid === UIDS.survey);
  const dashboard = dashboards.find((each) => each.uid === uid) ?? (uid && !file.source ? undefined : dashboards[0]);
  useEffect(() => {
    document.title = `${dashboard?.title ?? 'Not found'} · Remora`;
  }, [dashboard]);

  return (
    <GrafanaTheme mode={mode}>
      <Header
        dashboards={dashboards}
        current={dashboard}
        query={query}
        sourceName={file.source ? '' : setup.sourceName}
      >
        <OpenFileButton onOpen={file.open} />
        <ToolbarButton icon="adjust-circle" tooltip="Light or dark" onClick={toggleTheme} />
      </Header>
      {!file.source && <NoticeBar setup={setup} siteId={query.get('var-site')} />}
      <FileBar file={file} />
      {dashboard ? (
        <ErrorBoundaryAlert dependencies={[query]}>
          <DashboardPage
            key={`${dashboard.uid} ${file.source && file.request?.file.name}`}
            dashboard={dashboard}
            query={query}
            source={file.source ?? server}
            defaultRefresh={dashboard.refresh && (setup.refresh ?? dashboard.refresh)}
          />
        </ErrorBoundaryAlert>
      ) : (
        <Alert severity="warning" title={`There is no dashboard “${uid}”. Choose one above.`} topSpacing={2} />
      )}
    </GrafanaTheme>
  );
}
