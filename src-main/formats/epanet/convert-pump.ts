import { clamp, lineThrough } from '@shared/lists';
import type { LinkOfType } from '@shared/project/links';
import type { Point } from '@shared/project/schema';
import { EPANET, tidy, tidyRows, type Conversion } from './conversion';
import type { EpanetLink } from './snapshot';

const INTERVALS = 20;
/** The curve is drawn to this many times the rated flow at most. */
const RUN_OUT = 3;
/** A four-pole motor on 50 Hz and on 60 Hz. */
const RATED_SPEED = { metric: 1480, customary: 1780 };
const LEAST_ASSUMED_LIFT = 10;

/** At rated speed. */
interface HeadCurve {
  headAt(flow: number): number;
  flows: number[];
  ratedFlow: number;
}

/** EPANET fits h = h₀ − r·Qⁿ to three points, and makes three of a single one. */
function powerCurve(points: Point[]): HeadCurve {
  const [ratedFlow, ratedHead] = points[points.length >> 1]!;
  const [shutOff, [farFlow, farHead]] =
    points.length === 1 ? [1.33334 * ratedHead, [2 * ratedFlow, 0]] : [points[0]![1], points[2]!];
  const fall = shutOff - ratedHead;
  const exponent = Math.log((shutOff - farHead) / fall) / Math.log(farFlow / ratedFlow);
  const last = ratedFlow * Math.min(RUN_OUT, (shutOff / fall) ** (1 / exponent));
  return {
    headAt: (flow) => shutOff - fall * (flow / ratedFlow) ** exponent,
    flows: Array.from({ length: INTERVALS + 1 }, (_, knot) => (last * knot) / INTERVALS),
    ratedFlow,
  };
}

function tabledCurve(points: Point[], { efficiencies, state }: EpanetLink): HeadCurve {
  const line = lineThrough(points);
  const flows = points.map(([flow]) => flow);
  const middle = (flows[0]! + flows.at(-1)!) / 2;
  const [best] = efficiencies?.reduce((one, other) => (other[1] > one[1] ? other : one)) ?? [middle];
  // EPANET shuts a pump that must lift more than the head of its first point.
  const ceiling = state === 'cannot-lift' ? points[0]![1] : Infinity;
  return {
    headAt: (flow) => Math.min(ceiling, line(flow).value),
    flows: [0, ...flows],
    ratedFlow: best > flows.at(-1)! / RUN_OUT && best < flows.at(-1)! ? best : middle,
  };
}

/** Constant power would mean an endless head at no flow. */
function constantPowerCurve(
  { id, flow, from, to, power }: EpanetLink,
  speed: number,
  { notes }: Conversion,
): HeadCurve {
  const lift = to.head - from.head;
  if (flow > 0 && lift > 0) {
    notes.note('A pump of constant power has EPANET’s standard curve through its duty point', id);
    return powerCurve([[flow / speed, lift / speed ** 2]]);
  }
  notes.note('A pump of constant power that is off has a guessed curve; enter the real one before starting it', id);
  const head = Math.max(lift, LEAST_ASSUMED_LIFT);
  return powerCurve([[power / (1000 * EPANET.gravity * head), head]]);
}

export type PumpFields = Omit<LinkOfType<'pump'>, 'id' | 'from' | 'to'>;

export function convertPump(pump: EpanetLink, conversion: Conversion): PumpFields {
  const { curve: points, efficiencies, state, setting, flow } = pump;
  const { metric, efficiency } = conversion.snapshot;
  const running = setting > 0 && (state === 'open' || state === 'cannot-lift');
  const speed = setting > 0 ? setting : 1;
  const curve = !points
    ? constantPowerCurve(pump, speed, conversion)
    : points.length === 1 || (points.length === 3 && points[0]![0] === 0)
      ? powerCurve(points)
      : tabledCurve(points, pump);
  // With the duty point among them, the straight lines give EPANET's head exactly.
  const exact = [curve.ratedFlow, ...(flow > 0 ? [flow / speed] : [])];
  const flows = [...exact, ...curve.flows]
    .filter((each, index, all) => all.findIndex((other) => Math.abs(other - each) < 1e-6 * curve.ratedFlow) === index)
    .sort((a, b) => a - b);
  const ratedSpeed = metric ? RATED_SPEED.metric : RATED_SPEED.customary;
  conversion.notes.note(
    `Pumps are taken to turn at ${ratedSpeed} rpm, with an ideal check valve and an estimated inertia; a trip needs the real figures`,
    pump.id,
  );
  const ownEfficiency =
    efficiencies && (efficiencies[1] ? lineThrough(efficiencies)(curve.ratedFlow).value : efficiencies[0]![1]);
  return {
    type: 'pump',
    ratedFlow: tidy(curve.ratedFlow),
    ratedHead: tidy(curve.headAt(curve.ratedFlow)),
    ratedSpeed,
    efficiency: tidy(clamp(ownEfficiency ? ownEfficiency / 100 : efficiency, 0.05, 1)),
    ...(speed !== 1 && { speed: tidy(speed) }),
    ...(!running && { power: 0, shutAtRest: true }),
    headCurve: tidyRows(flows.map((each) => [each, Number(curve.headAt(each).toFixed(7))])),
  };
}
