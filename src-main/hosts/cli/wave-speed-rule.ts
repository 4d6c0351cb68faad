import { fieldOf } from '@shared/project/fields';
import { sectionsMatching, type PipeFilter } from '@shared/project/pipe-filter';
import { sectionSchema, type Project } from '@shared/project/schema';
import { InvalidArgumentError } from 'commander';
import { fieldArgument, numberArgument } from './arguments';

export interface WaveSpeedRule {
  text: string;
  filter: PipeFilter;
  waveSpeed: number;
}

const FORM =
  'Write it as "tag=PVC*,diameter<=0.3:400", with name=, tag=, diameter>=, diameter<=, friction>= or friction<=.';

export function ruleArgument(text: string, earlier: WaveSpeedRule[] = []): WaveSpeedRule[] {
  const [, conditions, speed] = /^(.+):([^:]+)$/.exec(text) ?? [];
  if (!conditions) throw new InvalidArgumentError(FORM);
  const filter: PipeFilter = {};
  for (const condition of conditions.split(/,(?=\s*[a-z]+\s*[<>=])/i)) {
    const [, word = '', sign, value = ''] = /^\s*(\w+)\s*(=|<=|>=)(.*)$/.exec(condition) ?? [];
    const key = word.toLowerCase();
    if ((key === 'name' || key === 'tag') && sign === '=') {
      filter[key] = value.trim();
    } else if (key === 'diameter' || key === 'friction') {
      const bound = key === 'diameter' ? fieldArgument(fieldOf(sectionSchema, key))(value) : numberArgument(value);
      filter[key] = { ...filter[key], ...(sign !== '<=' && { least: bound }), ...(sign !== '>=' && { most: bound }) };
    } else {
      throw new InvalidArgumentError(FORM);
    }
  }
  return [...earlier, { text, filter, waveSpeed: fieldArgument(fieldOf(sectionSchema, 'waveSpeed'))(speed!) }];
}

/** Changes the project in place, and returns how many pipes the rule reached. */
export function applyRule({ pipes }: Project, { filter, waveSpeed }: Omit<WaveSpeedRule, 'text'>): number {
  const matches = pipes.map((pipe) => sectionsMatching(pipe, filter));
  for (const section of matches.flat()) section.waveSpeed = waveSpeed;
  return matches.filter((sections) => sections.length > 0).length;
}
