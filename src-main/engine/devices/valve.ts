import { lastAtOrBefore } from '@shared/lists';
import type { Conditions } from '@shared/physics/fluid';
import type { LinkOfType } from '@shared/project/links';
import type { Point } from '@shared/project/schema';
import type { Channel } from '@shared/results/channels';
import { Capacity } from './capacity';
import { valueOf } from './defaults';
import type { Inputs } from './inputs';
import { orificeCoefficient } from './outlet';
import { Restriction } from './restriction';

/** A table of loss against flow as straight lines that go on past its ends. One with no negative flow is mirrored. */
function lossLines(rows: number[][]): (flow: number) => { loss: number; slope: number } {
  const forwards = rows.filter((row) => row[0]! > 0);
  const backwards = forwards.map((row) => row.map((value) => -value)).reverse();
  const points = rows[0]![0]! < 0 ? rows : [...backwards, ...forwards];
  return (flow) => {
    const row = Math.max(
      0,
      lastAtOrBefore(points.length - 1, (index) => points[index]![0]!, flow),
    );
    const [[fromFlow, fromLoss], [toFlow, toLoss]] = [points[row] as Point, points[row + 1] as Point];
    const slope = (toLoss - fromLoss) / (toFlow - fromFlow);
    return { loss: fromLoss + slope * (flow - fromFlow), slope };
  };
}

export class Valve extends Restriction {
  private readonly capacity: Capacity;
  private readonly added?: ReturnType<typeof lossLines>;

  constructor(
    spec: LinkOfType<'valve'>,
    private readonly inputs: Inputs,
    conditions: Conditions,
    impedance: number,
  ) {
    super(impedance);
    this.capacity = new Capacity(spec, conditions);
    this.added = spec.losses && lossLines(spec.losses);
  }

  protected coefficient(): number {
    return this.capacity.at(this.inputs.opening);
  }

  override loss(flow: number): number {
    return super.loss(flow) + (this.added && this.inputs.opening > 0 ? this.added(flow).loss : 0);
  }

  override slope(flow: number): number {
    return super.slope(flow) + (this.added?.(flow).slope ?? 0);
  }

  override read(channel: Channel): number {
    return channel === 'opening' ? this.inputs.opening : super.read(channel);
  }
}

export class Orifice extends Restriction {
  private readonly fullCoefficient: number;

  constructor(spec: LinkOfType<'orifice'>, conditions: Conditions, impedance: number) {
    super(impedance);
    this.fullCoefficient = orificeCoefficient(spec.diameter, valueOf(spec, 'dischargeCoefficient'), conditions);
  }

  protected coefficient(): number {
    return this.fullCoefficient;
  }
}
