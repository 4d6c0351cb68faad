import type { ClosureResult, ClosureSpec } from '@shared/design/closure-types';
import { clamp } from '@shared/lists';
import type { Point, Project } from '@shared/project/schema';
import { planRun } from '../../transient/plan';
import { automaticStep, cutShort, detuning, lengthened, ownRun, setOut, swingOf } from './comparisons';
import { descend, startDescent, type Descent } from './descent';
import { fullRun } from './full-run';
import type { Aim } from './goals';
import { freeCorners } from './knots';
import { laterSwing, needsLonger } from './later-swing';
import { firstAim, isBetter, tightened } from './ranking';
import { runCost, searchPlan, type Fineness } from './search-grids';
import { lawThrough, modelOf, planWith, subjectOf, type Subject } from './subject';
import { tidied } from './tidy';
import { Trials } from './trials';
import { bestCorner, breakCount, nextBreak, settleCorner, type Break } from './two-speed';

type Stage =
  | { name: 'own' }
  | { name: 'two-speed'; tried: Break[] }
  | { name: 'settle'; corner: Point; retries: number }
  | { name: 'free'; fineness: Fineness; descent: Descent; retries: number }
  | { name: 'tidy'; descent: Descent; retries: number }
  | { name: 'finish' | 'done' };

/** Plain data, from which the search goes on in any process. */
export interface ClosureState {
  subject: Subject;
  aim: Aim;
  stage: Stage;
  findings: ClosureResult;
  /** It never goes back, though the search may. */
  progress: number;
}

export interface ClosureStep {
  state: ClosureState;
  done: boolean;
}

const MOST_ROUNDS = { coarse: 30, fine: 5 };
const IDLE_ROUNDS = 2;
const MOST_RETRIES = 2;
/** A round makes a run for each corner, so a costly model gets fewer. */
const CORNERS = { least: 16, most: 48, updates: 8e8 };

/** One stage's work on a state. */
class Search {
  constructor(
    private readonly model: Project,
    private readonly state: ClosureState,
  ) {}

  private trials(fineness: Fineness, corners: Point[] = []): Trials {
    const { subject, aim } = this.state;
    const full = planWith(this.model, subject, lawThrough(subject, corners));
    return new Trials(searchPlan(full, subject, fineness), subject, aim);
  }

  private at(stage: Stage, found: Partial<ClosureResult> = {}, aim = this.state.aim): ClosureState {
    return { ...this.state, aim, stage, findings: { ...this.state.findings, ...found } };
  }

  /** Gives a law its full run. If that shows what the search had not seen, `again` is the state to search from. */
  private confirm(trials: Trials, corners: Point[], retries: number) {
    const { subject, aim, findings } = this.state;
    const { run } = fullRun(planWith(this.model, subject, lawThrough(subject, corners)), subject);
    const best = isBetter(run, findings.best, aim) ? run : findings.best;
    const state = { ...this.state, findings: { ...findings, best } };
    if (retries === MOST_RETRIES) return { best };
    const latest = Math.max(run.highest.time, run.misses.length > 0 ? run.lowest.time : 0);
    if (latest > subject.horizon && subject.horizon < subject.duration)
      return { best, again: { ...state, subject: { ...subject, horizon: subject.duration } } };
    const levels = run.misses.length > 0 ? trials.judge(corners)?.levels : undefined;
    const { least, overspeed } = aim;
    const met =
      levels &&
      levels.least <= least.margin / aim.scale &&
      levels.overspeed <= (overspeed ? overspeed.margin / overspeed.limit : 0);
    return { best, again: met ? { ...state, aim: tightened(aim, run.misses) } : undefined };
  }

  /** The search begun again with longer runs, if these corners leave a swing that grows after its own. */
  private restarted(corners: Point[]): ClosureState | undefined {
    const { subject, aim, progress } = this.state;
    const longer = needsLonger(this.model, subject, aim, corners);
    return longer && { ...setOut(this.model, longer), subject: longer, stage: { name: 'own' }, progress };
  }

  private startFree(corner: Point, found: Partial<ClosureResult>): ClosureState {
    const { subject, aim } = this.state;
    if (subject.spec.form === 'two-speed') return this.at({ name: 'finish' }, found);
    const { plan } = this.trials('coarse', [corner]);
    const most = clamp(Math.floor(CORNERS.updates / runCost(plan)), CORNERS.least, CORNERS.most);
    const descent = startDescent(subject, freeCorners(subject, [corner], most));
    const rescaled = firstAim(swingOf(plan), aim.least.limit, aim.overspeed?.limit);
    return this.at({ name: 'free', fineness: 'coarse', descent, retries: 0 }, found, rescaled);
  }

  next(): ClosureState {
    const { subject, stage, findings } = this.state;
    switch (stage.name) {
      case 'own': {
        // No law is slower than the straight one.
        const hopeless = findings.straight.misses.some(({ kind }) => kind === 'strokeRate');
        const own = ownRun(this.model, subject);
        return this.at(hopeless ? { name: 'finish' } : { name: 'two-speed', tried: [] }, { own });
      }
      case 'two-speed': {
        const another = nextBreak(this.trials('coarse'), stage.tried);
        const tried = another ? [...stage.tried, another] : stage.tried;
        const corner = bestCorner(tried);
        const draft = lawThrough(subject, [corner]);
        if (another) return this.at({ ...stage, tried }, { draft });
        return this.restarted([corner]) ?? this.at({ name: 'settle', corner, retries: 0 }, { draft });
      }
      case 'settle': {
        const trials = this.trials('fine', [stage.corner]);
        const corner = settleCorner(trials, stage.corner);
        const { best, again } = this.confirm(trials, [corner], stage.retries);
        if (again) return { ...again, stage: { ...stage, retries: stage.retries + 1 } };
        return this.startFree(corner, { best, twoSpeed: best, draft: undefined });
      }
      case 'free': {
        const { fineness, retries } = stage;
        const descent = descend(this.trials(fineness, fineness === 'fine' ? stage.descent.corners : []), stage.descent);
        const found = { draft: lawThrough(subject, descent.corners) };
        if (descent.idle < IDLE_ROUNDS && descent.rounds < MOST_ROUNDS[fineness])
          return this.at({ ...stage, descent }, found);
        const afresh = startDescent(subject, descent.corners, descent.stiffness);
        if (fineness === 'fine') return this.at({ name: 'tidy', descent: afresh, retries }, found);
        return this.restarted(descent.corners) ?? this.at({ ...stage, fineness: 'fine', descent: afresh }, found);
      }
      case 'tidy': {
        const { descent, retries } = stage;
        const trials = this.trials('fine', descent.corners);
        const { best, again } = this.confirm(trials, tidied(trials, descent.corners), retries);
        if (!again) return this.at({ name: 'finish' }, { best });
        return { ...again, stage: { name: 'free', fineness: 'fine', descent, retries: retries + 1 } };
      }
      default:
        return this.at(
          { name: 'done' },
          {
            draft: undefined,
            cutShort: cutShort(this.model, subject, findings.best.opening),
            automaticStep: automaticStep(this.model, subject, findings.best.opening),
            later: laterSwing(this.model, subject, findings.best.opening),
            detuning: detuning(this.model, subject, findings),
          },
        );
    }
  }
}

function progressOf({ stage, subject }: ClosureState): number {
  const twoSpeed = subject.spec.form === 'two-speed' ? 0.85 : 0.25;
  if (stage.name === 'own') return 0.02;
  if (stage.name === 'two-speed') return 0.04 + ((twoSpeed - 0.04) * stage.tried.length) / breakCount(subject);
  if (stage.name === 'settle') return twoSpeed;
  if (stage.name === 'done') return 1;
  if (stage.name !== 'free' || stage.retries > 0) return 0.95;
  // Most searches settle well before their last round.
  const share = Math.sqrt(stage.descent.rounds / MOST_ROUNDS[stage.fineness]);
  return stage.fineness === 'coarse' ? 0.3 + 0.3 * share : 0.6 + 0.35 * share;
}

/** One step of the search for the best closure. The same project and spec always take the same steps. */
export function closureStep(project: Project, spec: ClosureSpec, before?: ClosureState): ClosureStep {
  const model = modelOf(project, spec);
  const state: ClosureState = before
    ? new Search(model, before).next()
    : { ...setOut(model, lengthened(model, subjectOf(planRun(model, 0), spec))), stage: { name: 'own' }, progress: 0 };
  return {
    state: { ...state, progress: Math.max(state.progress, progressOf(state)) },
    done: state.stage.name === 'done',
  };
}

/** The whole search, in this process. */
export function bestClosure(project: Project, spec: ClosureSpec): ClosureResult {
  let step = closureStep(project, spec);
  while (!step.done) step = closureStep(project, spec, step.state);
  return step.state.findings;
}
