import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { createDecoder, type Decoder, evidentEncoding } from "../text/decoder.ts";

/**
 * In iCalendar and vCard a line fold may split a character, and each property may have its own charset. So lines are
 * unfolded as raw bytes, held in Latin-1 strings (one character per byte), and each value is decoded separately.
 */

/** Gives the bytes as they are, or as UTF-8 if the whole file is UTF-16 or UTF-32. */
export function byteDecoder(head: Buffer): Decoder {
  const encoding = evidentEncoding(head);
  if (!encoding || encoding === "utf-8") return { write: (bytes) => bytes.toString("latin1"), end: () => "" };
  const wide = iconv.getDecoder(encoding);
  const asBytes = (text = ""): string => Buffer.from(text).toString("latin1");
  return { write: (bytes) => asBytes(wide.write(bytes)), end: () => asBytes(wide.end()) };
}

export function fromQuotedPrintable(bytes: string): string {
  return bytes.replace(/=([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

export class ValueDecoder {
  /** Set once a value that names no charset has been read as Windows-1252. */
  guessed = false;
  readonly #named: string | undefined;

  /** `named` is the user's `--encoding`. */
  constructor(named?: string) {
    this.#named = named;
  }

  decode(raw: string, charset = ""): string {
    if (/^iso-2022-jp$/i.test(charset)) return new TextDecoder("iso-2022-jp").decode(Buffer.from(raw, "latin1"));
    if (!/[\x80-\xff]/.test(raw)) return raw;
    const bytes = Buffer.from(raw, "latin1");
    // A file that was saved again as UTF-8 keeps its CHARSET parameters, and text in another is rarely valid UTF-8.
    const isMultiByte = /^(?:gb|big5|euc|ks|shift|sjis|cp9)/i.test(charset || (this.#named ?? ""));
    if (!isMultiByte && isUtf8(bytes)) return bytes.toString();
    const isLegacy = iconv.encodingExists(charset) && !/^(?:utf|ucs|us-ascii)/i.test(charset);
    const encoding = isLegacy ? charset.replace(/^iso-8859-1$/i, "windows-1252") : this.#named;
    if (encoding) return iconv.decode(bytes, encoding);
    // Android cuts a long value in the middle of a character.
    const whole = Buffer.from(raw.replace(/(?:[\xc2-\xf4][\x80-\xbf]?|[\x80-\xbf])$/, ""), "latin1");
    if (/^utf-?8$/i.test(charset) && isUtf8(whole) && whole.some((byte) => byte > 0x7f)) return whole.toString();
    this.guessed = true;
    const decoder = createDecoder(Buffer.alloc(0));
    return decoder.write(bytes) + (decoder.end() ?? "");
  }
}
