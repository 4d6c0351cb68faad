import { COLOURS, type Bar } from '../spec';
import { round, shortened, svgOf, text, widthOf } from './svg';

const ROW = { pitch: 13, bar: 9 };
/** As shares of the width. */
const TRACK = { from: 0.36, to: 0.8 };

/** A ranking as vectors, as high as its rows need. */
export function svgBars(bars: Bar[], caption: string, width: number): string {
  const [left, right] = [TRACK.from * width, TRACK.to * width];
  const letters = Math.floor((left - 12) / widthOf('x'));
  const rows = bars.map(({ label, share, text: figure }, at) => {
    const top = at * ROW.pitch + 2;
    const box = (length: number, fill: string) =>
      `<rect x="${round(left)}" y="${top}" width="${round(length * (right - left))}" height="${ROW.bar}" fill="${fill}"/>`;
    const words = text(shortened(label, letters), left - 6, top + 7, 'end') + text(figure, right + 6, top + 7, 'start');
    return box(1, '#eceff2') + box(share, COLOURS.blue) + words;
  });
  const bottom = bars.length * ROW.pitch;
  return svgOf([...rows, text(caption, (left + right) / 2, bottom + 9, 'middle')], width, bottom + ROW.pitch);
}
