import { settableEntries } from '@shared/project/design/element-overrides';
import { findElement, knobsOf } from '@shared/project/design/knobs';
import type { Override, Owner } from '@shared/project/design/parameter';
import { ELEMENT_TYPES, elementsOf, type Element } from '@shared/project/elements';
import { keyword } from '@shared/project/fields';
import { LINK_TYPES } from '@shared/project/links';
import { hasGivenLevel, NODE_TYPES } from '@shared/project/nodes';
import type { Project } from '@shared/project/schema';

/** Something that a scenario can do to an owner, with the override that it starts as. */
export interface OverrideChoice {
  group: 'Set' | 'Take out' | 'Put in';
  label: string;
  override: Override;
}

/** Tells apart what overrides do, whatever their values. */
export function kindOf({ field = '', out, device }: Override): string {
  return device ? `device ${keyword(String(device.type))}` : `${out ? 'out' : 'set'} ${field}`;
}

function elementChoices(element: Element): OverrideChoice[] {
  const own: Record<string, unknown> = element;
  const target = element.id;
  const entries = settableEntries(element.type);
  const settings = entries.flatMap((entry): OverrideChoice[] => {
    if (entry.kind !== 'choice' && entry.kind !== 'flag') return [];
    const value = (own[entry.key] as string | boolean | undefined) ?? entry.fallback;
    const override = { target, field: entry.key, ...(value !== undefined && { value }) };
    return [{ group: 'Set', label: entry.label, override }];
  });
  const parts = entries.filter(({ kind, key }) => kind === 'group' && own[key]);
  const out = (label: string, field?: string): OverrideChoice => ({
    group: 'Take out',
    label,
    override: { target, ...(field && { field }), out: true },
  });
  const elevation = 'elevation' in element ? element.elevation : 0;
  const types = Object.entries('elevation' in element ? NODE_TYPES : LINK_TYPES);
  return [
    ...settings,
    out(element.type === 'junction' ? 'Stop what it draws' : 'Take it out'),
    ...parts.map(({ label, key }) => out(`Take out its ${label.toLowerCase()}`, key)),
    ...types.map(([type, { label, starter }]): OverrideChoice => ({
      group: 'Put in',
      label: `Put in: ${label.toLowerCase()}`,
      override: { target, device: { type, ...starter(elevation) } },
    })),
  ];
}

/** A number starts at the model's own value, so that nothing changes until the user says how. */
export function overrideChoices(model: Project, scenario: number, owner: Owner): OverrideChoice[] {
  const knobs = knobsOf(model, scenario, owner);
  if (typeof knobs === 'string') return [];
  const element = owner.target === undefined ? undefined : findElement(model, owner.target);
  return [
    ...knobs.map(({ label, field, value }): OverrideChoice => ({
      group: 'Set',
      label,
      override: { ...owner, field, ...(value !== undefined && { value }) },
    })),
    ...(element ? elementChoices(element) : []),
  ];
}

/** The same kind of change for another owner, or else its likeliest one. */
export function movedTo(model: Project, scenario: number, owner: Owner, kind?: string): Override {
  const choices = overrideChoices(model, scenario, owner).map(({ override }) => override);
  return (
    choices.find((each) => kindOf(each) === kind) ?? choices.find(({ value }) => value !== undefined) ?? choices[0]!
  );
}

/** A level is what load cases most often differ in. */
export function starterOverride(model: Project, scenario: number): Override {
  const first = model.nodes.find(hasGivenLevel) ?? elementsOf(model)[0];
  return movedTo(model, scenario, first ? { target: first.id } : {});
}

export const typeLabel = ({ type }: Element): string => ELEMENT_TYPES[type].label.toLowerCase();
