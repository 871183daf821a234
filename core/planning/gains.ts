import { chanceOfAtLeast } from '../coverage/best-of';
import type { Point } from '../geo/point';
import { chanceWithRelay, type Relay } from './network';
import type { Plan } from './plan';
import type { Planner } from './planner';
import { chanceOfTwo } from './redundancy';
import type { Gains } from './search';

function remembering<Site>(chancesOf: (site: Site) => Float64Array): (site: Site) => Float64Array {
  const known = new Map<Site, Float64Array>();
  return (site) => {
    const chances = known.get(site) ?? chancesOf(site);
    known.set(site, chances);
    return chances;
  };
}

/** A place uses its best path, so a repeater adds what it has over that. */
export function repeaterGains(planner: Planner, plan: Plan): Gains<Relay> {
  const planned = planner.evaluate(plan).probability;
  const direct = planner.evaluate({ ...plan, repeaters: [] }).probability;
  const chancesWith = remembering((relay: Relay) =>
    planner.propagations[relay.station]
      .chancesFrom(relay)
      .map((chance, i) => chanceWithRelay(direct[i], relay.probability, chance)),
  );
  return (others) => {
    const covered = chanceOfAtLeast(1, [planned, ...others.map(chancesWith)], 1);
    return (relay) => chancesWith(relay).reduce((gain, chance, i) => gain + Math.max(0, chance - covered[i]), 0);
  };
}

/** A gateway gains each place that it reaches and that lacks one, or with `needsTwo` a first or second one. */
export function gatewayGains(planner: Planner, plan: Plan, needsTwo: boolean): Gains<Point> {
  const { network, newGateway } = planner;
  const planned = planner.evaluate(plan);
  const chancesWith = remembering((site: Point) => newGateway.chancesFrom(network.gatewayAt(site, newGateway, plan)));
  return (others) => {
    const added = others.map(chancesWith);
    const served = needsTwo ? chanceOfTwo(planned, added) : chanceOfAtLeast(1, [planned.probability, ...added]);
    return (site) => chancesWith(site).reduce((gain, chance, i) => gain + chance * (1 - served[i]), 0);
  };
}
