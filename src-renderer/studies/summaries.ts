import { knobLabel } from '@shared/project/design/knobs';
import { STUDY_DEFAULTS, type ParameterRange, type StudySpec } from '@shared/project/design/studies';
import { rangesOfStudy, scenariosOfStudy } from '@shared/project/design/study-problems';
import type { Project } from '@shared/project/schema';
import { counted, formatCount } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import { knobIn, stagedScenario, type Staged } from './staged';

/** A first pass of twelve, and what it usually takes to close in. */
const SIZING_TRIALS = 24;

/** The scenario in which a study's parameters are picked: the first of its own that has them. */
export function stageOf(project: Project, study: StudySpec): Staged {
  const all = scenariosOfStudy(project, study).map((id) => stagedScenario(project, id));
  const fitting = all.find((staged) => rangesOfStudy(study).every(({ range }) => knobIn(staged, range)));
  return fitting ?? all[0] ?? stagedScenario(project);
}

/** What a study varies, and where. */
export function studySummary(project: Project, study: StudySpec, units: Units): string {
  const staged = stageOf(project, study);
  const inWords = (range: ParameterRange) => {
    const knob = knobIn(staged, range);
    if (!knob) return range.field;
    const { quantity } = knob;
    return `${knobLabel(knob, range)}, from ${units.digits(quantity, range.from)} to ${units.format(quantity, range.to)}`;
  };
  const ids = scenariosOfStudy(project, study);
  const varied =
    study.type === 'closure'
      ? [`“${study.target}” shut in ${units.format('time', study.closingTime)}`]
      : [
          ...(study.type === 'uncertainty' ? ['Wave speed, friction and timing'] : []),
          ...rangesOfStudy(study).map(({ range }) => inWords(range)),
        ];
  return `${varied.join('; ')}, in ${ids.length === 1 ? `“${ids[0]}”` : counted(ids.length, 'scenario')}`;
}

/** How many runs a study makes. A search stops when it has its answer, so its count is rough. */
export function runCount(project: Project, study: StudySpec): string {
  switch (study.type) {
    case 'sweep':
      return counted(
        study.axes.reduce((product, { points = STUDY_DEFAULTS.points }) => product * points, 1),
        'run',
      );
    case 'uncertainty':
      return `${counted(study.samples ?? STUDY_DEFAULTS.samples, 'run')}, and one of the scenario as it stands`;
    case 'worst-case':
      return `${formatCount(study.points ?? STUDY_DEFAULTS.searchPoints)} runs, then up to 50 more around the worst`;
    case 'sizing':
      return `About ${counted(SIZING_TRIALS * scenariosOfStudy(project, study).length, 'run')}`;
    case 'closure':
      return 'It makes runs until the law stops improving';
  }
}
