import { colorManipulator } from '@grafana/data';
import { useTheme2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { colourOf } from './colours';
import { whole } from './format';
import type { Verdict } from './verdict';

interface Props {
  verdict: Verdict;
  /** How many links have it. */
  count?: number;
  isShort?: boolean;
}

export function VerdictBadge({ verdict, count, isShort }: Props): ReactElement {
  const theme = useTheme2();
  const colour = colourOf(theme, verdict);
  const style = {
    ...theme.typography.bodySmall,
    display: 'inline-flex',
    alignItems: 'center',
    gap: 5,
    padding: '1px 8px',
    borderRadius: 10,
    whiteSpace: 'nowrap',
    color: theme.colors.text.primary,
    background: colorManipulator.alpha(colour, 0.16),
  } as const;
  return (
    <span style={style} data-testid={count === undefined ? 'link-verdict' : undefined}>
      <span style={{ width: 8, height: 8, borderRadius: 4, background: colour }} />
      {count !== undefined && `${whole(count)} `}
      {isShort ? verdict.replace(' packets', '') : verdict}
    </span>
  );
}
