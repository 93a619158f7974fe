/** Configuration and build files. Many have no trailing comments: a marker after a value is part of the value. */
import { literally } from "../../text/patterns.js";
import { startingWith } from "../directives.js";
import { alone, hash, line, longBracket, semicolon, slashes, slashStar, spaced } from "../forms.js";
import type { Table } from "../language.js";
import {
  backslashContinuation as continuation,
  closedQuotes,
  delimited,
  double,
  heredoc,
  long,
  raw,
  token,
  tripleDouble,
} from "../regions.js";

/** A quote opens a YAML string only where a value starts. */
const valueStart = (quote: string) =>
  new RegExp(
    `${quote}(?<=(?:^[ \\t]*|[:?][ \\t]+|^[ \\t-]*- +|[[{][ \\t]*|[[{].{0,200},[ \\t]*|[&!]\\S+ +)${quote})`,
    "g",
  );

/** The lines of a `|` or `>` scalar: all that are indented more than its key, or than its dash if it has no key. */
const blockScalar = delimited(
  /^(?! *#)(?=.*[|>])( *(?:- +){0,9})(?! )((?:[^#]|\S#)*?: +)?(?:[&!]\S+ +)*[|>][-+\d]{0,2}(?=[ \t]*$|[ \t]+#)/g,
  ([, indent, key]) => `^(?= {0,${key ? indent!.length : Math.max(0, indent!.lastIndexOf("-"))}}\\S)`,
  { nextLine: true },
);

export const configuration: Table = {
  yaml: {
    forms: [spaced("#")],
    regions: [
      blockScalar,
      long({ ...double, open: valueStart('"') }),
      long({ ...raw("'", "'", { skip: "''" }), open: valueStart("'") }),
    ],
    directives: startingWith("yamllint ", "yaml-language-server:", "noqa\\b", "renovate:", "cloud-config$"),
    // A plain scalar that goes on in the next line.
    continuation:
      /^( *)(?! )(?:[\w.-]+: +[^\s"'|>[{&!#].*\n\1 +[^\s#]|(?!- |.*:(?: |\n))\w.*[^,\n]\n\1\w(?!.*:(?: |$)))/,
  },
  toml: {
    forms: [hash],
    regions: [{ ...tripleDouble, close: () => '"{3,5}' }, delimited(/'''/g, () => "'{3,5}"), double, raw("'")],
    directives: /^#:schema /,
  },
  "dosini ini": { forms: [alone(";"), alone("#")], regions: [] },
  "systemd editorconfig cfg confini samba desktop": { forms: [alone("#"), alone(";")], regions: [], continuation },
  gitconfig: { forms: [semicolon, hash], regions: [double], continuation },
  jproperties: { forms: [alone("#"), alone("!")], regions: [], continuation },
  "gitignore gitattributes dockerignore": { forms: [line("#", { column: 0 })], regions: [] },
  dockerfile: {
    forms: [alone("#")],
    regions: [heredoc(/<<(?<indent>-?)(["']?)(?<tag>[A-Z_]\w*)\2/g)],
    directives: /^#[ \t]*(?:(?:syntax|escape|check)=|hadolint )/,
  },
  "make automake": {
    forms: [line("#", { find: /(?<![\\$])#(?<!^\t.{0,500}[^ \t]#)/g, splices: true })],
    regions: [
      delimited(/^(?:(?:override|export) +)*define\b.*/g, () => "^[ \\t]*endef\\b", { name: "define", nextLine: true }),
      token(/\$\((?:[^()]|\([^()]*\))*\)|(?=["'])(?<=^\t.{0,500})(?:"(?:[^"\\]|\\.)*"|'[^']*')/g),
    ],
    continuation,
    // The spaces before a comment would become part of the variable's value.
    takesRest: /^(?!\t)[^:=#]*(?:[:+?!]|::)?=/,
  },
  cmake: {
    forms: [hash, longBracket("#")],
    regions: [token(/\\./g), long(double), delimited(/\[(=*)\[/g, (opener) => literally(`]${opener[1]}]`))],
    directives: startingWith("cmake-(?:format|lint):"),
  },
  "conf nginx tmux just kconfig requirements sshconfig sshdconfig hostconf sudoers muttrc neomuttrc hyprlang bitbake gn":
    {
      forms: [spaced("#")],
      regions: [closedQuotes],
      continuation,
    },
  "apache crontab fstab i3config swayconfig kitty readline udevrules sysctl debcontrol spec cucumber gdb sed ninja robots":
    {
      forms: [alone("#")],
      regions: [],
      continuation,
    },
  cabal: { forms: [alone("--")], regions: [] },
  named: { forms: [slashes, hash, slashStar], regions: [double] },
  bindzone: { forms: [semicolon], regions: [double] },
  "xdefaults xmodmap": { forms: [alone("!")], regions: [], continuation },
  registry: { forms: [alone(";")], regions: [], continuation },
  po: { forms: [line("#", { column: 0 })], regions: [], directives: /^#[:,.|~]/ },
};
