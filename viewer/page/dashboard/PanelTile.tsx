import { css } from '@emotion/css';
import {
  LoadingState,
  rangeUtil,
  type EventBus,
  type GrafanaTheme2,
  type InterpolateFunction,
  type PanelData,
} from '@grafana/data';
import { locationService } from '@grafana/runtime';
import type { Panel } from '@grafana/schema';
import { Alert, Icon, Menu, PanelChrome, useStyles2 } from '@grafana/ui';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { OptionsEditor } from '../host/OptionsEditor';
import { PanelBody } from '../host/PanelBody';
import { timeOverride, type Refresh } from './refresh';
import { usePanelPlugin } from './use-panel-plugin';
import { useSize } from '@remora/plugin/components/use-size';

interface Props {
  tileKey: string;
  panel: Panel;
  repeatValue?: string;
  refresh: Refresh;
  eventBus: EventBus;
  timeZone: string;
  isEditing: boolean;
  showsTime: boolean;
}

/** The last answer stays until the next has come, with the variables that it was asked with. */
function useAnswer({ panel, repeatValue, refresh }: Props): { data?: PanelData; fill: InterpolateFunction } {
  const fill = useMemo<InterpolateFunction>(() => {
    const repeated = panel.repeat ? { [panel.repeat]: { value: repeatValue } } : {};
    return (text, scopedVars, format) => refresh.replaceVariables(text, { ...repeated, ...scopedVars }, format);
  }, [panel, repeatValue, refresh]);
  const [answer, setAnswer] = useState<ReturnType<typeof useAnswer>>({ fill });
  useEffect(() => {
    let isCurrent = true;
    void refresh.dataOf(panel, fill).then((data) => isCurrent && setAnswer({ data, fill }));
    return () => void (isCurrent = false);
  }, [panel, refresh, fill]);
  return answer;
}

function PanelMenu({ tileKey }: { tileKey: string }): ReactElement {
  const open = (viewPanel: string | null, editPanel: string | null): void =>
    locationService.partial({ viewPanel, editPanel });
  return (
    <Menu>
      <Menu.Item label="View" icon="eye" onClick={() => open(tileKey, null)} />
      <Menu.Item label="Options" icon="sliders-v-alt" onClick={() => open(null, tileKey)} />
    </Menu>
  );
}

/** A panel in Grafana's frame, with its option editors beside it when asked. */
export function PanelTile(props: Props): ReactElement {
  const { panel, refresh, eventBus, timeZone } = props;
  const styles = useStyles2(getStyles);
  const { ref, width, height } = useSize();
  const { plugin, settings, error: loadError, changeSettings } = usePanelPlugin(panel);
  const { data, fill } = useAnswer(props);

  const title = fill(panel.title ?? '');
  const error = loadError ?? data?.errors?.[0].message;
  const override = props.showsTime && timeOverride(panel, refresh.range, fill);
  const shared = plugin &&
    settings &&
    data && { plugin, settings, data, replaceVariables: fill, onSettingsChange: changeSettings };
  // The panel stays mounted behind an error, so that a map keeps its zoom and its plan through an outage.
  const body = (innerWidth: number, innerHeight: number): ReactElement => (
    <>
      {shared && (
        <PanelBody
          {...shared}
          {...{ id: panel.id ?? 0, title, eventBus, timeZone, width: innerWidth, height: innerHeight }}
          onChangeTimeRange={({ from, to }) => locationService.partial({ from: Math.round(from), to: Math.round(to) })}
        />
      )}
      {error && (
        <div className={styles.error}>
          <Alert title={error} />
        </div>
      )}
    </>
  );

  return (
    <div className={styles.tile} data-testid={`panel ${title}`}>
      <div className={styles.frame} ref={ref}>
        {width > 0 && (
          <PanelChrome
            {...{ width, height, title }}
            description={panel.description}
            padding={plugin?.noPadding ? 'none' : 'md'}
            loadingState={shared || error ? undefined : LoadingState.Loading}
            menu={<PanelMenu tileKey={props.tileKey} />}
            titleItems={
              override && (
                <span className={styles.override}>
                  <Icon name="clock-nine" size="sm" /> {rangeUtil.describeTimeRange(override.raw)}
                </span>
              )
            }
          >
            {body}
          </PanelChrome>
        )}
      </div>
      {props.isEditing && <aside className={styles.options}>{shared && <OptionsEditor {...shared} />}</aside>}
    </div>
  );
}

const getStyles = (theme: GrafanaTheme2): Record<'tile' | 'frame' | 'error' | 'override' | 'options', string> => ({
  tile: css({ display: 'flex', gap: 8, height: '100%' }),
  frame: css({ flex: 1, minWidth: 0 }),
  error: css({ position: 'absolute', inset: 0, zIndex: 10, padding: 8, background: theme.colors.background.primary }),
  override: css({
    ...theme.typography.bodySmall,
    alignSelf: 'center',
    color: theme.colors.text.link,
    whiteSpace: 'nowrap',
  }),
  options: css({
    overflowY: 'auto',
    background: theme.colors.background.primary,
    border: `1px solid ${theme.colors.border.weak}`,
    borderRadius: theme.shape.radius.default,
  }),
});
