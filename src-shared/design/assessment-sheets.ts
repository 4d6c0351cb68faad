import { keysOf } from '../lists';
import { LIMIT_FIELDS, limitsFor, LOAD_CLASSES, wallFields, type LimitKey } from '../project/design/criteria';
import { fieldsOf, record } from '../project/fields';
import type { Units } from '../units/quantities';
import { governingCase } from './assessment';
import type { AssessedCase, Assessment, CaseCheck } from './assessment-types';
import { caseUnits } from './assessment-wording';
import { CHECK_KINDS, type Check } from './check-types';
import { checkFigure, checkPlace, checkUnit, utilisationPercent, VERDICTS } from './check-wording';
import type { Sheet, SheetColumn } from './digest';

export const UTILISATION: SheetColumn = { label: 'Utilisation', quantity: 'percent' };
export const textColumns = (...labels: string[]): SheetColumn[] => labels.map((label) => ({ label }));

const resultOf = ({ pass }: Check) => VERDICTS[pass ? 'pass' : 'fail'];

function stateOf({ verdict, found, failure }: AssessedCase): string {
  if (found) return VERDICTS[verdict];
  return failure === undefined ? 'Not run' : 'Run failed';
}

export function comparisonSheet({ cases }: Assessment, units: Units): Sheet {
  const pressure = (label: string): SheetColumn => ({ label, quantity: 'pressure', gauge: true });
  return {
    name: 'cases',
    title: 'The cases compared',
    columns: [
      ...textColumns('Case', 'Scenario', 'Load class', 'Verdict', 'Governing check'),
      UTILISATION,
      pressure('Highest'),
      pressure('Lowest'),
      { label: 'Warnings', quantity: 'number' },
    ],
    rows: cases.map((each) => {
      const { governing, extremes, warnings } = each.found ?? {};
      const shown = (head: number) => units.stored('pressure', caseUnits(each, units).shown('pressure', head));
      return [
        each.tag,
        each.scenario,
        LOAD_CLASSES[each.loadClass],
        stateOf(each),
        governing && CHECK_KINDS[governing.kind].label,
        governing && utilisationPercent(governing),
        extremes && shown(extremes.highest.pressure),
        extremes && shown(extremes.lowest.pressure),
        warnings?.length,
      ];
    }),
  };
}

function checkRows(name: string, title: string, checks: CaseCheck[], { cases }: Assessment, units: Units): Sheet {
  return {
    name,
    title,
    columns: [
      ...textColumns('Check', ...(cases.length > 1 ? ['Scenario'] : []), 'Place'),
      { label: 'Time', quantity: 'time', decimals: 2 },
      ...textColumns('Value', 'Limit'),
      UTILISATION,
      { label: 'Result' },
    ],
    rows: checks.map((check) => {
      const { kind, value, limit, time } = check;
      const own = caseUnits(cases[check.case]!, units);
      return [
        CHECK_KINDS[kind].label,
        ...(cases.length > 1 ? [cases[check.case]!.scenario] : []),
        checkPlace(check, units),
        time,
        checkFigure(kind, value, own),
        checkFigure(kind, limit, own),
        utilisationPercent(check),
        resultOf(check),
      ];
    }),
  };
}

/** The worst of each kind of check, over all places and cases. */
export function governingSheet(assessment: Assessment, units: Units): Sheet {
  const { cases } = assessment;
  const byKind = cases.map(({ found }) => Map.groupBy(found?.checks ?? [], ({ kind }) => kind));
  const checks = keysOf(CHECK_KINDS).flatMap((kind) => governingCase(cases, (at) => byKind[at]!.get(kind) ?? []) ?? []);
  checks.sort((a, b) => Number(a.pass) - Number(b.pass) || b.utilisation - a.utilisation);
  return checkRows('governing-checks', 'The governing checks', checks, assessment, units);
}

/** Each device's checks, in the case that governs each. */
export function deviceSheet(assessment: Assessment, units: Units): Sheet {
  const { cases } = assessment;
  const ofDevices = cases.flatMap(({ found }, index) =>
    (found?.checks ?? []).flatMap((check) => ('device' in check ? { ...check, case: index } : [])),
  );
  const alike = Map.groupBy(ofDevices, ({ kind, device }) => `${kind} ${device}`).values();
  const checks = Array.from(alike, (some) => governingCase(cases, (at) => some.filter((each) => each.case === at))!);
  return checkRows('devices', 'Tanks, vessels and machines', checks, assessment, units);
}

/** Every check of every case, for a spreadsheet. Values and limits are in the unit beside them. */
export function allChecksSheet({ cases }: Assessment, units: Units): Sheet {
  const number = (label: string): SheetColumn => ({ label, quantity: 'number' });
  return {
    name: 'checks',
    title: 'Every check',
    columns: [
      ...textColumns('Scenario', 'Load class', 'Check', 'Pipe or device'),
      number('Section'),
      { label: 'Chainage', quantity: 'length' },
      { label: 'Time', quantity: 'time' },
      number('Value'),
      number('Limit'),
      { label: 'Unit' },
      UTILISATION,
      { label: 'Result' },
    ],
    rows: cases.flatMap((each) => {
      const own = caseUnits(each, units);
      return (each.found?.checks ?? []).map((check) => {
        const { label, quantity } = CHECK_KINDS[check.kind];
        return [
          each.scenario,
          LOAD_CLASSES[each.loadClass],
          label,
          ...('pipe' in check ? [check.pipe, check.section + 1, check.chainage] : [check.device, undefined, undefined]),
          check.time,
          own.shown(quantity, check.value),
          own.shown(quantity, check.limit),
          checkUnit(check.kind, own),
          100 * check.utilisation,
          resultOf(check),
        ];
      });
    }),
  };
}

const GAUGED: string[] = ['highestPressure', 'leastPressure', 'ratedPressure', 'externalPressure'];

/** Each limit with the load classes that take it, then the defaults of the walls. */
export function limitsSheet({ limits, wall = {}, cases }: Assessment, units: Units): Sheet {
  const classes = keysOf(LOAD_CLASSES).filter((name) => cases.some(({ loadClass }) => loadClass === name));
  const figure = (key: string, quantity: SheetColumn['quantity'] & {}, value: number) =>
    GAUGED.includes(key) ? units.gauge(value) : units.format(quantity, value);
  const rowsOf = (key: LimitKey) => {
    const { label, quantity } = LIMIT_FIELDS[key];
    return [...Map.groupBy(classes, (name) => limitsFor(limits, name)[key])].flatMap(([limit, names]) => {
      if (!limit) return [];
      const takers = names.map((name) => LOAD_CLASSES[name]).join(', ');
      return [[label, takers, figure(key, quantity, limit.value), limit.source || 'None given']];
    });
  };
  const defaults = fieldsOf(record(wallFields)).flatMap(({ key, label, quantity }) => {
    const value = wall[key as keyof typeof wallFields];
    return value === undefined
      ? []
      : [[label, 'Walls without their own', figure(key, quantity, value), wall.source || 'None given']];
  });
  return {
    name: 'limits',
    title: 'The limits and their sources',
    columns: textColumns('Limit', 'Applies to', 'Value', 'Source'),
    rows: [...keysOf(LIMIT_FIELDS).flatMap(rowsOf), ...defaults],
  };
}
