import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { InputError } from '../errors';

export const FALLBACK_ENCODING = 'windows-1252';

export interface Sniffed {
  /** Absent when only the bytes themselves can tell UTF-8 from a legacy encoding. */
  encoding: string | undefined;
  bom: Buffer;
}

export interface Decoded {
  text: string;
  encoding: string;
  /** Whether the encoding is only a guess. */
  isGuess: boolean;
}

const BOMS = Object.entries({
  'utf-32le': 'fffe0000',
  'utf-32be': '0000feff',
  'utf-16le': 'fffe',
  'utf-16be': 'feff',
  'utf-8': 'efbbbf',
}).map(([encoding, hex]) => ({ encoding, bom: Buffer.from(hex, 'hex') }));

const NO_BOM = Buffer.alloc(0);
/** PDF can be all ASCII and still hold its text where no scanner of strings will see it. */
const PDF_SIGNATURE = '%PDF-';
const CONTROL_CHARACTERS = /[^\t-\r\x20-\uffff]/g;
const ESCAPE = '\x1b';
const UTF8_RUNS = /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+)/;
const DECLARED_CHARSET = /<(?:meta[^<>]+charset|\?xml[^<>]+encoding)\s*=\s*["']?([\w-]+)/i;

export const isKnownEncoding = (name: string): boolean => iconv.encodingExists(name);
export const isWide = (encoding: string | undefined): encoding is string => /^utf-?(16|32)/i.test(encoding ?? '');

/** A byte-order mark wins over `asked`. */
export function sniffEncoding(head: Buffer, asked?: string): Sniffed {
  const marked = BOMS.find(({ bom }) => head.subarray(0, bom.length).equals(bom));
  return marked ?? { encoding: asked ?? unmarkedUtf16(head.subarray(0, 4096)), bom: NO_BOM };
}

/** In UTF-16 the high bytes of spaces, digits and Latin letters are zero, and low bytes hardly ever are. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zerosAt = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < Math.max(2, head.length / 20)) return undefined;
  if (odd > even * 10) return 'utf-16le';
  return even > odd * 10 ? 'utf-16be' : undefined;
}

export function decode(bytes: Buffer, encoding: string | undefined): Decoded {
  if (encoding !== undefined && !/^utf-?8$/i.test(encoding)) return decodeAs(bytes, encoding);
  if (isUtf8(bytes)) return { text: bytes.toString('utf8'), encoding: 'utf-8', isGuess: false };
  const raw = bytes.toString('latin1');
  const declared = DECLARED_CHARSET.exec(raw.slice(0, 2048))?.[1];
  if (declared && !/^u(tf|cs)/i.test(declared) && isKnownEncoding(declared)) return decodeAs(bytes, declared);

  // One stray byte must not turn the rest of a UTF-8 file, and an injection in it, into gibberish.
  const parts = raw.split(UTF8_RUNS);
  const text = parts
    .map((part, index) => iconv.decode(Buffer.from(part, 'latin1'), index % 2 === 1 ? 'utf-8' : FALLBACK_ENCODING))
    .join('');
  return { text, encoding: parts.length > 1 ? 'utf-8' : FALLBACK_ENCODING, isGuess: true };
}

function decodeAs(bytes: Buffer, encoding: string): Decoded {
  return { text: iconv.decode(bytes, encoding, { stripBOM: false }), encoding: encoding.toLowerCase(), isGuess: false };
}

export function encode(text: string, encoding: string): Buffer {
  return iconv.encode(text, encoding, { addBOM: false });
}

/** Judges by the start of the file. A stray control character, even a NUL, does not make text binary. */
export function refuseBinary(head: Buffer, { encoding, bom }: Sniffed): void {
  const { text } = decode(head.subarray(bom.length, bom.length + 8192), encoding);
  const controls = text.match(CONTROL_CHARACTERS)?.filter((character) => character !== ESCAPE) ?? [];
  if (text.startsWith(PDF_SIGNATURE) || controls.length > Math.max(1, text.length / 50)) {
    throw new InputError('binary file; convert it to text first');
  }
}
