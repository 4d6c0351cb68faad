import { InputError } from '@shared/errors';

export interface DecodedText {
  text: string;
  /** Set where the encoding had to be assumed. */
  notice?: string;
}

function wideEncoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

function decoderFor(encoding: string) {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(`“${encoding}” is not a known encoding`);
  }
}

/** Unless told: UTF-8 or UTF-16, with or without a byte-order mark; anything else is taken for Windows-1252, and said to be. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  if (encoding !== undefined) return { text: decoderFor(encoding).decode(bytes) };
  const wide = wideEncoding(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes) };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    const notice = 'is not UTF-8 and was read as Windows-1252; check the accents in its names';
    return { text: new TextDecoder('windows-1252').decode(bytes), notice };
  }
}
