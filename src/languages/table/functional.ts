/** The Haskell, ML, Lisp and Prolog families. */
import { startingWith } from "../directives.js";
import { block, line, nestedSlashStar, parenStar, percent, slashes, slashStar } from "../forms.js";
import type { Form, Table } from "../language.js";
import { character, delimited, double, long, raw, single, token, tripleDouble } from "../regions.js";

/** Dashes next to another symbol are an operator, like `-->`. */
function operatorDashes(repeats: boolean): Form {
  const find = /(?<![!#$%&*+./<=>?@\\^|~:-])--(?=-*(?![!#$%&*+./<=>?@\\^|~:-]))/g;
  return line("--", { find, sign: { find: / [|^](?![^ \t])/y, repeats } });
}
const braceDash = block("{-", "-}", { find: /\{-(?!#)/g, doc: /\|?/y, nests: /\{-/g });
const primedCharacter = token(/(?<![\w'])'(?:[^'\\]|\\.[^' ]{0,9})'/gu);
const haskell = {
  forms: [operatorDashes(false), braceDash],
  regions: [
    long(raw("{-#", "#-}", { name: "pragma" })),
    delimited(/\[[a-z][\w.]*\|(?=[ \t]*$|.*\|\])/g, () => "\\|\\]"),
    tripleDouble,
    double,
    primedCharacter,
  ],
  directives: startingWith("HLINT ", "ORMOLU_", "FOURMOLU_", "brittany"),
};

const lispSemicolon = line(";", { stacks: true });
const lisp = {
  forms: [lispSemicolon, block("#|", "|#", { nests: true })],
  regions: [long(double), token(/#\\.|\\.|#;/g)],
};
const lineLisp = { forms: [lispSemicolon], regions: [long(double), token(/\\./g)] };

export const functional: Table = {
  "haskell idris2 agda": haskell,
  purescript: { ...haskell, forms: [operatorDashes(true), braceDash] },
  "elm dhall unison": { forms: [line("--"), braceDash], regions: [tripleDouble, double, primedCharacter] },
  lean: {
    forms: [line("--"), block("/-", "-/", { nests: true, doc: /[-!]?/y })],
    regions: [long(double), primedCharacter],
  },
  ocaml: {
    // The compiler reads strings inside comments too.
    forms: [{ ...parenStar, skip: `'"'|"(?:[^"\\\\]|\\\\.)*"` }],
    regions: [long(double), primedCharacter, delimited(/\{([a-z_]*)\|/g, (opener) => `\\|${opener[1]}\\}`)],
  },
  "sml coq mma isabelle": { forms: [parenStar], regions: [long(double)] },
  fsharp: {
    forms: [slashes, { ...parenStar, find: /\(\*(?!\))/g, skip: "\\(\\*\\)" }],
    regions: [long(raw('"""')), long(raw('@"', '"', { skip: '""' })), long(double), primedCharacter],
  },
  // Emacs Lisp shares this filetype, and writes a character as `?;`.
  lisp: { ...lisp, regions: [...lisp.regions, token(/(?<![^ \t(])\?\\?[;"]/g)], directives: /^;;;###\w/ },
  scheme: lisp,
  racket: { ...lisp, forms: [line(";;", { find: /;/g, stacks: true }), ...lisp.forms.slice(1)] },
  "clojure edn fennel hy dune query": lineLisp,
  janet: { forms: [line("#")], regions: [long(double), delimited(/`+/g, (opener) => opener[0])] },
  erlang: {
    forms: [{ ...percent, stacks: true }],
    regions: [token(/\$\\?./g), tripleDouble, long(double), single],
    directives: /^%%! /,
  },
  "prolog mercury": { forms: [{ ...percent, stacks: true }, slashStar], regions: [token(/\b0'\\?./g), double, single] },
  xquery: { forms: [block("(:", ":)", { nests: true, doc: /~?/y })], regions: [long(raw('"')), long(raw("'"))] },
  st: { forms: [block('"', '"', { find: /"/g })], regions: [token(/\$./g), long(raw("'"))] },
  supercollider: { forms: [slashes, nestedSlashStar], regions: [token(/\$\\?./g), long(double), character] },
};
