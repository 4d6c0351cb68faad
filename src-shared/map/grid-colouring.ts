import { bisectLeft } from 'd3-array';
import { ADJUSTMENT_LIMITS, type PipeAdjustment } from '../results/grid-summary';
import { CAUTION_COLOUR, sequentialColours, type ColourKey, type MapColours } from './colouring';

export const GRID_KEY: ColourKey = {
  label: 'Travel time adjusted by (%)',
  stops: ADJUSTMENT_LIMITS.map((limit) => 100 * limit),
  colours: sequentialColours(ADJUSTMENT_LIMITS.length + 1),
  flags: [{ label: 'Lumped', colour: CAUTION_COLOUR }],
};

export function gridColours(adjustments: PipeAdjustment[]): MapColours {
  const pipes = adjustments.map(({ change }) =>
    change === undefined ? CAUTION_COLOUR : GRID_KEY.colours[bisectLeft(ADJUSTMENT_LIMITS, Math.abs(change))],
  );
  return { pipes, bold: [CAUTION_COLOUR] };
}
