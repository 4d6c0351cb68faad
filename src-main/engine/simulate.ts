import { scenarioIndexOf } from '@shared/project/check';
import type { Project } from '@shared/project/schema';
import type { RunResult } from '@shared/results/types';
import { largestCavity } from './results/cavities';
import { deviceHistories, deviceWarnings, triggerTimes } from './results/devices';
import { listStations, nodeResults, pipeEnvelopes } from './results/envelopes';
import { findExtremes } from './results/extremes';
import { gridReport } from './results/grid-report';
import { sitesOf } from './results/sites';
import { collectWarnings } from './results/warnings';
import { DeviceRecorder } from './transient/device-recorder';
import { FrameRecorder } from './transient/frame-recorder';
import { GaugeRecorder } from './transient/gauge-recorder';
import { simdAvailable } from './transient/kernel/simd-kernel';
import { planRun, type RunPlan } from './transient/plan';
import { Stepper } from './transient/stepper';
import { ENGINE_VERSION } from './version';

export interface RunOptions {
  kernel?: RunResult['kernel'];
  /** Without animation, only the first and the last frame are kept. */
  animation?: boolean;
  /** Called with the share done, a few hundred times at most. */
  onProgress?: (share: number) => void;
  /** Called in the steady state, and then after every step. */
  onStep?: (stepper: Stepper) => void;
}

/** The stability check reads every point, so it is spaced out to cost little. */
const LEAST_STEPS_BETWEEN_CHECKS = { few: 32, many: 128 };
const MANY_PIPES = 100;
const CHECKS = 500;

function advanceTo(
  step: number,
  stepper: Stepper,
  gauges: GaugeRecorder,
  devices: DeviceRecorder,
  onStep: RunOptions['onStep'],
): void {
  while (stepper.step < step) {
    stepper.advance();
    gauges.record();
    if (devices.devices.length > 0) devices.record();
    onStep?.(stepper);
  }
}

export function executeRun(plan: RunPlan, options: RunOptions = {}): RunResult {
  const { kernel = simdAvailable() ? 'simd' : 'plain', animation = true, onProgress, onStep } = options;
  const { network, steps, timeStep, gridPoints } = plan;
  const stepper = new Stepper(plan, kernel);
  const stations = listStations(stepper);
  const gauges = new GaugeRecorder(stepper);
  const recorder = new DeviceRecorder(stepper);
  const frames = new FrameRecorder(plan, stepper.mesh, animation);

  const started = performance.now();
  gauges.record();
  recorder.record();
  onStep?.(stepper);
  frames.record(stepper.field, 0);
  const checkStride = Math.max(
    LEAST_STEPS_BETWEEN_CHECKS[network.pipes.length > MANY_PIPES ? 'many' : 'few'],
    Math.ceil(steps / CHECKS),
  );
  const nextMultiple = (stride: number) => (Math.floor(stepper.step / stride) + 1) * stride;
  while (stepper.step < steps) {
    const [frameStep, checkStep] = [frames.stride, checkStride].map((stride) => Math.min(steps, nextMultiple(stride)));
    advanceTo(Math.min(frameStep!, checkStep!), stepper, gauges, recorder, onStep);
    if (stepper.step === frameStep) frames.record(stepper.field, Math.ceil(frameStep / frames.stride));
    if (stepper.step !== checkStep) continue;
    stepper.checkStability();
    onProgress?.(stepper.step / steps);
  }
  stepper.finish();
  const solveSeconds = (performance.now() - started) / 1000;

  const pipes = pipeEnvelopes(stepper, stations);
  const sites = sitesOf(stepper, stations, pipes);
  const cavity = largestCavity(stepper, sites);
  const extremes = { ...findExtremes(network, pipes, sites), ...(cavity && { cavity }) };
  const [devices, triggers] = [deviceHistories(stepper, recorder), triggerTimes(stepper)];
  const warnings = collectWarnings(
    stepper,
    sites,
    extremes,
    deviceWarnings(stepper, recorder, devices),
    gauges.histories,
  );
  return {
    engineVersion: ENGINE_VERSION,
    kernel,
    conditions: network.conditions,
    timeStep,
    steps,
    gridPoints,
    solveSeconds,
    valid: !warnings.some((warning) => warning.code === 'below-vapour'),
    extremes,
    warnings,
    grid: gridReport(plan),
    gauges: gauges.histories,
    nodes: nodeResults(stepper),
    pipes,
    frames: frames.frames,
    ...(devices && { devices }),
    ...(triggers && { triggers }),
    ...(plan.changes.length > 0 && { changes: plan.changes }),
  };
}

/** Runs a scenario of a checked project; the first, unless one is named. */
export function simulate(project: Project, scenarioId?: string, options?: RunOptions): RunResult {
  return executeRun(planRun(project, scenarioIndexOf(project, scenarioId)), options);
}
