/** Whether a typed row gets a blank line above it. It does, unless a rule here joins it to the row above. */
import type { Docs } from "../../languages/docs/dialect.js";
import type { Block } from "../../prose/blocks.js";
import { LABEL } from "../../prose/extent.js";
import { fenceEnd, isTag, matches } from "../../prose/markup.js";
import { hasPlainWords } from "../../prose/not-prose.js";
import { isPunctuated } from "../../prose/sentences.js";
import { type ReadRow, shareFixedBlock } from "./typed-blocks.js";

interface Neighbours {
  above: ReadRow;
  below: ReadRow;
  /** The heading of the Google or NumPy section that `below` is in. */
  section?: Block;
  /** Some row further up is a tag. */
  followsTag: boolean;
  docs: Docs;
  isDocstring: boolean;
}

type Rules = Record<string, (at: Neighbours) => boolean>;

const DIRECTIVE = /^\.\. [\w:-]+::/;

const firstText = ({ lines }: Block) => lines[0]!.text;
const indentOf = ({ lines }: Block) => lines[0]!.indent;
const isUnderlined = ({ kind, lines }: Block) => kind === "heading" && lines.length > 1;
const isTerm = (text: string) => !isPunctuated(text) && !hasPlainWords(text);
const isDeeper = ({ above, below }: Neighbours) => below.line.indent > indentOf(above.block);

/** A tag, also one that stays as it is or holds an example. A paragraph that starts like `Note: ` is none. */
function isTagged({ block }: ReadRow, docs: Docs): boolean {
  return isTag(firstText(block), docs) || (block.kind === "tag" && !/^[A-Z][a-z]+:/.test(block.head));
}

/** A line of code or a link definition, as opposed to a fence or a doctest. */
function isLooseLine({ block }: ReadRow, docs: Docs): boolean {
  const text = firstText(block);
  return block.kind === "verbatim" && !fenceEnd(text, docs) && !matches(docs.prompts, text) && !isTag(text, docs);
}

/** Where reStructuredText needs a blank line before what is indented. */
function startsLiteral(at: Neighbours): boolean {
  const { above, below, docs } = at;
  const { text } = above.line;
  if (!isDeeper(at) || fenceEnd(firstText(above.block), docs) || matches(docs.sections, text)) return false;
  const isHead = above.line === above.block.lines[0];
  return isHead && (DIRECTIVE.test(text) ? !below.line.text.startsWith(":") : text.endsWith("::"));
}

const NO_GAP: Rules = {
  "inside an example, or above an underline": ({ above, below }) => shareFixedBlock(above, below),
  "under an underline": ({ above, below }) => isUnderlined(above.block) && !isUnderlined(below.block),
  "under the heading of a section": ({ above, section }) => above.block === section,
  "list items": ({ above, below }) => above.block.kind === "item" && below.block.kind === "item",
  tags: ({ above, below, docs, followsTag }) => isTagged(below, docs) && (followsTag || isTagged(above, docs)),
  "under a tag": (at) => isTagged(at.above, at.docs) && (isDeeper(at) || at.below.block.kind === "item"),
  "entries of a Google section": ({ above, below, section }) =>
    section !== undefined &&
    !isUnderlined(section) &&
    (below.block.kind === "tag" || below.line.indent < indentOf(above.block)),
  "entries of a NumPy section": ({ above, below, section }) =>
    section !== undefined &&
    isUnderlined(section) &&
    [above, below].some(({ block }) => indentOf(block) === indentOf(section)),
  "a term and its definition": (at) =>
    isDeeper(at) &&
    at.above.block.kind !== "heading" &&
    (isTerm(at.above.line.text) || (at.section !== undefined && at.above.line.text.endsWith(":"))),
  "under a label in a docstring": (at) => at.isDocstring && isDeeper(at) && LABEL.test(at.above.line.text),
  "lines of code": ({ above, below, docs }) =>
    isLooseLine(above, docs) && isLooseLine(below, docs) && indentOf(above.block) === indentOf(below.block),
  "inside an HTML or XML element": ({ above, below, docs }) =>
    matches(docs.wrappers, above.line.text) || below.line.text.startsWith("</"),
  "between two elements": ({ above, below, docs }) =>
    matches(docs.ends, above.line.text) && /^<(?!p\b|h\d|pre\b)/i.test(below.line.text),
};

/** For each row, whether it would get a gap above it. */
export function gapsByRule(rows: readonly ReadRow[], docs: Docs, isDocstring: boolean): boolean[] {
  let section: Block | undefined;
  const firstTag = rows.findIndex(({ block }) => isTag(firstText(block), docs));
  return rows.map((below, index) => {
    const { block } = below;
    if (section && (isUnderlined(section) ? isUnderlined(block) : indentOf(block) <= indentOf(section))) {
      section = undefined;
    }
    const above = rows[index - 1];
    const at = above && { above, below, section, followsTag: firstTag >= 0 && firstTag < index, docs, isDocstring };
    const isSection = matches(isUnderlined(block) ? docs.namingSections : docs.sections, firstText(block));
    if (block.kind === "heading" && isSection && below.line === block.lines.at(-1)) section ??= block;
    return at !== undefined && (startsLiteral(at) || !Object.values(NO_GAP).some((rule) => rule(at)));
  });
}
