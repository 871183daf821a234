import { marginOf, rssiOf } from '@remora/core/coverage/levels';
import { hearingCount } from '@remora/core/planning/redundancy';
import { signalOf } from '@remora/core/radio/signal';
import { bestSignalDbm } from '../../data/paths';
import { snrOf, valueOf } from '../../data/samples';
import { DB, DBM, SHARE, type MapLayer } from './layer';
import { roundLevels } from './levels';

export const powerLayer: MapLayer = {
  id: 'power',
  name: 'Power',
  description: 'Received power: the downlink where it is measured',
  probeLabel: 'Power estimate',
  scale: 'power',
  decimals: 1,
  isOffered: ({ hasPower }) => hasPower,
  source: ({ facts }) => ({
    title: facts.hasBothDirections ? 'Downlink power' : 'Power',
    unit: DBM,
    measured: (readings) => valueOf(readings, 'power'),
  }),
  values: (coverage) => coverage && rssiOf(coverage).estimate,
  contourLevels: roundLevels,
};

export const uplinkLayer: MapLayer = {
  ...powerLayer,
  id: 'uplink',
  name: 'Uplink power',
  description: 'Power received at the station',
  direction: 'uplink',
  isOffered: ({ hasBothDirections }) => hasBothDirections,
  source: () => ({ title: 'Uplink power', unit: DBM, measured: (readings) => valueOf(readings, 'uplink') }),
};

export const signalLayer: MapLayer = {
  id: 'signal',
  name: 'Signal',
  description: 'The power without the noise; LoRa works far below that',
  scale: 'power',
  decimals: 1,
  isOffered: ({ hasSignal }) => hasSignal,
  source: () => ({
    title: 'Signal',
    unit: DBM,
    measured(readings) {
      const rssiDbm = valueOf(readings, 'power');
      return rssiDbm === undefined ? undefined : (bestSignalDbm(readings) ?? signalOf(rssiDbm, snrOf(readings)));
    },
  }),
  values: (coverage) => coverage?.estimate,
  sd: ({ sd }) => sd,
  contourLevels: roundLevels,
};

export const marginLayer: MapLayer = {
  ...signalLayer,
  id: 'margin',
  name: 'Margin',
  description: 'How far the signal is above what the spreading factor needs',
  source: () => ({ title: 'Margin', unit: DB }),
  values: (coverage) => coverage && marginOf(coverage),
};

export const psrLayer: MapLayer = {
  id: 'psr',
  name: 'Packet success (PSR)',
  description: 'The share of packets that arrive',
  probeLabel: 'Expected PSR',
  scale: 'psr',
  decimals: 0,
  isOffered: ({ hasPower, hasPsr }) => hasPower || hasPsr,
  source: () => ({ title: 'PSR', unit: SHARE, measured: (readings) => valueOf(readings, 'psr') }),
  values: (coverage) => coverage?.psr,
  contourLevels: (_, targetPsr) => [...new Set([0.5, targetPsr])],
};

export const probabilityLayer: MapLayer = {
  id: 'probability',
  name: 'Probability of coverage',
  description: 'The chance that a new node would meet the target',
  probeLabel: 'Chance of coverage',
  scale: 'probability',
  decimals: 0,
  isOffered: psrLayer.isOffered,
  source: () => ({ title: 'Probability of coverage', unit: SHARE }),
  values: (coverage) => coverage?.probability,
  contourLevels: () => [0.5, 0.9],
};

export const uncertaintyLayer: MapLayer = {
  id: 'uncertainty',
  name: 'Uncertainty',
  description: 'How far off the power may be; measure where it is high',
  probeLabel: 'Uncertainty',
  scale: 'uncertainty',
  decimals: 1,
  neverFades: true,
  isOffered: powerLayer.isOffered,
  source: () => ({ title: 'Uncertainty (1 sd)', unit: DB }),
  values: (coverage) => coverage?.sd,
};

export const serverLayer: MapLayer = {
  id: 'server',
  name: 'Best server',
  description: 'The station with the strongest signal',
  scale: 'server',
  decimals: 0,
  isOffered: ({ hasPower, stationCount }) => hasPower && stationCount > 1,
  source: () => ({ title: 'Best server', unit: 'none' }),
  values: (coverage) => coverage?.bestServer,
};

export const countLayer: MapLayer = {
  id: 'count',
  name: 'Station count',
  description: 'How many stations cover each place',
  scale: 'count',
  decimals: 0,
  isOffered: powerLayer.isOffered,
  source: () => ({ title: 'Stations covering', unit: 'none' }),
  values: (coverage) => coverage?.stationCount,
};

export const hearingLayer: MapLayer = {
  ...countLayer,
  id: 'hearing',
  name: 'Gateways in range',
  description: 'How many hear at least half of the packets from each place',
  isOffered: serverLayer.isOffered,
  source: () => ({ title: 'Gateways in range', unit: 'none' }),
  values: (coverage) => coverage && hearingCount(coverage),
};
