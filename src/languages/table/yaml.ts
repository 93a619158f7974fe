import { yamlOwners } from "../directive-owners.js";
import { either, startingWith } from "../directives.js";
import { line } from "../forms.js";
import { delimited, double, long, raw, token } from "../regions.js";

/** A quote opens a string of several lines only where a value surely starts. */
const valueStart = (quote: string) =>
  new RegExp(
    `${quote}(?<=(?:^[ \\t]*|:[ \\t]+|^[ \\t?-]*[?-] +|[[{][ \\t]*|(?:[[{].{0,200}|["']),[ \\t]*|[&!]\\S+ +)${quote})`,
    "g",
  );
/** An item of a flow collection that began on another line, or a value that touches its colon as in JSON. */
const flowItem = token(/"(?<=[,:][ \t]*")(?:[^"\\]|\\.)*"|'(?<=[,:][ \t]*')(?:[^']|'')*'/g);

/** The lines of a `|` or `>` scalar: all that are indented more than its key, or than its dash if it has no key. */
const blockScalar = delimited(
  /^(?! *#)(?=.*[|>])( *(?:(?:[?:-]|---) +){0,9})(?! )((?:(?:"[^"]*"|'[^']*') *|(?:[^#]|\S#)*?): +)?(?:[&!]\S* +)*[|>][-+\d]{0,2}(?=[ \t]*$|[ \t]+#)/g,
  ([, indent, key]) => `^(?= {0,${key ? indent!.length : Math.max(0, indent!.search(/(?<!-)\S +$/))}}\\S)`,
  { nextLine: true },
);

export const yaml = {
  // `#}` ends a comment of Jinja, which many of these files pass through.
  forms: [line("#", { find: /(?<![^ \t])#(?!\}(?<=\{#.*))/g })],
  regions: [
    blockScalar,
    flowItem,
    long({ ...double, open: valueStart('"') }),
    long({ ...raw("'", "'", { skip: "''" }), open: valueStart("'") }),
  ],
  directives: either(
    startingWith("yamllint ", "yaml-language-server:", "noqa\\b", "@schema ", '\\$imagepolicy"', "kics-scan "),
    /^#(?:cloud-config$|@|%RAML)|^## template: ?jinja/,
    // The version that a pinned commit stands for, which bots keep up to date.
    /^# (?:frozen: \S+|(?:tag=)?v\d[\d.]*)$/,
  ),
  owners: yamlOwners,
  // A plain scalar that goes on in the next line.
  continuation: /^( *)(?! )(?:[\w.-]+: +[^\s"'|>[{&!#].*\n\1 +[^\s#]|(?!- |.*:(?: |\n))\w.*[^,\n]\n\1\w(?!.*:(?: |$)))/,
};
