import type { ElementType } from './elements';

/** SVG paths in a square of `SYMBOL_SIZE`: one to stroke, and perhaps one to fill. Flow runs from left to right. */
export interface DeviceSymbol {
  outline: string;
  solid?: string;
}

export const SYMBOL_SIZE = 24;

const circle = (x: number, y: number, r: number) =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;

const PIPE_BELOW = 'M2 21h20';
const BOW_TIE = 'M3 11v10l18-10v10z';
const STEM = 'M12 16V8';
const DIAPHRAGM = `${BOW_TIE}${STEM}M7 8a5 5 0 0 1 10 0z`;

export const SYMBOLS: Record<ElementType, DeviceSymbol> = {
  reservoir: { outline: 'M2 5l3 15h14l3-15M3 10h18M9 14h6', solid: 'M9 4h6l-3 5z' },
  tank: { outline: 'M4 3v17h16V3M4 8h16M9 12h6', solid: 'M9 2h6l-3 5z' },
  junction: { outline: 'M2 12h20', solid: circle(12, 12, 4) },
  outlet: { outline: 'M2 7h6l6 3v4l-6 3H2M17 12h5M17 9l4-3M17 15l4 3' },
  leak: { outline: 'M2 21h20M2 15h7M15 15h7M12 14V3M10 12L6 5M14 12l4-7' },
  'surge-tank': { outline: 'M7 2v14h10V2M7 7h10M12 16v5' + PIPE_BELOW },
  'one-way-tank': { outline: 'M4 2v9h16V2M4 6h16M12 11v10' + PIPE_BELOW, solid: 'M8 13h8l-4 6z' },
  'air-vessel': { outline: 'M7 7a5 5 0 0 1 10 0v10H7zM12 17v4' + PIPE_BELOW, solid: 'M7 10h10v7H7z' },
  'air-valve': { outline: `${circle(12, 13, 4)}M12 17v4M12 9V2M9 5l3-3 3 3${PIPE_BELOW}` },
  'air-pocket': { outline: `M2 20h20M2 14h3a7 8 0 0 1 14 0h3${circle(12, 12, 2.5)}` },
  'relief-valve': { outline: 'M10 14l-4 8h8zM10 14l10-4v8zM10 14v-3l-3-2 6-2-6-2 4-2' },
  'bursting-disc': { outline: 'M7 21V9M17 21V9M3 11h4a5 6 0 0 1 10 0h4' + PIPE_BELOW },
  pelton: {
    outline: `${circle(14, 10, 4)}M14 2v4M14 14v4M6 10h4M18 10h4M8 4l3 3M20 4l-3 3M20 16l-3-3M7 20h10`,
    solid: 'M1 17l8 3-8 3z',
  },
  'rotating-cock': {
    outline: `${circle(12, 14, 6)}M1 14h5M18 14h5M8 18l8-8M4 7a11 11 0 0 1 13-3`,
    solid: 'M16 1l5 6-7 0z',
  },
  'clack-valve': { outline: 'M5 21V10h4M19 21V10h-4M12 15V6M8 15h8' + PIPE_BELOW, solid: 'M8 2h8v5H8z' },
  piston: { outline: `M11 7H1v10h10M7 12l11-3${circle(18, 12, 4.5)}`, solid: 'M4 7h4v10H4z' },
  valve: { outline: `${BOW_TIE}M12 16V5M7 5h10` },
  'check-valve': { outline: 'M1 12h5M18 12h5M18 5v14', solid: 'M6 5v14l12-7z' },
  orifice: { outline: 'M2 5h20M2 19h20', solid: 'M10 5h4v5h-4zM10 14h4v5h-4z' },
  'pressure-reducing-valve': { outline: DIAPHRAGM, solid: 'M12 16l9-5v10z' },
  'pressure-sustaining-valve': { outline: DIAPHRAGM, solid: 'M12 16l-9-5v10z' },
  'flow-control-valve': { outline: `${BOW_TIE}M4 5h12`, solid: 'M15 1l6 4-6 4z' },
  pump: { outline: circle(12, 12, 9), solid: 'M8 6v12l12-6z' },
  francis: {
    outline: `${circle(12, 12, 9)}M12 12q0-6 6-6M12 12q6 0 6 6M12 12q0 6-6 6M12 12q-6 0-6-6`,
    solid: circle(12, 12, 2.5),
  },
};
