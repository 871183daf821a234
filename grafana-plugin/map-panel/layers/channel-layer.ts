import type { Sample } from '@remora/core/coverage/types';
import type { Report } from '@remora/core/report/report';
import { mean } from '@remora/core/statistics';
import { DBM, type MapLayer } from './layer';
import { roundLevels } from './levels';

/** A node's mean over fewer channels than this is too much like any one of them. */
const FEWEST_CHANNELS = 2;

function channelDbmOf(report: Report | undefined, channel: string): number | undefined {
  return report?.channelDbm?.[String(Number(channel))];
}

/** The map of the signal, plus how far each node's usual signal on the channel lies from its mean over all channels. */
export const channelLayer: MapLayer = {
  id: 'channel',
  name: 'One channel',
  description: 'The usual signal on one frequency',
  scale: 'power',
  decimals: 1,
  isOffered: ({ channels }) => channels.length > 0,
  source({ scene, channel }) {
    const samples = scene.nodes.flatMap(({ x, y, name, report }): Sample | [] => {
      const [dbm, all] = [channelDbmOf(report, channel), Object.values(report?.channelDbm ?? {})];
      return dbm === undefined || all.length < FEWEST_CHANNELS ? [] : { x, y, value: dbm - mean(all), label: name };
    });
    return {
      title: channel ? `Signal at ${channel} MHz` : 'Signal on one channel',
      unit: DBM,
      own: { samples },
      measured: ({ report }) => channelDbmOf(report, channel),
      emptyReason: channel
        ? `No node has been heard at ${channel} MHz and on another channel.`
        : 'No report names a channel.',
    };
  },
  values: (coverage, own) => own && coverage?.estimate.map((dbm, i) => dbm + own.estimate[i]),
  sd: ({ sd }, own) => sd.map((db, i) => Math.hypot(db, own?.sd[i] ?? 0)),
  contourLevels: roundLevels,
  addOptions: (builder, category) =>
    void builder.addTextInput({
      path: 'channel',
      name: 'Channel',
      description: 'In MHz, or a variable. When empty, the lowest.',
      category,
      settings: { placeholder: '868.1' },
      showIf: ({ layer }) => layer === 'channel',
    }),
};
