import { InputError } from '@shared/errors';
import { checkNetworkSize } from '@shared/limits';
import { checkProject } from '@shared/project/check';
import { NETWORK_DEFAULTS, type NetworkOptions } from '@shared/project/network-options';
import { elementName, refusal, valueAt } from '@shared/project/place';
import { FORMAT, type Gauge, type Project } from '@shared/project/schema';
import { buildNetwork } from '../../engine/network';
import { boilingProblem } from '../../engine/steady/boiling';
import { solveSteadyState } from '../../engine/steady/steady-state';
import type { ProjectFile } from '../project-file';
import { decodeText } from '../text';
import { AGREED, describeAgreement, type Agreement } from './agreement';
import { compareHeads } from './compare-heads';
import { EPANET, tidy, type Conversion } from './conversion';
import { convertModel, type Model } from './convert';
import { demandOf } from './convert-nodes';
import { Simplifications } from './simplifications';
import { solveWithEpanet, type Solution } from './solve';
import { Source } from './source';
import { checkSupply } from './supply';

const MOST_GAUGES = 6;
const TITLE_LINES = 3;

const baseName = (path: string) => path.split(/[\\/]/).at(-1)!;

export interface NetworkFile extends ProjectFile {
  /** What was changed or assumed. The project's notes hold them too. */
  simplifications: string[];
  agreement: Agreement;
}

/** After the running pumps, before the open valves, and at the largest demand. */
function startingGauges({ links }: Model, { nodes }: Solution): Gauge[] {
  const pumps = links.flatMap((link) => (link.type === 'pump' && link.power !== 0 ? link.to : []));
  const valves = links.flatMap((link) => (link.type === 'valve' && link.opening !== 0 ? link.from : []));
  const busiest = nodes.reduce((one, other) => (demandOf(other) > demandOf(one) ? other : one));
  const places = new Set([...[...pumps, ...valves].slice(0, MOST_GAUGES - 1), busiest.id]);
  return Array.from(places, (node) => ({ id: node, node }));
}

function noteTiming({ controls, patterns, duration, earlierTrouble }: Solution, hour: number, { notes }: Conversion) {
  if (controls + patterns > 0) {
    notes.note(`Its patterns, controls and rules set the state at hour ${hour}, and have no part in a run`);
  }
  if (hour > duration) notes.note(`The file’s own simulation ends at hour ${tidy(duration)}, and was carried on`);
  if (earlierTrouble) notes.note(`On the way EPANET warned “${earlierTrouble}”, so the tanks’ levels are in doubt`);
}

function fluidOf({ specificGravity, relativeViscosity, formula }: Solution): Partial<Project> {
  const viscosity = tidy(relativeViscosity * EPANET.viscosity);
  return {
    gravity: tidy(EPANET.gravity),
    fluid: { viscosity, ...(specificGravity !== 1 && { density: tidy(1000 * specificGravity) }) },
    ...(formula === 'darcy-weisbach' && { roughnessFormula: 'swamee-jain' }),
  };
}

/** Puts a refusal of the project at the line of the file that the element came from. */
function locator(source: Source, project: Project, origins: Map<string, string>): ProjectFile['locating'] {
  return (work) => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!error.problem) throw source.refusal(error.message);
      const { path, message, found } = error.problem;
      const id = String(valueAt(project, [...path.slice(0, 2), 'id']));
      const origin = path[0] === 'pipes' ? undefined : origins.get(id);
      const kind = path[0] === 'nodes' && origin === undefined ? 'node' : 'link';
      const field = path.length > 2 ? path.findLast((key) => typeof key === 'string') : undefined;
      const place = [path[0] !== 'scenarios' && elementName(project, path.slice(0, 2)), field]
        .filter(Boolean)
        .join(', ');
      const cause = `${place && `${place}: `}${message}${found ? `, but is ${found}` : ''}`;
      throw source.refusal(cause, path[0] === 'scenarios' ? undefined : source.lineOf(kind, origin ?? id));
    }
  };
}

function draftOf(source: Source, solution: Solution, options: NetworkOptions, throttles: boolean) {
  const {
    hour = NETWORK_DEFAULTS.hour,
    waveSpeed = NETWORK_DEFAULTS.waveSpeed,
    demands = NETWORK_DEFAULTS.demands,
  } = options;
  const notes = new Simplifications();
  const conversion = { snapshot: solution, notes, throttles };
  noteTiming(solution, hour, conversion);
  if (options.waveSpeed === undefined)
    notes.note(`EPANET has no wave speeds, so the pipes were given ${waveSpeed} m/s`);
  notes.note(
    demands === 'fixed' ? 'The demands were left fixed' : 'The demands were set to go as the root of their pressure',
  );
  notes.note('The pipes were laid straight from node to node, with no summit between');
  const { model, origins } = convertModel(conversion, waveSpeed, source.tags);
  const draft: Project = {
    format: FORMAT,
    name: baseName(source.name).replace(/\.inp$/i, ''),
    notes: '',
    ...fluidOf(solution),
    ...model,
    gauges: startingGauges(model, solution),
    scenarios: [{ id: 'transient', duration: NETWORK_DEFAULTS.duration, demands, events: [] }],
  };
  return { draft, notes, locating: locator(source, draft, origins) };
}

/** The checked project, solved by Bélier and compared with EPANET; or why it has no steady state. */
function tryConversion(source: Source, solution: Solution, options: NetworkOptions, throttles: boolean) {
  const { draft, notes, locating } = draftOf(source, solution, options, throttles);
  const project = locating(() => checkProject(draft));
  const network = buildNetwork(project, project.scenarios[0]!);
  const steady = solveSteadyState(network);
  if ('problem' in steady) {
    const refuse = (): never => {
      throw refusal(project, steady.problem);
    };
    return { difference: Infinity, result: () => locating(refuse) };
  }
  const boiling = boilingProblem(network, steady);
  if (!boiling) project.scenarios[0]!.cavitation = 'gas';
  else
    notes.note(
      `The steady pressure is under vapour at ${elementName(project, boiling.path)}, so there is no cavity model`,
    );
  const heads = new Map(project.nodes.map(({ id }, node) => [id, steady.head[node]!]));
  const agreement = compareHeads(solution, (id) => heads.get(id));
  return {
    difference: agreement.difference,
    result: () => ({ project, locating, agreement, simplifications: notes.list() }),
  };
}

/** Reads an EPANET file as it stands at one hour, and checks the result against EPANET's own solution. */
export async function readNetwork(bytes: Uint8Array, name: string, options: NetworkOptions = {}): Promise<NetworkFile> {
  checkNetworkSize(bytes.length, name);
  const { hour = NETWORK_DEFAULTS.hour, encoding } = options;
  const { text, notice } = decodeText(bytes, encoding);
  if (text.trim() === '') throw new InputError(`${name} is empty`);
  const source = new Source(name, text);
  const solution = await solveWithEpanet(source, hour);
  checkSupply(solution, source, hour);

  const first = tryConversion(source, solution, options, false);
  const second = first.difference > AGREED ? tryConversion(source, solution, options, true) : first;
  const file = (second.difference < first.difference / 2 ? second : first).result();
  const verdict = describeAgreement(file.agreement);
  const origin = `Imported from ${baseName(name)} at hour ${hour}. ${verdict} What follows is as imported, before any later change.`;
  file.project.notes = [source.title.slice(0, TITLE_LINES).join(' '), origin, ...file.simplifications]
    .filter(Boolean)
    .join('\n');
  const differs = file.agreement.difference > AGREED;
  return { ...file, notices: [...(notice ? [`${name} ${notice}`] : []), ...(differs ? [verdict] : [])] };
}
