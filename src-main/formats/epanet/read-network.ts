import { InputError } from '@shared/errors';
import { checkNetworkSize } from '@shared/limits';
import { checkProject } from '@shared/project/check';
import { NETWORK_DEFAULTS, type NetworkOptions } from '@shared/project/network-options';
import { elementName, refusal, valueAt } from '@shared/project/place';
import { FORMAT, type Gauge, type Project } from '@shared/project/schema';
import { counted } from '@shared/units/numbers';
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
import { checkSupply, shutInParts } from './supply';

const MOST_GAUGES = 6;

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
    const lists = [
      patterns && counted(patterns, 'pattern'),
      controls && counted(controls, 'control or rule', 'controls and rules'),
    ];
    notes.note(`Its ${lists.filter(Boolean).join(' and ')} set the state at hour ${hour}, and have no part in a run`);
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

/** Reads an EPANET file as it stands at one hour, and checks the result against EPANET's own solution. */
export async function readNetwork(bytes: Uint8Array, name: string, options: NetworkOptions = {}): Promise<NetworkFile> {
  checkNetworkSize(bytes.length, name);
  const {
    hour = NETWORK_DEFAULTS.hour,
    waveSpeed = NETWORK_DEFAULTS.waveSpeed,
    demands = NETWORK_DEFAULTS.demands,
  } = options;
  const { text, notice } = decodeText(bytes, options.encoding);
  if (text.trim() === '') throw new InputError(`${name} is empty`);
  const source = new Source(name, text);
  const solution = await solveWithEpanet(source, hour);
  checkSupply(solution, source, hour);

  const notes = new Simplifications();
  const conversion = { snapshot: solution, notes };
  noteTiming(solution, hour, conversion);
  if (options.waveSpeed === undefined) notes.note(`EPANET has no wave speeds, so pipes start with ${waveSpeed} m/s`);
  notes.note(
    demands === 'fixed' ? 'Demands stay fixed in a run' : 'In a run, each demand goes as the root of its pressure',
  );
  notes.note('Pipes run straight from node to node, with no summit between');
  const { model, origins } = convertModel(conversion, waveSpeed, source.tags);
  for (const { id } of shutInParts(solution).flat()) {
    notes.note('Closed links shut the water in, so that its head is arbitrary, at', id);
  }

  const fileName = name.split(/[\\/]/).at(-1)!;
  const draft: Project = {
    format: FORMAT,
    name: fileName.replace(/\.inp$/i, ''),
    notes: '',
    ...fluidOf(solution),
    ...model,
    gauges: startingGauges(model, solution),
    scenarios: [{ id: 'no event', duration: NETWORK_DEFAULTS.duration, demands, events: [] }],
  };
  const locating = locator(source, draft, origins);
  const project = locating(() => checkProject(draft));
  const network = buildNetwork(project, project.scenarios[0]!);
  const steady = locating(() => {
    const state = solveSteadyState(network);
    if ('problem' in state) throw refusal(project, state.problem);
    return state;
  });
  const boiling = boilingProblem(network, steady);
  if (boiling)
    notes.note(
      `The steady pressure is under vapour at ${elementName(project, boiling.path)}, so there is no cavity model`,
    );
  else project.scenarios[0]!.cavitation = 'gas';

  const heads = new Map(project.nodes.map(({ id }, node) => [id, steady.head[node]!]));
  const agreement = compareHeads(solution, (id) => heads.get(id));
  const simplifications = notes.list();
  const origin = `Imported from ${fileName} at hour ${hour}. ${describeAgreement(agreement)}`;
  project.notes = [...source.title.slice(0, 3), origin, ...simplifications].join('\n');
  const notices = [
    ...(notice ? [`${name} ${notice}`] : []),
    ...(agreement.difference > AGREED ? [describeAgreement(agreement)] : []),
  ];
  return { project, notices, locating, simplifications, agreement };
}
