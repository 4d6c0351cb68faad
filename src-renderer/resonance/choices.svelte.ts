import type { ResponseChannel } from '@shared/resonance/frequency-charts';
import type { ShapeView } from '@shared/resonance/shape-charts';
import type { State } from '@shared/resonance/types';
import type { Workspace } from '../workspace/workspace.svelte';

export const TABS = { modes: 'Modes', periods: 'Periods', excitations: 'Excitations', response: 'Response and record' };

/** What the user has picked in the view. Names are kept as they were picked, and may no longer be in the project. */
export class Choices {
  tab = $state<keyof typeof TABS>('modes');
  scenario = $state<string>();
  state = $state<State>('end');
  count = $state<number>();
  mode = $state(0);
  shapeView = $state<ShapeView>('profile');
  /** The two ends of a route. Without them, it runs through the place where the mode swings most. */
  route = $state.raw<[string, string]>();
  source = $state<string>();
  gauge = $state<string>();
  channel = $state<ResponseChannel>('head');
  from = $state<number>();
  to = $state<number>();
  record = $state<number>();
}

const kept = new WeakMap<Workspace, Choices>();

/** They last while the project is open, so that the user can change the model and come back. */
export function choicesOf(workspace: Workspace): Choices {
  if (!kept.has(workspace)) kept.set(workspace, new Choices());
  return kept.get(workspace)!;
}
