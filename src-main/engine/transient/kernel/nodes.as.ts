// AssemblyScript. The nodes that the kernel solves itself; `Jet`, `Cavity` and `WithCavity` are their plain twins.
import { float, nodeCavity, setFloat } from './arrays.as';

// The places in a node's row of `nodeCavity`, as in `memory.ts`.
const VAPOUR_LEVEL = 0;
const GAS = 1;
const VOLUME = 2;
const CHANGE = 3;
const LARGEST = 4;
const LARGEST_TIME = 5;
const YIELDING = 6;
const ROW_BYTES = 64;

const MOST_TANGENTS = 60;
/** In metres of head. */
const TOLERANCE = 1e-13;

/** The root of weight·s² + 2·half·s = available, in the form that does not cancel. */
export function jetRoot(available: f64, half: f64, weight: f64): f64 {
  return available / (half + sqrt(half * half + weight * available));
}

export function hasCavity(node: i32): bool {
  return float(nodeCavity + node * ROW_BYTES, YIELDING) > 0;
}

/** The head of a node with a cavity and perhaps a jet, whose level is above that of vapour. */
export function headWithCavity(node: i32, line: f64, half: f64, level: f64, time: f64): f64 {
  const row = nodeCavity + node * ROW_BYTES;
  const vapourLevel = float(row, VAPOUR_LEVEL);
  const gas = float(row, GAS);
  const before = float(row, VOLUME);
  const yielding = float(row, YIELDING);
  const margin = level - vapourLevel;
  // What the jet has to run on, but for the gas that is left at the end of the step.
  const spare = (line - level) * yielding - before;
  let head: f64;
  let volume: f64;
  if (half > 0 && spare * margin + gas > 0) {
    // Each tangent to the gas law leaves a quadratic for the jet.
    volume = before * margin > gas ? gas / margin : before;
    for (let tangent = 0; ; tangent++) {
      const softness = gas > 0 ? (volume * volume) / gas : 0;
      const available = max(0, spare + 2 * volume - softness * margin);
      const root = inline.always(jetRoot(available, half * yielding, yielding + softness));
      const onTangent = 2 * volume - softness * (margin + root * root);
      head = level + root * root;
      volume = gas / (margin + root * root);
      if ((available > 0 && volume - onTangent <= TOLERANCE * (yielding + softness)) || tangent == MOST_TANGENTS) break;
    }
  } else {
    const middle = 0.5 * (before + yielding * (vapourLevel - line));
    const root = sqrt(middle * middle + yielding * gas);
    volume = middle > 0 ? middle + root : gas > 0 ? (yielding * gas) / (root - middle) : 0;
    head = middle > 0 ? vapourLevel + gas / volume : line + (volume - before) / yielding;
  }
  setFloat(row, VOLUME, volume);
  setFloat(row, CHANGE, volume - before);
  if (volume > float(row, LARGEST)) {
    setFloat(row, LARGEST, volume);
    setFloat(row, LARGEST_TIME, time);
  }
  return head;
}
