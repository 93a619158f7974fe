/** Perl and Raku, where nearly any sign can be a quote. */
import { literally } from "../../text/patterns.js";
import { block, fenced, hash, line } from "../forms.js";
import type { Region, Table } from "../language.js";
import {
  dataSection,
  delimited,
  double,
  heredoc,
  long,
  paired,
  partnerOf,
  quoted,
  raw,
  regexLiteral,
  single,
  token,
} from "../regions.js";

/** One of `operators` and the `delimiter` after it, where it is not a variable, a method, a file test or a flag. */
function quoteLike(operators: string, delimiter: string): RegExp {
  return new RegExp(
    String.raw`(?<![\w$@%*\\/}-]|(?<!&)&|::|->|\bsub +)(?!(?<=[|!#)\]])\w )(?:${operators})(?:${delimiter})`,
    "g",
  );
}
const BRACKET = String.raw`[ \t]*[({[<]`;
const SIGN = String.raw`[^\w\s=,;(){}[\]<>]|[=,](?![> ])|[ \t]+[/|!~%'"]`;

/** The second part of a substitution, which starts where the first ends. */
const replacement = paired(/(?!)/g);
/** After a part in brackets, the second has delimiters of its own. */
const beforeReplacement: Region = delimited(/(?!)/g, () => "\\S", { skip: "(?:^|[ \\t])#.*", body: replacement });

const pod = fenced("=pod", "=cut", /^=(?!cut\b)[a-z]\w*/g, "^=cut\\b.*", {
  column: 0,
  readOnly: true,
  endsWithFile: true,
});

const perl = {
  forms: [hash, pod],
  regions: [
    token(/\$#|\$["'`/](?!\w)|\$[(,;&|!](?=[ \t]*\/)|\*["'`/](?= *[=;])|'(?<=[$&]\w+')(?=\w)/g),
    paired(quoteLike("s|tr|y", SIGN), { body: replacement }),
    paired(quoteLike("s|tr|y", BRACKET), { body: beforeReplacement }),
    paired(quoteLike("q[qwrx]?|m", `${SIGN}|${BRACKET}`)),
    paired(/\/(?<=(?:[=!]~|[(,!]|&&|\|\||\b(?:if|unless|while|split|and|or|not))[ \t]*\/)/g),
    regexLiteral,
    long(double),
    long(single),
    long(quoted("`")),
    heredoc(/<<(?<indent>~?)(?:[ \t]*(?=["'`]))?(["'`]?)\\?(?<tag>(?<=["'`])[^"'`]*|[A-Za-z_]\w*)\2/g),
    dataSection(/^__DATA__[ \t]*$/g),
    { ...dataSection(/^__END__[ \t]*$/g), forms: [pod] },
    delimited(/^[ \t]*format\b[\w: \t]*=[ \t]*$/g, () => "^(?==[a-z])|^\\.$", { name: "data section" }),
  ],
  directives: /^## ?(?:no|use) critic|^#(?:<<<|>>>)|^# ?line \d|^# (?:ABSTRACT|PODNAME|VERSION)\b/,
};

const raku = {
  forms: [
    line("#", { find: /#(?<![^ \t;{}(),]#)/g, doc: /#*[|=]?/y, certain: true }),
    block("#`(", ")", {
      find: /#`(([({[<])\2*)/g,
      closer: ([, brackets, bracket]) => literally(partnerOf(bracket!).repeat(brackets!.length)),
      readOnly: true,
    }),
  ],
  regions: [
    long(double),
    token(/(?<!\w)'(?:[^'\\]|\\.)*'|<(?![ \t]*[=$\d])[^<>]*>|\\./g),
    long(raw("「", "」")),
    delimited(/\b(?:qq?|Q)(?::\w+)*:(?:to|heredoc) ?\W(\w+)\W/g, ([, tag]) => `^[ \\t]*${tag}$`, { nextLine: true }),
    paired(/(?<![\w$@%&.<-])(?:qq?[wx]?|Q|rx|m)(?::\w+)*[{[/|<]/g),
    delimited(/^[ \t]*=begin +(\S+)/g, ([, name]) => `^[ \\t]*=end +${literally(name!)}`, { name: "Pod block" }),
    regexLiteral,
  ],
};

export const perlFamily: Table = { perl, raku };
