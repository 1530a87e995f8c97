const MAY_HAVE_ONE = /\d{16}/;
const STRING_OR_NUMBER = /"|-?\d[\d.eE+-]*/g;
const LONG_INTEGER = /^-?[1-9]\d{15,}$/;

/** Where the string that opens before `from` ends. */
function endOfString(json: string, from: number): number {
  let at = from;
  while (at < json.length && json[at] !== '"') at += json[at] === "\\" ? 2 : 1;
  return at + 1;
}

/**
 * Turns each whole number that would not read back with the same digits, such as a 64-bit id, into text. Those that
 * JavaScript itself writes, such as 100000000000000000000, stay numbers.
 */
export function quoteLongIntegers(json: string): string {
  if (!MAY_HAVE_ONE.test(json)) return json;
  const tokens = new RegExp(STRING_OR_NUMBER);
  let [quoted, copied] = ["", 0];
  for (let match = tokens.exec(json); match; match = tokens.exec(json)) {
    const [token] = match;
    if (token === '"') tokens.lastIndex = endOfString(json, tokens.lastIndex);
    if (!LONG_INTEGER.test(token) || String(Number(token)) === token) continue;
    quoted += `${json.slice(copied, match.index)}"${token}"`;
    copied = tokens.lastIndex;
  }
  return quoted + json.slice(copied);
}
