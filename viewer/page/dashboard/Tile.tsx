import { LoadingState } from '@grafana/data';
import { locationService } from '@grafana/runtime';
import {
  DataProviderProxy,
  sceneGraph,
  SceneObjectBase,
  VizPanel,
  VizPanelMenu,
  type SceneComponentProps,
  type SceneDataProvider,
  type SceneObject,
} from '@grafana/scenes';
import { Icon, PanelChrome, Tooltip } from '@grafana/ui';
import type { ReactElement } from 'react';

/** A panel that tests can find by its title. */
export class Tile extends VizPanel {
  static override Component = ({ model }: SceneComponentProps<VizPanel>): ReactElement => {
    const { title } = model.useState();
    const isBusy = sceneGraph.getData(model).useState().data?.state === LoadingState.Loading;
    return (
      <div
        style={{ width: '100%', height: '100%' }}
        data-testid={`panel ${model.interpolate(title, undefined, 'text')}`}
        aria-busy={isBusy || undefined}
      >
        <VizPanel.Component model={model} />
      </div>
    );
  };
}

/** What the data source has to say of its answer, in the panel's header. */
export class Notices extends SceneObjectBase {
  static Component = ({ model }: SceneComponentProps<Notices>): ReactElement => {
    const series = sceneGraph.getData(model).useState().data?.series ?? [];
    const icons = series
      .flatMap(({ meta }) => meta?.notices ?? [])
      .map(({ severity, text }) => (
        <Tooltip key={text} content={text}>
          <PanelChrome.TitleItem>
            <Icon name={severity === 'info' ? 'info-circle' : 'exclamation-triangle'} aria-label={text} />
          </PanelChrome.TitleItem>
        </Tooltip>
      ));
    return <>{icons}</>;
  };
}

export function menuOf(tileKey: string): VizPanelMenu {
  const open = (viewPanel: string | null, editPanel: string | null) => (): void =>
    locationService.partial({ viewPanel, editPanel });
  return new VizPanelMenu({
    items: [
      { text: 'View', iconClassName: 'eye', onClick: open(tileKey, null) },
      { text: 'Options', iconClassName: 'sliders-v-alt', onClick: open(null, tileKey) },
    ],
  });
}

/** For a panel that is not drawn in its place. News of variables reaches only those whose parents are all active. */
export function keepActive(object: SceneObject): () => void {
  const releaseParents = object.parent?.parent && keepActive(object.parent);
  const release = object.activate();
  return () => {
    release();
    releaseParents?.();
  };
}

/** Another panel's answer. That panel goes on asking while it is out of sight. */
export function answerOf(asker: VizPanel): SceneDataProvider {
  const source = asker.state.$data as SceneDataProvider;
  const proxy = new DataProviderProxy({ source: source.getRef() });
  proxy.addActivationHandler(() => {
    proxy.setState({ data: source.state.data });
    return keepActive(asker);
  });
  return proxy;
}
