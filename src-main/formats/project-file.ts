import { InputError, type Path } from '@shared/errors';
import { checkProjectSize, LIMITS } from '@shared/limits';
import { checkProject } from '@shared/project/check';
import { quoted } from '@shared/project/fields';
import { isNetworkFile } from '@shared/project/network-options';
import type { Project } from '@shared/project/schema';
import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { decodeText } from './text';

const SYNTAX_ERRORS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not a JSON value; text and field names take straight double quotes',
  PropertyNameExpected: 'a field name in double quotes is expected; look for a stray comma or a decimal comma',
  ValueExpected: 'a value is expected; look for a stray comma',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected',
  CloseBraceExpected: 'a closing } is expected; the file may be cut off',
  CloseBracketExpected: 'a closing ] is expected; the file may be cut off',
  EndOfFileExpected: 'there is more text after the end of the project',
  InvalidCommentToken: 'JSON has no comments; put remarks in "notes"',
  UnexpectedEndOfString: 'this text has no closing quote',
};

/** `JSON.parse` gives no line for its errors, and lets a repeated field silently replace the first. */
function checkSyntax(text: string, name: string): void {
  const open: Set<string>[] = [];
  const fail = (line: number, column: number, cause: string): never => {
    throw new InputError(`${name}, line ${line + 1}, column ${column + 1}: ${cause}`);
  };
  const enter = (_offset: number, _length: number, line: number, column: number) => {
    if (open.push(new Set()) > LIMITS.nesting) fail(line, column, `nested past the limit of ${LIMITS.nesting} levels`);
  };
  const leave = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty: (key, _offset, _length, line, column) => {
        if (open.at(-1)!.has(key)) fail(line, column, `the field ${quoted(key)} is given twice`);
        open.at(-1)!.add(key);
      },
      onError: (code, _offset, _length, line, column) => {
        const known = printParseErrorCode(code);
        fail(line, column, `not valid JSON: ${SYNTAX_ERRORS[known] ?? known.replace(/\B[A-Z]/g, ' $&').toLowerCase()}`);
      },
    },
    { disallowComments: true },
  );
}

/** The line of the value at `path`, or of the nearest thing around it that the file has. */
function lineOf(text: string, path: Path): number {
  const root = parseTree(text)!;
  let node;
  for (let length = path.length; !node; length--) node = findNodeAtLocation(root, path.slice(0, length));
  return text.slice(0, node.offset).split(/\r\n?|\n/).length;
}

export interface ProjectFile {
  project: Project;
  notices: string[];
  /** Runs `work`, and puts the file's name and line in front of any refusal of its contents. */
  locating<T>(work: () => T): T;
}

export function readProjectFile(bytes: Uint8Array, name: string, check = checkProject): ProjectFile {
  checkProjectSize(bytes.length, name);
  if (isNetworkFile(name)) throw new InputError(`${name} is an EPANET file; make a project of it with belier import`);
  const { text, notice } = decodeText(bytes);
  if (text.trim() === '') throw new InputError(`${name} is empty`);
  checkSyntax(text, name);
  const locating = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const line = error.problem ? `, line ${lineOf(text, error.problem.path)}` : '';
      throw new InputError(`${name}${line}: ${error.message}`, error.problem);
    }
  };
  const project = locating(() => check(JSON.parse(text)));
  return { project, notices: notice ? [`${name} ${notice}`] : [], locating };
}

/** Past this many pipes, a file has one line for each element. */
const MOST_PIPES_SPELLED_OUT = 200;

/** Indented JSON, with each pair of numbers on one line. */
export function writeProjectFile(project: Project): string {
  if (project.pipes.length <= MOST_PIPES_SPELLED_OUT) {
    return `${JSON.stringify(project, null, 2).replace(/\[\n\s+([-+.\de]+),\n\s+([-+.\de]+)\n\s+\]/g, '[$1, $2]')}\n`;
  }
  const listed = (items: unknown[]) => `[${items.map((item) => `\n    ${JSON.stringify(item)}`).join(',')}\n  ]`;
  const members = Object.entries(project)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  ${JSON.stringify(key)}: ${Array.isArray(value) ? listed(value) : JSON.stringify(value)}`);
  return `{\n${members.join(',\n')}\n}\n`;
}
