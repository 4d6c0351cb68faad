import { envelopeChart } from '@shared/charts/envelope-chart';
import { COLOURS, type Series } from '@shared/charts/spec';
import type { Run } from '@shared/ipc/contract';
import { routeThrough, type Route } from '@shared/project/routes';
import type { Occurrence } from '@shared/results/types';
import { formatCount } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { isLarge } from './abridging';
import { chartBlock, heading, note } from './blocks';

const MOST_ROUTES = 4;
const EXTREMES = ['highest', 'lowest'] as const;

function markOf({ pipe, chainage, pressure }: Occurrence, { legs }: Route, units: Units): Series {
  const { offset, length, reversed } = legs.find((leg) => leg.pipe === pipe)!;
  const x = [units.shown('length', offset + (reversed ? length - chainage : chainage))];
  return { label: 'Extreme', x, y: [units.shown('pressure', pressure)], colour: COLOURS.ink, style: 'points' };
}

/** The routes through the highest and the lowest pressure come first; a small project then has its longest. */
export function envelopeSection({ inputs, result }: Run, all: Route[], units: Units, most = MOST_ROUTES): Content[] {
  const critical = EXTREMES.map((extreme) => routeThrough(all, result.extremes[extreme].pipe));
  const drawn = [...new Set([...critical, ...(isLarge(inputs) ? [] : all)])].slice(0, most);
  const charts = drawn.flatMap((route) => {
    const passed = EXTREMES.filter((_, index) => all.length > 1 && critical[index] === route);
    const why = passed.length > 0 ? `, through the ${passed.join(' and the ')} pressure` : '';
    return (['head', 'pressure'] as const).map((mode) => {
      const { title, series, ...axes } = envelopeChart([{ name: '', result }], { route, mode, units });
      const marks = mode === 'pressure' ? passed.map((extreme) => markOf(result.extremes[extreme], route, units)) : [];
      return { ...axes, title: title + why, series: [...marks, ...series] };
    });
  });
  const title = all.length > 1 ? 'Along the routes' : 'Along the line';
  return [
    ...charts.map((chart, index) => chartBlock(chart, 185, index === 0 ? heading(title) : [])),
    drawn.length < all.length
      ? note(`Routes drawn: ${drawn.length} of ${formatCount(all.length)}; envelope.csv holds every pipe.`)
      : [],
  ];
}
