import { svgChart } from '@shared/charts/vector/svg-chart';
import { heatMapper } from '@shared/design/case-charts';
import { SI_UNITS, Units } from '@shared/units/quantities';
import { expect, test } from 'vitest';

const units = new Units(SI_UNITS, 9800);
const highest = { key: 'highest', label: 'Highest pressure', quantity: 'pressure', gauge: true, worse: 1 };
const axis = (values, logarithmic) => ({ label: 'Time', quantity: 'time', values, logarithmic });
const reading = (figure, verdict) => ({ figures: { highest: figure }, verdict, warnings: [] });

test('a heat map outlines the cases that pass, and leaves blank those with no figure', () => {
  const lower = [reading(9, 'fail'), reading(5, 'pass'), reading(4, 'pass')];
  const upper = [reading(8, 'fail'), { failure: 'diverged' }, undefined];
  const chart = heatMapper([axis([1, 10, 100], true), axis([1, 100], true)], [...lower, ...upper], units)(highest);
  expect(chart.logarithmic).toBe('both');
  expect(chart.raster).toMatchObject({ x: [-0.5, 2.5], y: [-1, 3], scale: [4, 9] });
  expect([...chart.raster.values]).toEqual([9, 5, 4, 8, NaN, NaN]);
  expect(chart.raster.outline.edges).toEqual([
    [1, 0, 1, 1],
    [1, 1, 2, 1],
  ]);
  const svg = svgChart(chart, 400, 200);
  expect(svg).toContain('Edge of the cases that pass');
  expect(svg).not.toMatch(/NaN|undefined/);
});

test('a printed ranking has bars as long as their shares, and keeps a name as text', () => {
  const bars = [0.6, 0.15].map((share) => ({ label: 'Area of “<b>”', share, text: '' }));
  const svg = svgChart({ title: '', xLabel: 'Share', yLabel: '', series: [], bars }, 400, 200);
  const [track, first, , second] = Array.from(svg.matchAll(/<rect [^>]*width="([\d.]+)"/g), ([, width]) => +width);
  expect([first / track, second / track]).toEqual([expect.closeTo(0.6, 3), expect.closeTo(0.15, 3)]);
  expect(svg).not.toContain('<b>');
});
