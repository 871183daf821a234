import { useTheme2 } from '@grafana/ui';
import { useMemo, type ReactElement } from 'react';
import { snrFloorDb } from '@remora/core/radio/signal';
import { linearAxis } from '@remora/core/render/axis';
import type { GatewayLink, Report } from '@remora/core/report/report';
import { fixed } from '../../components/format';
import { TimeChart, type TimeChartHost } from '../charts/TimeChart';
import { ValueAxis, verticalScale, type Box, type Scale } from '../charts/ValueAxis';
import { lossColumns } from './loss-columns';
import { hearingsOf, signalDbmOf, type Hearing } from './paths';
import { Strip } from './Strip';

interface Props extends TimeChartHost {
  reports: Report[];
  colours: Map<string, string>;
  width: number;
  height: number;
}

interface Plot {
  hearings: Hearing[];
  box: Box;
  x: Scale;
}

const GAP_PX = 20;
/** Of the height: signal, SNR, spreading factor, packets. */
const SHARES = [0.42, 0.34, 0.15, 0.09];
/** The pointer reads the frame that lies within this share of the time range. */
const NEAR_SHARE = 0.03;
const SF_AXIS = { label: 'SF', min: 7, max: 12 };

function Title({ box, children }: { box: Box; children: string }): ReactElement {
  return (
    <text x={box.left + 4} y={box.top - 5} fontSize={11} fontWeight={500} fill={useTheme2().colors.text.primary}>
      {children}
    </text>
  );
}

/** A step at each frame, to the value that its spreading factor gives. */
function steps({ hearings, x }: Plot, yOf: (sf: number) => number): string {
  return hearings
    .flatMap(({ timeMs, sf }) => (sf === undefined ? [] : { at: x(timeMs).toFixed(1), y: yOf(sf).toFixed(1) }))
    .map(({ at, y }, index) => (index === 0 ? `M${at},${y}h1` : `H${at}V${y}`))
    .join('');
}

interface LevelsProps extends Plot, Pick<Props, 'colours'> {
  title: string;
  unit: string;
  levelOf(path: GatewayLink): number | null;
  /** The least value that a spreading factor works at. */
  floorOf?(sf: number): number;
}

/** A dot for each report and gateway. Frames are far apart, and a line between them would claim what was not measured. */
function Levels(props: LevelsProps): ReactElement | null {
  const { hearings, box, x, colours, unit, levelOf, floorOf } = props;
  const { text } = useTheme2().colors;
  const points = hearings.flatMap(({ timeMs, paths }) =>
    paths.flatMap((path) => {
      const value = levelOf(path);
      return value === null ? [] : { station: path.station, timeMs, value };
    }),
  );
  const title = <Title box={box}>{points.length > 0 ? props.title : `${props.title}: nothing was measured`}</Title>;
  if (points.length === 0) return title;
  const floors = floorOf ? hearings.flatMap(({ sf }) => (sf === undefined ? [] : floorOf(sf))) : [];
  const axis = linearAxis(unit, [...points.map(({ value }) => value), ...floors]);
  const y = verticalScale(axis, box);
  const dotsOf = (gateway: string): string => {
    const own = points.filter(({ station }) => station === gateway);
    return [...new Set(own.map(({ timeMs, value }) => `M${Math.round(x(timeMs))},${Math.round(y(value))}h0`))].join('');
  };
  return (
    <>
      {title}
      <ValueAxis axis={axis} box={box} format={(value) => `${value} ${unit}`} />
      {floorOf && (
        <path d={steps(props, (sf) => y(floorOf(sf)))} fill="none" stroke={text.secondary} strokeDasharray="4 3" />
      )}
      {[...colours].reverse().map(([gateway, colour]) => (
        <path
          key={gateway}
          d={dotsOf(gateway)}
          stroke={colour}
          strokeWidth={hearings.length > box.width / 4 ? 2.5 : 4.5}
          strokeLinecap="round"
          data-testid={`path-${unit}-${gateway}`}
        />
      ))}
    </>
  );
}

function Factors(props: Plot): ReactElement {
  const { text } = useTheme2().colors;
  const axis = { ...SF_AXIS, min: props.hearings.reduce((least, { sf = least }) => Math.min(least, sf), SF_AXIS.min) };
  return (
    <>
      <Title box={props.box}>Spreading factor</Title>
      <ValueAxis axis={axis} box={props.box} ticks={[axis.min, axis.max]} format={(sf) => `SF${sf}`} />
      <path
        d={steps(props, verticalScale(axis, props.box))}
        fill="none"
        stroke={text.primary}
        strokeWidth={1.5}
        data-testid="path-sf"
      />
    </>
  );
}

function describe({ sf, paths }: Hearing): string[] {
  const snr = ({ snrDb }: GatewayLink): string => (snrDb === null ? '' : `, SNR ${fixed(snrDb, 1)} dB`);
  const lines = paths.map((path) => `${path.station}: ${fixed(signalDbmOf(path), 1)} dBm${snr(path)}`);
  return sf === undefined ? lines : [`SF${sf}`, ...lines];
}

/** Signal and SNR at each gateway, the spreading factor, and the received and lost packets, on one time axis. */
export function PathsTimeline({ reports, colours, ...host }: Props): ReactElement {
  const [fromMs, toMs] = [host.timeRange.from.valueOf(), host.timeRange.to.valueOf()];
  const hearings = useMemo(() => hearingsOf(reports), [reports]);
  const describeAt = (timeMs: number): string[] => {
    const offMs = (hearing: Hearing): number => Math.abs(hearing.timeMs - timeMs);
    const nearest = hearings.reduce((a, b) => (offMs(b) < offMs(a) ? b : a), hearings[0]);
    return nearest && offMs(nearest) <= NEAR_SHARE * (toMs - fromMs) ? describe(nearest) : ['No frame at this time'];
  };
  return (
    <TimeChart
      {...host}
      label="Signal and SNR at each gateway, spreading factor and packets, over time"
      describe={describeAt}
    >
      {(whole, x) => {
        const roomPx = Math.max(4, whole.height - 3.5 * GAP_PX);
        const [signal, snr, factor, strip] = SHARES.map((share, at): Box => {
          const abovePx = SHARES.slice(0, at).reduce((sum, each) => sum + each * roomPx + GAP_PX, GAP_PX / 2);
          return { ...whole, top: whole.top + abovePx, height: share * roomPx };
        });
        const plot = { hearings, x, colours };
        return (
          <>
            <Levels {...plot} box={signal} title="Signal" unit="dBm" levelOf={signalDbmOf} />
            <Levels
              {...plot}
              box={snr}
              title="SNR, and the least that works"
              unit="dB"
              levelOf={({ snrDb }) => snrDb}
              floorOf={snrFloorDb}
            />
            <Factors {...plot} box={factor} />
            <Strip columns={lossColumns(reports, fromMs, toMs, Math.floor(whole.width))} box={strip} />
          </>
        );
      }}
    </TimeChart>
  );
}
