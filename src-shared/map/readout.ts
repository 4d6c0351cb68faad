import { rangeOf } from '../charts/spec';
import { ELEMENT_TYPES } from '../project/elements';
import type { Point } from '../project/schema';
import type { Place, RunResult } from '../results/types';
import { describeTime } from '../results/wording';
import type { Units } from '../units/quantities';
import { elementByKey, keyOf, type Drawing, type MapElement } from './drawing';
import { pointAlong } from './geometry';

export type Readout = [label: string, value: string][];

export const kindOf = ({ type }: MapElement) => (type ? ELEMENT_TYPES[type].label : 'Pipe');

/** What a run found at an element, over every step. */
export function readoutOf(result: RunResult, element: MapElement, units: Units): Readout {
  if (element.kind === 'node') {
    const { elevation, initialHead, maxHead, maxTime, minHead, minTime } = result.nodes[element.index]!;
    return [
      ['Highest', `${units.gauge(maxHead - elevation)}, ${describeTime(maxTime)}`],
      ['Lowest', `${units.gauge(minHead - elevation)}, ${describeTime(minTime)}`],
      ['Initial', units.gauge(initialHead - elevation)],
      ['Elevation', units.format('length', elevation)],
    ];
  }
  if (element.kind === 'link') {
    return [element.from, element.to].map((end) => {
      const { id, elevation, minHead, maxHead } = result.nodes[end]!;
      return [`At “${id}”`, `${units.digits('pressure', minHead - elevation)} to ${units.gauge(maxHead - elevation)}`];
    });
  }
  const { chainage, elevation, minHead, maxHead, initialFlow } = result.pipes[element.index]!;
  const [lowest, highest] = rangeOf([minHead, maxHead].map((heads) => heads.map((head, at) => head - elevation[at]!)));
  return [
    ['Highest', units.gauge(highest)],
    ['Lowest', units.gauge(lowest)],
    ['Initial flow', units.format('flow', initialFlow)],
    ['Length', units.format('length', chainage.at(-1)!)],
  ];
}

/** Where a place of a run lies on the map. */
export function pointOfPlace(drawing: Drawing, result: RunResult, { node, pipe, chainage }: Place): Point {
  const key = keyOf(node === undefined ? { kind: 'pipe', id: pipe } : { kind: 'node', id: node });
  const element = elementByKey(drawing, key)!;
  if (element.kind === 'node') return element.at;
  return pointAlong(element.points, chainage / result.pipes[element.index]!.chainage.at(-1)!).at;
}
