import type { Content } from 'pdfmake/interfaces';
import { bullets, paragraph } from '../blocks';

/** A dash before a figure may be its sign. */
const BULLET = /^\s*(?:[*•]\s+|-\s+(?!\d))/;

/** The author's own words: a paragraph for each line, and a bullet for each that starts with a dash. */
export function prose(text = ''): Content[] {
  return text
    .split(/[\r\n]+/)
    .filter((line) => line.trim())
    .map((line) => (BULLET.test(line) ? bullets([line.replace(BULLET, '')]) : paragraph(line)));
}
