import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import type { Dashboard } from '@grafana/schema';
import { Tab, TabsBar, Text, useStyles2 } from '@grafana/ui';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  dashboards: Dashboard[];
  current?: Dashboard;
  query: URLSearchParams;
  sourceName: string;
  children: ReactNode;
}

/** The tabs are the dashboards' links to each other, and carry along what those links would. */
function hrefOf(target: Dashboard, { current, query }: Props): string {
  const link = current?.links?.find(({ type }) => type === 'dashboards');
  const isKept = (key: string): boolean | undefined =>
    key.startsWith('var-') ? link?.includeVars : ['from', 'to'].includes(key) && link?.keepTime;
  const search = new URLSearchParams([...query].filter(([key]) => isKept(key))).toString();
  return `/d/${target.uid}${search && `?${search}`}`;
}

export function Header(props: Props): ReactElement {
  const styles = useStyles2(getStyles);
  return (
    <header className={styles.header}>
      <div className={styles.brand}>
        <img src="/public/logo.svg" alt="" width={26} height={26} />
        Remora
      </div>
      <TabsBar hideBorder className={styles.tabs}>
        {props.dashboards.map((each) => (
          <Tab key={each.uid} label={each.title ?? ''} href={hrefOf(each, props)} active={each === props.current} />
        ))}
      </TabsBar>
      <div className={styles.tools}>
        <Text color="secondary" variant="bodySmall">
          {props.sourceName}
        </Text>
        {props.children}
      </div>
    </header>
  );
}

const getStyles = (theme: GrafanaTheme2): Record<'header' | 'brand' | 'tabs' | 'tools', string> => ({
  header: css({
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'center',
    columnGap: theme.spacing(3),
    minHeight: 48,
    padding: theme.spacing(0, 2),
    background: theme.colors.background.primary,
    borderBottom: `1px solid ${theme.colors.border.weak}`,
  }),
  brand: css({ ...theme.typography.h4, fontWeight: 500, display: 'flex', alignItems: 'center', gap: theme.spacing(1) }),
  tabs: css({ alignSelf: 'end', [theme.breakpoints.down('md')]: { order: 1, width: '100%' } }),
  tools: css({ display: 'flex', alignItems: 'center', gap: theme.spacing(1), marginLeft: 'auto' }),
});
