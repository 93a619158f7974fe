/** The dialects of `@tag` and `{@tag}`: Javadoc, JSDoc, Doxygen and their relatives. */
import { literally } from "../../text/patterns.js";
import type { Markup, Pattern, Rule } from "../model.js";
import { anyCase, entity, LITERAL, pattern, signed, unclosed } from "./common.js";
import { PRE } from "./html.js";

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

export const inlineTags = signed("{@", [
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

export const tags: Markup = { blocks: [], inline: [...inlineTags, ...blockTags("@")] };

export const javadoc: Markup = {
  blocks: [
    { find: anyCase(pattern`${PRE}\s*\{@code\b ?(?<example>(?:(?!<pre>\s*\{@code)[^])*?)\}\s*</pre>`) },
    {
      find: pattern`\{@(?:snippet\b(?:[^:{}]*?lang="?(?<language>\w+))?[^:{}]*:|code(?<=^ *\{@code))$
        (?<example>${balanced("*")})\}`,
    },
    unclosed(/\{@snippet\b.*:$/),
  ],
  inline: [],
};

export const jsdoc: Markup = {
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

export const doxygen: Markup = {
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

export const scaladoc: Markup = {
  blocks: [{ find: /\{\{\{(?<example>(?:(?!\{\{\{)[^])*?)\}\}\}(?!\})/ }, unclosed(/\{\{\{/)],
  inline: [
    { find: /\[\[(?<symbol>[^\s\]]{1,400})\s+(?<link>[^\]]{1,200})\]\]/ },
    { find: /\[\[(?<link>[^\s\]]{1,400})\]\]/, inner: LITERAL },
    { find: /'''(?<bold>[^']{1,200})'''/ },
    { find: /''(?<italic>\w[^']{0,200})''/ },
  ],
};
