import { InputError } from '@shared/errors';
import { checkNetworkSize } from '@shared/limits';
import { checkProject, scenarioIndexOf } from '@shared/project/check';
import { fieldOf, freeName, quoted } from '@shared/project/fields';
import { missingReference } from '@shared/project/model-problems';
import { isNetworkFile, networkOptionsSchema, type NetworkOptions } from '@shared/project/network-options';
import { scenarioSchema, type Project, type Scenario } from '@shared/project/schema';
import { counted } from '@shared/units/numbers';
import { Option, type Command } from 'commander';
import type { NetworkFile } from '../../formats/epanet/read-network';
import type { ProjectFile } from '../../formats/project-file';
import { collect, fieldArgument } from './arguments';
import { openProjectFile, readInput, warn } from './io';
import { applyRule, ruleArgument, type WaveSpeedRule } from './wave-speed-rule';

const SCENARIO_KEYS = ['duration', 'timeStep', 'friction', 'cavitation', 'demands'] as const;

export interface ModelFlags extends NetworkOptions, Partial<Pick<Scenario, (typeof SCENARIO_KEYS)[number]>> {
  scenario?: string;
  waveSpeedRule?: WaveSpeedRule[];
  gauge?: string[];
}

export interface Model extends ProjectFile, Partial<Pick<NetworkFile, 'simplifications' | 'agreement'>> {
  /** The index of the chosen scenario. */
  scenario: number;
  /** What an archive keeps: a project file as it is, without the changes of the flags. */
  original: Project;
}

function modelOption(key: 'friction' | 'cavitation' | 'demands', help: string): Option {
  return new Option(`--${key} <model>`, help).choices(scenarioSchema.shape[key].unwrap().out.options);
}

/** The flags that change a model as it is opened. */
export function withModelOptions(command: Command): Command {
  const ofScenario = (key: string) => fieldArgument(fieldOf(scenarioSchema, key));
  const ofNetwork = (key: string) => fieldArgument(fieldOf(networkOptionsSchema, key));
  return command
    .option('--duration <seconds>', 'in place of the scenario’s; 20 for an EPANET file', ofScenario('duration'))
    .option('--time-step <seconds>', 'in place of the scenario’s, or of the automatic one', ofScenario('timeStep'))
    .addOption(modelOption('friction', 'the friction model, in place of the scenario’s'))
    .addOption(modelOption('cavitation', 'the cavitation model, in place of the scenario’s'))
    .addOption(modelOption('demands', 'whether demands are fixed or follow the pressure, as an EPANET file’s do'))
    .option('--wave-speed <m/s>', 'for every pipe; 1000 for an EPANET file', ofNetwork('waveSpeed'))
    .option('--wave-speed-rule <rule>', 'for some pipes, as in "tag=PVC*,diameter<=0.3:400"; repeatable', ruleArgument)
    .option('--gauge <node>', 'also keep the history of this node; repeatable', collect)
    .option('--hour <hours>', 'of an EPANET file’s simulation, from its start; 0 by default', ofNetwork('hour'))
    .option('--encoding <name>', 'of an EPANET file, such as windows-1250');
}

async function openNetwork(path: string, flags: ModelFlags): Promise<NetworkFile> {
  const bytes = readInput(path, checkNetworkSize);
  // Loaded on demand, as it brings the whole of EPANET.
  const file = await (await import('../../formats/epanet/read-network')).readNetwork(bytes, path, flags);
  file.notices.forEach(warn);
  return file;
}

function applyWaveSpeeds(project: Project, { waveSpeed, waveSpeedRule = [] }: ModelFlags): string[] {
  if (waveSpeed !== undefined) applyRule(project, { filter: {}, waveSpeed });
  return waveSpeedRule.map((rule) => {
    const count = applyRule(project, rule);
    if (count === 0) throw new InputError(`the wave speed rule ${quoted(rule.text)} matches no pipe`);
    return `The rule ${quoted(rule.text)} gives ${counted(count, 'pipe')} a wave speed of ${rule.waveSpeed} m/s.`;
  });
}

function addGauges({ nodes, gauges }: Project, wanted: string[]): void {
  for (const node of wanted) {
    if (!nodes.some(({ id }) => id === node)) throw new InputError(missingReference('node', node, nodes));
    if (!gauges.some((gauge) => gauge.node === node)) gauges.push({ id: freeName(gauges, node), node });
  }
}

/** A project or an EPANET file. The flags go into the project itself, so that stored inputs say what was run. */
export async function openModel(path: string, flags: ModelFlags): Promise<Model> {
  const misplaced = (['hour', 'encoding'] as const).find((key) => flags[key] !== undefined);
  if (misplaced && !isNetworkFile(path))
    throw new InputError(`--${misplaced} is for an EPANET file, which ends in .inp`);
  const file: Omit<Model, 'scenario' | 'original'> = isNetworkFile(path)
    ? await openNetwork(path, flags)
    : openProjectFile(path);
  const original = file.project;
  const changes = [...SCENARIO_KEYS, 'waveSpeed', 'waveSpeedRule', 'gauge'].some((key) => key in flags);
  const project = changes && !isNetworkFile(path) ? structuredClone(original) : original;
  return file.locating(() => {
    const scenario = scenarioIndexOf(project, flags.scenario);
    const given = SCENARIO_KEYS.filter((key) => flags[key] !== undefined);
    Object.assign(project.scenarios[scenario]!, Object.fromEntries(given.map((key) => [key, flags[key]])));
    addGauges(project, flags.gauge ?? []);
    const rules = applyWaveSpeeds(project, flags);
    if (rules.length > 0) project.notes = [project.notes, ...rules].filter(Boolean).join('\n');
    file.simplifications?.push(...rules);
    if (given.includes('duration') || given.includes('timeStep')) checkProject(project);
    return { ...file, project, original, scenario };
  });
}
