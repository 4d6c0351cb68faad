import { Names } from './conversion';

const MOST_BYTES = 31;
/** Room for the number that makes a name unique. */
const SUFFIX_BYTES = 6;

const HEADINGS = {
  TITLE: '',
  JUNCTIONS: 'ID Elevation Demand',
  RESERVOIRS: 'ID Head',
  TANKS: 'ID Elevation Level MinLevel MaxLevel Diameter MinVolume',
  PIPES: 'ID Node1 Node2 Length Diameter Roughness MinorLoss Status',
  PUMPS: 'ID Node1 Node2 Parameters',
  VALVES: 'ID Node1 Node2 Diameter Type Setting MinorLoss',
  EMITTERS: 'Junction Coefficient',
  STATUS: 'ID Status',
  CURVES: 'ID X Y',
  TAGS: '',
  TIMES: '',
  OPTIONS: '',
  COORDINATES: 'Node X Y',
  VERTICES: 'Link X Y',
};

export type SectionName = keyof typeof HEADINGS;

export const asWord = (text: string): string => text.replace(/[\s;"\p{Cc}]|^\[/gu, '_');

function cut(text: string, bytes: number): string {
  const letters = [...text];
  while (Buffer.byteLength(letters.join('')) > bytes) letters.pop();
  return letters.join('');
}

/** EPANET's names have no spaces and at most 31 bytes. Those that are fit as they stand have the first claim. */
export class NameTable {
  private readonly names: Names;
  private readonly unclaimed: Set<string>;

  constructor(
    ids: string[],
    private readonly onRename: (id: string) => void,
  ) {
    this.unclaimed = new Set(ids.filter((id) => cut(asWord(id), MOST_BYTES) === id));
    this.names = new Names(this.unclaimed);
  }

  /** For an element of the project; call it once for each. */
  keep(id: string): string {
    if (this.unclaimed.delete(id)) return id;
    this.onRename(id);
    return this.invent(id);
  }

  invent(stem: string): string {
    return this.names.claim(cut(asWord(stem), MOST_BYTES - SUFFIX_BYTES));
  }
}

/** The rows of an EPANET file, gathered in any order. */
export class InpFile {
  private readonly rows = new Map<SectionName, string[]>();

  add(section: SectionName, ...cells: (string | number)[]): void {
    const words = cells.map((cell) => (typeof cell === 'number' ? String(Number(cell.toPrecision(12))) : cell));
    if (!this.rows.has(section)) this.rows.set(section, []);
    this.rows.get(section)!.push(` ${words.join('\t')}`);
  }

  text(): string {
    const sections = Object.entries(HEADINGS).flatMap(([name, heading]) => {
      const rows = this.rows.get(name as SectionName);
      return rows
        ? [[`[${name}]`, ...(heading ? [`;${heading.replaceAll(' ', '\t')}`] : []), ...rows, ''].join('\r\n')]
        : [];
    });
    return [...sections, '[END]\r\n'].join('\r\n');
  }
}
