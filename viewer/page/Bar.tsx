import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { Icon, useStyles2 } from '@grafana/ui';
import type { ReactElement, ReactNode } from 'react';

type Severity = 'info' | 'warning';

interface Props {
  severity: Severity;
  message: ReactNode;
  /** Controls, at the right. */
  children: ReactNode;
}

/** One line under the header. */
export function Bar({ severity, message, children }: Props): ReactElement {
  const styles = useStyles2(getStyles, severity);
  return (
    <div className={styles.bar}>
      <Icon name={severity === 'info' ? 'info-circle' : 'exclamation-triangle'} className={styles.icon} />
      <div className={styles.message} role={severity === 'info' ? 'status' : 'alert'}>
        {message}
      </div>
      {children}
    </div>
  );
}

const getStyles = (theme: GrafanaTheme2, severity: Severity): Record<'bar' | 'icon' | 'message', string> => ({
  bar: css({
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'center',
    gap: theme.spacing(1),
    padding: theme.spacing(0.75, 2),
    background: theme.colors[severity].transparent,
  }),
  icon: css({ color: theme.colors[severity].text }),
  message: css({ flex: '1 1 280px', overflowWrap: 'anywhere' }),
});
