// Frames as the Zabbix data source 6.6 shapes them, with the quirks that the panels have to survive.
import type { DataFrame } from '@grafana/data';

export { itemFrames, type ItemSeries } from '../../history-datasource/frames';

/** A text series that starts late gets a null row in front, and its frame's length is left as it was. */
export function padLateStarts(frames: DataFrame[]): DataFrame[] {
  const earliest = frames.reduce((min, frame) => Math.min(min, frame.fields[0].values[0]), Infinity);
  return frames.map((frame) => {
    const [time, value] = frame.fields;
    if (time.values[0] === earliest) return frame;
    const fields = [
      { ...time, values: [earliest, ...time.values] },
      { ...value, values: [null, ...value.values] },
    ];
    return { ...frame, fields };
  });
}

/** Frames that share their first two times become one, paired by position and not by time. */
export function mergeIfWide(frames: DataFrame[]): DataFrame[] {
  const times = (frame: DataFrame): number[] => frame.fields[0].values;
  const startsAlike = (frame: DataFrame): boolean => [0, 1].every((row) => times(frame)[row] === times(frames[0])[row]);
  if (frames.length < 2 || !frames.every(startsAlike)) return frames;

  const longest = frames.reduce((best, frame) => (times(frame).length > times(best).length ? frame : best));
  const { length } = times(longest);
  const columns = frames.map(({ name = '', fields: [, field] }) => ({
    ...field,
    name,
    values: field.values.length === length - 1 ? [...field.values, null] : field.values,
  }));
  return [{ name: 'wide', refId: longest.refId, fields: [longest.fields[0], ...columns], length }];
}
