import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { Icon, Tooltip, useStyles2 } from '@grafana/ui';
import type { ReactElement } from 'react';

interface Props {
  /** A few words, always shown. */
  label: string;
  /** Sentences, shown on hover or focus. */
  details: string[];
  severity?: 'warning' | 'info';
  testId?: string;
}

/** A small remark in a corner of a panel, which never takes the place of the data. */
export function Notice({ label, details, severity = 'warning', testId }: Props): ReactElement {
  const style = useStyles2(getStyle, severity);
  const lines = details.map((detail) => <div key={detail}>{detail}</div>);
  return (
    <Tooltip content={<>{lines}</>}>
      <span className={style} role="note" tabIndex={0} aria-label={details.join(' ')} data-testid={testId}>
        <Icon name={severity === 'warning' ? 'exclamation-triangle' : 'info-circle'} size="sm" />
        {label}
      </span>
    </Tooltip>
  );
}

const getStyle = (theme: GrafanaTheme2, severity: 'warning' | 'info'): string =>
  css({
    ...theme.typography.bodySmall,
    display: 'inline-flex',
    alignItems: 'center',
    gap: theme.spacing(0.5),
    color: theme.colors[severity].text,
    whiteSpace: 'nowrap',
    cursor: 'help',
  });
