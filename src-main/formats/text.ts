import { InputError } from '@shared/errors';

function wideEncoding(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 2000);
  const zeros = (parity: number) => start.filter((byte, at) => byte === 0 && at % 2 === parity).length / start.length;
  if (zeros(1) > 0.25 && zeros(0) < 0.05) return 'utf-16le';
  return zeros(0) > 0.25 && zeros(1) < 0.05 ? 'utf-16be' : undefined;
}

function decodes(bytes: Buffer, encoding: string, stream = true): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream });
    return true;
  } catch {
    return false;
  }
}

function legacyEncoding(bytes: Buffer): string {
  const text = bytes.toString('latin1');
  // Western words never run to five accented letters; Cyrillic ones are nothing else.
  if (/[\xc0-\xff][\xe0-\xff]{4}/.test(text)) return 'windows-1251';
  return /(?:[\x81-\x9f][\x40-\xfc]){2}/.test(text) && decodes(bytes, 'shift_jis') ? 'shift_jis' : 'windows-1252';
}

export const isEncoding = (name: string): boolean => decodes(Buffer.alloc(0), name);

/** UTF-8 or UTF-16, with or without a byte-order mark. Anything else is a guess, which `doubt` puts into words. */
export function detectEncoding(bytes: Buffer, cutOff = false): { encoding: string; doubt?: string } {
  const unicode = wideEncoding(bytes) ?? (decodes(bytes, 'utf-8', cutOff) ? 'utf-8' : undefined);
  if (unicode) return { encoding: unicode };
  const lenient = bytes.toString();
  const broken = lenient.split('\ufffd').length - 1;
  if (lenient.replace(/[\p{ASCII}\ufffd]+/gu, '').length > broken) {
    return { encoding: 'utf-8', doubt: 'was read as UTF-8, though some bytes do not fit' };
  }
  const encoding = legacyEncoding(bytes);
  return { encoding, doubt: `is not UTF-8 and was read as ${encoding}` };
}

/** A whole file. `notice` is set where the encoding had to be assumed. */
export function decodeText(bytes: Uint8Array, given?: string): { text: string; notice?: string } {
  if (given !== undefined && !isEncoding(given)) throw new InputError(`“${given}” is not a known encoding`);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const { encoding, doubt } = given === undefined ? detectEncoding(buffer) : { encoding: given, doubt: undefined };
  return { text: new TextDecoder(encoding).decode(bytes), notice: doubt && `${doubt}; check the accents in its names` };
}
