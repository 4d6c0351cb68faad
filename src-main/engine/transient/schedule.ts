import type { LawField } from '@shared/project/devices/device-type';
import { lawValue, type Law } from '@shared/project/law';
import type { Inputs } from '../devices/inputs';
import { timedLaws, varies, type ArmedLaw, type Network } from '../network';

interface Running {
  element: number;
  inputs: Inputs;
  key: LawField;
  law: Law;
  start: number;
}

export interface Watch {
  armed: ArmedLaw;
  read: () => number;
  /** When its law starts, once the condition has been met. */
  start?: number;
  running?: Running;
}

/** Moves the devices' inputs along their laws, and starts those that wait for a condition. Each fires once. */
export class Schedule {
  readonly watches: Watch[];
  private running: Running[];

  constructor(
    network: Network,
    private readonly inputs: Inputs[],
    readerFor: (armed: ArmedLaw) => () => number,
    private readonly onMove: (element: number) => void,
  ) {
    this.running = timedLaws(network)
      .filter(({ law }) => varies(law))
      .map(({ element, key, law }) => ({ element, inputs: inputs[element]!, key, law, start: 0 }));
    this.watches = network.armed.map((armed) => ({ armed, read: readerFor(armed) }));
  }

  /** Looks at the state at `time`, which the step that ends at `next` starts from. */
  watch(time: number, next: number): void {
    for (const watch of this.watches) {
      if (watch.running) continue;
      const { above = Infinity, below = -Infinity, delay = 0 } = watch.armed.when;
      if (watch.start === undefined && (watch.read() > above || watch.read() < below)) watch.start = time + delay;
      if (watch.start !== undefined && watch.start < next) this.start(watch);
    }
  }

  /** The law takes over from any other on its field, and leads from the present value to its first point. */
  private start(watch: Watch): void {
    const { element, key, law } = watch.armed;
    const inputs = this.inputs[element]!;
    const led = law.repeat ? law : { ...law, points: [[0, inputs[key]] as [number, number], ...law.points] };
    this.running = this.running.filter((other) => other.inputs !== inputs || other.key !== key);
    this.running.push((watch.running = { element, inputs, key, law: led, start: watch.start! }));
    inputs.byLaw.add(key);
  }

  drive(time: number): void {
    for (let index = this.running.length - 1; index >= 0; index--) {
      const { element, inputs, key, law, start } = this.running[index]!;
      inputs[key] = lawValue(law, time - start);
      this.onMove(element);
      // Once it is well past its last point, a law has nothing more to say.
      if (!law.repeat && !law.sine && time - start > 2 * law.points[law.points.length - 1]![0])
        this.running.splice(index, 1);
    }
  }
}
