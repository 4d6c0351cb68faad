import { lineThrough } from '@shared/lists';
import type { Conditions } from '@shared/physics/fluid';
import type { LinkOfType } from '@shared/project/links';
import type { Channel } from '@shared/results/channels';
import { Capacity } from './capacity';
import { valueOf } from './defaults';
import type { Inputs } from './inputs';
import { orificeCoefficient } from './outlet';
import { Restriction } from './restriction';

/** A table of losses with no negative flow is the same backwards. */
function bothWays(rows: number[][]): number[][] {
  const forwards = rows.filter((row) => row[0]! > 0);
  return rows[0]![0]! < 0 ? rows : [...forwards.map((row) => row.map((value) => -value)).reverse(), ...forwards];
}

export class Valve extends Restriction {
  private readonly capacity: Capacity;
  private readonly added?: ReturnType<typeof lineThrough>;

  constructor(
    spec: LinkOfType<'valve'>,
    private readonly inputs: Inputs,
    conditions: Conditions,
    impedance: number,
  ) {
    super(impedance);
    this.capacity = new Capacity(spec, conditions);
    this.added = spec.losses && lineThrough(bothWays(spec.losses));
  }

  protected coefficient(): number {
    return this.capacity.at(this.inputs.opening);
  }

  override loss(flow: number): number {
    return super.loss(flow) + (this.added && this.inputs.opening > 0 ? this.added(flow).value : 0);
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
