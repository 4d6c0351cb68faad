export const FONT_SIZE = 7.5;

const escapeXml = (text: string) =>
  text.replace(/\p{Cc}/gu, ' ').replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

export const round = (value: number) => value.toFixed(2);

/** About how wide a text is, in points. */
export const widthOf = (content: string) => 0.55 * FONT_SIZE * content.length;

export const shortened = (name: string, most: number) => (name.length > most ? `${name.slice(0, most)}…` : name);

export function text(content: string, x: number, y: number, anchor: string, extra = ''): string {
  return `<text x="${round(x)}" y="${round(y)}" text-anchor="${anchor}" ${extra}>${escapeXml(content)}</text>`;
}

export function svgOf(parts: string[], width: number, height: number): string {
  const size = `width="${width}" height="${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-size="${FONT_SIZE}" fill="#22272e">${parts.join('')}</svg>`;
}
