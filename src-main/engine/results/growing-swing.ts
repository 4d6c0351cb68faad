import { rangeOf } from '@shared/charts/spec';
import { movesByItself } from '@shared/project/nodes';
import type { GaugeHistory } from '@shared/results/types';
import type { RunPlan } from '../transient/plan';

const EARLIER_SHARE = 0.75;
const NOTABLE_GROWTH = 0.01;

/**
 * The time after which an extreme counts as unfinished. That is the last step; but a driven swing that is still
 * growing has its extremes at its last crests, wherever in a cycle the run ends. With no gauge, it is taken to grow.
 */
export function unfinishedAfter({ project, scenario, steps, timeStep }: RunPlan, gauges: GaugeHistory[]): number {
  const driven = project.nodes.some(movesByItself) || scenario.events.some(({ sine, repeat }) => sine || repeat);
  const earlier = Math.floor(EARLIER_SHARE * steps);
  const largestSwing = (end: number) =>
    gauges.reduce((swing, { head }) => {
      const [low, high] = rangeOf([head.subarray(0, end + 1)]);
      return Math.max(swing, high - low);
    }, 0);
  const growing = driven && largestSwing(steps) >= (1 + NOTABLE_GROWTH) * largestSwing(earlier);
  return (growing ? earlier : steps - 1.5) * timeStep;
}
