import type { Problem } from '@shared/errors';
import type { Conditions } from '@shared/physics/fluid';
import { boreArea } from '@shared/physics/wave-speed';
import { problem } from '@shared/project/devices/device-type';
import type { NodeOfType } from '@shared/project/nodes';
import type { Channel } from '@shared/results/channels';
import { valueOf } from './defaults';
import type { Remark } from './device';
import { DrawOff } from './draw-off';
import { takenAsShut, type LinearLaw } from './linear-law';

const GAS_CONSTANT = 287.05;
const HEAT_RATIO = 1.4;
const CHOKING_RATIO = (2 / (HEAT_RATIO + 1)) ** (HEAT_RATIO / (HEAT_RATIO - 1));
/** In atmospheres. Under it the air's volume is continued in a straight line, to keep the search finite. */
const LEAST_PRESSURE = 1e-6;

/** The mass flow of an isentropic nozzle over A·p/√(RT), where the pressure falls by the share `drop`. */
function nozzleFlux(drop: number): number {
  const logRatio = Math.log1p(-Math.min(drop, 1 - CHOKING_RATIO));
  const expansion = -Math.expm1((logRatio * (HEAT_RATIO - 1)) / HEAT_RATIO);
  return Math.exp(logRatio / HEAT_RATIO) * Math.sqrt(((2 * HEAT_RATIO) / (HEAT_RATIO - 1)) * expansion);
}

/**
 * The air stays at the valve, at a constant temperature. It is counted by its volume at atmospheric pressure, and
 * stepped by backward Euler, which lets the last of it leave within a step with no water gained or lost.
 */
export class AirValve extends DrawOff {
  private readonly atmosphere: number;
  /** Cd·A·√(RT) of each orifice. */
  private readonly inlet: number;
  private readonly vent: number;
  private timeStep = 0;
  private freeAir = 0;
  private volume = 0;
  private airFlow = 0;

  constructor(
    private readonly spec: NodeOfType<'air-valve'>,
    { atmosphericPressure, specificWeight }: Conditions,
  ) {
    super();
    this.atmosphere = atmosphericPressure / specificWeight;
    const speed = Math.sqrt(GAS_CONSTANT * (valueOf(spec, 'airTemperature') + 273.15));
    const capacity = (diameter: number) => valueOf(spec, 'dischargeCoefficient') * boreArea(diameter) * speed;
    this.inlet = capacity(spec.inflowDiameter);
    this.vent = capacity(spec.outflowDiameter);
  }

  private freeAirAt(gauge: number): number {
    const inflow =
      gauge < 0 ? this.inlet * nozzleFlux(-gauge) : -this.vent * (1 + gauge) * nozzleFlux(gauge / (1 + gauge));
    return Math.max(0, this.freeAir + inflow * this.timeStep);
  }

  private volumeAt(head: number): number {
    const gauge = (head - this.spec.elevation) / this.atmosphere;
    if (gauge >= 0 && this.freeAir === 0) return 0;
    const pressure = Math.max(1 + gauge, LEAST_PRESSURE);
    return (this.freeAirAt(gauge) / pressure) * (2 - (1 + gauge) / pressure);
  }

  protected flowAt(head: number): number {
    return this.timeStep && (this.volume - this.volumeAt(head)) / this.timeStep;
  }

  startProblem(head: number): Problem | undefined {
    if (head >= this.spec.elevation - 1e-9) return undefined;
    return problem('elevation', 'is above the steady head, so the valve would draw air and the pipe not run full');
  }

  linearise(): LinearLaw {
    return takenAsShut('it acts only below atmospheric pressure, and holds no air');
  }

  begin(_head: number, timeStep: number): void {
    this.timeStep = timeStep;
  }

  settle(head: number): void {
    const freeAir = this.freeAirAt((head - this.spec.elevation) / this.atmosphere);
    this.volume = this.volumeAt(head);
    this.airFlow = (freeAir - this.freeAir) / this.timeStep;
    this.freeAir = freeAir;
  }

  read(channel: Channel): number {
    return channel === 'airFlow' ? this.airFlow : this.volume;
  }

  *remarks(): Generator<Remark> {
    if (this.volume > 1e-9 && this.vent > 0) yield { code: 'air-remains', volume: this.volume };
  }
}
