import { clamp } from '@shared/lists';
import type { Frames } from '@shared/results/types';
import type { Field } from './field';
import type { Mesh } from './mesh';
import type { RunPlan } from './plan';

const STATIONS = 300;
const MOST_FRAMES = 600;
const MOST_VALUES = 4_000_000;

/** Keeps snapshots of the head along the pipes. Their number and size do not depend on the duration. */
export class FrameRecorder {
  readonly frames: Frames;
  /** Steps from one frame to the next. */
  readonly stride: number;
  private readonly slots: Int32Array;

  constructor({ steps, timeStep, gridPoints }: RunPlan, mesh: Mesh, animation: boolean) {
    const kept: number[] = [];
    const pipes = mesh.pipes.map(({ slots, chainage }) => {
      const count = clamp(Math.round((STATIONS * slots.length) / gridPoints), 2, slots.length);
      const points = Array.from({ length: count }, (_, i) => Math.round((i * (slots.length - 1)) / (count - 1)));
      const offset = kept.length;
      for (const point of points) kept.push(slots[point]!);
      return { offset, chainage: Float64Array.from(points, (point) => chainage[point]!) };
    });
    this.slots = Int32Array.from(kept);
    const stations = kept.length;
    this.stride = Math.ceil(steps / clamp(Math.floor(MOST_VALUES / stations), 1, animation ? MOST_FRAMES : 1));
    const length = Math.ceil(steps / this.stride) + 1;
    const times = Float64Array.from({ length }, (_, frame) => Math.min(steps, frame * this.stride) * timeStep);
    this.frames = { times, pipes, stations, heads: new Float32Array(length * stations) };
  }

  record(field: Field, frame: number): void {
    const { heads, stations } = this.frames;
    field.copyHeads(this.slots, heads.subarray(frame * stations));
  }
}
