/** Files that build or package something. Most of them hold shell. */
import { literally } from "../../text/patterns.js";
import { dockerOwners } from "../directive-owners.js";
import { either, preprocessorLine, startingWith } from "../directives.js";
import { alone, apart, hash, line, longBracket } from "../forms.js";
import type { Region, Table } from "../language.js";
import {
  backslashContinuation as continuation,
  closedQuotes,
  continuedLine,
  delimited,
  double,
  heredoc,
  indented,
  long,
  raw,
  token,
  tripleDouble,
} from "../regions.js";

/** `$(...)` or `${...}`. A backslash carries it over to the next line. */
function call(open: string, close: string): Region {
  return raw(`$${open}`, close, { name: "function call", nest: () => literally(open), skip: "\\\\$" });
}
/** A shell string that goes on in the next line of a recipe. */
const recipeString: Region = {
  name: "string",
  open: /"(?=(?:[^"\\]|\\.)*\\$)|(?<!\w)'(?=[^']*\\$)/g,
  close: ([quote]) => quote,
  skip: '\\\\$|\\\\"',
};
const make = {
  forms: [
    // In a recipe and in the lines that continue one, a marker that touches a word is a part of it.
    line("#", { find: /(?<![^ \t])#|#(?![^ \t])(?<=^\S.{0,500}[^\\$]#)/g, splices: true }),
    line("@#", { find: /@#(?<=^\t[ \t]*@#)/g, alone: true, readOnly: true }),
  ],
  regions: [
    delimited(/^ *(?:(?:override|export) +)*define\b.*/g, () => "^[ \\t]*endef\\b", { name: "define", nextLine: true }),
    call("(", ")"),
    call("{", "}"),
    closedQuotes,
    recipeString,
  ],
  // In a recipe the shell ends a comment at the backslash, and runs the next line.
  directives: /\\$/,
  continuation,
  // The spaces before a comment would become part of the variable's value.
  takesRest: /^(?!\t)[^:=#]*(?:[:+?!]|::)?=/,
};

/** A string outside a recipe, which may take several lines. */
function justString(string: Region): Region {
  return { ...long(string), open: new RegExp(`${string.open.source}(?<=^\\S.{0,500})`, "g") };
}
/** A recipe that begins with a shebang is a script in the language that it names. */
const justScript = delimited(/#!(?<=^[ \t]+#!).*/g, () => "^(?=\\S)", {
  name: "script",
  nextLine: true,
  embeds: (shebang) => /^#!\s*\S*?(?:env +(?:-S +)?)?(\w+)(?!\S)(?<!\benv)/.exec(shebang)?.[1],
});

const shellHeredoc = heredoc(/(?<!<)<<(?<indent>-?)[ \t]*(["']?)\\?(?<tag>[A-Za-z_][\w.-]*)\2/g);

export const buildFiles: Table = {
  "make automake": make,
  cmake: {
    forms: [hash, longBracket("#")],
    regions: [token(/\\./g), long(double), delimited(/\[(=*)\[/g, (opener) => literally(`]${opener[1]}]`))],
    // A template for a header, such as config.h.cmake, has this filetype too.
    directives: either(startingWith("cmake-(?:format|lint):"), preprocessorLine),
  },
  just: {
    forms: [apart("#")],
    regions: [
      justScript,
      closedQuotes,
      token(/\{\{.{0,200}?\}\}/g),
      ...[tripleDouble, raw("'''"), raw("```"), raw("`")].map(justString),
      justString({ ...double, open: /"(?=[^"]*$)/g }),
      justString({ ...raw("'"), open: /'(?=[^']*$)/g }),
    ],
    continuation,
  },
  dockerfile: {
    forms: [alone("#")],
    regions: [shellHeredoc],
    directives: /^#[ \t]*hadolint /,
    owners: dockerOwners,
  },
  "spec singularity": { forms: [alone("#")], regions: [shellHeredoc], continuation },
  bitbake: {
    forms: [apart("#")],
    regions: [closedQuotes, shellHeredoc, continuedLine],
    directives: preprocessorLine,
    continuation,
  },
  kconfig: {
    forms: [apart("#")],
    regions: [closedQuotes, { ...indented(/^[ \t]+(?:help|---help---)[ \t]*$/g), close: () => "^(?=\\S)" }],
    continuation,
  },
  gn: { forms: [hash], regions: [double] },
  ninja: { forms: [alone("#")], regions: [], continuation: /\$\n/ },
  cabal: { forms: [alone("--")], regions: [] },
};
