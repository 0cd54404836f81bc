// Stands in for your lexer. It reads the string literals of Tya 0.16.

/**
 * The value of a bytes literal, in a lexer that has them, is hex digits.
 * @typedef {{kind: "text" | "expr" | "bytes", value: string}} Part
 */

const ESCAPES = new Map([
  ["\\n", "\n"], ["\\t", "\t"], ["\\\\", "\\"], ['\\"', '"'], ["{{", "{"], ["}}", "}"],
]);
const UTF8 = new TextDecoder("utf-8", { fatal: true });

export class LexError extends Error {}

/**
 * Finds the closing brace. Braces nest, and a string is skipped whole.
 * @param {string} line @param {number} start @returns {number}
 */
function interpolationEnd(line, start) {
  let depth = 1;
  let inString = false;
  for (let at = start; at < line.length; at++) {
    if (line[at] === "\\") at++;
    else if (line[at] === '"') inString = !inString;
    else if (!inString && line[at] === "{") depth++;
    else if (!inString && line[at] === "}" && --depth === 0) return at;
  }
  throw new LexError("unclosed interpolation");
}

/** @param {string} line @returns {Part[]} */
function readString(line) {
  /** @type {Part[]} */
  const parts = [];
  let text = "";
  for (let at = 1; at < line.length; at++) {
    const escaped = ESCAPES.get(line.slice(at, at + 2));
    if (escaped !== undefined) {
      text += escaped;
      at++;
      continue;
    }
    if (line[at] === "\\") throw new LexError("unknown escape");
    if (line[at] === "}") throw new LexError("unmatched }");
    if (line[at] !== '"' && line[at] !== "{") {
      text += line[at];
      continue;
    }
    if (text !== "") parts.push({ kind: "text", value: text });
    text = "";
    if (line[at] === '"') {
      if (at + 1 < line.length) throw new LexError("text after the string");
      return parts;
    }
    const end = interpolationEnd(line, at + 1);
    const code = line.slice(at + 1, end).replace(/^ +| +$/g, "");
    if (code === "") throw new LexError("empty interpolation");
    parts.push({ kind: "expr", value: code });
    at = end;
  }
  throw new LexError("unterminated string");
}

/** @param {Uint8Array} source @returns {string} */
function decode(source) {
  try {
    return UTF8.decode(source);
  } catch {
    throw new LexError("invalid UTF-8");
  }
}

/** @param {Uint8Array} source @returns {Part[]} */
export function readLiteral(source) {
  const found = /^[ \r\n]*("[^\n\t]*")[ \r\n]*$/.exec(decode(source));
  if (found === null) throw new LexError("expected a string on one line, with no tab");
  return readString(found[1]);
}
