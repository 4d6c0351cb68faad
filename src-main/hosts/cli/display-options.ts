import { keysOf } from '@shared/lists';
import { DECIMAL_MARKS, SEPARATORS, type CsvDialect, type Settings } from '@shared/settings';
import { FLOW_UNITS, PRESSURE_UNITS, UNIT_SYSTEMS, type UnitChoice } from '@shared/units/quantities';
import { Option, type Command } from 'commander';

export interface DisplayFlags {
  units: UnitChoice['system'];
  pressure?: UnitChoice['pressure'];
  flowUnit?: UnitChoice['flow'];
  separator?: CsvDialect['separator'];
  decimal: CsvDialect['decimal'];
}

export function withDisplayOptions(command: Command): Command {
  return command
    .addOption(new Option('--units <system>', 'units of the text, PDF and CSV').choices(UNIT_SYSTEMS).default('si'))
    .addOption(new Option('--pressure <unit>', 'unit of pressure; m in SI, psi in US').choices(PRESSURE_UNITS))
    .addOption(new Option('--flow-unit <unit>', 'unit of flow; m3/s in SI, cfs in US').choices(keysOf(FLOW_UNITS)))
    .addOption(
      new Option('--separator <name>', 'CSV separator; semicolon with a decimal comma').choices(keysOf(SEPARATORS)),
    )
    .addOption(new Option('--decimal <mark>', 'CSV decimal mark').choices(keysOf(DECIMAL_MARKS)).default('point'));
}

export function settingsFrom({ units, pressure, flowUnit, separator, decimal }: DisplayFlags): Settings {
  return {
    units: { system: units, pressure: pressure ?? (units === 'si' ? 'm' : 'psi'), ...(flowUnit && { flow: flowUnit }) },
    csv: { separator: separator ?? (decimal === 'comma' ? 'semicolon' : 'comma'), decimal },
  };
}
