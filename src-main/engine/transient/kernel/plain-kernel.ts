import { hollowAfter, NEW_EXTREME, type Kernel, type KernelMemory } from './memory';

/** The twin of `kernel.as.ts`, with none of its short cuts. Tests hold the two to each other. */
export function plainKernel({ arrays, sizes, plusBase, minusBase, vapourOffset }: KernelMemory): Kernel {
  const { state, high, low, highStep, lowStep, atmosphere, alarm, atmosphereStep, vapourStep } = arrays;
  const { segmentFriction, segmentEnd, jointLaw, jointSlots, bendSlot, bendWeight } = arrays;
  const { hollow, largestHollow, largestHollowStep } = arrays;
  const { nodeOffset, nodeHead, nodeEnd, endWeight, endSlots } = arrays;

  function raiseAlarm(watch: number, step: number): void {
    const atmospheric = atmosphere[watch]!;
    const vapour = atmospheric + vapourOffset;
    let next = -Infinity;
    if (low[watch]! >= atmospheric) next = atmospheric;
    else if (atmosphereStep[watch]! < 0) atmosphereStep[watch] = step;
    if (low[watch]! >= vapour) next = Math.max(next, vapour);
    else if (vapourStep[watch]! < 0) vapourStep[watch] = step;
    alarm[watch] = next;
  }

  function note(watch: number, twiceHead: number, step: number): void {
    if (twiceHead > high[watch]!) {
      if (twiceHead > high[watch]! + NEW_EXTREME) highStep[watch] = step;
      high[watch] = twiceHead;
    }
    if (twiceHead < low[watch]!) {
      if (twiceHead < low[watch]! - NEW_EXTREME) lowStep[watch] = step;
      low[watch] = twiceHead;
      if (twiceHead < alarm[watch]!) raiseAlarm(watch, step);
    }
  }

  function grow(slot: number, liquid: number, step: number): number {
    const [before, after] = [hollow[slot]!, hollowAfter(arrays, slot, liquid)];
    if (after > largestHollow[slot]!) [largestHollow[slot], largestHollowStep[slot]] = [after, step];
    hollow[slot] = after;
    return after - before;
  }

  function sweep(slide: number, step: number): void {
    const plus = plusBase - slide;
    const minus = minusBase + slide;
    const twiceHeadAt = (slot: number) => {
      const liquid = state[plus + slot]! + state[minus + slot]!;
      return sizes.cavities > 0 ? liquid + (hollowAfter(arrays, slot, liquid) - hollow[slot]!) : liquid;
    };
    for (let bend = 0; bend < bendSlot.length; bend++) {
      const slot = bendSlot[bend]!;
      const [before, after] = [twiceHeadAt(slot), twiceHeadAt(slot + 1)];
      note(sizes.slots + bend, before + bendWeight[bend]! * (after - before), step);
    }
    for (let segment = 0, slot = 0; segment < sizes.segments; segment++) {
      const linear = segmentFriction[2 * segment]!;
      const quadratic = segmentFriction[2 * segment + 1]!;
      for (const end = segmentEnd[segment]!; slot < end; slot++) {
        const down = state[plus + slot]!;
        const up = state[minus + slot]!;
        const loss = (down - up) * (linear + quadratic * Math.abs(down - up));
        const growth = sizes.cavities > 0 ? grow(slot, down + up, step) : 0;
        state[plus + slot] = down - loss + growth;
        state[minus + slot] = up + loss + growth;
        const twiceHead = down + up + growth;
        if (twiceHead > high[slot]! || twiceHead < low[slot]!) note(slot, twiceHead, step);
      }
    }
  }

  function gather(slide: number): void {
    const plus = plusBase - slide;
    const minus = minusBase + slide;
    for (let joint = 0; joint < sizes.joints; joint++) {
      const before = jointSlots[2 * joint]!;
      const after = jointSlots[2 * joint + 1]!;
      const impedanceBefore = jointLaw[3 * joint]!;
      const impedanceAfter = jointLaw[3 * joint + 1]!;
      const resistance = jointLaw[3 * joint + 2]!;
      // The root of gap = series·Q + resistance·Q·|Q|.
      const gap = state[plus + before]! - state[minus + after]!;
      const series = impedanceBefore + impedanceAfter;
      const twiceFlow =
        resistance > 0
          ? (4 * gap) / (series + Math.sqrt(series * series + 4 * resistance * Math.abs(gap)))
          : (2 * gap) / series;
      state[minus + before] = state[plus + before]! - impedanceBefore * twiceFlow;
      state[plus + after] = state[minus + after]! + impedanceAfter * twiceFlow;
    }
    for (let node = 0, end = 0; node < sizes.nodes; node++) {
      let head = nodeOffset[node]!;
      for (; end < nodeEnd[node]!; end++) {
        head += endWeight[end]! * state[endSlots[3 * end]! - slide * endSlots[3 * end + 2]!]!;
      }
      nodeHead[node] = head;
    }
  }

  function scatter(slide: number): void {
    for (let node = 0, end = 0; node < sizes.nodes; node++) {
      for (; end < nodeEnd[node]!; end++) {
        const moved = slide * endSlots[3 * end + 2]!;
        state[endSlots[3 * end + 1]! + moved] = 2 * nodeHead[node]! - state[endSlots[3 * end]! - moved]!;
      }
    }
  }

  return { sweep, gather, scatter };
}
