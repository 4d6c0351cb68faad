// AssemblyScript. `plain-kernel.ts` does the same sums with no short cuts.
import {
  cavities,
  endSlots,
  endWeight,
  float,
  integer,
  jointLaw,
  joints,
  jointSlots,
  minusBase,
  nodeEnd,
  nodeHead,
  nodeJet,
  nodeOffset,
  nodes,
  nodeSolved,
  plusBase,
  setFloat,
  state,
} from './arrays.as';
import { hasCavity, headWithCavity, jetRoot } from './nodes.as';

export * from './arrays.as';
export * from './passes.as';
export { sweep } from './sweep.as';

/** An end's row of `endSlots`: where its arriving and its leaving characteristic are, and its direction. */
const END_BYTES: usize = 12;

/** Sends a node's head back into the pipes at its ends. `shift` is the slide in bytes. */
function reflect(first: usize, last: usize, head: f64, values: usize, shift: i32): void {
  for (let end = first; end < last; end += END_BYTES) {
    const moved = shift * load<i32>(end, 8);
    store<f64>(values + (load<i32>(end, 4) << 3) + moved, 2 * head - load<f64>(values + (load<i32>(end) << 3) - moved));
  }
}

/** The pointers are taken into locals, as an exported global is read anew after every store. */
function gatherNodes(shift: i32, time: f64): void {
  const values = state;
  const rows = endSlots;
  const lasts = nodeEnd;
  const offsets = nodeOffset;
  const jets = nodeJet;
  const heads = nodeHead;
  const solved = nodeSolved;
  const cavitating = cavities > 0;
  let weight = endWeight;
  let end = rows;
  for (let node = 0, count = nodes; node < count; node++) {
    const first = end;
    let head = float(offsets, node);
    for (const last = rows + END_BYTES * integer(lasts, node); end < last; end += END_BYTES, weight += 8) {
      head += load<f64>(weight) * load<f64>(values + (load<i32>(end) << 3) - shift * load<i32>(end, 8));
    }
    const half = float(jets, 2 * node);
    const level = float(jets, 2 * node + 1);
    if (cavitating && inline.always(hasCavity(node))) {
      head = inline.always(headWithCavity(node, head, half, level, time));
    } else if (half > 0 && head > level) {
      const root = inline.always(jetRoot(head - level, half, 1));
      head = level + root * root;
    }
    setFloat(heads, node, head);
    // Its ends are still in the cache.
    if (integer(solved, node)) inline.always(reflect(first, end, head, values, shift));
  }
}

export function gather(slide: i32, time: f64): void {
  const plus = state + ((plusBase - slide) << 3);
  const minus = state + ((minusBase + slide) << 3);
  for (let joint = 0; joint < joints; joint++) {
    const before = integer(jointSlots, 2 * joint);
    const after = integer(jointSlots, 2 * joint + 1);
    const impedanceBefore = float(jointLaw, 3 * joint);
    const impedanceAfter = float(jointLaw, 3 * joint + 1);
    const resistance = float(jointLaw, 3 * joint + 2);
    const gap = float(plus, before) - float(minus, after);
    const series = impedanceBefore + impedanceAfter;
    const twiceFlow =
      resistance > 0 ? (4 * gap) / (series + sqrt(series * series + 4 * resistance * abs(gap))) : (2 * gap) / series;
    setFloat(minus, before, float(plus, before) - impedanceBefore * twiceFlow);
    setFloat(plus, after, float(minus, after) + impedanceAfter * twiceFlow);
  }
  gatherNodes(slide << 3, time);
}

export function scatter(slide: i32): void {
  const solved = nodeSolved;
  for (let node = 0, count = nodes; node < count; node++) {
    if (integer(solved, node)) continue;
    const before = node > 0 ? integer(nodeEnd, node - 1) : 0;
    const first = endSlots + END_BYTES * before;
    inline.always(
      reflect(first, endSlots + END_BYTES * integer(nodeEnd, node), float(nodeHead, node), state, slide << 3),
    );
  }
}
