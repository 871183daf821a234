import { css, cx } from '@emotion/css';
import type { PanelProps } from '@grafana/data';
import { useMemo, useState, type ReactElement } from 'react';
import type { Point } from '@remora/core/geo/point';
import type { Scene } from '../../data/scene';
import { useFocus } from '../../data/use-focus';
import { useStable } from '../../data/use-stable';
import { useBaseMap } from '../hooks/use-base-map';
import { useDrawing } from '../hooks/use-drawing';
import { useMoment, type Moment } from '../hooks/use-moment';
import { useNodeAction } from '../hooks/use-node-action';
import { useOverride } from '../hooks/use-override';
import { usePlanning } from '../hooks/use-planning';
import { useRequest } from '../hooks/use-request';
import { useSubject, type LayerChoice } from '../hooks/use-subject';
import type { Facts } from '../layers/layer';
import { metricLayer } from '../layers/metric-layer';
import { layerFor } from '../layers/registry';
import type { Hit } from '../map/hit';
import type { MapView, Viewport } from '../map/map-view';
import type { Subject } from '../model/drawing';
import { hasTooFewPlaces } from '../model/facts';
import { layerConfig } from '../model/layer-config';
import { transmittersOf, withAdded, withMoved, type Transmitter } from '../model/plan';
import { EMPTY_PLAN, type MapOptions } from '../options/options';
import { ExportMenu } from './ExportMenu';
import { Footer } from './Footer';
import { Header } from './Header';
import { HealthPane } from './HealthPane';
import { layoutFor, PANE_PIXELS } from './layout';
import { MapCanvas } from './MapCanvas';
import { MapOverlays } from './MapOverlays';
import { MapTooltip } from './MapTooltip';
import { PlanPane } from './PlanPane';
import { SpreadingFactorQuestion } from './SpreadingFactorQuestion';

interface Props {
  panel: PanelProps<MapOptions>;
  options: MapOptions;
  latest: Scene;
  facts: Facts;
  rangeEndMs: number;
  isEmpty: boolean;
  isParsing: boolean;
}

interface Chosen {
  subject: Subject;
  moment: Moment;
  setChoice(choice: LayerChoice): void;
}

/** Chooses what is mapped. As a component of its own, it lets React pause before the rest. */
export function Workspace(props: Props): ReactElement {
  const { panel, options, latest, facts, rangeEndMs } = props;
  const [choice, setChoice] = useOverride(
    useStable<LayerChoice>({
      layer: options.layer,
      metric: options.metric,
      channel: panel.replaceVariables(options.channel ?? ''),
    }),
  );
  const moment = useMoment(facts.timeline, panel.eventBus);
  const subject = useSubject({ latest, facts, options, choice, momentMs: moment.timeMs, rangeEndMs });
  return <Board {...props} {...{ subject, moment, setChoice }} />;
}

/** Wires the panel together: state on top, then the request to the worker, then what is drawn from its answer. */
function Board(props: Props & Chosen): ReactElement {
  const { panel, options, latest, facts, isEmpty, isParsing, subject, moment, setChoice } = props;
  const [view, setView] = useState<MapView | null>(null);
  const [viewport, setViewport] = useState<Viewport | null>(null);
  const [pointedName, setPointedName] = useState<string | null>(null);
  const [spreadingFactor, setSpreadingFactor] = useOverride(options.spreadingFactor);
  const planning = usePlanning(options, useStable(options.plan));
  const nodeAction = useNodeAction(panel, options);

  const request = useRequest(subject, { ...options, spreadingFactor }, planning, viewport);
  const isSavedLayer = ({ layer, source }: Subject): boolean =>
    layer === layerFor(options.layer, facts) &&
    (layer !== metricLayer || source.title === (options.metric || facts.metrics[0]));
  const isTooFew = hasTooFewPlaces(latest);
  const state = useDrawing(subject, isEmpty || !options.showSurface || isTooFew ? null : request, isEmpty, (drawn) =>
    layerConfig(panel.fieldConfig, drawn.source.title, isSavedLayer(drawn)),
  );
  const { drawing } = state;
  const site = drawing?.scene.site;
  const focusState = useFocus(options, panel.replaceVariables, (drawing ?? subject).watch);
  const baseMap = useBaseMap(view, options.baseMap, site?.plane);

  const isPlanning = planning.isOpen && !drawing?.result?.planningProblem;
  const shownPlan = isPlanning && !planning.showsBefore ? planning.plan : EMPTY_PLAN;
  const relays = drawing?.result?.planned?.relays;
  const transmitters = useMemo(() => (site ? transmittersOf(site, shownPlan, relays) : []), [site, shownPlan, relays]);
  const ringed = drawing?.nodes.filter((node) => node.name === pointedName || nodeAction.isSelected(node)) ?? [];
  const layout = layoutFor(panel, options, latest.nodes.length > 0);

  const onDrag = (moved: Transmitter, to: Point): void =>
    site && planning.setPlan(withMoved(planning.plan, moved, site.plane.toPosition(to)));
  const onClick = ({ node, point }: Hit, client: Point): void => {
    if (site && isPlanning && planning.placing) {
      planning.setPlan(withAdded(planning.plan, planning.placing, [site.plane.toPosition(point)]));
      planning.setPlacing(null);
    } else if (node) nodeAction.run?.(node, client);
  };
  const togglePlanning = (): void => {
    planning.setOpen(!planning.isOpen);
    // A plan does not change a metric, or the past.
    if (!planning.isOpen && subject.source.own) setChoice({ layer: 'psr' });
  };

  return (
    <div
      className={frame}
      style={isEmpty ? { display: 'none' } : undefined}
      aria-busy={state.isBusy || isParsing}
      data-testid="remora-map-panel"
    >
      <Header
        {...{ options, layout, facts, subject, drawing, focusState, setChoice, togglePlanning }}
        isPlanning={planning.isOpen}
        baseMapProblem={baseMap.problem}
      >
        {view && drawing && (
          <ExportMenu
            {...{ view, drawing, transmitters }}
            credit={baseMap.credit?.text}
            timeMs={drawing.momentMs ?? facts.timeline.at(-1)}
            timeZone={panel.timeZone}
          />
        )}
      </Header>
      <div className={cx(stage, !layout.hasRoomForPane && paneBelow)}>
        <div className={mapBox}>
          <MapCanvas
            {...{ view, drawing, options, transmitters, ringed, onClick }}
            focus={focusState.focus}
            coveredPixels={layout.hasRoomForPane && (planning.isOpen || layout.hasHealthPane) ? PANE_PIXELS : 0}
            onReady={setView}
            onViewport={setViewport}
            onDrag={isPlanning && !planning.showsBefore ? onDrag : undefined}
          />
          {view && (
            <MapOverlays
              {...{ view, viewport, state, layout }}
              credit={baseMap.credit}
              hasSurface={options.showSurface}
              isTooFew={isTooFew}
            />
          )}
          {request.coverage?.guess && !options.spreadingFactor && (
            <SpreadingFactorQuestion
              assumed={request.coverage.guess.sf}
              chosen={spreadingFactor}
              onChoose={setSpreadingFactor}
            />
          )}
        </div>
        {drawing && planning.isOpen && (
          <PlanPane
            {...{ planning, drawing, options }}
            answered={state.answered}
            onSave={(plan) => panel.onOptionsChange({ ...panel.options, plan })}
          />
        )}
        {drawing && !planning.isOpen && layout.hasHealthPane && (
          <HealthPane nodes={drawing.nodes} onPoint={setPointedName} onClick={nodeAction.run} />
        )}
      </div>
      {drawing && (
        <Footer
          {...{ drawing, options, layout, moment }}
          timeline={facts.timeline}
          isBusy={state.isBusy}
          timeZone={panel.timeZone}
        />
      )}
      {view && drawing && (
        <MapTooltip
          {...{ view, drawing }}
          timeZone={panel.timeZone}
          pointer={{
            isPlacing: isPlanning && planning.placing !== null,
            canDrag: isPlanning,
            canClick: Boolean(nodeAction.run),
          }}
        />
      )}
      {nodeAction.menu}
    </div>
  );
}

const frame = css({ display: 'flex', flexDirection: 'column', height: '100%', overflow: 'hidden' });
const stage = css({ position: 'relative', display: 'flex', flexDirection: 'column', flex: 1, minHeight: 0 });
const mapBox = css({ position: 'relative', flex: 1 });
/** Where a pane would cover the map, it stands under it. */
const paneBelow = css({ '> section': { position: 'static', width: 'auto', maxWidth: 'none', maxHeight: '45%' } });
