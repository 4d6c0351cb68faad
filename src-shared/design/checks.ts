import { greatest } from 'd3-array';
import { limitsFor, type ClassLimits } from '../project/design/criteria';
import { findElement } from '../project/design/knobs';
import type { Project } from '../project/schema';
import type { Channel } from '../results/channels';
import type { DeviceResult, RunResult, Warning } from '../results/types';
import type { Check, Doubt, Gap, RunChecks, Verdict } from './check-types';
import { allowedStress, holds, pointRules, under, within, type PointPressures } from './ratings';
import { sectionPoints } from './section-points';
import { checkedWall, type CheckedWall } from './wall';

/** The run ended before its extremes were reached. */
export const UNFINISHED: Warning['code'][] = ['still-rising', 'still-falling', 'still-swinging', 'law-unfinished'];
/** Its extremes are not those of the plant. */
const UNSOUND: Warning['code'][] = ['below-vapour', 'hunting'];

type Lack = Pick<Gap, 'kind' | 'lacks'> & { at: string };

function* wallLacks(wall: CheckedWall, limits: ClassLimits, at: string): Generator<Lack> {
  const stressed = limits.allowableStress ?? limits.strengthShare;
  if (stressed && !wall.thickness) yield { kind: 'stress', lacks: 'thickness', at };
  else if (stressed && !allowedStress(wall, limits)) yield { kind: 'stress', lacks: 'strength', at };
  if (limits.ratedShare && !wall.ratedPressure) yield { kind: 'class', lacks: 'class', at };
  if (limits.bucklingFactor && !(wall.thickness && wall.plateModulus))
    yield { kind: 'buckling', lacks: wall.thickness ? 'modulus' : 'thickness', at };
}

/** As far out as the error of the step may put them. A pressure that does not move has no such error. */
function widened({ initial, highest, lowest }: PointPressures, error: number): PointPressures {
  return {
    initial,
    highest: highest + Math.min(error, highest - initial),
    lowest: lowest - Math.min(error, initial - lowest),
  };
}

function pipeChecks(model: Project, result: RunResult, limits: ClassLimits) {
  const [checks, lacks, error] = [[] as Check[], [] as Lack[], result.grid.check?.change ?? 0];
  let narrow = false;
  for (const [index, { id, sections }] of model.pipes.entries()) {
    let end = 0;
    for (const [section, spec] of sections.entries()) {
      const wall = checkedWall(spec, model.design?.wall);
      const rules = pointRules(wall, limits, result.conditions);
      lacks.push(...wallLacks(wall, limits, id));
      const start = end;
      end += spec.length;
      const points = rules.length > 0 ? sectionPoints(result.pipes[index]!, start, end) : [];
      for (const { side, rate } of rules) {
        const worst = greatest(points, (point) => rate(point).utilisation)!;
        const rating = rate(worst);
        checks.push({
          ...rating,
          pass: holds(rating),
          time: worst[`${side}Time`],
          pipe: id,
          section,
          chainage: worst.chainage,
        });
        narrow ||= error > 0 && !points.every((point) => holds(rate(widened(point, error))));
      }
    }
  }
  return { checks, lacks, narrow };
}

function* deviceChecks(
  model: Project,
  device: DeviceResult,
  limits: ClassLimits,
  emptied: boolean,
): Generator<Check | Lack> {
  const spec = findElement(model, device.id)!;
  const channel = (key: Channel) => device.channels.find((each) => each.key === key)!;
  // An empty tank or vessel stops at its limit, so the figure alone would pass.
  const checked = (rating: ReturnType<typeof under>, time: number, sound = true): Check => ({
    ...rating,
    pass: sound && holds(rating),
    time,
    device: spec.id,
  });
  if (spec.type === 'surge-tank' || spec.type === 'one-way-tank') {
    const { values, min, max, minTime, maxTime } = channel('level');
    const bottom = (spec.floor ?? spec.elevation) + (limits.submergence?.value ?? 0);
    if (limits.submergence || emptied)
      yield checked(within('bottom-level', values[0]!, min, bottom, -1), minTime, !emptied);
    if (spec.type === 'one-way-tank' || !limits.freeboard) return;
    if (spec.crest === undefined) yield { kind: 'top-level', lacks: 'crest', at: spec.id };
    else yield checked(within('top-level', values[0]!, max, spec.crest - limits.freeboard.value, 1), maxTime);
  } else if (spec.type === 'air-vessel' && (limits.vesselReserve || emptied)) {
    const { max, maxTime } = channel('gasVolume');
    yield checked(
      under('gas-volume', max, spec.totalVolume * (1 - (limits.vesselReserve?.value ?? 0))),
      maxTime,
      !emptied,
    );
  } else if ('ratedSpeed' in spec && limits.overspeed) {
    const { min, max, minTime, maxTime } = channel('speed');
    const rise = 100 * (Math.max(max, -min) / spec.ratedSpeed - 1);
    yield checked(under('overspeed', rise, limits.overspeed.value), max >= -min ? maxTime : minTime);
  }
}

function gapsOf(lacks: Lack[]): Gap[] {
  return Array.from(Map.groupBy(lacks, (lack) => `${lack.kind} ${lack.lacks}`).values(), (alike) => {
    const { at, ...lack } = alike[0]!;
    return { ...lack, first: at, count: alike.length };
  });
}

export function governingOf<Rated extends Pick<Check, 'pass' | 'utilisation'>>(checks: Rated[]): Rated | undefined {
  const failed = checks.filter(({ pass }) => !pass);
  return greatest(failed.length > 0 ? failed : checks, ({ utilisation }) => utilisation);
}

/** The verdict on several runs. */
export function worstVerdict(verdicts: Verdict[]): Verdict {
  return (['fail', 'undecided', 'pass'] as const).find((verdict) => verdicts.includes(verdict)) ?? 'unchecked';
}

/** Holds a run to the limits of its load class. `model` has the run's scenario first, with its overrides made. */
export function checkRun(model: Project, result: RunResult): RunChecks {
  const { loadClass = 'normal' } = model.scenarios[0]!;
  const limits = limitsFor(model.design?.limits, loadClass);
  const { checks, lacks, narrow } = pipeChecks(model, result, limits);
  for (const device of result.devices?.list ?? []) {
    const emptied = result.warnings.some((warning) => warning.code === 'emptied' && warning.device === device.id);
    for (const found of deviceChecks(model, device, limits, emptied)) {
      if ('lacks' in found) lacks.push(found);
      else checks.push(found);
    }
  }
  const governing = governingOf(checks);
  const doubts: Doubt[] = result.warnings.filter(({ code }) => UNSOUND.includes(code) || UNFINISHED.includes(code));
  if (narrow && governing!.pass) doubts.push({ code: 'within-step-error' });
  const verdict = !governing ? 'unchecked' : !governing.pass ? 'fail' : doubts.length > 0 ? 'undecided' : 'pass';
  return { loadClass, verdict, checks, governing, doubts, gaps: gapsOf(lacks) };
}
