/** Vim script. A function may be in the other of its two dialects. */
import { literally } from "../../text/patterns.js";
import { line, spaced } from "../forms.js";
import type { Region, Table } from "../language.js";
import { delimited, heredoc, token } from "../regions.js";

const HEREDOC_LANGUAGES: Readonly<Record<string, string>> = { lua: "lua", py: "python", rub: "ruby", per: "perl" };

const MODIFIER = String.raw`(?:sil(?:ent)?!?|uns\w*|keep\w+|lock\w+|noa\w*|nos\w*|\d*verb\w*|vert\w*|bo\w*|to\w*|abo\w*|bel\w*|tab|san\w*|legacy|vim9cmd|(?:buf|win|arg|tab|c|cf|l|lf)do!?)[ \t]+`;
const RANGE = String.raw`(?:[\d.$%,;+-]|'.)*[ \t]?`;
const COMMANDS = [
  "[nvxsoilct]?(?:nore|un)?map",
  "[nvxoilct]n(?:o|or|ore|orem|orema)?",
  "[nvxoic]m(?:a)?|no|snor|[ic]?(?:nore)?ab(?:br(?:ev(?:iate)?)?)?",
  "[anvoic]?(?:nore)?menu",
  "norm(?:al?)?",
  "au(?:tocmd)?",
  "com(?:mand)?",
  "exe(?:c|cute)?",
  "echo\\w*",
  "lua(?:do)?|py\\w*|perl|ruby",
  "syn(?:tax)?|sign|help|l?(?:vim)?grep|l?make|term(?:inal)?|reg(?:isters)?|put?|mat(?:ch)?|sort?",
].join("|");
/** Commands that take the rest of their line, quotes and all. */
const WHOLE_LINE = String.raw`(?:^|(?<!\|)\|)[ \t:]*(?:${MODIFIER})*${RANGE}(?:!|(?:${COMMANDS})\b(?![ \t]*[=(.#:_])|(?:[gvs]|global|substitute)!?[/#@~]|(?:r|read|w|write) ?!)|^[ \t]*\\`;

const regions: Region[] = [
  delimited(
    /^[ \t:]*(?:lua|py(?:thon)?[3x]?|ruby?|perl?|tcl|mz\w*)[ \t]*<<[ \t]*(?:trim\b[ \t]*)?(\S*)[ \t]*$/g,
    (opener) => `^[ \\t]*${literally(opener[1] || ".")}$`,
    {
      name: "heredoc",
      nextLine: true,
      embeds: (opener) => HEREDOC_LANGUAGES[/^[ \t:]*(lua|py|rub|per)/.exec(opener)?.[1] ?? ""],
    },
  ),
  heredoc(/=<(?<indent><)[ \t]*(?:(?:trim|eval)[ \t]+)*(?<tag>[^a-z\s]\S*)/g),
  delimited(/^[ \t]*(?:append|insert)!?$/g, () => "^\\.$", { name: "heredoc", nextLine: true }),
  token(new RegExp(`(?:${WHOLE_LINE})(?!.*<<).*`, "g")),
];

/** The body of a function in `dialect`. It ends at an `end` that is not indented further, so that functions may nest. */
function functionBody(open: RegExp, end: string, dialect: string): Region {
  const close = ([, indent]: RegExpExecArray) => `^[ \\t:]{0,${indent!.length}}${end}\\b`;
  return delimited(open, close, { nextLine: true, embeds: () => dialect });
}

const common = { continuation: /\n[ \t]*(?:\\|["#]\\ )/, takesRest: new RegExp(WHOLE_LINE) };

export const vimScript: Table = {
  vim: {
    ...common,
    forms: [line('"', { find: /"(?<=^[ \t]*")|(?<=[ \t])"(?=[^"]*$)/g })],
    regions: [
      ...regions,
      token(/(?<!\w)'[^']*'|@"|(?<!^[ \t]*)"(?:[^"\\]|\\.)*"/g),
      functionBody(/^([ \t]*)(?:export +)?def!? +[\w:#<>.]+(?=\()/g, "enddef", "vim9"),
    ],
    dialectOf: (lines) => (lines.slice(0, 50).some((text) => /^vim9s(?:cript)?\b/.test(text)) ? "vim9" : undefined),
    continuationLine: { start: /^\\/, marker: '"\\ ' },
    directives: /^"\\ /,
  },
  vim9: {
    ...common,
    forms: [spaced("#", { find: /(?<![^ \t])#(?!\{(?!\{))/g })],
    regions: [
      ...regions,
      // After these commands, `#` is the alternate file.
      token(/(?<!\w)'[^']*'|@"|"(?:[^"\\]|\\.)*"|\b(?:e|edit|s?b|buffer|b[dw]\w*|v?sp\w*|tabe\w*)!? #(?! \w)/g),
      functionBody(/^([ \t]*)(?:export +)?fu(?:nc(?:tion)?)?!? +[\w:#<>.]+(?=\()/g, "endf\\w*", "vim"),
    ],
    continuationLine: { start: /^(?:\\|\|(?!\|))/, marker: "#\\ " },
    directives: /^#\\ /,
  },
};
