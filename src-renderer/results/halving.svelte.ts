import { Cancelled, messageOf } from '@shared/errors';
import type { RunListing } from '@shared/ipc/contract';
import type { HalvedStep } from '@shared/results/halved-step';
import { call } from '../host/bridge';

/** A run's repeat at half the step. */
export class Halving {
  value = $state.raw<HalvedStep>();
  error = $state<string>();
  busy = $state(false);

  constructor(private readonly id: number) {}

  async start(): Promise<void> {
    [this.busy, this.error] = [true, undefined];
    try {
      this.value = await call('runs.halveStep', { id: this.id });
    } catch (error) {
      if (!(error instanceof Cancelled)) this.error = messageOf(error);
    }
    this.busy = false;
  }
}

const halvings = new WeakMap<RunListing, Halving>();

/** It lasts while the project is open, so the user need not wait on the tab. */
export function halvingOf(listing: RunListing): Halving {
  if (!halvings.has(listing)) halvings.set(listing, new Halving(listing.id));
  return halvings.get(listing)!;
}
