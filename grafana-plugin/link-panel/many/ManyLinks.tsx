import { css } from '@emotion/css';
import type { GrafanaTheme2, PanelProps } from '@grafana/data';
import { FilterInput, useStyles2 } from '@grafana/ui';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { useSize } from '../charts/use-size';
import type { Link } from '../link';
import type { LinkOptions } from '../options';
import { VERDICTS, type Verdict } from '../verdict';
import { VerdictBadge } from '../VerdictBadge';
import { LinkTable } from './LinkTable';
import { targetsOf } from './open-link';
import { Scatter } from './Scatter';

interface Props extends PanelProps<LinkOptions> {
  links: Link[];
  targetPsr: number;
  notices: ReactNode;
  onOpen(node: string): void;
}

type Size = { width: number; height: number };

const GAP_PX = 12;

/** Auto shows both where they fit: side by side, or else one above the other. */
function split(view: LinkOptions['view'], { width, height }: Size): { table?: Size; scatter?: Size } {
  if (view === 'scatter') return { scatter: { width, height } };
  if (view === 'auto' && width >= 850) {
    const scatterPx = Math.round(width * 0.38);
    return { table: { width: width - scatterPx - GAP_PX, height }, scatter: { width: scatterPx, height } };
  }
  if (view === 'auto' && height >= 420) {
    const scatterPx = Math.round(height * 0.4);
    return { table: { width, height: height - scatterPx - GAP_PX }, scatter: { width, height: scatterPx } };
  }
  return { table: { width, height } };
}

function matches({ node, latest, fault }: Link, search: string): boolean {
  return [node, latest.station, fault?.name].some((text) => text?.toLowerCase().includes(search.trim().toLowerCase()));
}

export function ManyLinks(props: Props): ReactElement {
  const { links, options, width, height } = props;
  const styles = useStyles2(getStyles);
  const body = useSize();
  const [only, setOnly] = useState<Verdict>();
  const [search, setSearch] = useState('');
  const shown = useMemo(
    () => links.filter((link) => (only ?? link.verdict) === link.verdict && matches(link, search)),
    [links, only, search],
  );
  const { table, scatter } = split(options.view, body);
  const targets = targetsOf(props, props.onOpen);
  const counts = VERDICTS.map((verdict) => ({
    verdict,
    count: links.filter((link) => link.verdict === verdict).length,
  }));

  return (
    <div className={styles.frame} style={{ width, height }}>
      <div className={styles.bar}>
        {counts
          .filter(({ verdict, count }) => count > 0 || verdict === only)
          .map(({ verdict, count }) => (
            <button
              key={verdict}
              type="button"
              aria-pressed={verdict === only}
              style={{ opacity: only && verdict !== only ? 0.45 : 1 }}
              className={styles.chip}
              onClick={() => setOnly(verdict === only ? undefined : verdict)}
            >
              <VerdictBadge verdict={verdict} count={count} />
            </button>
          ))}
        {props.notices}
        {(search !== '' || (table && width >= 480 && links.length > 10)) && (
          <div className={styles.search}>
            <FilterInput placeholder="Find" value={search} onChange={setSearch} escapeRegex={false} />
          </div>
        )}
      </div>
      <div className={styles.body} ref={body.ref}>
        <div className={styles.views}>
          {table && <LinkTable {...table} links={shown} targets={targets} />}
          {scatter && <Scatter {...scatter} links={shown} targets={targets} targetPsr={props.targetPsr} />}
        </div>
      </div>
    </div>
  );
}

const getStyles = (theme: GrafanaTheme2): Record<'frame' | 'bar' | 'chip' | 'search' | 'body' | 'views', string> => ({
  frame: css({ display: 'flex', flexDirection: 'column', gap: theme.spacing(0.5), overflow: 'hidden' }),
  bar: css({ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: theme.spacing(0.5, 0.75) }),
  chip: css({ display: 'flex', padding: 0, border: 0, background: 'none' }),
  search: css({ flex: '1 1 110px', maxWidth: 180, margin: '2px 2px 0 auto' }),
  body: css({ flex: 1, position: 'relative' }),
  views: css({ position: 'absolute', inset: 0, display: 'flex', flexWrap: 'wrap', gap: GAP_PX }),
});
