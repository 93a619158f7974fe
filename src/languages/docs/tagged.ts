/** The dialects of `@tag` and `{@tag}`: Javadoc, JSDoc, Doxygen and their relatives. */
import { literally } from "../../text/patterns.js";
import { entity, unclosed } from "./common-rules.js";
import { type Dialect, named } from "./dialect.js";
import { htmlMarkup, PRE } from "./html.js";
import { anyCase, LITERAL, type Pattern, pattern, type Rule, signed } from "./rule.js";

/** Text whose braces are in pairs, to a depth of four. */
function balanced(most: string): Pattern {
  let inner: Pattern = /[^{}]/;
  for (let depth = 0; depth < 4; depth++) inner = pattern`[^{}]|\{${inner}${most}\}`;
  return pattern`${inner}${most}`;
}

const BRACED = balanced("{0,600}");
const MEMBER = /[^\s{}()|]{1,2000}(?:\([^(){}]{0,300}\))?/;
const LINK = /\{@(?:link(?:plain|code)?|see|tutorial)\s+/;

/** `Tray#weigh()` reads as `Tray.weigh()`, and `#weigh()` as `weigh()`. */
const member: readonly Rule[] = [
  { find: /^\w+:\/\/.*/, keeps: true },
  { find: /^#/ },
  { find: /#/, shown: "." },
  entity,
];

const inlineTags = signed("{@", [
  { find: pattern`\{@(?:code|systemProperty)\s+(?<code>(?!\})${BRACED})\}`, inner: LITERAL },
  { find: pattern`\{@literal\s(?<text>(?!\})${BRACED})\}`, inner: LITERAL },
  { find: pattern`\[(?<link>[^[\]]{1,200})\]${LINK}(?<symbol>${MEMBER})\s*\}` },
  { find: pattern`(?:${LINK}|\{@value\s+)(?<link>${MEMBER})\s*\}`, inner: member },
  { find: pattern`${LINK}(?<symbol>${MEMBER})(?:\s*\|\s*|\s+)(?<link>(?![\s}])${BRACED})\}` },
  { find: pattern`\{@(?:summary|index)\s+(?<text>(?!\})${BRACED})\}` },
  { find: pattern`\{(?<tag>@(?:return|inherit[Dd]oc|value))(?<text>\s${BRACED})?\}` },
]);

const TYPE = pattern` +(?:\{(?!@)${BRACED}\}|\[[\w, ]{1,20}\](?= \w))`;
const NAMING = "t?param|typeParam|template|arg|argument|prop|property|field|throws?|exception|retval";

/** `sign` is what a tag starts with. */
function blockTags(sign: string): Rule[] {
  const start = pattern`${literally(sign)}(?<=^ *.)`;
  return signed(sign, [
    { find: pattern`(?<tag>${start}param +[\w\\|?<>[\], ]{1,80}?) +(?<code>[&.]*\$\w+)`, keeps: true, inner: LITERAL },
    {
      find: pattern`(?<tag>${start}(?:${NAMING})(?:\[[\w, ]+\])?)(?! +\{) +(?<code>[\w$.<>?]+)`,
      keeps: true,
      inner: LITERAL,
    },
    {
      find: pattern`(?<tag>${start}(?!throw|exception)(?:${NAMING})${TYPE}) +(?<code>[\w$.]+|\[[^\]]{1,80}\])`,
      keeps: true,
      inner: LITERAL,
    },
    {
      find: pattern`(?<tag>${start}(?:see|sa)) +(?<link>(?=[#A-Z]\w|[a-z]+\.\w)${MEMBER})(?<![.,])`,
      keeps: true,
      inner: member,
    },
    { find: pattern`(?<tag>${start}[A-Za-z][\w-]+(?: +\{(?!@)${BRACED}\})?)`, inner: LITERAL },
  ]);
}

/** The HTML of Javadoc, where inline tags also count inside `<pre>`. */
export const htmlWithTags: Dialect = htmlMarkup(inlineTags);

export const tags: Dialect = { inline: [...inlineTags, ...blockTags("@")] };

export const javadoc: Dialect = {
  tags: [
    { find: named("@", "param throws exception", "(?![^ \\t{])"), words: 1 },
    { find: /^@[A-Za-z][\w-]+(?![^ \t{])/ },
  ],
  wholeLines: [named("@", "author version since serialField spec")],
  fences: [{ open: /^\{@code$|\{@snippet\b.*:$/, close: () => "^\\}" }],
  spans: [/\{@\w+ (?:[^{}]|\{[^{}]{0,200}\}){1,200}\}/],
  blocks: [
    { find: anyCase(pattern`${PRE}\s*\{@code\b ?(?<example>(?:(?!<pre>\s*\{@code)[^])*?)\}\s*</pre>`) },
    {
      find: pattern`\{@(?:snippet\b(?:[^:{}]*?lang="?(?<language>\w+))?[^:{}]*:|code(?<=^ *\{@code))$
        (?<example>${balanced("*")})\}`,
    },
    unclosed(/\{@snippet\b.*:$/),
  ],
};

export const jsdoc: Dialect = {
  tags: [{ find: named("@", "arg argument prop property typeParam"), words: 1 }],
  wholeLines: [
    named(
      "@",
      `access alias api async augments borrows callback class constructs copyright default enum event exports extends
       external fires function implements import inheritDoc inheritdoc interface internal kind lends licen[cs]e link
       listens member memberOf memberof method mixes module name namespace overload override package private protected
       public readonly requires satisfies static template this type typedef`,
    ),
  ],
  examples: [/^@example\b/],
  blocks: [
    {
      // Up to the next tag. An example that has a fence is prose with code in it.
      find: pattern`^(?<tag>@example)(?<text>.*)\n(?!(?:(?!^@[a-z])[^])*?^ *\x60{3})(?<example>(?:(?!^@[a-z])[^])+)`,
      inner: [{ find: /<caption>(?<italic>.*)<\/caption>/ }],
    },
  ],
  // `__proto__` is a name.
  inline: [{ find: /\b__[a-zA-Z]+__\b/, keeps: true }],
};

const WORD = /[\w:#.*&-]{0,80}\w(?:\(\))?/;
const command = (names: string, group: string): Rule => ({
  find: pattern`(?<![\w\\])[@\\](?:${names}) +(?<${group}>${WORD})`,
  inner: LITERAL,
});

export const doxygen: Dialect = {
  tags: [
    { find: named("[@\\\\]", "t?param retval throws? exception", "(?:\\[[\\w, ]+\\])?(?![^ \\t])"), words: 1 },
    // `\a`, `\p` and their like mark a word inside a sentence.
    { find: /^\\(?!(?:em|ref|link|endlink|cite)\b)[A-Za-z]\w+(?![^ \t{:])/ },
  ],
  items: [/^-#(?:[ \t]+|$)/],
  wholeLines: [
    named(
      "[@\\\\]",
      `(?:in|def|addto|weak)group (?:sub)*section (?:main)?page (?:end)?cond (?:dont|verb)?include anchor author class
       concept copy(?:doc|brief|details) copyright date def dir enum extends file fn headerfile image implements
       interface memberof name namespace overload par relate[sd] since skip(?:line)? snippet struct typedef union until
       version`,
    ),
    /^\\var /,
  ],
  examples: [/^\\example\b/],
  fences: [
    {
      open: /(?:^|\s)[@\\](code|verbatim|dot|msc|mermaid|[a-z]{3,7}only(?<!readonly))(?:\{[^}]*\})?(?!.*[@\\]end)(?:$|(?<=^.\w+) )/,
      close: (opener) => `[@\\\\]end${opener[1]}\\b`,
    },
    { open: /^[@\\]start(\w+)/, close: (opener) => `[@\\\\]end${opener[1]}\\b` },
    { open: /^[@\\]f[[{](?!.*f[\]}])/, close: () => "[@\\\\]f[\\]}]" },
  ],
  spans: [/[@\\]f\$.{1,200}?[@\\]f\$/],
  blocks: [
    {
      find: /[@\\]code(?<!\S[@\\]code)\b(?:\{(?<language>[^}]*)\})?(?<example>(?:(?![@\\]code\b)[^])*?)[@\\]endcode\b/,
    },
    { find: /[@\\]verbatim\b(?<text>(?:(?![@\\]verbatim\b)[^])*?)[@\\]endverbatim\b/, inner: LITERAL },
    unclosed(/[@\\](?:code|verbatim)\b/),
  ],
  inline: [
    command("c|p", "code"),
    command("a|e|em", "italic"),
    command("b", "bold"),
    { find: pattern`[@\\]ref +(?<symbol>${WORD}) +"(?<link>[^"]{1,200})"` },
    command("ref", "link"),
    { find: /[@\\]f\$[^]{1,400}?[@\\]f\$/, keeps: true },
    ...blockTags("\\"),
  ],
};

/** The Linux kernel's and GTK's. */
export const kernelDoc: Dialect = {
  tags: [{ find: /^@[\w.]+:(?![^ \t])/ }],
  fences: [{ open: /^\|\[(?!.*\]\|)/, close: () => "^\\]\\|" }],
};

export const phpdoc: Dialect = {
  tags: [{ find: named("@(?:psalm-|phpstan-)?", "param var property(?:-read|-write)?"), words: 2 }],
  wholeLines: [/^@(?:psalm|phpstan)-/, named("@", "covers dataProvider mixin uses?")],
};
