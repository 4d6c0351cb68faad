import type { InputError } from '@shared/errors';
import { counted } from '@shared/units/numbers';
import type { Kind, Source } from './source';

/** These only say that there were others. */
const SUMMARIES = [110, 200, 233];

/** The errors that end with the name of what is wrong, in place of its line. */
const NAMED: Record<number, Kind> = {
  225: 'node',
  226: 'link',
  227: 'link',
  230: 'curve',
  231: 'curve',
  232: 'pattern',
  234: 'node',
};

const DECIMAL_COMMA = /illegal numeric value [-+]?\d*,\d/;

/** The toolkit only throws "error 200"; the cause is in its report, with the offending line after it. */
export function refusalFromReport(source: Source, report: string, thrown: string): InputError {
  const errors = [...report.matchAll(/Error (\d+): *(.*)(?=\n(.*))/g)]
    .map(([, code, text, next]) => ({ code: Number(code), text: source.restore(text!), echo: next! }))
    .filter(({ code }) => !SUMMARIES.includes(code));
  if (!errors[0]) {
    const [, node] = /ill-conditioned at node (\S+)/.exec(report) ?? [];
    if (!node) return source.refusal(thrown.replace(/^EPANET Error \d+: (Error \d+: )?/, 'EPANET stops: '));
    const id = source.restore(node);
    return source.refusal(
      `EPANET cannot solve for node ${id}; connect it to a reservoir or a tank`,
      source.lineOf('node', id),
    );
  }
  const { code, text, echo } = errors[0];
  const line = source.findLine(echo);
  const cause = text
    .replace(/:? *(section contents ignored\.)?$/, '')
    .replace(/\s+/g, ' ')
    .replace('following line of ', '');
  const named = NAMED[code] && source.lineOf(NAMED[code], cause.split(' ').at(-1)!);
  const hint = DECIMAL_COMMA.test(cause) ? '; EPANET takes a decimal point' : '';
  const others = errors.length > 1 ? `; it finds ${counted(errors.length - 1, 'more error')}` : '';
  return source.refusal(
    `${cause}${line ? `, at ${source.quoteLine(line)}` : ''} (EPANET error ${code}${others})${hint}`,
    line ?? named,
  );
}
