/** Which doc dialects each language has. */
import type { Language } from "../language.js";
import * as code from "./code.js";
import type { Dialect, Docs } from "./dialect.js";
import { google, numpy, pythonTools, sphinx } from "./docstrings.js";
import * as native from "./native.js";
import { documenter, emacsHelp, exdoc, graphql } from "./other-docstrings.js";
import { plain } from "./plain.js";
import { doxygen, html, javadoc, jsdoc, kernelDoc, phpdoc, xmlDoc } from "./tagged.js";

/** Any language may borrow these. Javadoc is late, because it takes any `@word` for a tag. */
const BORROWED = [jsdoc, doxygen, kernelDoc, javadoc, html, xmlDoc, sphinx, google, numpy];
/** Their own text starts with `@` or a backslash. */
const BORROWS_NOTHING = /^(?:haskell|tex|plaintex|context)$/;

/** Each pattern is matched against the whole name of a language. */
const OWN: readonly (readonly [RegExp, ...Dialect[]])[] = [
  [/rust/, native.rustdoc],
  [/dart/, native.dartdoc],
  [/java|swift|zig|gleam/, native.tripleSlash],
  [/kotlin|swift|typescript(?:react)?/, native.doubleStar],
  [/go/, native.godoc, code.goFields],
  [/scala|sbt/, native.scaladoc],
  [/ocaml/, native.odoc],
  [/luau?|teal/, native.luaCats, native.ldoc],
  [/ruby|crystal/, native.rdoc, native.yard],
  [/haskell/, native.haddock],
  [/ps1/, native.powershellHelp],
  [/r|rprofile/, native.roxygen],
  [/perl|raku|ruby/, native.pod],
  [/tex|plaintex|context/, native.tex],
  [/python2?|pyrex/, pythonTools],
  [/elixir/, exdoc],
  [/julia/, documenter],
  [/graphql/, graphql],
  [/lisp/, emacsHelp],
  [/php(?:-code)?/, phpdoc],
  [/html\w*|x\w*ml|vue|svelte|astro|markdown|php|svg|\w+react/, code.markupCode],
  [/lisp|scheme|racket|clojure|fennel/, code.lispCode],
  [/haskell|purescript|elm/, code.signatures],
  [/yaml|css|scss|less/, code.keysAndValues],
  [/toml|dosini|systemd|cfg|conf/, code.settings],
  [/.*asm.*|gas|arm\w*|mips|riscv|a65|avra|z80/, code.instructions],
  [/gitcommit/, code.gitStatus],
];

function merged(dialects: readonly Dialect[]): Docs {
  const all = <Field extends keyof Docs>(field: Field) =>
    dialects.flatMap((dialect): readonly unknown[] => dialect[field] ?? []) as unknown as Docs[Field];
  return {
    markdown: all("markdown"),
    leaders: all("leaders"),
    tags: all("tags"),
    items: all("items"),
    starts: all("starts"),
    ends: all("ends"),
    headings: all("headings"),
    sections: all("sections"),
    wrappers: all("wrappers"),
    namingSections: all("namingSections"),
    wholeLines: all("wholeLines"),
    examples: all("examples"),
    prompts: all("prompts"),
    fences: all("fences"),
    spans: all("spans"),
    code: all("code"),
  };
}

const known = new Map<string, Docs>();

export function docsOf({ name }: Language): Docs {
  let docs = known.get(name);
  if (!docs) {
    const own = OWN.flatMap(([names, ...dialects]) => (new RegExp(`^(?:${names.source})$`).test(name) ? dialects : []));
    docs = merged([...own, plain, ...(BORROWS_NOTHING.test(name) ? [] : BORROWED)]);
    known.set(name, docs);
  }
  return docs;
}
