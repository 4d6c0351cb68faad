// AssemblyScript. `memory.ts` describes the arrays.
// The host sets these pointers and counts by name, so they are exported and mutable.
/* eslint-disable prefer-const */

export let state: usize = 0;
export let high: usize = 0;
export let low: usize = 0;
export let highStep: usize = 0;
export let lowStep: usize = 0;
export let atmosphere: usize = 0;
export let alarm: usize = 0;
export let atmosphereStep: usize = 0;
export let vapourStep: usize = 0;
export let segmentFriction: usize = 0;
export let jointLaw: usize = 0;
export let nodeOffset: usize = 0;
export let nodeJet: usize = 0;
export let nodeCavity: usize = 0;
export let nodeHead: usize = 0;
export let endWeight: usize = 0;
export let bendWeight: usize = 0;
export let blockRange: usize = 0;
export let calm: usize = 0;
export let segmentEnd: usize = 0;
export let jointSlots: usize = 0;
export let nodeSolved: usize = 0;
export let nodeEnd: usize = 0;
export let endSlots: usize = 0;
export let bendSlot: usize = 0;
export let vapourLevel: usize = 0;
export let hollow: usize = 0;
export let largestHollow: usize = 0;
export let largestHollowStep: usize = 0;
export let blockGrowth: usize = 0;
export let gas: usize = 0;
export let frictionTable: usize = 0;
export let ladderLaw: usize = 0;
export let ladderValue: usize = 0;
export let tableSlots: usize = 0;
export let ladderShape: usize = 0;

export let slots: i32 = 0;
export let watches: i32 = 0;
export let segments: i32 = 0;
export let joints: i32 = 0;
export let nodes: i32 = 0;
export let cavities: i32 = 0;
export let tables: i32 = 0;
export let ladders: i32 = 0;
export let plusBase: i32 = 0;
export let minusBase: i32 = 0;
export let vapourOffset: f64 = 0;
export let newExtreme: f64 = 0;
export let surveyed: i32 = 0;

export function float(array: usize, index: i32): f64 {
  return load<f64>(array + (index << 3));
}

export function setFloat(array: usize, index: i32, value: f64): void {
  store<f64>(array + (index << 3), value);
}

export function integer(array: usize, index: i32): i32 {
  return load<i32>(array + (index << 2));
}
