import type { Problem } from '@shared/errors';
import type { Conditions } from '@shared/physics/fluid';
import { problem } from '@shared/project/devices/device-type';
import type { NodeOfType } from '@shared/project/nodes';
import type { Channel } from '@shared/results/channels';
import { significant } from '@shared/units/numbers';
import type { Remark } from './device';
import { doubted, takenAsShut, type LinearLaw, type NodePoint } from './linear-law';
import { Storage } from './storage';
import { TankShape } from './tank-shape';

type TankSpec = NodeOfType<'surge-tank' | 'one-way-tank'>;

const DRY = { flow: 0, slope: 0 };

export function shapeOf(spec: TankSpec): TankShape {
  return new TankShape((spec.type === 'surge-tank' && spec.areas) || [[spec.elevation, spec.area!]]);
}

/** An open tank. Once it is empty it holds the head at its floor, as air follows the water into the pipe. */
export class SurgeTank extends Storage {
  private readonly shape: TankShape;
  private readonly floor: number;
  private readonly crest: number;
  /** Critical flow over the crest is this times the height over it to the power 3/2. */
  private readonly weir: number;
  private initialVolume = 0;
  private spilled?: { time: number; volume: number };

  constructor(
    private readonly spec: TankSpec,
    conditions: Conditions,
  ) {
    super(spec, conditions);
    this.shape = shapeOf(spec);
    this.floor = spec.floor ?? spec.elevation;
    const { crest = Infinity, crestLength } = spec.type === 'surge-tank' ? spec : {};
    this.crest = crest;
    const length = crestLength ?? 2 * Math.sqrt(Math.PI * this.shape.areaAt(crest));
    this.weir = (2 / 3) ** 1.5 * Math.sqrt(conditions.gravity) * length;
  }

  protected innerHead(gained: number): number {
    return Math.max(this.floor, this.shape.levelAt(this.initialVolume + gained));
  }

  protected stiffness(gained: number): number {
    return gained < this.emptyAt ? 0 : 1 / this.shape.areaAt(this.innerHead(gained));
  }

  protected override spill(level: number) {
    if (level <= this.crest) return DRY;
    const perMetre = this.weir * Math.sqrt(level - this.crest);
    return { flow: perMetre * (level - this.crest), slope: 1.5 * perMetre };
  }

  startProblem(head: number): Problem | undefined {
    const steady = `the steady head of ${significant(head, 6)} m`;
    if (this.spec.type === 'one-way-tank') {
      return head < this.spec.level ? problem('level', `is above ${steady}, so the tank would drain`) : undefined;
    }
    if (head > this.crest) return problem('crest', `is below ${steady}, so the tank would spill from the start`);
    const key = this.spec.floor === undefined ? 'elevation' : 'floor';
    return head < this.floor ? problem(key, `is above ${steady}, so the tank would be empty`) : undefined;
  }

  linearise({ head }: NodePoint): LinearLaw {
    if (this.spec.type === 'one-way-tank') {
      return head < this.spec.level
        ? doubted(
            { numerator: [0] },
            'taken as shut, though the head is under its level, so it feeds the pipe until it is empty',
          )
        : takenAsShut('it feeds the pipe only once the head falls to its level');
    }
    const law = this.storing(this.shape.areaAt(head));
    return this.startProblem(head)
      ? doubted(law, 'taken as neither spilling nor empty, though its level is past its crest or its floor')
      : law;
  }

  override begin(head: number, timeStep: number): void {
    super.begin(head, timeStep);
    this.initialVolume = this.shape.volumeAt(this.spec.type === 'one-way-tank' ? this.spec.level : head);
    this.emptyAt = this.shape.volumeAt(this.floor) - this.initialVolume;
  }

  override settle(head: number, time: number): void {
    super.settle(head, time);
    const overflow = this.read('overflow');
    if (overflow > 0) (this.spilled ??= { time, volume: 0 }).volume += overflow * this.timeStep;
  }

  read(channel: Channel): number {
    if (channel === 'flow') return this.flow;
    const level = this.innerHead(this.gained);
    return channel === 'level' ? level : this.spill(level).flow;
  }

  figures() {
    return this.spilled ? { spilledVolume: this.spilled.volume } : {};
  }

  override *remarks(): Generator<Remark> {
    yield* super.remarks();
    if (this.spilled) yield { code: 'overflowed', ...this.spilled };
  }
}
