import { fieldsOf, rangeProblem, type FieldInfo } from '@shared/project/fields';
import { parseNumber } from '@shared/units/numbers';
import { storedSymbol } from '@shared/units/quantities';
import { InvalidArgumentError, Option, type Command } from 'commander';

export const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

export function numberArgument(text: string): number {
  const reading = parseNumber(text);
  if ('error' in reading) throw new InvalidArgumentError(`${reading.error}.`);
  return reading.value;
}

/** A number in the field's range. */
export const fieldArgument =
  (field: FieldInfo) =>
  (text: string): number => {
    const value = numberArgument(text);
    const problem = rangeProblem(field, value);
    if (problem) throw new InvalidArgumentError(`It ${problem}.`);
    return value;
  };

/** For an option that may be given several times. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** A flag for each numeric field of a schema, in SI and held to the field's range. */
export function withFieldOptions(command: Command, schema: Parameters<typeof fieldsOf>[0]): Command {
  for (const field of fieldsOf(schema)) {
    const { key, label, help = label, quantity, optional } = field;
    const words = help === label ? label : `${label}: ${help}`;
    command.addOption(
      new Option(`${flagOf(key)} <number>`, `${words.toLowerCase()}, in ${storedSymbol(quantity)}`)
        .argParser(fieldArgument(field))
        .makeOptionMandatory(!optional),
    );
  }
  return command;
}
