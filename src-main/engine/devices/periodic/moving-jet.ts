import type { Channel } from '@shared/results/channels';
import { Jet } from '../outlet';

/** A jet that moves its own opening from step to step, and so cannot be left to the kernel. */
export abstract class MovingJet extends Jet {
  override readonly plain = false;
  protected opening = 0;
  protected timeStep = 0;
  protected flow = 0;

  begin(head: number, timeStep: number): void {
    this.settle(head, 0);
    this.timeStep = timeStep;
  }

  settle(head: number, time: number): void {
    const pressure = head - this.elevation;
    this.flow = this.coefficient() * Math.sqrt(Math.max(0, pressure));
    this.endStep(time, pressure);
  }

  protected abstract endStep(time: number, pressure: number): void;

  read(channel: Channel): number {
    return channel === 'flow' ? this.flow : this.opening;
  }
}
