/** Python's docstrings: reStructuredText as Sphinx reads it, with the sections of Google and NumPy. */
import { doctest, doctestInside, fences, stars, tightCode, underlined, url } from "./common-rules.js";
import { type Dialect, named, oneOf } from "./dialect.js";
import { inlineLink } from "./markdown.js";
import { LITERAL, pattern, type Rule, signed } from "./rule.js";

/** The titles of sections, with the capitals that they need to be rendered. A reflow takes them in any case. */
const ADMONITIONS = "Attention Caution Danger Error Hint Important Notes? Tip Todo Warnings?";
const LISTS = `(?:Keyword.|Other.|Optional.)?(?:Arg(?:ument)?s|Param(?:eter)?s) Attributes Methods Raises? Receives
  Returns? See.Also Throws Warns? Yields?`;
const OF_PROSE = `${LISTS} ${ADMONITIONS} Description Purpose Remarks Summary`;
/** What is indented under these is not prose. */
const OF_CODE = "Examples? References Usage";

/** The rows under one that starts with the group `indent`, for as long as they stand as deep as their first. */
const BODY = String.raw`(?<example>(?<depth>\k<indent> +)\S.*(?:\n+\k<depth>.+)*)`;
const CODE_DIRECTIVE = /code(?:-block)?|sourcecode|doctest|testcode|ipython/;

const blocks: readonly Rule[] = [
  {
    find: pattern`^(?<indent> *)\.\. ${CODE_DIRECTIVE}:: *(?<language>.*)(?:\n +:[\w-]+:.*)*\n+${BODY}`,
    inner: doctestInside,
  },
  // Two colons start a literal block. They show as one, or as none after a space.
  { find: pattern`:(?<=^(?<indent> *)(?!\.\. )\S.*\S?(?<! ):{2})\n+${BODY}`, inner: doctestInside },
  { find: pattern`::(?<=^(?<indent> *)(?:(?!\.\. )\S.* )?::)\n+${BODY}`, inner: doctestInside },
  doctest,
  underlined("=~^*#+-"),
  ...fences,
  { find: /^ *\.\. _(?<label>[^:\n]+):\s+(?<target>\S+)$/ },
  { find: /^ *\.\. _[\w.-]+:$/ },
  { find: pattern`(?<=^ *)(?<heading>${oneOf(`${OF_PROSE} ${OF_CODE}`)}:)$` },
];

const ROLE = /:(?<!\w:)(?:[a-z]+:)?[a-z][\w-]*:`/;
const role = (names: string) => pattern`:(?<!\w:)(?:${names}):\x60`;
const NAMING = "param|parameter|arg|argument|key|keyword|type|raises?|except|exception|[ic]?var|vartype";
const NAMES = /\*{0,2}[A-Za-z_][\w.]*(?:, \*{0,2}\w+){0,8}/;

const rolesAndLinks = signed("`", [
  {
    find: pattern`${role("code|math|file|samp|command|kbd|literal|program")}(?<code>[^\x60]{1,400})\x60`,
    inner: LITERAL,
  },
  // The number means nothing without the role.
  { find: /:(?<text>pep|rfc|issue|pr|gh|cve)(?<space>:`)(?<link>\d[\w#.-]*)`/i, inner: LITERAL },
  { find: pattern`${ROLE}(?<link>[^\x60<]{1,200}?)\s+<(?<symbol>[^\x60<>]{1,400})>\x60`, inner: LITERAL },
  { find: pattern`${ROLE}(?:~[\w.]*\.|[~.!])?(?<link>[^\x60]{1,400})\x60`, inner: LITERAL },
  { find: /`(?<link>[^`<]{1,200}?)\s+<(?<target>[^`<>]{1,2000})>`__?/, inner: LITERAL },
  { find: /`(?<link>[^\s`][^`]{0,200})`_\b/, inner: LITERAL, defined: true },
  { find: /`(?<link>[^\s`][^`<]{0,200})`__?\b/, inner: LITERAL },
]);

const inline: readonly Rule[] = [
  ...rolesAndLinks,
  { sign: "_", find: /\b(?<link>[A-Za-z][\w.-]{0,60}?)_\b/, inner: LITERAL, defined: true, needs: () => ".. _" },
  ...tightCode,
  { find: pattern`(?=\[[^\]]{1,200}\]\(http)${inlineLink.find}`, sign: "](" },
  url,
  ...stars,
  // A footnote, and a reference to it.
  { find: /\.\. (?<=^ *\.\. )(?<tag>\[[\w#*-]{1,40}\])/, inner: LITERAL },
  { find: /(?<![\w\]])(?<link>\[[\w#*-]{1,40}\])_\b/, inner: LITERAL },
  { find: /\.\. (?<=^ *\.\. )(?<tag>[\w-]+:):(?= |$)/, inner: LITERAL },
  {
    find: pattern`(?<tag>:(?<=^ *:)(?:${NAMING})(?: [^:\n]{1,80})?) (?<code>[\w.*\\]+)(?<tag2>:)`,
    keeps: true,
    inner: LITERAL,
  },
  { find: /(?<tag>:(?<=^ *:)[A-Za-z][\w -]{0,40}:)(?=\s|$)/, inner: LITERAL },
  // An entry of a section, in NumPy's style and in Google's.
  { find: pattern`^(?<code>${NAMES})(?= : )`, inner: LITERAL },
  { find: pattern`^ +(?<code>(?![A-Z][a-z]+:)${NAMES})(?=(?: \(.{1,80}?\))?:\s)`, keeps: true, inner: LITERAL },
];

export const sphinx: Dialect = {
  tags: [{ find: /^:[A-Za-z][^:`]{0,60}:(?![^ \t])/ }],
  sections: [named("\\.\\. ", `${ADMONITIONS.toLowerCase()} admonition deprecated seealso version\\w+`, "::")],
  wholeLines: [/^\.\.(?: |$)/],
  // The rule above or under a simple table.
  prompts: [/^={2,}(?: +={2,})+$/],
  blocks,
  inline,
};

export const google: Dialect = {
  sections: [named("", OF_PROSE, ":$", "i")],
};

export const numpy: Dialect = {
  namingSections: [named("", LISTS, "$", "i")],
};

/** Script metadata, the admonitions of MkDocs, and the help texts of Click. */
export const pythonTools: Dialect = {
  // Click keeps the lines of the paragraph under `\b`, and ends the help at `\f`.
  prompts: [/^\\{1,2}b$/],
  wholeLines: [/^\\{1,2}f$/],
  sections: [/^(?:!!!|\?\?\?\+?) \w/],
  fences: [{ open: /^\/\/\/ \w+$/, close: () => "^///$" }],
};
