import { css } from '@emotion/css';
import { dateTimeFormat, type GrafanaTheme2 } from '@grafana/data';
import { Button, IconButton, useStyles2 } from '@grafana/ui';
import { useEffect, useState, type ReactElement } from 'react';
import { DAY_MS } from '@remora/core/durations';
import type { Moment } from '../hooks/use-moment';

const FRAMES = 40;
const FRAME_MS = 250;

interface Props {
  /** Two times or more. */
  timeline: number[];
  moment: Moment;
  isBusy: boolean;
  timeZone: string;
}

export function Playback({ timeline, moment, isBusy, timeZone }: Props): ReactElement {
  const styles = useStyles2(getStyles);
  const [isPlaying, setPlaying] = useState(false);
  const { timeMs, choose } = moment;
  const [firstMs, lastMs] = [timeline[0], timeline[timeline.length - 1]];

  // The next frame waits for this one to be drawn, so a large map plays slowly and skips nothing.
  useEffect(() => {
    if (!isPlaying || isBusy || moment.isFromCrosshair) return;
    const timer = setTimeout(() => {
      const nextMs = timeline.find((each) => each >= (timeMs ?? lastMs) + (lastMs - firstMs) / FRAMES);
      const isOver = nextMs === undefined || nextMs === lastMs;
      choose(isOver ? null : nextMs);
      if (isOver) setPlaying(false);
    }, FRAME_MS);
    return () => clearTimeout(timer);
  }, [isPlaying, isBusy, moment.isFromCrosshair, timeline, timeMs, firstMs, lastMs, choose]);

  const toggle = (): void => {
    if (!isPlaying && timeMs === null) choose(firstMs);
    setPlaying(!isPlaying);
  };
  const goTo = (wantedMs: number): void => {
    setPlaying(false);
    choose(wantedMs >= lastMs ? null : wantedMs);
  };
  const format = lastMs - firstMs > DAY_MS || Date.now() - lastMs > DAY_MS ? 'YYYY-MM-DD HH:mm' : 'HH:mm:ss';
  const label = dateTimeFormat(timeMs ?? lastMs, { timeZone, format });
  const index = timeMs === null ? timeline.length - 1 : timeline.indexOf(timeMs);

  return (
    <div className={styles.playback}>
      <IconButton name={isPlaying ? 'pause' : 'play'} aria-label={isPlaying ? 'Pause' : 'Play'} onClick={toggle} />
      <input
        type="range"
        aria-label="Time shown"
        aria-valuetext={label}
        min={0}
        max={timeline.length - 1}
        value={index}
        onChange={({ target }) => goTo(timeline[target.valueAsNumber])}
      />
      <span className={timeMs === null ? styles.latest : styles.past} data-testid="remora-map-time">
        {label}
      </span>
      <Button
        size="sm"
        fill="text"
        variant={timeMs === null ? 'secondary' : 'primary'}
        disabled={timeMs === null}
        onClick={() => goTo(lastMs)}
      >
        Latest
      </Button>
    </div>
  );
}

function getStyles(theme: GrafanaTheme2): Record<'playback' | 'latest' | 'past', string> {
  const time = { whiteSpace: 'nowrap', fontVariantNumeric: 'tabular-nums' } as const;
  const thumb = {
    appearance: 'none',
    width: 12,
    height: 12,
    border: 'none',
    borderRadius: '50%',
    background: theme.colors.primary.main,
  } as const;
  return {
    playback: css({
      display: 'flex',
      alignItems: 'center',
      gap: theme.spacing(0.75),
      flex: '1 1 260px',
      minWidth: 0,
      input: {
        appearance: 'none',
        flex: 1,
        minWidth: 30,
        height: 16,
        cursor: 'pointer',
        background: `linear-gradient(${theme.colors.border.medium} 0 0) center / 100% 4px no-repeat`,
        '&::-webkit-slider-thumb': thumb,
        '&::-moz-range-thumb': thumb,
      },
    }),
    latest: css(time, { color: theme.colors.text.secondary }),
    past: css(time, { color: theme.colors.warning.text, fontWeight: theme.typography.fontWeightMedium }),
  };
}
