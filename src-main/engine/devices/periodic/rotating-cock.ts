import { SECONDS_IN_MINUTE } from '@shared/project/devices/periodic';
import type { NodeOfType } from '@shared/project/nodes';
import { valueOf } from '../defaults';
import type { Inputs } from '../inputs';
import { takenAsShut, type LinearLaw } from '../linear-law';
import { MovingJet } from './moving-jet';
import { CycleMean } from './shaft';

export class RotatingCock extends MovingJet {
  readonly restless: boolean;
  /** The time that it takes to open, at its highest speed. */
  readonly responseTime: number;
  readonly fullCoefficient: number;
  readonly openShare: number;
  /** Openings a second for each rpm. */
  private readonly gearing: number;
  private readonly meanFlow = new CycleMean();
  private cycles = 0;
  private speed: number;

  constructor(
    spec: NodeOfType<'rotating-cock'>,
    private readonly inputs: Inputs,
    topSpeed: number,
  ) {
    super(spec.elevation);
    this.fullCoefficient = spec.ratedFlow / Math.sqrt(spec.ratedHead);
    this.openShare = valueOf(spec, 'openShare');
    this.gearing = valueOf(spec, 'openingsPerTurn') / SECONDS_IN_MINUTE;
    this.responseTime = this.openShare / (2 * this.gearing * topSpeed);
    this.restless = topSpeed > 0;
    this.speed = inputs.speed;
  }

  coefficient(): number {
    return this.opening * this.fullCoefficient;
  }

  override linearise(): LinearLaw {
    return takenAsShut('it is a source of swings, and damps them a little while it is open');
  }

  prepare(): void {
    this.cycles += (this.gearing * this.timeStep * (this.speed + this.inputs.speed)) / 2;
    this.speed = this.inputs.speed;
    this.opening = Math.max(0, 1 - Math.abs((2 * (this.cycles % 1)) / this.openShare - 1));
  }

  protected endStep(time: number): void {
    this.meanFlow.add(time, this.cycles, this.flow);
  }

  figures() {
    const meanFlow = this.meanFlow.mean;
    return meanFlow === undefined ? {} : { meanFlow };
  }
}
