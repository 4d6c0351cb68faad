import { execFileSync } from 'node:child_process';
import { simulate } from '@main/engine/simulate';
import { median } from 'd3-array';
import { aTree } from '../support/large-networks';
import { aLine, areaOf, section, withScenario } from '../support/lines';
import { textbookSolver } from '../support/textbook-solver';

const ROUNDS = 9;

/** One pipe of 1,000 reaches, shut at once, for 200,000 steps, with envelopes and two gauges. */
const line = aLine({
  head: 150,
  velocity: 0.03 / areaOf(0.3),
  sections: [section({ length: 1200, diameter: 0.3, waveSpeed: 1200, friction: { darcy: 0.02 } })],
  duration: 200,
  timeStep: 0.001,
});

const baselineRate = (program) => JSON.parse(execFileSync(program, { encoding: 'utf8' })).updatesPerSecond;

const describeRatios = (ratios) =>
  `${median(ratios).toFixed(2)} (${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)})`;

/** The solvers take turns, and ratios are taken within a round, so that a busy machine slows them alike. */
export function benchSolver(baseline?) {
  const { nodes, pipes, gridPoints, steps } = simulate(line);
  const updates = gridPoints * steps;
  const solvers = {
    'WebAssembly SIMD': () => updates / simulate(line).solveSeconds,
    ...(baseline && {
      'native baseline': () => baselineRate(baseline),
    }),
    'plain twin, C⁺ and C⁻': () => updates / simulate(line, undefined, { kernel: 'plain' }).solveSeconds,
    'plain JavaScript, H and Q': () => {
      const started = performance.now();
      textbookSolver(
        line,
        nodes.map((node) => node.initialHead),
        [pipes[0].initialFlow],
      );
      return (1000 * updates) / (performance.now() - started);
    },
  };
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(solvers).map((solve) => solve()));
  console.log(`One pipe, ${gridPoints} points, ${steps} steps; median of ${ROUNDS} rounds`);
  for (const [index, name] of Object.keys(solvers).entries()) {
    const rate = `${(median(rounds, (round) => round[index]) / 1e6).toFixed(0).padStart(5)} million updates/s`;
    const ratios = rounds.map((round) => round[0] / round[index]);
    console.log(`  ${name.padEnd(26)}${rate}${index ? `   SIMD ratio ${describeRatios(ratios)}` : ''}`);
  }
}

/** Short pipes and many junctions, against the same baseline; and the same tree eight times as large. */
export function benchTree(baseline?) {
  const rateOf = (tree) => {
    const { gridPoints, steps, solveSeconds } = simulate(tree);
    return (gridPoints * steps) / solveSeconds;
  };
  const [tree, large] = [aTree(10, 10_000), aTree(13, 1250)];
  const rounds = Array.from({ length: ROUNDS }, () => [
    rateOf(tree),
    baseline ? baselineRate(baseline) : rateOf(line),
    rateOf(large),
  ]);
  const ratios = (column) => describeRatios(rounds.map((round) => round[0] / round[column]));
  console.log(`A tree of 1,023 pipes of 10 reaches, 10,000 steps; median of ${ROUNDS} rounds`);
  console.log(`  ${(median(rounds, (round) => round[0]) / 1e6).toFixed(0)} million updates/s`);
  console.log(`  over the rate of ${baseline ? 'the native baseline' : 'the single pipe'}: ${ratios(1)}`);
  console.log(`  over the rate of a tree of 8,191 pipes: ${ratios(2)}`);
}

/** What each model costs on the same line, as a multiple of steady friction in the same round. */
export function benchModels() {
  const rough = structuredClone(line);
  rough.pipes[0].sections[0].friction = { roughness: 1e-4 };
  const models = {
    'gas cavity model': withScenario(line, { cavitation: 'gas' }),
    'vapour cavity model': withScenario(line, { cavitation: 'vapour' }),
    'unsteady friction': withScenario(line, { friction: 'unsteady' }),
    'quasi-steady, from a roughness': withScenario(rough, { friction: 'quasi-steady' }),
    'unsteady, from a roughness': withScenario(rough, { friction: 'unsteady' }),
  };
  console.log(`Cost over that of steady friction; median of ${ROUNDS} rounds`);
  for (const [name, project] of Object.entries(models)) {
    const ratios = Array.from({ length: ROUNDS }, () => simulate(project).solveSeconds / simulate(line).solveSeconds);
    console.log(`  ${name.padEnd(32)}${describeRatios(ratios)}`);
  }
}
