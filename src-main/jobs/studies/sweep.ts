import type { StudyCase, SweepResult } from '@shared/design/study-types';
import { STUDY_DEFAULTS, type StudyOfKind } from '@shared/project/design/studies';
import { cross } from 'd3-array';
import { spaced } from '../../engine/design/sampling';
import type { Shard } from '../../formats/shards';
import { headingsOf } from './headings';
import type { Session } from './session';

function gridOf(axes: number[][]): number[][] {
  return axes.length === 1 ? axes[0]!.map((value) => [value]) : cross(axes[0]!, axes[1]!);
}

export async function sweep(session: Session<StudyOfKind<'sweep'>>, shard?: Shard): Promise<SweepResult> {
  const { spec } = session;
  const axes = spec.axes.map((axis) => spaced(axis, axis.points ?? STUDY_DEFAULTS.points, axis.logarithmic));
  const own = gridOf(axes).filter((_, at) => !shard || at % shard.count === shard.index - 1);
  const [headings, cases] = [headingsOf(session), own.map((): StudyCase | undefined => undefined)];
  const findings = (): SweepResult => ({
    type: 'sweep',
    spec,
    ...headings,
    axes,
    cases: cases.filter((each) => !!each),
  });
  let done = 0;
  session.tell(0, findings);
  await session.each(
    'figures',
    own.map((values) => ({ scenario: spec.scenario, values })),
    (reading, at) => {
      cases[at] = { values: own[at]!, ...reading };
      session.tell(++done / own.length, findings);
    },
  );
  return findings();
}
