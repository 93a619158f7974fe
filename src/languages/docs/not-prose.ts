/** What a line that is not prose looks like, in any language. Each pattern has its example in test/fast/prose-rules.test.ts. */

const PROGRAM =
  "(?:sudo|docker(?:-compose)?|kubectl|helm|git|npm|npx|yarn|pnpm|node|pip3?|python3?|cargo|go|mvn|java|curl|wget|cmake|gcc|apt(?:-get)?|brew|\\./\\S+)";

/** Text whose layout has a meaning, whatever its words are. */
export const LAYOUT = {
  ruler: /^([-=~*#_+^/<>])\1{2}(?![A-Za-z].*\*\*\*)|^\.{4}|_{4}/,
  "title with a ruler": /([-=~*#_+^/<>])\1{3}$|^([-=*]{2}) .* \2$/,
  "table row": /^\|(?![\w.:-]+\|[ ,.][^|]*$)| \|$| \| .* \| /,
  drawing: /[\u2500-\u259f]|[-=]{3}[+>|]|[+<|][-=]{3}/,
  "edge of a box": /[ \t][*#|]$/,
  columns: /\t|[^.!?:\s] {3}|[.!?:] {4}/,
  "link definition": /^\[[^\]]+\]:(?:[ \t]+\S+(?: ".*")?)?$/,
  copyright: /^(?:Copyright|\([Cc]\) \d|©|All [Rr]ights [Rr]eserved)/,
  "field of a header":
    /^(?:(?:Authors?|Date|Version|Licen[cs]e|File|Created|Maintainer|E-?mail|Signed-off-by):(?!:)|\$Id)/,
  "code with a comment": /[^:/ "'(] *\/\/(?:[^\w/]|$)|[;,{)] *\/\/|^\S*[(=:].*[;,{()\]"'] +(?:#|--|\/\*) /,
  "nested data": /\{ ?\w+: [[{]|^\w+: [[{].*[\]}]|^[\w-]+:\{.*\}|^(?:new )?\w+\[\] ?\{/,
  numbers: /^(?:-?\d[\w.]*, *){4,}(?:-?\d[\w.]*)?$/,
  "continued line": /\\$/,
  data: /^(?:[[{] ?)+(?:["'][^"']*["'] ?[:,=\]]|\w+ ?[:=][^:]).*[\]},;]$|^["'][^"']+["'] ?(?::|=>) ?(?:["'[{\d]|true|false|null)/,
};

/** Code, unless it reads as a sentence and the one above is unfinished. */
export const SURELY_CODE = {
  "end of a statement": /\)[ \t]*[;{]$|^[\w.:$>-]+\(.+\); /,
  condition: /^(?:(?:else )?if|for|foreach|while|switch) ?\(.*[\w>]\(.*[)&|]$/,
  "opening brace": /[ )]\{$/,
  "closing bracket": /^[})\]]+[;,]?$|^\}/,
  preprocessor: /^#[ \t]*(?:include|define|undef|if|ifn?def|else|elif|endif|pragma)\b/,
  "inner comment": /^(?:\/\/|\/\*|#!|#\[)/,
  "shell prompt": /^[$%] [a-z./]/,
  definition: /^(?:def|class|fn|func|function|sub) [\w.:]+ ?\(.*[:({,)]$|^class \w+:$|^@\w+(?:\.\w+)+$/,
  signature: /^[\w.]+(?:<[^<>]+>)? ?\(.*\w \w.*\) ?(?::|->) ?[\w<>[\]?]+$/,
  import: /^from [\w.]+ import \S|^import [\w.]+(?: as \w+|(?:, [\w.]+)*);?$/,
  declaration:
    /^(?:const|let|var|local|my) (?:mut )?[$\w{[][^ ]*(?:, \w+)*(?:: \S+)? = |^\S*[\w\]] [-+:]?= .*[([{].*[)\]};,]$/,
  query: /^SELECT .*\bFROM\b|^(?:INSERT INTO|DELETE FROM|CREATE TABLE) /,
  "command line": new RegExp(`^${PROGRAM} (?:.* )?(?:--?[a-z]|[\\w.~-]*/\\w).*[^.,:]$`),
  synopsis: /^[Uu]sage: |^[\w.-]+(?: [\w.-]+){0,4}(?: (?:<[^<>]+>|\[[^\]]+\])){2}/,
};

/** Code, unless it reads as a sentence. */
export const LIKELY_CODE = {
  assignment: /^[*&$@]?[\w.[\]'"$>-]*(?:,? [\w.[\]'"$>*-]+){0,2}(?<=[\w\])]) ?(?:[-+*/|&^%:]|<<|>>)?=(?!=)/,
  setting: /^[a-z_][\w.-]*: [^ ]+$/,
  formula: /^\S+(?: \S+){0,4} +(?:[=!<>]=|===|<<|>>|[=-]>|=) /,
  call: /^(?:await |return |new |@)?[\w.:$!>-]+\((?!\) [\w@`]).*[();]$/,
  "part of a call": /\w\.\w+\(.*\w\.\w+\(.*[,+(&|]$/,
  "nested calls": /\w\(.*\w\(.*\){3}/,
  "element of a list": /^(?:\{.*\}|\[.*\]|(?:\w+: |u8|L)?(?:"[^"]*"|'[^']*')|["'].*["']\s?[:=].*),$/,
};

/** The same, but also a common way for a sentence to go on. */
export const MAYBE_CODE = {
  arguments: /^@?[\w.:$!>-]+\((?!\) [\w@`]).*,$/,
  semicolon: /[\w\])"'];$/,
  "head of a block":
    /^(?:if|elif|for|while|with|except|switch|case)\b.*(?::|\bthen|\bdo)$|^(?:else|try|finally|default):$/,
  keyword:
    /^(?:return|raise|yield|assert|print|echo|export|del|pass|break|continue|end|fi|done)(?![\w,'-])[^.]*(?:\.\w[^.]*)*$/,
  clause: /^(?:FROM|WHERE|JOIN|GROUP BY|ORDER BY|AND|SET|VALUES) /,
  command: /^[a-z./][\w./-]* (?:[\w./-]+ )*--?[a-z]/,
};
