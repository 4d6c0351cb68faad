import { InputError, SolverError } from '@shared/errors';
import { conditionsOf } from '@shared/physics/fluid';
import { withOverrides } from '@shared/project/design/overrides';
import { fieldsOf, freeName, quoted, rangeProblem, suggestion } from '@shared/project/fields';
import type { Project, Scenario } from '@shared/project/schema';
import { drivenAt, periodicSources } from '@shared/resonance/scan-sources';
import {
  DEFAULT_SCAN_POINTS,
  SCAN_RULES,
  scanRangeSchema,
  type PeriodicSource,
  type Scan,
  type ScanPoint,
  type ScanRequest,
} from '@shared/resonance/scan-types';
import { roundSignificant } from '@shared/units/numbers';
import { executeRun, type RunOptions } from '../simulate';
import { planRun } from '../transient/plan';
import { crossingTime } from './crossing-time';
import { readRun } from './read-run';

const PROGRESS_REPORTS = 200;

function frequenciesOf({ from, to, points = DEFAULT_SCAN_POINTS }: ScanRequest): number[] {
  const given: Record<string, number> = { from, to, points };
  for (const field of fieldsOf(scanRangeSchema)) {
    const problem = rangeProblem(field, given[field.key]!);
    if (problem) throw new InputError(`the scan’s “${field.key}” ${problem}`);
  }
  if (!Number.isInteger(points)) throw new InputError('the scan’s “points” must be a whole number');
  if (to <= from) throw new InputError(`the scan must go up in frequency, not from ${from} Hz to ${to} Hz`);
  return Array.from({ length: points }, (_, at) => roundSignificant(from + ((to - from) * at) / (points - 1), 12));
}

function sourceAt(project: Project, scenario: Scenario, target: string): PeriodicSource {
  const sources = periodicSources(project, scenario);
  const source = sources.find((each) => each.target === target);
  if (source) return source;
  const hint = suggestion(
    target,
    sources.map((each) => each.target),
  );
  throw new InputError(
    `${quoted(target)} is not a rotating cock or a piston, and has no sine or repeating law by the clock in scenario ${quoted(scenario.id)}${hint}`,
  );
}

/** The project with a gauge at the source; at both its ends if it is a link. Also the name of the first such gauge. */
function gaugedAt(project: Project, target: string): { gauged: Project; sourceGauge: string } {
  const link = project.links?.find(({ id }) => id === target);
  const gauges = [...project.gauges];
  const names = (link ? [link.from, link.to] : [target]).map((node) => {
    if (!gauges.some((gauge) => gauge.node === node)) gauges.push({ id: freeName(gauges, node), node });
    return gauges.find((gauge) => gauge.node === node)!.id;
  });
  return { gauged: { ...project, gauges }, sourceGauge: names[0]! };
}

/** Runs a scenario of a checked project at each frequency of one periodic source. It fails only if every point does. */
export function scanFrequencies(
  base: Project,
  scenarioIndex: number,
  request: ScanRequest,
  options: RunOptions = {},
): Scan {
  const project = withOverrides(base, scenarioIndex);
  const scenario = project.scenarios[scenarioIndex]!;
  const frequencies = frequenciesOf(request);
  const source = sourceAt(project, scenario, request.target);
  const { gauged, sourceGauge } = gaugedAt(project, source.target);
  // Until the echoes are back, every cycle is alike, and the swing only seems to have settled.
  const echoes = SCAN_RULES.leastCrossings * crossingTime(project, scenario);
  const errors: Error[] = [];
  let reported = 0;
  const points = frequencies.map((frequency, index): ScanPoint => {
    const speed = { frequency, ...(source.cyclesPerTurn && { turnsPerSecond: frequency / source.cyclesPerTurn }) };
    const duration = Math.max(scenario.duration, source.start + Math.max(echoes, SCAN_RULES.leastCycles / frequency));
    const driven = drivenAt(gauged, { ...scenario, duration }, source, frequency);
    // It keeps its place among the scenarios, so that a refusal names the right one.
    const scenarios = project.scenarios.with(scenarioIndex, driven.scenarios[0]!);
    const onProgress = (share: number) => {
      const done = Math.floor((PROGRESS_REPORTS * (index + share)) / frequencies.length);
      if (done > reported) options.onProgress?.((reported = done) / PROGRESS_REPORTS);
    };
    try {
      const result = executeRun(planRun({ ...driven, scenarios }, scenarioIndex), {
        ...options,
        animation: false,
        onProgress,
      });
      return { ...speed, ...readRun(result, source, frequency, sourceGauge) };
    } catch (error) {
      if (!(error instanceof InputError || error instanceof SolverError)) throw error;
      errors.push(error);
      return { ...speed, failure: error.message };
    }
  });
  options.onProgress?.(1);
  if (errors.length === points.length) throw errors[0];
  const gauges = gauged.gauges.map(({ id }) => id);
  return { project: project.name, scenario: scenario.id, source, conditions: conditionsOf(project), gauges, points };
}
