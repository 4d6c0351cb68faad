import { clamp } from '@shared/lists';
import { governorSchema } from '@shared/project/devices/machines';
import type { z } from 'zod';
import { partValue } from '../defaults';
import { plus, times } from '../linear-law';

/** The derivative is smoothed over this time, in seconds. */
const DERIVATIVE_FILTER = 0.1;

/** A parallel PID with permanent droop, and a servomotor with a lag and limits on its rate. */
export class Governor {
  private readonly derivative: number;
  private readonly droop: number;
  private readonly servoTime: number;
  private readonly cushionOpening: number;
  private integral: number;
  private smoothedSpeed = 1;

  constructor(
    private readonly spec: z.infer<typeof governorSchema>,
    private readonly initialOpening: number,
    private readonly timeStep: number,
  ) {
    this.derivative = partValue(governorSchema, spec, 'derivative');
    this.droop = partValue(governorSchema, spec, 'droop');
    this.servoTime = partValue(governorSchema, spec, 'servoTime');
    this.cushionOpening = partValue(governorSchema, spec, 'cushionOpening');
    this.integral = initialOpening;
  }

  /** The opening after one more step. */
  next(opening: number, speed: number): number {
    const { spec, timeStep } = this;
    const acceleration = (speed - this.smoothedSpeed) / (DERIVATIVE_FILTER + timeStep);
    this.smoothedSpeed += acceleration * timeStep;
    const error = 1 - speed - this.droop * (opening - this.initialOpening);
    // Holding the integral within the stroke keeps it from winding up.
    this.integral = clamp(this.integral + spec.integral * error * timeStep, 0, 1);
    const demand = this.integral + spec.proportional * error - this.derivative * acceleration;
    const wanted = opening + ((demand - opening) * timeStep) / (this.servoTime + timeStep);
    return clamp(wanted, this.lowestAfter(opening), Math.min(1, opening + timeStep / spec.openingTime));
  }

  /** For small swings, the opening is −`numerator`/`denominator` times the speed. */
  linearise(): { numerator: number[]; denominator: number[] } {
    const [gains, filter] = [
      [this.spec.integral, this.spec.proportional],
      [1, DERIVATIVE_FILTER],
    ];
    return {
      numerator: plus(times(gains, filter), [0, 0, this.derivative]),
      denominator: times(plus([0, 1, this.servoTime], times([this.droop], gains)), filter),
    };
  }

  private lowestAfter(opening: number): number {
    const { closingTime, cushionTime = Infinity } = this.spec;
    const fast = clamp((opening - this.cushionOpening) * closingTime, 0, this.timeStep);
    return Math.max(0, opening - fast / closingTime - ((this.timeStep - fast) * this.cushionOpening) / cushionTime);
  }
}
