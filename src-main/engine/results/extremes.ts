import { lastAtOrBefore } from '@shared/lists';
import { hoopStress } from '@shared/physics/wave-speed';
import type { Extremes, Occurrence, PipeEnvelope } from '@shared/results/types';
import type { Network } from '../network';
import { placeOf, type Site } from './sites';

/** Of places that are equal to within this, in metres, the one that got there first is named. */
const TIE = 1e-6;

type Score = (envelope: Site['envelope'], station: number) => number;

function largest(sites: Site[], side: 'max' | 'min', scoreOf: Score) {
  let best = { score: -Infinity, time: Infinity, site: sites[0]!, station: 0 };
  for (const site of sites) {
    const times = site.envelope[`${side}Time`];
    for (let station = 0; station < times.length; station++) {
      const score = scoreOf(site.envelope, station);
      const time = times[station]!;
      if (score > best.score + TIE || (score > best.score - TIE && time < best.time))
        best = { score, time, site, station };
    }
  }
  const { score, time, site, station } = best;
  const pressure = site.envelope[`${side}Head`][station]! - site.envelope.elevation[station]!;
  return { score, occurrence: { ...site.placeAt(station), time, pressure } satisfies Occurrence };
}

function highestStress(network: Network, envelopes: PipeEnvelope[]): Extremes['stress'] {
  let best: Extremes['stress'];
  for (const [pipe, { chainage, maxHead, maxTime, elevation }] of envelopes.entries()) {
    const pressureAt = (station: number) => maxHead[station]! - elevation[station]!;
    for (const [section, { start, length, diameter, thickness }] of network.pipes[pipe]!.sections.entries()) {
      if (thickness === undefined) continue;
      const consider = (at: number, pressure: number, time: number) => {
        const stress = hoopStress(pressure * network.conditions.specificWeight, diameter, thickness);
        if (!best || stress > best.stress) best = { ...placeOf(network, pipe, at), time, pressure, stress, section };
      };
      // A lumped section may hold no station, so its ends are interpolated between those around it.
      const end = start + length;
      const first = lastAtOrBefore(chainage.length, (station) => chainage[station]!, start);
      for (let station = first; station < chainage.length - 1 && chainage[station]! < end; station++) {
        const [from, to] = [chainage[station]!, chainage[station + 1]!];
        for (const at of to > from ? [Math.max(from, start), Math.min(to, end)] : []) {
          const share = (at - from) / (to - from);
          const pressure = (1 - share) * pressureAt(station) + share * pressureAt(station + 1);
          consider(at, pressure, maxTime[station + Math.round(share)]!);
        }
      }
    }
  }
  return best;
}

export function findExtremes(network: Network, envelopes: PipeEnvelope[], sites: Site[]): Extremes {
  const highest = largest(sites, 'max', (pipe, at) => pipe.maxHead[at]! - pipe.elevation[at]!);
  const lowest = largest(sites, 'min', (pipe, at) => pipe.elevation[at]! - pipe.minHead[at]!);
  const surge = largest(sites, 'max', (pipe, at) => pipe.maxHead[at]! - pipe.initialHead[at]!);
  const drop = largest(sites, 'min', (pipe, at) => pipe.initialHead[at]! - pipe.minHead[at]!);
  const stress = highestStress(network, envelopes);
  return {
    highest: highest.occurrence,
    lowest: lowest.occurrence,
    surge: { ...surge.occurrence, rise: surge.score },
    drop: { ...drop.occurrence, fall: drop.score },
    ...(stress && { stress }),
  };
}
