/** Which doc dialects each language has, and which of its comments are written in them. */
import * as code from "./code.js";
import type { Dialect } from "./dialect.js";
import { google, numpy, pythonTools, sphinx } from "./docstrings.js";
import { html, xmlDoc } from "./html.js";
import { codeSpan, dartdoc, DOTTED_NAME, markdown, RUST_PATH, rustdoc, swift, symbolLinks } from "./markdown.js";
import * as native from "./native.js";
import { documenter, emacsHelp, exdoc, quotedNames } from "./other-docstrings.js";
import { doxygen, htmlWithTags, javadoc, jsdoc, kernelDoc, phpdoc, tags } from "./tagged.js";

/**
 * A reflow heeds the dialects of every entry of a language in all of its comments, since people mix them. Markup is
 * rendered only in a doc comment, by the first entry that fits it.
 */
export interface Entry {
  /** Matched against the whole name. */
  languages: string;
  /** Matched against the whole leader of a doc comment. Without it, the entry is for the reflow alone. */
  leaders?: string;
  /** The line under the comment, for a language whose doc comments look like any other. */
  below?: RegExp;
  dialects: readonly Dialect[];
}

/** Stands for the leader of any docstring. */
export const DOCSTRING = "a docstring";
const [STARS, SLASHES] = ["/\\*\\*", "///"];
const MARKDOWN = [markdown, html];
const WITH_SYMBOLS = [...MARKDOWN, symbolLinks(DOTTED_NAME)];

/** A reflow heeds these in any language. Javadoc is late, because it takes any `@word` for a tag. */
export const BORROWED = [jsdoc, doxygen, kernelDoc, javadoc, html, xmlDoc, sphinx, google, numpy];
/** Their own text starts with `@` or a backslash. */
export const BORROWS_NOTHING = /^(?:haskell|tex|plaintex|context)$/;

export const ENTRIES: readonly Entry[] = [
  { languages: "rust", leaders: "//[/!]|/\\*[*!]", dialects: [rustdoc, ...MARKDOWN, symbolLinks(RUST_PATH)] },
  { languages: "java|groovy|aidl", leaders: STARS, dialects: [javadoc, tags, htmlWithTags] },
  { languages: "java", leaders: SLASHES, dialects: [javadoc, tags, ...WITH_SYMBOLS] },
  { languages: "kotlin", leaders: STARS, dialects: [tags, ...WITH_SYMBOLS] },
  { languages: "dart", leaders: `${STARS}|${SLASHES}`, dialects: [dartdoc, ...WITH_SYMBOLS] },
  { languages: "swift", leaders: `${STARS}|${SLASHES}`, dialects: [swift, ...MARKDOWN] },
  { languages: "scala|sbt", leaders: STARS, dialects: [native.scaladoc, tags, { inline: [codeSpan] }, htmlWithTags] },
  { languages: "(?:java|type)script.*|qml", leaders: STARS, dialects: [jsdoc, tags, ...MARKDOWN] },
  { languages: "php.*", leaders: STARS, dialects: [phpdoc, jsdoc, tags, ...MARKDOWN] },
  { languages: "cs|fsharp|vb|vbnet", leaders: `${STARS}|${SLASHES}|'''`, dialects: [xmlDoc, html] },
  {
    languages: "c|cpp|objc|objcpp|cuda|arduino",
    leaders: "(?://[/!]|/\\*[*!])<?",
    dialects: [doxygen, tags, ...MARKDOWN],
  },
  { languages: "zig|gleam", leaders: "//[/!]/?", dialects: MARKDOWN },
  { languages: "solidity", leaders: `${STARS}|${SLASHES}`, dialects: [tags, ...MARKDOWN] },
  { languages: "luau?|teal", leaders: "---", dialects: [native.luaCats, native.ldoc, tags, ...MARKDOWN] },
  { languages: "r|rprofile", leaders: "#'", dialects: [native.roxygen, tags, ...MARKDOWN] },
  { languages: "haskell", leaders: "(?:--|\\{-) ?[|^]", dialects: [native.haddock] },
  {
    languages: "go",
    leaders: "//|/\\*",
    below: /^(?:package|func|type|var|const)\b/,
    dialects: [native.godoc, code.goFields],
  },
  {
    languages: "ruby",
    leaders: "##?",
    below: /^\s*(?:def|class|module|attr_\w+) /,
    dialects: [tags, html, native.rdoc, native.yard],
  },
  { languages: "python2?|pyrex|bzl|starlark|mojo", leaders: DOCSTRING, dialects: [sphinx, pythonTools] },
  { languages: "elixir", leaders: DOCSTRING, dialects: [exdoc, ...MARKDOWN] },
  { languages: "julia", leaders: DOCSTRING, dialects: [documenter, ...MARKDOWN] },
  { languages: "graphql|clojure", leaders: DOCSTRING, dialects: MARKDOWN },
  { languages: "lisp|scheme|racket|fennel|hy|janet", leaders: DOCSTRING, dialects: [quotedNames] },

  { languages: "crystal", dialects: [native.rdoc, native.yard] },
  { languages: "ocaml", dialects: [native.odoc] },
  { languages: "ps1", dialects: [native.powershellHelp] },
  { languages: "perl|raku|ruby", dialects: [native.pod] },
  { languages: "tex|plaintex|context", dialects: [native.tex] },
  { languages: "lisp", dialects: [emacsHelp] },
  { languages: "html\\w*|x\\w*ml|vue|svelte|astro|markdown|php|svg|\\w+react", dialects: [code.markupCode] },
  { languages: "lisp|scheme|racket|clojure|fennel", dialects: [code.lispCode] },
  { languages: "haskell|purescript|elm", dialects: [code.signatures] },
  { languages: "yaml|css|scss|less", dialects: [code.keysAndValues] },
  { languages: "toml|dosini|systemd|cfg|conf", dialects: [code.settings] },
  { languages: ".*asm.*|gas|arm\\w*|mips|riscv|a65|avra|z80", dialects: [code.instructions] },
  { languages: "gitcommit", dialects: [code.gitStatus] },
];
