import type { Path, Problem } from '../errors';
import { keysOf } from '../lists';
import { MATERIALS } from '../physics/materials';
import { remembered } from '../remembered';
import { significant } from '../units/numbers';
import { connectedParts } from './connectivity';
import { HEIGHT_RANGE } from './devices/device-type';
import { branchesOf, ELEMENT_TYPES } from './elements';
import { quoted, suggestion } from './fields';
import { indexById } from './parts';
import { endTolerance, pipeLength } from './profile';
import { frictionSchema, type Pipe, type Project, type Section, type WaveSpeedFormula } from './schema';

export function missingReference(kind: string, id: string, elements: readonly { id: string }[]): string {
  const known = elements.map((element) => element.id);
  return `there is no ${kind} ${quoted(id)}${suggestion(id, known)}`;
}

export function* duplicateIds(list: string, elements: readonly { id: string }[]): Generator<Problem> {
  if (indexById(elements).size === elements.length) return;
  const seen = new Set<string>();
  for (const [index, { id }] of elements.entries()) {
    if (seen.has(id)) yield { path: [list, index, 'id'], message: `${quoted(id)} is used twice; ids must be unique` };
    seen.add(id);
  }
}

function* wallProblems(formula: WaveSpeedFormula, section: Section, path: Path): Generator<Problem> {
  const at = (key: string, message: string) => ({ path: [...path, key], message });
  if (section.creep && section.thickness === undefined)
    return yield at('thickness', 'a wall that creeps needs a thickness');
  if (section.waveSpeed !== undefined) return;
  if (section.thickness === undefined) {
    yield at('thickness', 'give a wall thickness and a material, or a waveSpeed');
  } else if (formula !== 'allievi') {
    if (!section.material && section.youngsModulus === undefined) {
      yield at('material', 'give a material or a youngsModulus for this wall, or a waveSpeed');
    }
  } else if (!section.material || !MATERIALS[section.material].allieviFactor) {
    const metals = keysOf(MATERIALS).filter((name) => MATERIALS[name].allieviFactor);
    yield at('material', `Allievi’s formula covers ${metals.join(', ')}; use Korteweg’s, or give a waveSpeed`);
  } else {
    const unused = (['anchoring', 'youngsModulus', 'poissonRatio'] as const).find((key) => key in section);
    if (unused) yield at(unused, 'has no part in Allievi’s formula; remove it, or use Korteweg’s');
  }
}

function* frictionProblems({ friction, diameter }: Section, path: Path): Generator<Problem> {
  const kinds = keysOf(frictionSchema.shape);
  if (kinds.filter((kind) => friction[kind] !== undefined).length !== 1) {
    yield { path: [...path, 'friction'], message: `give exactly one of ${kinds.join(', ')}` };
  } else if (diameter > 0 && (friction.roughness ?? 0) > diameter / 10) {
    yield {
      path: [...path, 'friction', 'roughness'],
      message: `${friction.roughness} m is more than a tenth of the bore; check its unit`,
    };
  }
}

export function pastTheEnd(pipe: Pipe, length: number, chainage: number): string | undefined {
  if (chainage <= length + endTolerance(length)) return undefined;
  return `chainage ${chainage} m is past the end of pipe ${quoted(pipe.id)}, which is ${significant(length, 9)} m long`;
}

function* profileProblems(pipe: Pipe): Generator<Problem> {
  const length = pipeLength(pipe);
  let previous = -Infinity;
  for (const [index, [chainage, elevation]] of (pipe.profile ?? []).entries()) {
    const message =
      chainage < 0
        ? `chainage must not be negative, but is ${chainage} m`
        : chainage <= previous
          ? `chainage must rise from point to point, but ${chainage} m follows ${previous} m`
          : pastTheEnd(pipe, length, chainage);
    if (message) yield { path: ['profile', index, 0], message };
    if (Math.abs(elevation) > HEIGHT_RANGE.max) {
      yield { path: ['profile', index, 1], message: `elevation must be within ±${HEIGHT_RANGE.max} m` };
    }
    previous = chainage;
  }
}

function* endProblems(
  kind: string,
  ends: { from: string; to: string },
  path: Path,
  { nodes }: Project,
  nodeIds: ReadonlyMap<string, number>,
): Generator<Problem> {
  for (const end of ['from', 'to'] as const) {
    if (!nodeIds.has(ends[end])) yield { path: [...path, end], message: missingReference('node', ends[end], nodes) };
  }
  if (ends.from === ends.to) yield { path: [...path, 'to'], message: `a ${kind} must join two different nodes` };
}

function* deviceProblems(project: Project, nodeIds: ReadonlyMap<string, number>): Generator<Problem> {
  for (const [index, link] of (project.links ?? []).entries()) {
    yield* endProblems('link', link, ['links', index], project, nodeIds);
    if (!nodeIds.has(link.id)) continue;
    yield {
      path: ['links', index, 'id'],
      message: `${quoted(link.id)} is also a node; events could not tell them apart`,
    };
  }
  for (const list of ['nodes', 'links'] as const) {
    for (const [index, element] of (project[list] ?? []).entries()) {
      for (const { path, message } of ELEMENT_TYPES[element.type].problems?.(element) ?? []) {
        yield { path: [list, index, ...path], message };
      }
    }
  }
}

/** With paths from the pipe. */
function* ownProblems(pipe: Pipe, formula: WaveSpeedFormula): Generator<Problem> {
  if (pipe.sections.length === 0) yield { path: ['sections'], message: 'needs at least one section' };
  for (const [index, section] of pipe.sections.entries()) {
    yield* wallProblems(formula, section, ['sections', index]);
    yield* frictionProblems(section, ['sections', index]);
  }
  yield* profileProblems(pipe);
}

const ownProblemsUnder = {
  korteweg: remembered((pipe: Pipe) => [...ownProblems(pipe, 'korteweg')]),
  allievi: remembered((pipe: Pipe) => [...ownProblems(pipe, 'allievi')]),
};

function* pipeProblems(project: Project, nodeIds: ReadonlyMap<string, number>): Generator<Problem> {
  if (project.pipes.length === 0) yield { path: ['pipes'], message: 'a project needs at least one pipe' };
  const problemsOf = ownProblemsUnder[project.waveSpeedFormula === 'allievi' ? 'allievi' : 'korteweg'];
  for (const [index, pipe] of project.pipes.entries()) {
    yield* endProblems('pipe', pipe, ['pipes', index], project, nodeIds);
    for (const { path, message } of problemsOf(pipe)) yield { path: ['pipes', index, ...path], message };
  }
}

function* supplyProblems(project: Project, nodeIds: ReadonlyMap<string, number>): Generator<Problem> {
  const { nodes } = project;
  const links = branchesOf(project).map(({ from, to }) => ({
    from: nodeIds.get(from) ?? -1,
    to: nodeIds.get(to) ?? -1,
  }));
  if (links.some(({ from, to }) => from < 0 || to < 0) || nodeIds.size < nodes.length) return;
  for (const part of connectedParts(nodes.length, links)) {
    const path = ['nodes', part[0]!];
    if (part.length === 1) {
      yield { path, message: 'is not connected to any pipe' };
    } else if (!part.some((index) => ELEMENT_TYPES[nodes[index]!.type].sourceOfHead)) {
      const names = part.slice(0, 5).map((index) => quoted(nodes[index]!.id));
      const listed = `${names.join(', ')}${part.length > 5 ? ' and others' : ''}`;
      yield { path, message: `the part made of ${listed} has no source of head; connect it to a reservoir` };
    }
  }
}

function* gaugeProblems(project: Project, nodeIds: ReadonlyMap<string, number>): Generator<Problem> {
  const pipeIds = indexById(project.pipes);
  for (const [index, { node, pipe: pipeId, chainage }] of project.gauges.entries()) {
    const at = (message: string, ...keys: string[]) => ({ path: ['gauges', index, ...keys], message });
    if (node !== undefined && pipeId === undefined && chainage === undefined) {
      if (!nodeIds.has(node)) yield at(missingReference('node', node, project.nodes), 'node');
    } else if (node === undefined && pipeId !== undefined && chainage !== undefined) {
      const pipe = project.pipes[pipeIds.get(pipeId) ?? -1];
      const message = pipe && pastTheEnd(pipe, pipeLength(pipe), chainage);
      if (!pipe) yield at(missingReference('pipe', pipeId, project.pipes), 'pipe');
      if (message) yield at(message, 'chainage');
    } else {
      yield at('give either a node, or a pipe with a chainage');
    }
  }
}

/** What is wrong with the network, given that each field has the right type. */
export function* modelProblems(project: Project): Generator<Problem> {
  const nodeIds = indexById(project.nodes);
  for (const list of ['nodes', 'pipes', 'links', 'gauges'] as const) yield* duplicateIds(list, project[list] ?? []);
  yield* pipeProblems(project, nodeIds);
  yield* deviceProblems(project, nodeIds);
  yield* supplyProblems(project, nodeIds);
  yield* gaugeProblems(project, nodeIds);
}
