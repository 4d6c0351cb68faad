/** Points that the SIMD loop takes at a time. Segments are padded to a multiple of it. */
export const LANES = 2;

/**
 * C⁺ and C⁻ never move in memory. Each step, the window on C⁺ slides back one slot and the window on C⁻ forward,
 * which halves the memory that a step touches. After this many steps both are copied back to where they began.
 */
export const SLIDE = 512;

/** The SIMD kernel decides for this many slots at a time whether their envelopes need watching. */
const BLOCK = 32;

/** A ladder's memory is kept in groups of this many reaches. */
export const RUNG_WIDTH = 8;

/** A friction table has four intervals in each doubling of the flow. */
export const TABLE = { octaves: 14, intervals: 56 };

/** The places in a cavity's row. `yielding` is Δt/B where the kernel is to solve the node, and else zero. */
export const CAVITY = {
  vapourLevel: 0,
  gas: 1,
  volume: 2,
  change: 3,
  largest: 4,
  largestTime: 5,
  yielding: 6,
} as const;
export const CAVITY_ROW = 8;

/** What the passes beyond steady friction need. All are zero in a plain run. */
export interface ExtraSizes {
  /** Slots that can hold a cavity: all or none. */
  cavities: number;
  tables: number;
  ladders: number;
  ladderLaws: number;
  ladderValues: number;
}

export interface Sizes extends ExtraSizes {
  slots: number;
  watches: number;
  segments: number;
  joints: number;
  nodes: number;
  ends: number;
}

const CACHE_LINE = 64;
const WASM_PAGE = 65_536;

/** The kernel's arrays, in the order of their addresses. The SIMD modules have pointers of the same names. */
function lengthsOf(sizes: Sizes) {
  const { slots, watches, segments, joints, nodes, ends, cavities, tables, ladders } = sizes;
  const blocks = Math.ceil(slots / BLOCK);
  const floats = {
    /** C⁺ = H + B·Q, then C⁻ = H − B·Q, each with room to slide, and a lane for a ladder to overrun. */
    state: 2 * (slots + SLIDE) + LANES,
    /** Envelopes of 2H, and the steps at which they were reached. */
    high: watches,
    low: watches,
    highStep: watches,
    lowStep: watches,
    /** The value of 2H at atmospheric pressure, and the highest threshold that the point has not yet fallen through. */
    atmosphere: watches,
    alarm: watches,
    /** The first steps below atmospheric and vapour pressure, or −1. */
    atmosphereStep: watches,
    vapourStep: watches,
    /** Linear and quadratic loss of a reach, in terms of C⁺ − C⁻. */
    segmentFriction: 2 * segments,
    /** Impedance before, impedance after, local resistance. */
    jointLaw: 3 * joints,
    /** A node's head is its offset plus the weighted sum of the characteristics that arrive. */
    nodeOffset: nodes,
    /** Half of B·k, and z, where k·√(H − z) leaves as well. */
    nodeJet: 2 * nodes,
    nodeCavity: cavities && CAVITY_ROW * nodes,
    nodeHead: nodes,
    endWeight: ends,
    bendWeight: watches - slots,
    /** Lowest and highest C⁺, then C⁻, in each block. */
    blockRange: 4 * blocks,
    /** The value of 2H at vapour pressure; far down where the kernel must leave the point alone. */
    vapourLevel: cavities,
    /** The cavity's volume one step ago, times B/Δt; the largest so far, and its step. */
    hollow: cavities,
    largestHollow: cavities,
    largestHollowStep: cavities,
    /** The constant product of `hollow` and 2H − `vapourLevel`; the same all along a segment. */
    gas: cavities,
    /** How much each cavity of the block in hand has just grown, and then its 2H. */
    blockGrowth: BLOCK,
    /** What takes |C⁺ − C⁻| to the table's range, from 1 up; then each interval's pair as in `segmentFriction`. */
    frictionTable: tables * 2 * (1 + TABLE.intervals),
    /** For each ladder: its sign, and 1/(1 + its instant response); then each rung's retention and weight. */
    ladderLaw: sizes.ladderLaws,
    /** For each ladder and reach: the last value, its last change, and then the rungs' memories, group by group. */
    ladderValue: sizes.ladderValues,
  };
  const integers = {
    /** Whether a block's envelopes are sure not to move before the next survey. */
    calm: blocks,
    /** The slot after each segment's padding. */
    segmentEnd: segments,
    /** The slots before and after. */
    jointSlots: 2 * joints,
    /** Whether `gather` finds the node's head, so that it can be sent back at once. */
    nodeSolved: nodes,
    /** The end after each node's last. */
    nodeEnd: nodes,
    /** Index in `state` of the arriving and the leaving characteristic before any slide, and the direction. */
    endSlots: 3 * ends,
    bendSlot: watches - slots,
    /** Each table's first slot, and the slot after its padding. */
    tableSlots: 2 * tables,
    /** Each ladder's first slot, its reaches rounded up to whole lanes, and its rungs. */
    ladderShape: 3 * ladders,
  };
  return { floats, integers };
}

type Lengths = ReturnType<typeof lengthsOf>;
export type Arrays = Record<keyof Lengths['floats'], Float64Array> & Record<keyof Lengths['integers'], Int32Array>;

export interface KernelMemory {
  memory: WebAssembly.Memory;
  sizes: Sizes;
  arrays: Arrays;
  /** Index in `state` of slot zero of C⁺ and of C⁻, before any slide. */
  plusBase: number;
  minusBase: number;
  /** What takes `atmosphere` to the value of 2H at vapour pressure. */
  vapourOffset: number;
}

export function allocate(sizes: Sizes, vapourHead: number): KernelMemory {
  const { floats, integers } = lengthsOf(sizes);
  let bytes = 0;
  const reserve = (lengths: Record<string, number>, type: Float64ArrayConstructor | Int32ArrayConstructor) =>
    Object.entries(lengths).map(([name, length]) => {
      const offset = bytes;
      bytes += CACHE_LINE * Math.ceil((length * type.BYTES_PER_ELEMENT) / CACHE_LINE);
      return { name, view: (buffer: ArrayBuffer) => new type(buffer, offset, length) };
    });
  const reserved = [...reserve(floats, Float64Array), ...reserve(integers, Int32Array)];
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / WASM_PAGE) });
  const arrays = Object.fromEntries(reserved.map(({ name, view }) => [name, view(memory.buffer)])) as Arrays;
  return { memory, sizes, arrays, plusBase: SLIDE, minusBase: SLIDE + sizes.slots, vapourOffset: 2 * vapourHead };
}

/** The part of a time step that runs over every point. `slide` is how far the windows have moved. */
export interface Kernel {
  /** Lets the cavities of the inner points respond, notes the state of `step` in the envelopes, and takes friction off both characteristics. */
  sweep(slide: number, step: number): void;
  /** Solves the joints between segments, and puts each node's head, or its C, in `nodeHead`. */
  gather(slide: number, time: number): void;
  /** Sends each node's head back into its pipes. */
  scatter(slide: number): void;
}

/** The passes of the models beyond steady friction. */
export interface Passes {
  /** After `sweep`: friction that follows the flow, from tables. */
  rubByTables(slide: number): void;
  /** After that: unsteady friction and creep. With `priming`, it only notes the steady state. */
  relax(slide: number, priming: number): void;
}

/**
 * The `hollow` of a point whose characteristics arrive with the sum `liquid`. It grows by as much as it lifts 2H, and
 * its size times the height of 2H over vapour is the gas.
 */
export function hollowAfter({ hollow, vapourLevel, gas }: Arrays, slot: number, liquid: number): number {
  const excess = (hollow[slot]! + (vapourLevel[slot]! - liquid)) / 2;
  return excess + Math.sqrt(excess * excess + gas[slot]!);
}

/** Only steady friction leaves a block's range where the survey expects it. */
export const isPlain = ({ cavities, tables, ladders }: ExtraSizes) => cavities + tables + ladders === 0;

/** An extreme must be passed by this much to count as a later one; rounding would otherwise decide its time. */
export const NEW_EXTREME = 1e-8;
