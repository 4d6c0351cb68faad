import type { Conditions } from '@shared/physics/fluid';
import type { NodeOfType } from '@shared/project/nodes';
import type { DemandModel } from '@shared/project/schema';
import { findRoot, headTolerance } from '../hydraulics/root';
import { valueOf } from './defaults';
import type { Inputs } from './inputs';
import { Jet, orificeCoefficient } from './outlet';

export const BURST_DISCHARGE = 0.6;

/** A demand that starts under less pressure head than this stays fixed: as an orifice it would swallow any surge. */
export const LEAST_SERVICE_PRESSURE = 1;

/** A fixed flow, and beside it whatever goes as the root of the pressure: a burst, an emitter, a demand that follows. */
export class Junction extends Jet {
  private readonly burstCoefficient: number;
  /** The root of the initial pressure head, once the demand follows the pressure. */
  private serviceRoot = 0;

  constructor(
    spec: NodeOfType<'junction'>,
    private readonly inputs: Inputs,
    conditions: Conditions,
    private readonly demands: DemandModel,
    private readonly emitterCoefficient = spec.emitterFlow ?? 0,
  ) {
    super(spec.elevation);
    this.burstCoefficient = orificeCoefficient(1, BURST_DISCHARGE, conditions);
  }

  private follows(): boolean {
    return this.serviceRoot > 0 && this.inputs.demand > 0;
  }

  override fixedFlow(): number {
    return this.follows() ? 0 : this.inputs.demand;
  }

  coefficient(): number {
    const { demand, burst } = this.inputs;
    return (
      this.emitterCoefficient + this.burstCoefficient * burst * burst + (this.follows() ? demand / this.serviceRoot : 0)
    );
  }

  begin(head: number): void {
    const pressure = head - this.elevation;
    if (this.demands === 'pressure' && pressure >= LEAST_SERVICE_PRESSURE) this.serviceRoot = Math.sqrt(pressure);
  }
}

/** A junction whose emitter does not go as the root of the pressure. */
export class PowerLawJunction extends Junction {
  override readonly plain = false;
  private readonly emitterFlow: number;
  private readonly exponent: number;
  private characteristic = 0;
  private impedance = 0;
  /** The pressure head to the power `1/order`, in which every term has a finite slope at no pressure. */
  private variable = 0;
  private readonly order: number;

  constructor(spec: NodeOfType<'junction'>, inputs: Inputs, conditions: Conditions, demands: DemandModel) {
    super(spec, inputs, conditions, demands, 0);
    this.emitterFlow = spec.emitterFlow!;
    this.exponent = valueOf(spec, 'emitterExponent');
    this.order = 1 / Math.min(0.5, this.exponent);
  }

  override get linear(): boolean {
    return false;
  }

  private readonly residual = (variable: number) => {
    const pressure = variable ** this.order;
    const flow = this.coefficient() * Math.sqrt(pressure) + this.emitterFlow * pressure ** this.exponent;
    return this.elevation + pressure + this.impedance * flow - this.characteristic;
  };

  override head(characteristic: number, impedance: number): number {
    this.characteristic = characteristic - impedance * this.fixedFlow();
    this.impedance = impedance;
    const most = Math.max(0, this.characteristic - this.elevation) ** (1 / this.order);
    this.variable = most && findRoot(this.residual, this.variable, 1, headTolerance(characteristic), 0, most);
    return most ? this.elevation + this.variable ** this.order : this.characteristic;
  }

  override conductance(): number {
    const pressure = this.variable ** this.order;
    const { emitterFlow, exponent } = this;
    return (
      pressure && this.coefficient() / (2 * Math.sqrt(pressure)) + exponent * emitterFlow * pressure ** (exponent - 1)
    );
  }
}
