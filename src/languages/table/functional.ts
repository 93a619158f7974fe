/** The Haskell, ML, Lisp and Prolog families. */
import { literally } from "../../text/patterns.js";
import { lispOwners } from "../directive-owners.js";
import { either, startingWith } from "../directives.js";
import { clojureDocstrings, lispDocstrings } from "../docstrings.js";
import { alone, block, line, nestedSlashStar, parenStar, percent, slashes, slashStar } from "../forms.js";
import type { Form, Table } from "../language.js";
import {
  barString,
  delimited,
  double,
  hashedRaw,
  heredoc,
  interpolation,
  long,
  paired,
  quoted,
  raw,
  single,
  token,
  tripleDouble,
} from "../regions.js";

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
    // With a generator after the bar and no `|]`, it is a list comprehension.
    delimited(/\[(?:[A-Z]\w*\.)*[a-z][\w']*\|(?=.*\|\]|(?!.*<-))/g, () => "\\|\\]"),
    tripleDouble,
    double,
    primedCharacter,
  ],
  directives: either(
    startingWith("HLINT ", "ORMOLU_", "FOURMOLU_", "brittany"),
    /^\{-(?:@| cabal:| stack\b)|^-- stack /,
  ),
};

const lispSemicolon = line(";", { stacks: true });
const lisp = {
  forms: [lispSemicolon, block("#|", "|#", { nests: true })],
  regions: [long(double), token(/#\\.|\\.|#;|(?<!#)\|[^|"\s][^|"]*\|(?!#)/g)],
};
const lineLisp = { forms: [lispSemicolon], regions: [long(double), token(/\\./g)] };

/** The text of an @-expression, as in `@bold{a; b}`, also after arguments in brackets, and between bars. */
const atText = [
  paired(/@[^\s()[\]{}|;"]*\{|\]\{/g, { skip: undefined }),
  delimited(/\|\{(?<=(?:@[^\s()[\]{}|;"]{0,80}|\])\|\{)/g, () => "\\}\\|"),
  token(/@;/g),
];
/** The whole file is such text. */
const SCRIBBLE = /^#(?:lang|reader) +(?:scribble\/|pollen)/;

export const functional: Table = {
  "haskell agda": haskell,
  idris2: { ...haskell, forms: [...haskell.forms, alone("|||", { readOnly: true })] },
  purescript: { ...haskell, forms: [operatorDashes(true), braceDash] },
  elm: {
    forms: [line("--"), braceDash],
    regions: [tripleDouble, double, primedCharacter, long(raw("[glsl|", "|]"))],
  },
  dhall: {
    // Names, paths and URLs may hold dashes.
    forms: [line("--", { find: /(?<![\w/.-])--/g, certain: true }), braceDash],
    regions: [
      quoted('"', { inner: [interpolation("${")] }),
      long(raw("''", "''", { skip: "''['$]", inner: [interpolation("${")] })),
    ],
  },
  unison: { forms: [line("--"), braceDash], regions: [tripleDouble, double, token(/\?\\?./g), long(raw("{{", "}}"))] },
  lean: {
    forms: [line("--"), block("/-", "-/", { nests: true, doc: /[-!]?/y })],
    regions: [hashedRaw, long(double), primedCharacter, raw("«", "»")],
  },
  ocaml: {
    // The compiler reads strings inside comments too.
    forms: [{ ...parenStar, skip: `'"'|"(?:[^"\\\\]|\\\\.)*"` }],
    regions: [long(double), primedCharacter, barString],
  },
  "sml mma": { forms: [parenStar], regions: [long(double)] },
  "coq isabelle": { forms: [{ ...parenStar, find: /\(\*(?!\))/g, nests: /\(\*/g }], regions: [long(raw('"'))] },
  fsharp: {
    forms: [slashes, { ...parenStar, find: /\(\*(?!\))/g, skip: "\\(\\*\\)" }],
    regions: [
      long(raw('"""')),
      delimited(/@\$?"/g, () => '"', { skip: '""' }),
      raw("``"),
      long(double),
      primedCharacter,
    ],
  },
  // Emacs Lisp shares this filetype, and writes a character as `?;`.
  lisp: {
    forms: [...lisp.forms, ...lispDocstrings.forms],
    sketch: lispDocstrings.sketch,
    regions: [...lisp.regions, token(/(?<![^ \t(['])\?\\?[;"]/g)],
    directives: /^;;;###\w|^;; (?:Package-)?Version: |^;;; \S+\.el ends here/,
    owners: lispOwners,
  },
  scheme: lisp,
  racket: {
    ...lisp,
    forms: [line(";;", { find: /;/g, stacks: true }), ...lisp.forms.slice(1)],
    regions: [...lisp.regions, heredoc(/#<<(?<tag>.+)/g), ...atText],
    dialectOf: (lines) => (lines.slice(0, 50).some((text) => SCRIBBLE.test(text)) ? "scribble" : "racket"),
  },
  scribble: { forms: [alone("@;", { find: /@;(?<=^[ \t]*@;)(?!\|?\{)/g })], regions: [atText[1]!] },
  clojure: { ...lineLisp, ...clojureDocstrings, forms: [lispSemicolon, ...clojureDocstrings.forms] },
  "edn fennel dune": lineLisp,
  hy: { ...lineLisp, regions: [...lineLisp.regions, delimited(/#\[([^[\]]*)\[/g, ([, tag]) => literally(`]${tag}]`))] },
  query: { ...lineLisp, directives: /^;+ *(?:inherits\b|extends *$|format-ignore)/ },
  janet: { forms: [line("#")], regions: [long(double), delimited(/`+/g, (opener) => opener[0])] },
  erlang: {
    forms: [{ ...percent, stacks: true }],
    regions: [
      token(/\$\\?./g),
      delimited(/(?:~[a-zA-Z]?)?("{3,})$/g, ([, quotes]) => `^[ \\t]*${quotes}`),
      paired(/~[bs]?[([{</|'`#]/g, { nest: undefined }),
      paired(/~[BS][([{</|'"`#]/g, { nest: undefined, skip: undefined }),
      long(double),
      single,
    ],
    directives: /^%%! /,
  },
  "prolog mercury": {
    forms: [{ ...percent, stacks: true }, slashStar],
    regions: [token(/\b0'(?:''|\\?.)|\b\d+'\w/g), long(double), single, quoted("`")],
  },
  xquery: { forms: [block("(:", ":)", { nests: true, doc: /~?/y })], regions: [long(raw('"')), long(raw("'"))] },
  st: { forms: [block('"', '"', { find: /"/g })], regions: [token(/\$./g), long(raw("'"))] },
  supercollider: { forms: [slashes, nestedSlashStar], regions: [token(/\$\\?./g), long(double), single] },
};
