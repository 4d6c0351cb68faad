import { distinct } from '@shared/lists';
import { byList, indexById, PART_LISTS, type Part, type PartList, type Picked } from '@shared/project/parts';
import type { Project } from '@shared/project/schema';

/** What is selected on the map and in the tables. It is held by name, so that it outlasts an edit and its undo. */
export class Selection {
  /** Set while the map has still to bring the selection into view. */
  awaited = $state(false);

  private names = $state.raw(byList((): string[] => []));

  readonly picked: Picked = $derived.by(() =>
    byList((list) => {
      const indexes = this.names[list].length > 0 ? indexById(this.project()[list] ?? []) : undefined;
      return this.names[list].flatMap((id) => indexes!.get(id) ?? []);
    }),
  );
  readonly count = $derived(this.picked.nodes.length + this.picked.pipes.length + this.picked.links.length);
  readonly only = $derived.by((): Part | undefined => {
    const list = this.count === 1 && PART_LISTS.find((each) => this.picked[each].length > 0);
    return list ? { list, index: this.picked[list][0]! } : undefined;
  });

  constructor(private readonly project: () => Project) {}

  has({ list, index }: Part): boolean {
    return this.picked[list].includes(index);
  }

  set(picked: Partial<Picked>): void {
    const project = this.project();
    this.names = byList((list) => (picked[list] ?? []).map((index) => project[list]![index]!.id));
  }

  add(picked: Partial<Picked>): void {
    this.set(byList((list) => distinct([...this.picked[list], ...(picked[list] ?? [])])));
  }

  toggle(part: Part): void {
    const { list, index } = part;
    if (this.has(part)) this.set({ ...this.picked, [list]: this.picked[list].filter((other) => other !== index) });
    else this.add({ [list]: [index] });
  }

  /** The old name is kept too, for an undo. */
  followRename(list: PartList, old: string, id: string): void {
    if (this.names[list].includes(old)) this.names = { ...this.names, [list]: distinct([...this.names[list], id]) };
  }
}
