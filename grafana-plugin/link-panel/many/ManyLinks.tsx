import { css } from '@emotion/css';
import type { GrafanaTheme2, PanelProps } from '@grafana/data';
import { FilterInput, useStyles2 } from '@grafana/ui';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { NODE_STATES, type NodeState } from '@remora/core/alarms/node-state';
import { FocusChip } from '../../components/FocusChip';
import { StateCounts } from '../../components/StateCounts';
import { csvOf, sortedBy, type Sorting } from '../../components/table/columns';
import { CsvButton } from '../../components/table/CsvButton';
import { DataTable } from '../../components/table/DataTable';
import { useSize } from '../../components/use-size';
import type { Watch } from '../../data/states';
import { useFocus } from '../../data/use-focus';
import type { Link } from '../link';
import type { LinkOptions } from '../options';
import { fleetColumns, linkColumns, WORST_MARGIN_FIRST } from './columns';
import { useTargets } from './open-link';
import { Scatter } from './Scatter';

interface Props extends PanelProps<LinkOptions> {
  links: Link[];
  watch: Watch;
  targetPsr: number;
  minPackets: number;
  notices: ReactNode;
  isParsing: boolean;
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

function matches({ node, report, cause }: Link, search: string): boolean {
  return [node, report.station, cause].some((text) => text?.toLowerCase().includes(search));
}

export function ManyLinks(props: Props): ReactElement {
  const { links, options, watch, targetPsr, minPackets, width, height, timeZone } = props;
  const styles = useStyles2(getStyles);
  const body = useSize();
  const isFleet = options.view === 'fleet';
  const [only, setOnly] = useState<NodeState>();
  const [search, setSearch] = useState('');
  const [sorting, setSorting] = useState<Sorting | undefined>(isFleet ? WORST_MARGIN_FIRST : undefined);
  const focusState = useFocus(options, props.replaceVariables, watch);
  const { focus } = focusState;
  const targets = useTargets(props, props.onOpen);
  const columns = useMemo(
    () => (isFleet ? fleetColumns : linkColumns)(targets, { nowMs: watch.nowMs, timeZone }),
    [isFleet, targets, watch, timeZone],
  );
  const focused = useMemo(() => (focus ? links.filter(focus.has) : links), [links, focus]);
  const shown = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    return focused.filter((link) => (only ?? link.state) === link.state && (!wanted || matches(link, wanted)));
  }, [focused, only, search]);
  const rows = useMemo(() => sortedBy(shown, columns, sorting), [shown, columns, sorting]);
  const { table, scatter } = split(options.view, body);

  return (
    <div className={styles.frame} style={{ width, height }} aria-busy={props.isParsing}>
      <div className={styles.bar}>
        <FocusChip {...focusState} />
        <StateCounts states={NODE_STATES} of={focused} chosen={only} onChoose={setOnly} />
        {props.notices}
        {(search !== '' || (table && links.length > 10)) && (
          <div className={styles.search}>
            <FilterInput placeholder="Find" value={search} onChange={setSearch} escapeRegex={false} />
          </div>
        )}
        {isFleet && <CsvButton name="fleet" csv={() => csvOf(rows, columns)} />}
      </div>
      <div className={styles.body} ref={body.ref}>
        <div className={styles.views}>
          {table && (
            <DataTable {...table} {...{ rows, columns, sorting }} name="link" allRows={links} onSort={setSorting} />
          )}
          {scatter && <Scatter {...scatter} {...{ targets, targetPsr, minPackets }} links={shown} />}
        </div>
      </div>
    </div>
  );
}

const getStyles = (theme: GrafanaTheme2): Record<'frame' | 'bar' | 'search' | 'body' | 'views', string> => ({
  frame: css({ display: 'flex', flexDirection: 'column', gap: theme.spacing(0.5), overflow: 'hidden' }),
  bar: css({ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: theme.spacing(0.5, 0.75) }),
  search: css({ flex: '1 1 110px', maxWidth: 180, margin: '2px 2px 0 auto' }),
  body: css({ flex: 1, position: 'relative' }),
  views: css({ position: 'absolute', inset: 0, display: 'flex', flexWrap: 'wrap', gap: GAP_PX }),
});
