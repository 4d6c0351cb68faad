import { svgOf, text } from '@shared/charts/vector/svg';
import type { Point } from '@shared/project/schema';
import { INK } from './blocks';
import { closeUpOf, frameOf, type MapFrame } from './map-frame';
import { mapLegend, type LegendEntry } from './map-legend';
import { callout, lines, outline, SYMBOLS } from './map-marks';
import { flagStroke, paintNetwork, ROUTE_COLOUR, symbolGroups, type MapSpec } from './map-network';

const CLOSE_UP = { height: 190, title: 16 };
const SAMPLE_STROKE = 1.2;

const strokeSample = (label: string, colour: string, width: number): LegendEntry => ({
  label,
  sample: ([x, y]) => lines([[-5, 5].map((shift): Point => [x + shift, y])], colour, width),
});

/** Only what is on the map. */
function legendEntries(spec: MapSpec): LegendEntry[] {
  const { scale, colours } = spec;
  const used = new Set([...(colours.pipes ?? []), ...(colours.nodes ?? [])]);
  return [
    ...scale.flags.flatMap(({ label, colour }, gravity) =>
      used.has(colour) ? strokeSample(label, colour, flagStroke(SAMPLE_STROKE, gravity)) : [],
    ),
    ...symbolGroups(spec).map(([label]) => ({ label, sample: SYMBOLS[label] })),
    strokeSample('Route charted', ROUTE_COLOUR, 5),
  ];
}

function panel(spec: MapSpec, frame: MapFrame, top: number, over: string): string {
  const { width, height } = frame.size;
  const clip = `<clipPath id="panel-${Math.round(top)}"><rect width="${width}" height="${height}"/></clipPath>`;
  const inside = `<g clip-path="url(#panel-${Math.round(top)})">${paintNetwork(spec, frame)}${over}</g>`;
  return `<g transform="translate(0 ${top})">${clip}${inside}${outline([0.3, 0.3], [width - 0.3, height - 0.3], INK.rule)}</g>`;
}

/** A network as vectors, in points. The legend goes below, and a close-up of the extreme if asked for and of use. */
export function svgMap(spec: MapSpec, width: number, mostHeight: number, withCloseUp: boolean): string {
  const { drawing, extreme } = spec;
  const whole = frameOf(drawing, width, mostHeight);
  const near = withCloseUp ? closeUpOf(drawing, extreme.at, { width, height: CLOSE_UP.height }, whole) : undefined;
  const named = (frame: MapFrame) =>
    callout(
      frame.toPage(extreme.at),
      extreme.words,
      frame.size,
      drawing.nodes.map(({ at }) => frame.toPage(at)),
    );
  const legend = mapLegend(spec.scale, legendEntries(spec), width, whole.size.height);
  const bottom = whole.size.height + legend.height;
  if (!near) return svgOf([panel(spec, whole, 0, named(whole)), legend.svg], width, bottom);
  const { left, right, top, bottom: south } = near.shown;
  const box = outline(whole.toPage([left, top]), whole.toPage([right, south]), INK.text);
  const parts = [
    panel(spec, whole, 0, box + named(whole)),
    legend.svg,
    text('Close-up of the box around the extreme', 0, bottom + CLOSE_UP.title - 4, 'start', 'font-weight="bold"'),
    panel(spec, near, bottom + CLOSE_UP.title, named(near)),
  ];
  return svgOf(parts, width, bottom + CLOSE_UP.title + CLOSE_UP.height);
}
