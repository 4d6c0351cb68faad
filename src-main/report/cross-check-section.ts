import { bergeronChart } from '@shared/charts/bergeron-chart';
import { envelopeChart } from '@shared/charts/envelope-chart';
import { historyChart } from '@shared/charts/history-chart';
import { mapCaution, mapChart } from '@shared/charts/map-chart';
import { methodEnvelopes, methodHistories, withSeries } from '@shared/charts/overlays';
import { crossCheckRows, crossCheckTable, describeCrossCheck, figuresTable } from '@shared/estimates/cross-check';
import type { Run } from '@shared/ipc/contract';
import { routesOf, routeThrough, type Route } from '@shared/project/routes';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { estimate } from '../engine/estimate/estimate';
import { isLarge } from './abridging';
import { chartBlock, heading, paragraph, subheading, tableBlock, together } from './blocks';

const METHODS_DRAWN = 3;
const MAP_SIZE = { columns: 240, rows: 80 };

export function crossCheckSection({ inputs, result }: Run, units: Units): Content[] {
  const estimated = estimate(inputs, 0, units.choice);
  const opening = [heading('Cross-check by the classical methods'), paragraph(describeCrossCheck(estimated, result))];
  const methods = crossCheckRows(estimated, result);
  const keys = methods.flatMap(({ key, applies }) => (applies ? key : []));
  const { columns, rows: all } = crossCheckTable(estimated, result, units);
  // Where none applies, the methods with no number would only repeat that, row after row.
  const rows = all.filter((_, row) => keys.length > 0 || methods[row]!.peak !== null);
  const blocks = [rows.length > 0 ? tableBlock({ columns, rows }, ...opening) : together(...opening)];
  if (keys.length > 0) {
    const overlay = { estimate: estimated, keys: keys.slice(0, METHODS_DRAWN) };
    const runs = [{ name: '', result }];
    const { node } = estimated.subject!;
    const atValve = inputs.gauges.flatMap((gauge) => (gauge.node === node ? gauge.id : [])).slice(0, 1);
    const history = withSeries(
      historyChart(runs, atValve, 'pressure', units),
      methodHistories(overlay, result, 'pressure', units),
    );
    const along = { route: routesOf(inputs)[0]!, mode: 'head', units } as const;
    const { series, ...axes } = envelopeChart(runs, along);
    const envelope = withSeries({ ...axes, series: series.slice(0, 2) }, methodEnvelopes(overlay, result, along));
    blocks.push(
      chartBlock({ ...history, title: `Methods that apply, at ${node}` }, 150),
      chartBlock({ ...envelope, title: 'The same along the line' }, 150),
    );
  }
  return estimated.figures.length > 0
    ? [...blocks, tableBlock(figuresTable(estimated, units), subheading('Figures of the line'))]
    : blocks;
}

export function wavesSection({ inputs, result }: Run, routes: Route[], units: Units): Content[] {
  // In a large network the highest pressure is often that of a low place, which the waves hardly reach.
  const route = routeThrough(routes, result.extremes[isLarge(inputs) ? 'surge' : 'highest'].pipe);
  const caution = mapCaution(result, route, MAP_SIZE.columns);
  const charts = [
    ...(caution ? [] : [mapChart(result, route, 'change', units, MAP_SIZE)]),
    // The diagram follows the waves of one pipe, which says little in a network.
    ...result.gauges.slice(0, isLarge(inputs) ? 0 : 1).map(({ id }) => bergeronChart(inputs, result, id, units)),
  ];
  return charts.map((chart, index) => chartBlock(chart, 170, index === 0 ? heading('The waves') : []));
}
