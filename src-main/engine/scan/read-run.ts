import { rangeOf } from '@shared/charts/spec';
import { SCAN_RULES, type PeriodicSource, type ScanReading } from '@shared/resonance/scan-types';
import type { Channel } from '@shared/results/channels';
import type { RunResult, Warning } from '@shared/results/types';
import { LastCycles } from './cycles';

/** Cycles that differ by less than this, in metres, are alike however small their swing. */
const NEGLIGIBLE = 1e-4;
/** Under this share of the flow's own size, a mean is rounding. */
const NIL_MEAN = 1e-6;
const STEP_TOO_LONG: Warning['code'][] = ['law-unresolved', 'device-unresolved', 'coarse-step'];

/** `sourceGauge` stands at the source, where that is a node. It is read for its flow, unless the device keeps one. */
export function readRun(
  result: RunResult,
  source: PeriodicSource,
  frequency: number,
  sourceGauge?: string,
): ScanReading {
  const { timeStep, devices, extremes, warnings } = result;
  const duration = result.steps * timeStep;
  const cyclesIn = (share: number) => Math.floor(share * (duration - source.start) * frequency + 1e-6);
  const [cycles, watched] = [cyclesIn(1 / 4), cyclesIn(1 / 2)];

  const perCycle = result.gauges.map(({ head }) => new LastCycles(head, timeStep, frequency).ranges(watched));
  const gauges = result.gauges.map(({ id, elevation }, gauge) => {
    const [low, high] = rangeOf(perCycle[gauge]!.slice(0, cycles));
    return { id, swing: high - low, highest: high - elevation, lowest: low - elevation };
  });
  const allowed = Math.max(NEGLIGIBLE, SCAN_RULES.settledWithin * rangeOf([gauges.map(({ swing }) => swing)])[1]);
  const agree = (values: number[]) => rangeOf([values]).reduce((low, high) => high - low) <= allowed;

  const own = (key: Channel) => {
    const channel = devices?.list.find(({ id }) => id === source.target)?.channels.find((each) => each.key === key);
    return channel && new LastCycles(channel.values, timeStep * devices!.stride, frequency);
  };
  const flow =
    own('flow') ?? new LastCycles(result.gauges.find(({ id }) => id === sourceGauge)!.flow, timeStep, frequency);
  const meanFlow = flow.mean(cycles);
  const [least, most] = flow.ranges(1)[0]!;
  return {
    duration,
    cycles,
    gauges,
    meanFlow: Math.abs(meanFlow) < NIL_MEAN * (most - least) ? 0 : meanFlow,
    ...(source.kind === 'piston' && { meanPower: own('power')!.mean(cycles) }),
    wholeRun: { highest: extremes.highest.pressure, lowest: extremes.lowest.pressure },
    settled: perCycle.every((ranges) => agree(ranges.map(([low]) => low)) && agree(ranges.map(([, high]) => high))),
    valid: result.valid,
    resolved: !warnings.some(({ code }) => STEP_TOO_LONG.includes(code)),
    cavitates: warnings.some(({ code }) => code === 'column-separation'),
    warnings: warnings.filter((warning) => 'device' in warning || warning.code === 'free-air-fixed'),
  };
}
