import { shortened } from '@shared/charts/vector/svg';
import type { Run } from '@shared/ipc/contract';
import { colourScale, coloursOf, MEASURE_LABELS } from '@shared/map/colouring';
import { drawingOf, type Drawing } from '@shared/map/drawing';
import { pointAlong } from '@shared/map/geometry';
import { envelopeValues } from '@shared/map/run-values';
import { pipeLength } from '@shared/project/profile';
import { routeThrough, type Route } from '@shared/project/routes';
import type { Point, Project } from '@shared/project/schema';
import type { Occurrence, Place } from '@shared/results/types';
import { describePlace, describeTime } from '@shared/results/wording';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { isLarge } from './abridging';
import { caption, heading, note, TEXT_WIDTH, together } from './blocks';
import { svgMap } from './svg-map';

/** Two small maps share a page, and a large one has it with its close-up. */
const MOST_HEIGHT = { small: 270, large: 370 };
const LONGEST_NAME = 30;

function pointOf({ pipe, chainage, node }: Place, { pipes }: Project, drawing: Drawing): Point {
  if (node !== undefined) return drawing.nodes.find(({ id }) => id === node)!.at;
  const index = pipes.findIndex(({ id }) => id === pipe);
  return pointAlong(drawing.pipes[index]!.points, chainage / pipeLength(pipes[index]!)).at;
}

function describeExtreme({ pipe, node, chainage, pressure, time }: Occurrence, units: Units): string {
  const place = { pipe: shortened(pipe, LONGEST_NAME), node: node && shortened(node, LONGEST_NAME), chainage };
  return `${units.gauge(pressure)} at ${describePlace(place, units)}, ${describeTime(time)}`;
}

/** Nothing for a line, which its one envelope shows whole. */
export function mapSection({ inputs, result }: Run, routes: Route[], units: Units): Content[] {
  if (routes.length === 1) return [];
  const large = isLarge(inputs);
  const drawing = drawingOf(inputs);
  const targets = new Set(inputs.scenarios[0]!.events.map(({ target }) => target));
  const key =
    'Each pipe has the colour of its worst point over the whole run, and darker is worse. The first and last bands are open-ended.' +
    (drawing.nodes.some(({ automatic }) => automatic)
      ? ' Nodes with no position are laid out as a diagram, not to scale.'
      : '');
  return (['highest', 'lowest'] as const).map((measure, index) => {
    const extreme = result.extremes[measure];
    const scale = colourScale(result, measure, units);
    const spec = {
      drawing,
      scale,
      colours: coloursOf(envelopeValues(result, measure), scale),
      targets,
      route: new Set(routeThrough(routes, extreme.pipe).legs.map(({ pipe }) => pipe)),
      extreme: { at: pointOf(extreme, inputs, drawing), words: describeExtreme(extreme, units) },
    };
    return together(index === 0 ? [heading('Over the network'), note(key)] : [], caption(MEASURE_LABELS[measure]), {
      svg: svgMap(spec, TEXT_WIDTH, large ? MOST_HEIGHT.large : MOST_HEIGHT.small, large),
      font: 'DejaVu',
    });
  });
}
