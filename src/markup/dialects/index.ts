/** Which comments of which languages have markup. Any other comment keeps every character. */
import type { Document } from "../../comments/document.js";
import { leaderOf } from "../../comments/model.js";
import type { Passage } from "../../prose/blocks.js";
import type { Markup } from "../model.js";
import { docstring } from "./docstrings.js";
import { html, xmlDoc } from "./html.js";
import { codeSpan, DOTTED_NAME, markdown, RUST_PATH, rustdoc, swift, symbolLinks, table } from "./markdown.js";
import * as native from "./native.js";
import { doxygen, inlineTags, javadoc, jsdoc, scaladoc, tags } from "./tags.js";

interface Entry {
  /** These two are matched against the whole name, and the whole leader. */
  languages: string;
  leaders: string;
  /** The line under the comment, for a language whose doc comments look like any other. */
  below?: RegExp;
  dialects: readonly Markup[];
}

const DOCSTRING = "a docstring";
const [STARS, SLASHES] = ["/\\*\\*", "///"];
const HTML = html(inlineTags);
const MARKDOWN = [markdown, html()];
const WITH_SYMBOLS = [...MARKDOWN, symbolLinks(DOTTED_NAME)];

/** The first that fits counts. */
const ENTRIES: readonly Entry[] = [
  { languages: "rust", leaders: "//[/!]|/\\*[*!]", dialects: [rustdoc, ...MARKDOWN, symbolLinks(RUST_PATH)] },
  { languages: "java|groovy|aidl", leaders: STARS, dialects: [javadoc, tags, HTML] },
  { languages: "java", leaders: SLASHES, dialects: [javadoc, tags, ...WITH_SYMBOLS] },
  { languages: "kotlin", leaders: STARS, dialects: [tags, ...WITH_SYMBOLS] },
  { languages: "dart", leaders: `${STARS}|${SLASHES}`, dialects: WITH_SYMBOLS },
  { languages: "swift", leaders: `${STARS}|${SLASHES}`, dialects: [swift, ...MARKDOWN] },
  { languages: "scala|sbt", leaders: STARS, dialects: [scaladoc, tags, { blocks: [], inline: [codeSpan] }, HTML] },
  {
    languages: "(?:java|type)script.*|php.*|qml",
    leaders: STARS,
    dialects: [jsdoc, tags, ...MARKDOWN],
  },
  { languages: "cs|fsharp|vb|vbnet", leaders: `${STARS}|${SLASHES}|'''`, dialects: [xmlDoc, html()] },
  {
    languages: "c|cpp|objc|objcpp|cuda|arduino",
    leaders: "(?://[/!]|/\\*[*!])<?",
    dialects: [doxygen, tags, ...MARKDOWN],
  },
  { languages: "zig|gleam", leaders: "//[/!]/?", dialects: MARKDOWN },
  { languages: "solidity", leaders: `${STARS}|${SLASHES}`, dialects: [tags, ...MARKDOWN] },
  { languages: "luau?|teal", leaders: "---", dialects: [tags, ...MARKDOWN] },
  { languages: "r", leaders: "#'", dialects: [tags, ...MARKDOWN] },
  { languages: "haskell", leaders: "(?:--|\\{-) ?[|^]", dialects: [native.haddock] },
  { languages: "go", leaders: "//|/\\*", below: /^(?:package|func|type|var|const)\b/, dialects: [native.godoc] },
  {
    languages: "ruby",
    leaders: "##?",
    below: /^\s*(?:def|class|module|attr_\w+) /,
    dialects: [tags, html(), native.rdoc],
  },
  { languages: "python2?|pyrex|bzl|starlark|mojo", leaders: DOCSTRING, dialects: [docstring] },
  { languages: "elixir|julia|graphql|clojure", leaders: DOCSTRING, dialects: MARKDOWN },
  { languages: "lisp|scheme|racket|fennel|hy|janet", leaders: DOCSTRING, dialects: [native.lisp] },
];

function merged(dialects: readonly Markup[]): Markup {
  const inline = [...new Set(dialects.flatMap(({ inline }) => inline))];
  const blocks = dialects.flatMap(({ blocks }) => blocks);
  return { blocks: dialects.includes(markdown) ? [...blocks, table(inline)] : blocks, inline };
}

const whole = (source: string) => new RegExp(`^(?:${source})$`);
const known = ENTRIES.map(({ languages, leaders, below, dialects }) => ({
  fits: [whole(languages), whole(leaders), below ?? /^/] as const,
  markup: merged(dialects),
}));

export function markupOf(doc: Document, passage: Passage): Markup | undefined {
  const { language, form, lines, place } = passage[0]!;
  const leader = form.docstring ? DOCSTRING : leaderOf(doc, lines[0]!);
  const below = place === "whole-line" ? (doc.lines[passage.at(-1)!.last + 1] ?? "") : "";
  const texts = [language.name, leader, below];
  return known.find(({ fits }) => fits.every((each, index) => each.test(texts[index]!)))?.markup;
}
