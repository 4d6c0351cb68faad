import type { ClosureResult } from '@shared/design/closure-types';
import type { Point, Project } from '@shared/project/schema';
import { roundSignificant } from '@shared/units/numbers';
import { ifItRuns, plainRun } from './comparisons';
import type { Aim } from './goals';
import { searchPlan } from './search-grids';
import { lawThrough, planWith, type Subject } from './subject';
import { Trials } from './trials';

// Where a pipe's sections differ, its modes beat, and a search would gladly put the highest crest just past its run.

/** Round trips after the closure: those that the search then follows, and those that its answer is watched for. */
const FOLLOWED = { search: 40, answer: 160 };
/** Of the surge. */
const NOTABLE = 0.003;

function followed(subject: Subject, trips: number): Subject {
  const duration = roundSignificant(subject.start + subject.spec.closingTime + trips * subject.roundTrip, 2);
  return { ...subject, duration, horizon: duration };
}

/** The subject with a longer run, if this law does worse in that than in its own. */
export function needsLonger(model: Project, subject: Subject, aim: Aim, corners: Point[]): Subject | undefined {
  const longer = followed(subject, FOLLOWED.search);
  if (longer.duration <= subject.duration) return undefined;
  const [own, later] = [subject, longer].map((each) =>
    ifItRuns(() => {
      const plan = searchPlan(planWith(model, longer, lawThrough(longer, corners)), longer, 'coarse');
      return new Trials({ ...plan, steps: Math.ceil(each.duration / plan.timeStep) }, each, aim).judge(corners);
    }),
  );
  const grows =
    own && later && (['highest', 'least'] as const).some((goal) => later.levels[goal] > own.levels[goal] + NOTABLE);
  return grows ? longer : undefined;
}

export function laterSwing(model: Project, subject: Subject, opening: Point[]): ClosureResult['later'] {
  const longer = followed(subject, FOLLOWED.answer);
  if (longer.duration <= subject.duration) return undefined;
  return ifItRuns(() => {
    const { highest, lowest } = plainRun(searchPlan(planWith(model, longer, opening), longer, 'fine')).extremes;
    return Math.max(highest.time, lowest.time) > subject.duration ? { highest, lowest } : undefined;
  });
}
