/** Less common languages with `//` or `/*`, by how they write their strings. */
import { literally } from "../../text/patterns.js";
import { alone, block, dashes, hash, nestedSlashStar, slashes, slashStar, spaced } from "../forms.js";
import type { Table } from "../language.js";
import {
  character,
  closedQuotes,
  delimited,
  double,
  heredoc,
  long,
  quoted,
  raw,
  regexLiteral,
  single,
  token,
  tripleDouble,
  tripleSingle,
} from "../regions.js";
import { readOnly, spacedSlashStar } from "./loose.js";

const both = [slashes, slashStar];
const nesting = [slashes, nestedSlashStar];
const verbatim = long(raw('@"', '"', { skip: '""' }));
/** A string between any number of hashes, as in Rust and Swift. */
const hashed = delimited(/(#{1,9})("""|"|'''|')/g, (opener) => opener[2]! + opener[1]!);

export const braces: Table = {
  [[
    "aidl chaiscript chuck datascript faust hercules idl ishd lsl mupad nqc ooc ox",
    "pccts pilrc promela slice stan tsalt uc vera zserio",
  ].join(" ")]: { forms: both, regions: [double, character] },
  "acedb b cdc chill hyphy kerml leo mel move sysml wit": {
    forms: both,
    regions: [long(double), token(/'\\?.'/g)],
  },
  asy: { forms: [slashStar, slashes], regions: [long(double), long(single)] },
  "tads cypher": { forms: both, regions: [long(double), long(single), raw("`")] },
  "antlr blueprint gvpr": { forms: both, regions: [double, single] },
  "cairo mlir sil ungrammar": { forms: [slashes], regions: [double, token(/'[^']*'/g)] },
  "cel authzed": { forms: [slashes], regions: [tripleDouble, tripleSingle, double, single] },
  cue: { forms: [slashes], regions: [hashed, tripleDouble, tripleSingle, double, single] },
  cangjie: { forms: nesting, regions: [hashed, tripleDouble, tripleSingle, double, single] },
  "clean dylan flix koka": { forms: nesting, regions: [double, character] },
  // Files of many languages are named `.inc` or `.rc`, so a marker after code is left alone.
  "pov include rc": { forms: [alone("//"), spacedSlashStar], regions: [closedQuotes] },
  pony: { forms: nesting, regions: [delimited(/"""/g, () => '"{3,}'), long(double), character] },
  dafny: { forms: nesting, regions: [verbatim, double, character] },
  squirrel: { forms: [...both, alone("#")], regions: [verbatim, double, character] },
  jai: { forms: nesting, regions: [double, delimited(/#string[ \t]+(\w+)/g, (opener) => `^[ \\t]*${opener[1]}\\b`)] },
  lpc: { forms: both, regions: [double, character, heredoc(/@@?(?<tag>[A-Za-z_]\w*)$/g, "")] },
  kscript: { forms: [...both, hash], regions: [tripleDouble, tripleSingle, double, single] },
  bpftrace: { forms: [spaced("//"), spacedSlashStar], regions: [double] },
  falcon: { forms: both, regions: [long(double), long(raw("'"))] },
  fan: {
    forms: [slashes, alone("**"), nestedSlashStar],
    regions: [tripleDouble, long(double), raw("`"), long(raw("<|", "|>")), character],
  },
  hack: {
    forms: both,
    regions: [long(double), long(single), heredoc(/<<<[ \t]*(["']?)(?<tag>\w+)\1$/g, "\\b")],
    directives: /^\/\*[ \t]*HH_(?:FIXME|IGNORE_ERROR)|^\/\/ (?:strict|partial|decl)$/,
  },
  tablegen: { forms: nesting, regions: [double, long(raw("[{", "}]"))] },
  "smithy typespec": { forms: both, regions: [tripleDouble, long(double)] },
  yang: { forms: [spaced("//"), slashStar], regions: [long(double), long(raw("'"))] },
  yara: { forms: both, regions: [double, regexLiteral] },
  vcl: { forms: [slashes, hash, slashStar], regions: [long(raw('{"', '"}')), long(raw('"""')), raw('"')] },
  tjp: { forms: [slashes, hash, slashStar], regions: [long(double), long(single), long(raw("-8<-", "->8-"))] },
  alloy: { forms: [slashes, dashes, slashStar], regions: [double] },
  dax: { forms: [slashes, dashes, slashStar], regions: [long(raw('"')), raw("'"), raw("[", "]")] },
  pq: { forms: both, regions: [long(raw('"'))] },
  "openroad plm": { forms: [slashStar, readOnly(slashes)], regions: [raw("'"), raw('"')] },
  "cupl lifelines lite": { forms: [slashStar], regions: [double, token(/'[^']*'/g)] },
  maxima: { forms: [nestedSlashStar], regions: [token(/\\./g), long(double)] },
  // A tilde is the escape.
  progress: {
    forms: [nestedSlashStar, spaced("//", { readOnly: true })],
    regions: ['"', "'"].map((quote) => long(quoted(quote, { skip: "~." }))),
  },
  // In a rule, `//` and `/*` may be the code to match.
  "cocci calibre gift wsml": { forms: [alone("//")], regions: [] },
  structurizr: { forms: [alone("#"), alone("//"), block("/*", "*/", { find: /\/\*(?<=^[ \t]*..)/g })], regions: [] },
  "hocon hjson": {
    forms: [alone("#"), alone("//")],
    regions: [delimited(/"""|'''/g, (opener) => literally(opener[0])), double],
  },
  scilab: { forms: both, regions: [raw('"'), token(/(?<![\w)\]}.'])'(?:[^']|'')*'/g)] },
  specman: { forms: [slashes, dashes], regions: [double] },
};
