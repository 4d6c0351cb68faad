import { clamp, interpolate, lastAtOrBefore } from '../lists';
import { fieldValue } from '../project/elements';
import { fieldOf } from '../project/fields';
import { LINK_TYPES, type LinkOfType } from '../project/links';
import { pumpKindOf } from './rotating-machines';
import { builtInSuter } from './suter-tables';

const DEGREES = 180 / Math.PI;
/** Past either end of the maker's curve, its departure from the characteristic fades over this angle. */
const FADE = 45;

const angleOf = (speed: number, flow: number) => 180 + DEGREES * Math.atan2(flow, speed);
const column = (rows: number[][], index: number, scale = 1) => Float64Array.from(rows, (row) => row[index]! / scale);

/**
 * A cubic through each pair of rows, with the slope of the parabola through three. Straight lines in WH would put
 * small humps in a flat head curve, and a pump would surge on them.
 */
function periodicCurve(rows: number[][], index: number): (angle: number) => number {
  const [angles, values] = [column(rows, 0), column(rows, index)];
  const count = rows.length - 1;
  const width = (interval: number) => angles[interval + 1]! - angles[interval]!;
  const chord = (interval: number) => (values[interval + 1]! - values[interval]!) / width(interval);
  const slopes = angles.map((_, row) => {
    const [before, after] = [(row + count - 1) % count, row % count];
    return (chord(before) * width(after) + chord(after) * width(before)) / (width(before) + width(after));
  });
  return (angle) => {
    const row = clamp(
      lastAtOrBefore(count, (at) => angles[at]!, angle),
      0,
      count - 1,
    );
    const [along, mean] = [angle - angles[row]!, chord(row)];
    const share = along / width(row);
    const bow = (1 - share) * (slopes[row]! - mean) - share * (slopes[row + 1]! - mean);
    return values[row]! + along * (mean + (1 - share) * bow);
  };
}

/** A pump's head and torque at any speed and flow, all as shares of their rated values. */
export class PumpCharacteristic {
  private readonly wh: (angle: number) => number;
  private readonly wb: (angle: number) => number;
  private readonly efficiency: number;
  private readonly curve?: { flows: Float64Array; heads: Float64Array };

  constructor(pump: LinkOfType<'pump'>) {
    const rows = pump.suter ?? builtInSuter(pumpKindOf(pump));
    [this.wh, this.wb] = [periodicCurve(rows, 1), periodicCurve(rows, 2)];
    const { headCurve, ratedFlow, ratedHead } = pump;
    this.efficiency = fieldValue(pump, fieldOf(LINK_TYPES.pump.schema, 'efficiency'));
    this.curve = headCurve && { flows: column(headCurve, 0, ratedFlow), heads: column(headCurve, 1, ratedHead) };
  }

  head(speed: number, flow: number): number {
    const angle = angleOf(speed, flow);
    return (speed * speed + flow * flow) * (this.wh(angle) + this.departure(angle));
  }

  torque(speed: number, flow: number): number {
    const typical = (speed * speed + flow * flow) * this.wb(angleOf(speed, flow));
    if (!this.curve || speed <= 0 || flow <= 0) return typical;
    // Under a maker's curve that runs far out, the typical torque would let the pump give more power than it takes.
    return Math.max(typical, (this.efficiency * flow * this.head(speed, flow)) / speed);
  }

  /** What the maker's curve, scaled by the affinity laws, adds to WH. */
  private departure(angle: number): number {
    if (!this.curve) return 0;
    const { flows, heads } = this.curve;
    const nearest = clamp(angle, angleOf(1, flows[0]!), angleOf(1, flows[flows.length - 1]!));
    const flow = Math.tan((nearest - 180) / DEGREES);
    const own = interpolate(flows, heads, flow) / (1 + flow * flow);
    return (own - this.wh(nearest)) * Math.max(0, 1 - Math.abs(angle - nearest) / FADE);
  }
}
