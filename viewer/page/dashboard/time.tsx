import { getDefaultTimeRange, rangeUtil } from '@grafana/data';
import {
  sceneGraph,
  SceneRefreshPicker,
  SceneTimeRangeTransformerBase,
  VariableDependencyConfig,
  type SceneComponentProps,
  type SceneObjectUrlValues,
  type SceneTimeRangeState,
} from '@grafana/scenes';
import { Icon, PanelChrome, Text } from '@grafana/ui';
import type { ReactElement } from 'react';

interface PanelTimeState extends SceneTimeRangeState {
  timeFrom: string;
  isHidden?: boolean;
  label?: string;
}

/** A panel's `timeFrom`. As in Grafana, it applies only while the dashboard's range is relative to now. */
export class PanelTime extends SceneTimeRangeTransformerBase<PanelTimeState> {
  protected override _variableDependency: VariableDependencyConfig<PanelTimeState> = new VariableDependencyConfig(
    this,
    {
      statePaths: ['timeFrom'],
      onReferencedVariableValueChanged: () => this.ancestorTimeRangeChanged(this.getAncestorTimeRange().state),
    },
  );

  constructor(timeFrom: string, isHidden?: boolean) {
    super({ timeFrom, isHidden, from: '', to: '', value: getDefaultTimeRange() });
  }

  protected ancestorTimeRangeChanged({ from, to, value }: SceneTimeRangeState): void {
    const own = rangeUtil.describeTextRange(sceneGraph.interpolate(this, this.state.timeFrom));
    if (own.invalid || !rangeUtil.isRelativeTimeRange(value.raw)) this.setState({ from, to, value, label: undefined });
    else this.setState({ from: own.from, to: own.to, value: rangeUtil.convertRawToRange(own), label: own.display });
  }

  static Component = ({ model }: SceneComponentProps<PanelTime>): ReactElement | null => {
    const { label, isHidden } = model.useState();
    if (!label || isHidden) return null;
    return (
      <PanelChrome.TitleItem>
        <Text variant="bodySmall" color="link">
          <span style={{ whiteSpace: 'nowrap' }}>
            <Icon name="clock-nine" size="sm" /> {label}
          </span>
        </Text>
      </PanelChrome.TitleItem>
    );
  };
}

const INTERVALS = ['1s', '5s', '10s', '30s', '1m', '5m', '15m', '1h'];

/** It also takes `refresh=off` from the address, and a change of the address while the dashboard is open. */
export class RefreshPicker extends SceneRefreshPicker {
  constructor(refresh: string) {
    super({ refresh, intervals: INTERVALS, minRefreshInterval: INTERVALS[0], autoEnabled: false, withText: true });
  }

  override getUrlState(): { refresh: string } {
    return { refresh: this.state.refresh || 'off' };
  }

  override updateFromUrl(values: SceneObjectUrlValues): void {
    if (values.refresh === 'off') this.setState({ refresh: '' });
    else super.updateFromUrl(values);
    if (this.isActive) this.onIntervalChanged(this.state.refresh);
  }
}
