import type { Problem } from '@shared/errors';
import type { Channel } from '@shared/results/channels';
import type { DeviceResult, DeviceWarning } from '@shared/results/types';
import type { LinearLaw, LinkPoint, NodePoint } from './linear-law';

type Unnamed<Each> = Each extends unknown ? Omit<Each, 'device'> : never;
export type Remark = Unnamed<DeviceWarning>;

/** A control that the solver sets, between limits, so that there is no excess. */
export interface Regulation {
  control: number;
  lowest: number;
  highest: number;
  /** Roughly how fast the excess rises with the control. */
  sensitivity: number;
  excess(flow: number, fromHead: number, toHead: number): number;
}

/** What devices at nodes and between them have in common. Until `begin`, each is in its steady state. */
export interface Equipment {
  regulation?: Regulation;
  /** The time in which its own state can change a great deal, which the time step must follow. */
  readonly responseTime?: number;
  /** It is known to move, though a step that is too long may see it always in one place. */
  readonly restless?: boolean;
  /** Called at each step once the laws have moved, before the heads are solved. */
  prepare?(): void;
  /** The value of one of its type's channels after the last step. */
  read?(channel: Channel): number;
  /** After the run. */
  figures?(): DeviceResult['figures'];
  remarks?(): Iterable<Remark>;
}

/**
 * What stands at a node. It sees all its pipes as one line, H = C − B·Q, where Q is the flow that it takes out
 * of the system. The steady state and the time steps use the same equations, so a run starts with no drift.
 */
export interface Device extends Equipment {
  /** Its head does not depend on its flow. */
  readonly holdsHead: boolean;
  /** Its head is linear in C, for now. */
  readonly linear: boolean;
  /** The head at which the device meets the line. */
  head(characteristic: number, impedance: number): number;
  /** dQ/dH on the device's own curve, at the head that it last returned. */
  conductance(head: number): number;
  /** Its law for small swings about the steady state that it was last solved in, if that is more than its conductance. */
  linearise?(point: NodePoint): LinearLaw;
  /** Why it cannot be at rest under this steady head, if it cannot. The path starts at the node. */
  startProblem?(head: number): Problem | undefined;
  /** `outflow` is what it takes out of the system in the steady state. */
  begin?(head: number, timeStep: number, outflow: number): void;
  /** Ends a step with the head that it last returned. */
  settle?(head: number, time: number): void;
}

/** What joins two nodes with no length: a loss of head that rises with the flow. A pump's is negative. */
export interface LinkDevice extends Equipment {
  /** Where the search for the steady state starts. */
  readonly likelyFlow: number;
  /** Its loss over its flow while it is shut. */
  shutSlope?: number;
  loss(flow: number): number;
  slope(flow: number): number;
  linearise(point: LinkPoint): LinearLaw;
  begin(flow: number, fromHead: number, toHead: number, timeStep: number): void;
  settle(flow: number, loss: number, time: number): void;
}

/** A maker's table that is further than this from the rated point is probably in the wrong units. */
const NOTABLE_MISRATING = 0.15;

export function* offRating(channel: Channel, share: number): Generator<Remark> {
  if (Math.abs(share - 1) > NOTABLE_MISRATING) yield { code: 'off-rating', channel, share };
}
