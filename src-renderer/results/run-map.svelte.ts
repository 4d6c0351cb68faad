import type { Run } from '@shared/ipc/contract';
import { keyOf, type MapElement } from '@shared/map/drawing';
import type { EnvelopeMeasure, FrameMeasure, Measure } from '@shared/map/run-values';
import type { Viewport } from '@shared/map/viewport';
import type { Route } from '@shared/project/routes';
import { routeBetween } from '@shared/project/shortest-route';
import { call } from '../host/bridge';

/** What the user has done on a run's map. It outlives the tab. */
export class RunMapState {
  shown: EnvelopeMeasure | 'time';
  overTime = $state<FrameMeasure>('change');
  frame = $state(0);
  camera = $state.raw<Pick<Viewport, 'centre' | 'scale'>>();
  /** What the chart under the map is of. */
  subject = $state.raw<MapElement | 'route'>();
  /** Set while the two ends of a route are being picked. */
  picking = $state.raw<{ from?: string; refusal?: string }>();
  picked = $state.raw<Route>();
  enlarged = $state(false);
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
  private readonly histories = new Map<string, Float64Array>();
  private asked?: { node: string; answer: Promise<Float64Array> };

  constructor(
    private readonly id: number,
    private readonly run: Run,
    private readonly onroute: (route: Route) => void,
  ) {
    this.shown = $state(run.result.warnings.some((warning) => 'lowest' in warning) ? 'lowest' : 'highest');
  }

  get measure(): Measure {
    return this.shown === 'time' ? this.overTime : this.shown;
  }

  /** Each takes as long as the run did, so it is kept. Asking for another cancels the one under way. */
  historyAt(node: string): Promise<Float64Array> {
    const kept = this.histories.get(node);
    if (kept) return Promise.resolve(kept);
    if (this.asked?.node === node) return this.asked.answer;
    const answer = call('runs.history', { id: this.id, node });
    this.asked = { node, answer };
    answer.then(
      (heads) => this.histories.set(node, heads),
      () => this.asked?.answer === answer && (this.asked = undefined),
    );
    return answer;
  }

  togglePicking(): void {
    this.picking = this.picking ? undefined : {};
  }

  choose(element: MapElement | undefined): void {
    if (!this.picking) this.subject = element;
    else if (element?.kind === 'node') this.pick(element.id);
  }

  private pick(node: string): void {
    const from = this.picking?.from;
    const route = from === undefined ? undefined : routeBetween(this.run.inputs, from, node);
    if (route) {
      [this.picking, this.subject, this.picked] = [undefined, 'route', route];
      this.onroute(route);
    } else if (from === undefined || from === node) this.picking = { from: node };
    else this.picking = { from, refusal: `No pipe lies between “${from}” and “${node}”.` };
  }

  /** The keys to highlight. */
  selection(route: Route): string[] {
    if (this.picking) return this.picking.from === undefined ? [] : [keyOf({ kind: 'node', id: this.picking.from })];
    if (this.subject !== 'route') return this.subject ? [keyOf(this.subject)] : [];
    const { source, legs, picked } = route;
    return [
      ...[source, ...(picked ? [picked.end] : [])].map((id) => keyOf({ kind: 'node', id })),
      ...legs.map(({ pipe }) => keyOf({ kind: 'pipe', id: pipe })),
      ...(picked?.links ?? []).map((id) => keyOf({ kind: 'link', id })),
    ];
  }
}
