import { InputError } from '@shared/errors';
import { withOverrides } from '@shared/project/design/overrides';
import { refusal } from '@shared/project/place';
import type { Project } from '@shared/project/schema';
import { createDevices } from '../../engine/devices/create-device';
import { buildNetwork } from '../../engine/network';
import { solveSteadyState } from '../../engine/steady/steady-state';
import type { Agreement } from './agreement';
import { compareHeads } from './compare-heads';
import { EPANET } from './conversion';
import type { Drafting } from './drafting';
import { InpFile, NameTable } from './inp-file';
import { Simplifications } from './simplifications';
import { solveWithEpanet } from './solve';
import { Source } from './source';
import { writeLink } from './write-links';
import { writeNodes } from './write-nodes';
import { chooseFormula, writePipe, type PipeEnds } from './write-pipes';

export interface DraftedNetwork {
  text: string;
  simplifications: string[];
  /** The project's own steady heads, by their names in the file. */
  heads: Map<string, number>;
}

/** A shut valve or an ideal check valve at the very end of a pipe is that pipe's status, as an import left it. */
function foldStatuses({ network: { nodes, pipes, links }, inputs }: Drafting) {
  const ends = pipes.map(({ from, to }): PipeEnds => ({ from, to, status: 'Open' }));
  const folded = { nodes: new Set<number>(), links: new Set<number>() };
  const meeting = Map.groupBy(
    [...pipes, ...links].flatMap(({ from, to }, branch) => [from, to].map((node) => ({ node, branch }))),
    ({ node }) => node,
  );
  for (const [index, { spec, from, to }] of links.entries()) {
    const shut = spec.type === 'valve' && inputs[nodes.length + index]!.opening === 0;
    if (!shut && !(spec.type === 'check-valve' && (spec.kv ?? spec.cv) === undefined)) continue;
    const between = [from, to].find((node) => nodes[node]!.spec.id === `${spec.id}-node`) ?? -1;
    const [first, , third] = meeting.get(between) ?? [];
    const [pipe, own, outer] = [first && ends[first.branch], nodes[between]?.spec, between === to ? from : to];
    if (!pipe || third || pipe.status !== 'Open' || [pipe.from, pipe.to].includes(outer)) continue;
    if (own?.type !== 'junction' || own.emitterFlow || inputs[between]!.demand || inputs[between]!.burst) continue;
    if (!shut && !(between === to && pipe.from === between)) continue;
    pipe[pipe.from === between ? 'from' : 'to'] = outer;
    pipe.status = shut ? 'Closed' : 'CV';
    folded.nodes.add(between);
    folded.links.add(index);
  }
  return { ends, folded, meeting };
}

function writeOptions({ project, network: { conditions }, formula, file }: Drafting): void {
  file.add('TITLE', project.name.replace(/[\p{Cc};]|^\s*\[/gu, ' ').slice(0, 70));
  file.add('TIMES', 'Duration', 0);
  file.add('OPTIONS', 'Units', 'LPS');
  file.add('OPTIONS', 'Headloss', formula);
  file.add('OPTIONS', 'Viscosity', conditions.viscosity / EPANET.viscosity);
  if (project.fluid?.density) file.add('OPTIONS', 'Specific Gravity', conditions.density / 1000);
}

/** The state from which a scenario starts, as an EPANET file of one period. */
export function draftNetwork(base: Project, scenario: number): DraftedNetwork {
  const project = withOverrides(base, scenario);
  const network = buildNetwork(project, project.scenarios[scenario]!);
  const steady = solveSteadyState(network);
  if ('problem' in steady) throw refusal(project, steady.problem);
  const notes = new Simplifications();
  notes.note(
    'EPANET has no wave speeds, walls, profiles, gauges or scenarios, and the file has no patterns or controls',
  );
  const tableOf = (elements: { id: string }[]) =>
    new NameTable(
      elements.map(({ id }) => id),
      (id) => notes.note('A name that EPANET cannot take, or that a pipe and a valve share, is changed', id),
    );
  const nodeNames = tableOf(project.nodes);
  const drafting: Drafting = {
    project,
    network,
    steady,
    inputs: createDevices(network).inputs,
    formula: chooseFormula(network),
    file: new InpFile(),
    notes,
    nodeNames,
    linkNames: tableOf([...project.pipes, ...(project.links ?? [])]),
    nodeIds: project.nodes.map(({ id }) => nodeNames.keep(id)),
  };
  const { ends, folded, meeting } = foldStatuses(drafting);
  writeOptions(drafting);
  writeNodes(drafting, folded.nodes);
  ends.forEach((pipeEnds, pipe) => writePipe(pipe, pipeEnds, drafting));
  for (const [index, { spec, from, to }] of network.links.entries()) {
    if (folded.links.has(index)) continue;
    const beside = [from, to]
      .flatMap((node) => meeting.get(node)!)
      .flatMap(({ branch }) => network.pipes[branch] ?? []);
    const own = 'diameter' in spec && spec.type !== 'orifice' ? spec.diameter : undefined;
    writeLink(index, own ?? (beside[0] ?? network.pipes[0]!).sections[0]!.diameter, drafting);
  }
  const heads = new Map(drafting.nodeIds.map((id, node) => [id, steady.head[node]!]));
  return { text: drafting.file.text(), simplifications: notes.list(), heads };
}

/** Has EPANET solve what was written, so that the user is told how close it comes. */
export async function checkDraftedNetwork(draft: DraftedNetwork): Promise<DraftedNetwork & { agreement: Agreement }> {
  try {
    const solution = await solveWithEpanet(new Source('the EPANET file', draft.text), 0);
    return { ...draft, agreement: compareHeads(solution, (id) => draft.heads.get(id)) };
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`this project cannot be written for EPANET: ${error.message}`)
      : error;
  }
}
