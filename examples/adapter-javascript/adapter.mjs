// Lets tyaconf check a lexer: node adapter.mjs literals BATCH
import { readFileSync } from "node:fs";
import { LexError, readLiteral } from "./lexer.mjs";

/** @param {Uint8Array} source @returns {string} */
function answer(source) {
  try {
    const lines = readLiteral(source).map(({ kind, value }) => `${kind} ${JSON.stringify(value)}\n`);
    return `${lines.join("")}ok\n`;
  } catch (error) {
    if (!(error instanceof LexError)) throw error; // That is a crash, and must show as one.
    return `error ${JSON.stringify(error.message)}\n`;
  }
}

if (process.argv.length !== 4 || process.argv[2] !== "literals") {
  console.error("usage: adapter.mjs literals BATCH");
  process.exit(1);
}
const batch = readFileSync(process.argv[3]);
let answers = "";
for (let at = 0; at < batch.length; ) {
  const start = batch.indexOf("\n", at) + 1;
  const end = start + Number(batch.toString("ascii", at, start));
  answers += answer(batch.subarray(start, end));
  at = end + 1; // A newline follows each input.
}
process.stdout.write(answers);
