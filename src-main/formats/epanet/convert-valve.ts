import { lineThrough } from '@shared/lists';
import { boreArea } from '@shared/physics/wave-speed';
import type { ProjectLink } from '@shared/project/links';
import { EPANET, tidy, tidyRows, type Conversion } from './conversion';
import { isShut, type EpanetLink } from './snapshot';

type Unplaced<Each> = Each extends unknown ? Omit<Each, 'id' | 'from' | 'to'> : never;
export type LinkFields = Unplaced<ProjectLink>;

const STROKE_TIME = 10;
/** A loss coefficient. */
const AS_GOOD_AS_SHUT = 1e14;
const REGULATORS = {
  PRV: 'pressure-reducing-valve',
  PSV: 'pressure-sustaining-valve',
  FCV: 'flow-control-valve',
} as const;
/** A loss in metres, and a flow in m³/s, that are too small to read a coefficient from. */
const NEGLIGIBLE = { loss: 1e-3, flow: 1e-7 };

/** The nominal K, unless the loss that EPANET found is another: it rounds a constant, and has curves of its own. */
function lossCoefficientOf({ flow, diameter, from, to }: EpanetLink, nominal: number): number {
  const velocityHead = (flow * Math.abs(flow)) / (2 * EPANET.gravity * boreArea(diameter) ** 2);
  const loss = from.head - to.head;
  const differs = Math.abs(flow) > NEGLIGIBLE.flow && Math.abs(nominal * velocityHead - loss) > NEGLIGIBLE.loss;
  return differs ? Math.max(0, loss / velocityHead) : nominal;
}

function body({ diameter }: EpanetLink, lossCoefficient: number) {
  return { diameter: tidy(diameter), ...(lossCoefficient > 0 && { lossCoefficient: tidy(lossCoefficient) }) };
}

function throttle(valve: EpanetLink, nominal: number, shut = isShut(valve)): LinkFields {
  const found = shut ? Infinity : lossCoefficientOf(valve, nominal);
  return found > AS_GOOD_AS_SHUT
    ? { type: 'valve', ...body(valve, Math.min(nominal, AS_GOOD_AS_SHUT)), opening: 0 }
    : { type: 'valve', ...body(valve, found) };
}

function regulator(valve: EpanetLink, kind: keyof typeof REGULATORS, { notes, throttles }: Conversion): LinkFields {
  const { id, state, setting, minorLoss, flow } = valve;
  const regulates = setting > 0 ? state !== 'held-shut' : setting === 0 && state === 'active';
  if (!regulates || (state === 'cannot-hold' && (kind !== 'FCV' || flow < 0 || flow > setting))) {
    const why = regulates || setting < 0 ? 'that cannot hold its setting' : 'whose status is fixed open or closed';
    notes.note(`A control valve ${why} is a plain valve`, id);
    return throttle(valve, minorLoss);
  }
  if (throttles) {
    notes.note(
      'Regulating, the control valves did not find EPANET’s state, so they are plain valves with its losses',
      id,
    );
    return throttle(valve, minorLoss);
  }
  notes.note(`Control valves are taken to need ${STROKE_TIME} s for a full stroke, and pass nothing backwards`, id);
  const common = { ...body(valve, minorLoss), strokeTime: STROKE_TIME };
  if (kind === 'FCV') return { type: REGULATORS.FCV, flow: tidy(setting), ...common };
  return { type: REGULATORS[kind], pressure: tidy(setting), ...common };
}

/** EPANET carries the first line of the curve down to no flow, where the loss would jump. */
function generalValve(valve: EpanetLink): LinkFields {
  const points = valve.curve!;
  const least = Math.min(NEGLIGIBLE.flow, points.at(-1)![0] / 1000);
  const [flow, rows] = [Math.abs(valve.flow), points.filter(([each]) => each > least)];
  const loss = points.length > 1 ? lineThrough(points)(least).value : (points[0]![1] * least) / points[0]![0];
  const rises = rows.every((row, index) => row[1] >= (rows[index - 1]?.[1] ?? loss));
  if (!rises || (loss < 0 && flow < rows[0]![0])) return throttle(valve, 0);
  const losses = tidyRows([[least, Math.max(0, loss)], ...rows]);
  return { type: 'valve', ...body(valve, 0), losses, ...(isShut(valve) && { opening: 0 }) };
}

export function convertValve(valve: EpanetLink, conversion: Conversion): LinkFields {
  const { id, kind, state, setting, minorLoss, from, to } = valve;
  const { notes } = conversion;
  notes.note('A valve’s open area follows its stroke in a straight line; choose its real curve before closing it', id);
  if (kind === 'PRV' || kind === 'PSV' || kind === 'FCV') return regulator(valve, kind, conversion);
  const set = setting > 0 || state === 'active';
  if (kind === 'TCV') return throttle(valve, set ? setting : minorLoss);
  if (kind === 'PCV') {
    notes.note('A positional valve keeps the loss of its present position, as if that were fully open', id);
    const share = set ? Math.min(1, setting / 100) : 1;
    return throttle(valve, share > 0 ? minorLoss / share ** 2 : minorLoss, isShut(valve) || share <= 0);
  }
  if (kind === 'GPV') {
    const converted = generalValve(valve);
    if (!('losses' in converted))
      notes.note('A general valve whose loss does not rise with its flow is a throttle', id);
    return converted;
  }
  if (isShut(valve) || setting <= 0 || from.head - to.head > setting + NEGLIGIBLE.loss)
    return throttle(valve, minorLoss);
  notes.note('A pressure breaker keeps its drop whichever way the water runs, which no real valve does', id);
  return { type: 'valve', ...body(valve, 0), losses: [-1, 1].map((flow) => [flow, tidy(setting)]) };
}
