// AssemblyScript. `plain-kernel.ts` does the same sums with no short cuts.
import {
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
  plusBase,
  setFloat,
  state,
} from './arrays.as';

export * from './arrays.as';
export * from './passes.as';
export { sweep } from './sweep.as';

export function gather(slide: i32): void {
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
    let head = float(nodeOffset, node);
    for (const last = integer(nodeEnd, node); end < last; end++) {
      const arriving = integer(endSlots, 3 * end) - slide * integer(endSlots, 3 * end + 2);
      head += float(endWeight, end) * float(state, arriving);
    }
    const half = float(nodeJet, 2 * node);
    const available = head - float(nodeJet, 2 * node + 1);
    if (half > 0 && available > 0) {
      const root = available / (half + sqrt(half * half + available));
      head = float(nodeJet, 2 * node + 1) + root * root;
    }
    setFloat(nodeHead, node, head);
  }
}

export function scatter(slide: i32): void {
  for (let node = 0, end = 0; node < nodes; node++) {
    const twiceHead = 2 * float(nodeHead, node);
    for (const last = integer(nodeEnd, node); end < last; end++) {
      const moved = slide * integer(endSlots, 3 * end + 2);
      const arriving = float(state, integer(endSlots, 3 * end) - moved);
      setFloat(state, integer(endSlots, 3 * end + 1) + moved, twiceHead - arriving);
    }
  }
}
