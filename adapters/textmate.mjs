#!/usr/bin/env node
// Lets `tyaconf --via spans` check a TextMate grammar, with the engine that VS Code uses.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

/** @typedef {typeof import("vscode-textmate")} TextMate */
/** @typedef {import("vscode-textmate").IGrammar} Grammar */
/** @typedef {{string: string[], code: string[]}} Roles */

const STRING_SCOPES = "string,constant.character";
// VS Code's own themes take the colour of a string off these.
const CODE_SCOPES = "comment,meta.embedded,meta.template.expression";

const USAGE = `usage: tyaconf-textmate [OPTIONS] GRAMMAR [INCLUDED-GRAMMAR...] spans BATCH

Lets \`tyaconf --via spans\` check a TextMate grammar: a .json file, or a property list.

  --string SCOPES  scopes that are string (default: ${STRING_SCOPES})
  --code SCOPES    scopes that are not, even inside a string
                   (default: ${CODE_SCOPES})`;

/** @param {unknown} error @returns {string} */
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Looks above the grammar, above this file, among the global packages, and on NODE_PATH.
 * @param {string} name @param {string} grammarFile @returns {string}
 */
function findPackage(name, grammarFile) {
  const places = [path.resolve(grammarFile), fileURLToPath(import.meta.url)].map(path.dirname);
  const globals = [path.resolve(process.execPath, "../../lib"), "/usr/local/lib"];
  try {
    return createRequire(import.meta.url).resolve(name, { paths: [...places, ...globals] });
  } catch {
    throw new Error(`cannot find the package ${name}; in the grammar's project, run ` +
                    "`npm install --no-save vscode-textmate vscode-oniguruma`");
  }
}

/** @param {TextMate} textmate @param {string} file */
function readGrammar(textmate, file) {
  const text = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  try {
    // The library chooses its parser by the file's ending.
    const raw = textmate.parseRawGrammar(text, /^\s*</.test(text) ? file : `${file}.json`);
    if (typeof raw?.scopeName !== "string" || !Array.isArray(raw.patterns)) {
      throw new Error("it needs a scopeName and patterns");
    }
    return raw;
  } catch (error) {
    throw new Error(`${file} is not a TextMate grammar: ${messageOf(error)}`);
  }
}

/**
 * The first file is the grammar to check, and may include the others.
 * @param {string[]} files @returns {Promise<Grammar>}
 */
async function loadGrammar(files) {
  const require = createRequire(import.meta.url);
  /** @type {TextMate} */
  const textmate = require(findPackage("vscode-textmate", files[0]));
  const onigurumaFile = findPackage("vscode-oniguruma", files[0]);
  /** @type {typeof import("vscode-oniguruma")} */
  const oniguruma = require(onigurumaFile);
  await oniguruma.loadWASM(readFileSync(path.join(path.dirname(onigurumaFile), "onig.wasm")));
  const raws = files.map((file) => readGrammar(textmate, file));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => raws.find((raw) => raw.scopeName === scope),
  });
  return /** @type {Grammar} */ (await registry.loadGrammar(raws[0].scopeName));
}

/**
 * The innermost scope that has a role decides.
 * @param {string[]} scopes @param {Roles} roles @returns {boolean}
 */
function isString(scopes, roles) {
  for (const scope of [...scopes].reverse()) {
    // From `string.quoted.double` to `string`, so that the most exact name counts.
    for (let name = scope; name !== ""; name = name.replace(/\.?[^.]*$/, "")) {
      if (roles.string.includes(name)) return true;
      if (roles.code.includes(name)) return false;
    }
  }
  return false;
}

/**
 * The grammar sees what an editor gives it: a line at a time, with no byte-order mark or CR LF.
 * Its tokens count UTF-16 units, and the answer counts bytes.
 * @param {Grammar} grammar @param {Roles} roles @param {Buffer} source @returns {string}
 */
function answer(grammar, roles, source) {
  const text = source.toString();
  let lineStart = text.startsWith("\uFEFF") ? Buffer.byteLength("\uFEFF") : 0;
  /** @type {import("vscode-textmate").StateStack | null} */
  let state = null;
  let ranges = "";
  for (const wholeLine of text.replace(/^\uFEFF/, "").split("\n")) {
    const line = wholeLine.replace(/\r$/, "");
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    let at = lineStart;
    for (const token of tokens) {
      const end = at + Buffer.byteLength(line.slice(token.startIndex, token.endIndex));
      if (end > at && isString(token.scopes, roles)) ranges += `string ${at} ${end}\n`;
      at = end;
    }
    state = ruleStack;
    lineStart += Buffer.byteLength(wholeLine) + 1;
  }
  return `${ranges}ok\n`;
}

/** @param {string} file @returns {Generator<Buffer>} */
function* readBatch(file) {
  const batch = readFileSync(file);
  for (let at = 0; at < batch.length; ) {
    const start = batch.indexOf("\n", at) + 1;
    const length = batch.toString("latin1", at, start);
    const end = start + Number(length);
    if (!/^\d+\n$/.test(length) || batch.toString("latin1", end, end + 1) !== "\n") {
      throw new Error(`${file} is not a batch, or is cut short`);
    }
    yield batch.subarray(start, end);
    at = end + 1;
  }
}

/** @param {string} list @returns {string[]} */
function names(list) {
  return list.split(/[, ]+/).filter((name) => name !== "");
}

/** @returns {Promise<string>} */
async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      string: { type: "string", default: STRING_SCOPES },
      code: { type: "string", default: CODE_SCOPES },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return `${USAGE}\n`;
  const files = positionals.slice(0, -2);
  const [verb, batch] = positionals.slice(-2);
  if (files.length === 0 || verb !== "spans") throw new Error(USAGE);
  const roles = { string: names(values.string), code: names(values.code) };
  const grammar = await loadGrammar(files);
  const sources = [...readBatch(batch)];
  try {
    return sources.map((source) => answer(grammar, roles, source)).join("");
  } catch (error) {
    // A pattern is compiled only when an input first reaches it.
    throw new Error(`${files[0]}: ${messageOf(error)}`);
  }
}

try {
  process.stdout.write(await main());
} catch (error) {
  console.error(`tyaconf-textmate: ${messageOf(error)}`);
  process.exitCode = 2;
}
