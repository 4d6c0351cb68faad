// AssemblyScript. The pass over every point: envelopes, cavities and steady friction.
import {
  bendSlot,
  bendWeight,
  blockGrowth,
  calm,
  cavities,
  float,
  gas,
  high,
  hollow,
  integer,
  largestHollow,
  largestHollowStep,
  low,
  minusBase,
  plusBase,
  segmentEnd,
  segmentFriction,
  segments,
  slots,
  state,
  surveyed,
  vapourLevel,
  watches,
} from './arrays.as';
import { note, notePair, outside, raiseAlarms } from './envelopes.as';
import { BLOCK, BLOCK_BYTES, survey } from './survey.as';

/** The share of the gap C⁺ − C⁻ that friction takes from each over one reach. */
function drag(gap: v128, linear: v128, quadratic: v128): v128 {
  return f64x2.relaxed_madd(f64x2.abs(gap), quadratic, linear);
}

/** Friction on two points. Returns their 2H. */
function rubPair(plus: usize, minus: usize, linear: v128, quadratic: v128): v128 {
  const down = v128.load(plus);
  const up = v128.load(minus);
  const gap = f64x2.sub(down, up);
  const share = drag(gap, linear, quadratic);
  v128.store(plus, f64x2.relaxed_nmadd(gap, share, down));
  v128.store(minus, f64x2.relaxed_madd(gap, share, up));
  return f64x2.add(down, up);
}

/** Friction alone, on eight points. */
function rub(down: usize, up: usize, linear: v128, quadratic: v128): void {
  const downA = v128.load(down, 0);
  const downB = v128.load(down, 16);
  const downC = v128.load(down, 32);
  const downD = v128.load(down, 48);
  const upA = v128.load(up, 0);
  const upB = v128.load(up, 16);
  const upC = v128.load(up, 32);
  const upD = v128.load(up, 48);
  const gapA = f64x2.sub(downA, upA);
  const gapB = f64x2.sub(downB, upB);
  const gapC = f64x2.sub(downC, upC);
  const gapD = f64x2.sub(downD, upD);
  const dragA = drag(gapA, linear, quadratic);
  const dragB = drag(gapB, linear, quadratic);
  const dragC = drag(gapC, linear, quadratic);
  const dragD = drag(gapD, linear, quadratic);
  // Stores to one cache line are kept together, as processors then commit them two at a time.
  v128.store(down, f64x2.relaxed_nmadd(gapA, dragA, downA), 0);
  v128.store(down, f64x2.relaxed_nmadd(gapB, dragB, downB), 16);
  v128.store(down, f64x2.relaxed_nmadd(gapC, dragC, downC), 32);
  v128.store(down, f64x2.relaxed_nmadd(gapD, dragD, downD), 48);
  v128.store(up, f64x2.relaxed_madd(gapA, dragA, upA), 0);
  v128.store(up, f64x2.relaxed_madd(gapB, dragB, upB), 16);
  v128.store(up, f64x2.relaxed_madd(gapC, dragC, upC), 32);
  v128.store(up, f64x2.relaxed_madd(gapD, dragD, upD), 48);
}

function twiceHeadAt(plus: usize, minus: usize, slot: i32): f64 {
  const liquid = float(plus, slot) + float(minus, slot);
  if (!cavities) return liquid;
  const excess = 0.5 * (float(hollow, slot) + (float(vapourLevel, slot) - liquid));
  return liquid + (excess + sqrt(excess * excess + float(gas, slot)) - float(hollow, slot));
}

/** Takes the points from byte `at` to `stop`, whose 2H is in `heads`, into the envelopes and the largest cavities. */
function noteCavities(at: usize, stop: usize, heads: usize, step: i32): bool {
  let alarmed = false;
  for (; at < stop; at += 16) {
    const now = v128.load(hollow + at);
    const largest = v128.load(largestHollow + at);
    const steps = largestHollowStep + at;
    v128.store(largestHollow + at, f64x2.pmax(largest, now));
    v128.store(steps, v128.bitselect(f64x2.splat(step), v128.load(steps), f64x2.gt(now, largest)));
    if (inline.always(notePair(at, v128.load(heads + at), step))) alarmed = true;
  }
  return alarmed;
}

/** Cavities, envelopes and friction. The square roots of a block are taken first: one long loop would wait on each. */
function sweepCavities(plus: usize, minus: usize, step: i32): bool {
  const levels = vapourLevel;
  const hollows = hollow;
  const highs = high;
  const lows = low;
  const half = f64x2.splat(0.5);
  let alarmed = false;
  let at: usize = 0;
  for (let segment = 0; segment < segments; segment++) {
    const linear = f64x2.splat(float(segmentFriction, 2 * segment));
    const quadratic = f64x2.splat(float(segmentFriction, 2 * segment + 1));
    const content = v128.load64_splat(gas + at);
    const end = <usize>(integer(segmentEnd, segment) << 3);
    while (at < end) {
      const stop = min(end, at + BLOCK_BYTES);
      const growths = blockGrowth - at;
      let widest = f64x2.splat(-1);
      let pair = at;
      do {
        const before = v128.load(hollows + pair);
        const liquid = f64x2.add(v128.load(plus + pair), v128.load(minus + pair));
        const excess = f64x2.mul(half, f64x2.add(before, f64x2.sub(v128.load(levels + pair), liquid)));
        const after = f64x2.add(excess, f64x2.sqrt(f64x2.relaxed_madd(excess, excess, content)));
        v128.store(hollows + pair, after);
        v128.store(growths + pair, f64x2.sub(after, before));
        widest = f64x2.pmax(widest, excess);
        pair += 16;
      } while (pair < stop);
      // A cavity is at its largest only while it is open, or at a new low.
      let notable = f64x2.gt(widest, f64x2.splat(0));
      pair = at;
      do {
        const down = v128.load(plus + pair);
        const up = v128.load(minus + pair);
        const growth = v128.load(growths + pair);
        const gap = f64x2.sub(down, up);
        const share = drag(gap, linear, quadratic);
        const lifted = f64x2.add(down, growth);
        const head = f64x2.add(lifted, up);
        v128.store(plus + pair, f64x2.relaxed_nmadd(gap, share, lifted));
        v128.store(minus + pair, f64x2.relaxed_madd(gap, share, f64x2.add(up, growth)));
        v128.store(growths + pair, head);
        notable = v128.or(notable, inline.always(outside(head, highs + pair, lows + pair)));
        pair += 16;
      } while (pair < stop);
      if (v128.any_true(notable) && noteCavities(at, stop, growths, step)) alarmed = true;
      at = stop;
    }
  }
  return alarmed;
}

/** Whether any of eight points is outside its envelope. */
function anyOutside(down: usize, up: usize, highs: usize, lows: usize): bool {
  const first = inline.always(outside(f64x2.add(v128.load(down, 0), v128.load(up, 0)), highs, lows));
  const second = inline.always(outside(f64x2.add(v128.load(down, 16), v128.load(up, 16)), highs + 16, lows + 16));
  const third = inline.always(outside(f64x2.add(v128.load(down, 32), v128.load(up, 32)), highs + 32, lows + 32));
  const fourth = inline.always(outside(f64x2.add(v128.load(down, 48), v128.load(up, 48)), highs + 48, lows + 48));
  return v128.any_true(v128.or(v128.or(first, second), v128.or(third, fourth)));
}

/** The sweep of a run whose envelopes cannot be surveyed. */
function sweepUnsurveyed(plus: usize, minus: usize, step: i32): bool {
  const highs = high;
  const lows = low;
  let alarmed = false;
  let at: usize = 0;
  for (let segment = 0; segment < segments; segment++) {
    const linear = f64x2.splat(float(segmentFriction, 2 * segment));
    const quadratic = f64x2.splat(float(segmentFriction, 2 * segment + 1));
    const end = <usize>(integer(segmentEnd, segment) << 3);
    while (at < end) {
      for (; at + 64 <= end; at += 64) {
        if (inline.always(anyOutside(plus + at, minus + at, highs + at, lows + at))) break;
        inline.always(rub(plus + at, minus + at, linear, quadratic));
      }
      for (const stop = min(end, at + 64); at < stop; at += 16) {
        const head = inline.always(rubPair(plus + at, minus + at, linear, quadratic));
        if (inline.always(notePair(at, head, step))) alarmed = true;
      }
    }
  }
  return alarmed;
}

export function sweep(slide: i32, step: i32): void {
  const plus = state + ((plusBase - slide) << 3);
  const minus = state + ((minusBase + slide) << 3);
  for (let bend = 0; bend < watches - slots; bend++) {
    const before = twiceHeadAt(plus, minus, integer(bendSlot, bend));
    const after = twiceHeadAt(plus, minus, integer(bendSlot, bend) + 1);
    note(slots + bend, before + float(bendWeight, bend) * (after - before), step);
  }
  const alarmed = surveyed
    ? sweepSurveyed(plus, minus, step)
    : cavities
      ? sweepCavities(plus, minus, step)
      : sweepUnsurveyed(plus, minus, step);
  if (alarmed) raiseAlarms(step);
}

/** Friction on two points, whose envelopes are moved only if they are passed. True if either has fallen through a threshold. */
function sweepPair(
  plus: usize,
  minus: usize,
  highs: usize,
  lows: usize,
  at: usize,
  linear: v128,
  quadratic: v128,
  step: i32,
): bool {
  const head = inline.always(rubPair(plus + at, minus + at, linear, quadratic));
  if (!v128.any_true(inline.always(outside(head, highs + at, lows + at)))) return false;
  return inline.always(notePair(at, head, step));
}

function sweepSurveyed(plus: usize, minus: usize, step: i32): bool {
  if (step % BLOCK == 0) survey(plus, minus);
  const highs = high;
  const lows = low;
  const calms = calm;
  const ends = segmentEnd;
  const frictions = segmentFriction;
  let alarmed = false;
  let at: usize = 0;
  for (let segment = 0, count = segments; segment < count; segment++) {
    const linear = v128.load64_splat(frictions + (segment << 4));
    const quadratic = v128.load64_splat(frictions + (segment << 4), 8);
    const end = <usize>(integer(ends, segment) << 3);
    // A short segment has no calm block. Its points go eight at a time while their envelopes hold.
    if (end - at < 3 * BLOCK_BYTES) {
      for (; at + 64 <= end && !inline.always(anyOutside(plus + at, minus + at, highs + at, lows + at)); at += 64) {
        inline.always(rub(plus + at, minus + at, linear, quadratic));
      }
      for (; at < end; at += 16) {
        if (inline.always(sweepPair(plus, minus, highs, lows, at, linear, quadratic, step))) alarmed = true;
      }
      continue;
    }
    do {
      // A segment never ends on a calm block.
      for (; integer(calms, <i32>(at / BLOCK_BYTES)); at += BLOCK_BYTES) {
        inline.always(rub(plus + at, minus + at, linear, quadratic));
        inline.always(rub(plus + at + 64, minus + at + 64, linear, quadratic));
        inline.always(rub(plus + at + 128, minus + at + 128, linear, quadratic));
        inline.always(rub(plus + at + 192, minus + at + 192, linear, quadratic));
      }
      const stop = min(end, (at | (BLOCK_BYTES - 1)) + 1);
      do {
        if (inline.always(sweepPair(plus, minus, highs, lows, at, linear, quadratic, step))) alarmed = true;
        at += 16;
      } while (at < stop);
    } while (at < end);
  }
  return alarmed;
}
