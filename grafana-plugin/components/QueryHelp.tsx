import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { useStyles2 } from '@grafana/ui';
import type { ReactElement, ReactNode } from 'react';
import { ITEMS } from '@remora/core/report/items';
import type { BadValues } from '../data/bad-values';
import { describeBadValues } from './BadValuesNotice';

export const NEEDS_REPORTS = `A Zabbix query of type Text for the item “${ITEMS.report.name}”`;

/** Everything that a panel which maps samples can read. */
export const NEEDS_SAMPLES = [
  `${NEEDS_REPORTS} or “${ITEMS.survey.name}”`,
  'A table from any data source, with latitude and longitude (or x and y in metres) and RSSI, PSR or another number',
  'Numeric series for each host: its latitude, its longitude and a value',
];

interface Props {
  title?: string;
  /** The queries that would do, any one of them. */
  needs: string[];
  /** What was wrong with the data that did come. */
  bad?: BadValues;
  children?: ReactNode;
}

/** Fills a panel that has nothing to show, and says what query it needs. */
export function QueryHelp({ title = 'No data', needs, bad, children }: Props): ReactElement {
  const styles = useStyles2(getStyles);
  return (
    <div className={styles.frame} role="status" data-testid="remora-query-help">
      <div className={styles.text}>
        <div className={styles.title}>{title}</div>
        {children && <p>{children}</p>}
        {bad && bad.count > 0 && <p className={styles.problem}>{describeBadValues(bad)}</p>}
        <div>This panel needs {needs.length > 1 ? 'one of these queries' : 'this query'}:</div>
        <ul>
          {needs.map((need) => (
            <li key={need}>{need}</li>
          ))}
        </ul>
      </div>
    </div>
  );
}

const getStyles = (theme: GrafanaTheme2): Record<'frame' | 'text' | 'title' | 'problem', string> => ({
  frame: css({ display: 'flex', width: '100%', height: '100%', overflow: 'auto', padding: theme.spacing(1) }),
  text: css({
    margin: 'auto',
    maxWidth: 480,
    color: theme.colors.text.secondary,
    overflowWrap: 'anywhere',
    p: { marginBottom: theme.spacing(1) },
    ul: { margin: theme.spacing(0.5, 0, 0, 2.5), listStyle: 'disc' },
  }),
  title: css({ ...theme.typography.h5, color: theme.colors.text.primary, marginBottom: theme.spacing(1) }),
  problem: css({ color: theme.colors.warning.text }),
});
