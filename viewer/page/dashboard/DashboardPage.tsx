import { css } from '@emotion/css';
import { EventBusSrv, type GrafanaTheme2 } from '@grafana/data';
import { locationService } from '@grafana/runtime';
import type { Dashboard, RowPanel } from '@grafana/schema';
import { Alert, Button, useStyles2 } from '@grafana/ui';
import { useState, type CSSProperties, type ReactElement } from 'react';
import type { HistorySource } from '../../protocol/protocol';
import { QUERY_TYPES } from '@remora/plugin/dashboards/zabbix-query';
import { Controls } from './Controls';
import { COLUMNS, isRow, tilesOf, type Tile } from './layout';
import { PanelTile } from './PanelTile';
import { useRefresh } from './use-refresh';
import { valuesOf } from './variables';

interface Props {
  dashboard: Dashboard;
  query: URLSearchParams;
  source: HistorySource;
  defaultRefresh?: string;
}

const placeOf = ({ column, width, panel }: Tile): CSSProperties => ({
  gridColumn: `${column + 1} / span ${width}`,
  gridRow: `span ${panel.gridPos?.h}`,
});

const WHOLE_PAGE: CSSProperties = { gridColumn: '1 / -1', gridRow: 'span 21' };

const needsTriggers = ({ panel }: Tile): boolean =>
  !isRow(panel) && panel.targets?.[0]?.queryType === QUERY_TYPES.problems;

export function DashboardPage({ dashboard, query, source, defaultRefresh = '' }: Props): ReactElement {
  const styles = useStyles2(getStyles);
  const [eventBus] = useState(() => new EventBusSrv());
  const [openRows, setOpenRows] = useState<Record<number, boolean>>({});
  const interval = (query.get('refresh') ?? defaultRefresh).replace('off', '');
  const timeZone = query.get('timezone') ?? 'browser';
  const { refresh, error, refreshNow } = useRefresh(dashboard, query, source, interval);

  const openKey = query.get('editPanel') ?? query.get('viewPanel');
  const isOpen = (row: RowPanel): boolean => openKey !== null || (openRows[row.id] ?? !row.collapsed);
  const tiles = tilesOf(dashboard, valuesOf(refresh?.variables ?? []), isOpen)
    .filter((tile) => source.problems || !needsTriggers(tile))
    .filter(({ key }) => openKey === null || key === openKey);

  return (
    <main className={styles.page}>
      <div className={styles.bar}>
        {openKey !== null && (
          <Button
            icon="arrow-left"
            variant="secondary"
            onClick={() => locationService.partial({ viewPanel: null, editPanel: null })}
          >
            Back to dashboard
          </Button>
        )}
        {refresh && !source.isFile && (
          <Controls refresh={refresh} interval={interval} timeZone={timeZone} onRefresh={refreshNow} />
        )}
      </div>
      {error && (
        <Alert title="The dashboard cannot be refreshed" bottomSpacing={0}>
          {error}
        </Alert>
      )}
      <div className={styles.grid}>
        {refresh &&
          tiles.map((tile) => {
            const { key, panel, repeatValue } = tile;
            return (
              <div key={key} style={openKey === null ? placeOf(tile) : WHOLE_PAGE}>
                {isRow(panel) ? (
                  <Button
                    fill="text"
                    variant="secondary"
                    icon={isOpen(panel) ? 'angle-down' : 'angle-right'}
                    aria-expanded={isOpen(panel)}
                    onClick={() => setOpenRows({ ...openRows, [panel.id]: !isOpen(panel) })}
                  >
                    {panel.title}
                  </Button>
                ) : (
                  <PanelTile
                    tileKey={key}
                    isEditing={query.has('editPanel')}
                    showsTime={!source.isFile}
                    {...{ panel, repeatValue, refresh, eventBus, timeZone }}
                  />
                )}
              </div>
            );
          })}
      </div>
    </main>
  );
}

const getStyles = (theme: GrafanaTheme2): Record<'page' | 'bar' | 'grid', string> => ({
  page: css({ display: 'flex', flexDirection: 'column', gap: theme.spacing(1), padding: theme.spacing(1, 2, 2) }),
  bar: css({ display: 'flex', flexWrap: 'wrap', gap: theme.spacing(1), '> div:last-of-type': { marginLeft: 'auto' } }),
  // Grafana's grid: 24 columns, rows of 30 px, and a single column on a narrow screen.
  grid: css({
    display: 'grid',
    gridTemplateColumns: `repeat(${COLUMNS}, minmax(0, 1fr))`,
    gridAutoRows: 30,
    gap: 8,
    [theme.breakpoints.down('md')]: { '> div': { gridColumn: '1 / -1 !important' } },
  }),
});
