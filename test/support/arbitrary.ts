import fc from "fast-check";
import { Document } from "../../src/comments/document.js";
import { codeOf } from "../../src/comments/guard.js";
import { languages } from "../../src/languages/registry.js";
import { asReplacement } from "../../src/text/edits.js";
import { withDefaults } from "../../src/tools/options.js";
import { ALL_TESTS } from "./programs.js";

/**
 * The same runs every time: all in CI or with `inFull`, for a test that counts what it met, and else the first sixth.
 * `FUZZ=50 npm test` makes fifty times as many, from a new seed.
 */
export function check(property, runs, { inFull = ALL_TESTS } = {}) {
  const factor = Number(process.env.FUZZ ?? 0);
  const numRuns = inFull ? runs : Math.ceil(runs / 6);
  return fc.assert(property, factor ? { numRuns: runs * factor } : { numRuns, seed: 20261220 });
}

export const OPTIONS = withDefaults({ textwidth: 40 });

/** One language for each entry of the table, which several filetypes may share. */
export const distinctLanguages = [
  ...new Map([...languages.values()].map((language) => [language.forms, language])).values(),
];

const AWKWARD = [
  "a",
  "x = 1",
  "foo(b)",
  "名前",
  "é",
  "😀",
  "\t",
  " ",
  "  ",
  "\\",
  '"',
  "'",
  "`",
  "*",
  "/",
  "-",
  "--",
  "#",
  "!",
  "[",
  "]",
  "]]",
  "[[",
  "{",
  "}",
  "(",
  ")",
  ">",
  "<",
  "|",
  "=",
  ";",
  "@",
  "*/",
  "/*",
  "*\\/",
  "-->",
  "?>",
  "<?php",
  '"""',
  "\\u000a",
  "\u2028",
  "\\x29",
  "if",
  "endif",
];

/** A line full of a language's own markers, closers and escapes. */
export function awkwardLine(language) {
  const own = language.forms.flatMap(({ open, close }) => (close ? [open, close] : [open]));
  return fc.array(fc.constantFrom(...AWKWARD, ...own, ...own), { maxLength: 6 }).map((parts) => parts.join(""));
}

export function inSomeLanguage(arbitraryFor, among = distinctLanguages) {
  return fc
    .constantFrom(...among.map(({ name }) => name))
    .chain((name) => fc.tuple(fc.constant(name), arbitraryFor(languages.get(name))));
}

/** Runs `use` on a document, and frees its tree. */
export function withDocument(name, lines, use) {
  const doc = new Document([...lines], languages.get(name));
  try {
    return use(doc);
  } finally {
    doc.dispose();
  }
}

export function apply(doc, edits) {
  doc.replace(asReplacement(doc.lines, edits));
  return [...doc.lines];
}

export function codeLines(doc) {
  return doc.lines.map((_, row) => codeOf(doc, row)).filter((code) => code !== "");
}
