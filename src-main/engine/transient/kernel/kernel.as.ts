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

/** Sends a node's head back into the pipes at its ends. */
function reflect(first: i32, last: i32, head: f64, slide: i32): void {
  for (let end = first; end < last; end++) {
    const moved = slide * integer(endSlots, 3 * end + 2);
    const arriving = float(state, integer(endSlots, 3 * end) - moved);
    setFloat(state, integer(endSlots, 3 * end + 1) + moved, 2 * head - arriving);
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
  for (let node = 0, end = 0; node < nodes; node++) {
    const first = end;
    let head = float(nodeOffset, node);
    for (const last = integer(nodeEnd, node); end < last; end++) {
      const arriving = integer(endSlots, 3 * end) - slide * integer(endSlots, 3 * end + 2);
      head += float(endWeight, end) * float(state, arriving);
    }
    const half = float(nodeJet, 2 * node);
    const level = float(nodeJet, 2 * node + 1);
    if (cavities && inline.always(hasCavity(node))) {
      head = inline.always(headWithCavity(node, head, half, level, time));
    } else if (half > 0 && head > level) {
      const root = inline.always(jetRoot(head - level, half, 1));
      head = level + root * root;
    }
    setFloat(nodeHead, node, head);
    // Its ends are still in the cache.
    if (integer(nodeSolved, node)) inline.always(reflect(first, end, head, slide));
  }
}

export function scatter(slide: i32): void {
  for (let node = 0; node < nodes; node++) {
    if (integer(nodeSolved, node)) continue;
    inline.always(reflect(node ? integer(nodeEnd, node - 1) : 0, integer(nodeEnd, node), float(nodeHead, node), slide));
  }
}
