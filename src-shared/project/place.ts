import { InputError, type Path, type Problem } from '../errors';
import { quoted } from './fields';

const ELEMENTS: Record<string, string> = {
  nodes: 'node',
  pipes: 'pipe',
  links: 'link',
  gauges: 'gauge',
  scenarios: 'scenario',
  excitations: 'excitation',
  studies: 'study',
  straightRuns: 'straight run',
};
const PARTS: Record<string, string> = {
  sections: 'section',
  events: 'event',
  overrides: 'override',
  axes: 'parameter',
  parameters: 'parameter',
};

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (value, key) => (typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[key] : undefined),
    root,
  );
}

/** `pipes[0].sections[2].diameter`. */
export function pathText(path: Path): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${key}`)).join('');
}

/** `pipe "main", section 3`: the element that a path leads into, as a person counts. Empty at the top level. */
export function elementName(project: unknown, path: Path): string {
  if (path[0] === 'design') return elementName(valueAt(project, ['design']), path.slice(1));
  const [list, index, part, partIndex] = path;
  if (typeof list !== 'string' || typeof index !== 'number' || !Object.hasOwn(ELEMENTS, list)) return '';
  const id = valueAt(project, [list, index, 'id']);
  const name = `${ELEMENTS[list]} ${typeof id === 'string' ? quoted(id) : index + 1}`;
  const inPart = typeof part === 'string' && Object.hasOwn(PARTS, part) && typeof partIndex === 'number';
  return inPart ? `${name}, ${PARTS[part]} ${partIndex + 1}` : name;
}

export function describeProblem(project: unknown, { path, message, found }: Problem): string {
  const element = elementName(project, path);
  return `${pathText(path) || 'the project'}${element && ` (${element})`}: ${message}${found ? `, but is ${found}` : ''}`;
}

export function refusal(project: unknown, problem: Problem): InputError {
  return new InputError(describeProblem(project, problem), problem);
}
