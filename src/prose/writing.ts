/** Writes the text of one block as lines of a comment. */
import type { Document } from "../comments/document.js";
import { type Comment, isDirective, leaderOf } from "../comments/model.js";
import { closerOfEachLine } from "../comments/rewriting.js";
import type { Docs } from "../languages/docs/dialect.js";
import { docsOf } from "../languages/docs/index.js";
import { REWRITES_DOCS } from "../languages/formatters.js";
import { CURSOR } from "../text/glyphs.js";
import { skipSpace, trim, trimEnd } from "../text/lines.js";
import { displayWidth } from "../text/width.js";
import type { ProseOptions } from "./blocks.js";
import { type Frame, type Manner, reflowText } from "./reflow-text.js";
import { markerOf, startsBlock } from "./markup.js";
import { whyNotProse } from "./not-prose.js";
import { type Breakable, breakable, withOldBreaks } from "./words.js";

/** How much of the text is one piece. A list marker, or a head that is aligned by hand, keeps the word after it. */
function keptWith(head: string, text: string, docs: Docs): number {
  // A label before a link is not worth a line.
  const pointer = /^(?:[@\\]?see|\w{1,12}:) (?=<?https?:\S+$)/i.exec(text)?.[0].length ?? 0;
  if (pointer > 0 || head === "" || !text.startsWith(head)) return pointer;
  const next = skipSpace(text, head.length);
  return text.slice(head.length, next) !== " " || markerOf(head, docs) ? next : head.length;
}

/** A one-line block that needs more lines, in the usual style of its language. */
function grown(doc: Document, comment: Comment, source: Breakable, frame: Frame, manner: Manner): string[] | undefined {
  const line = comment.lines[0]!;
  const indent = doc.line(line.row).slice(0, line.start);
  const closer = doc.line(line.row).slice(line.closeStart);
  const { closesAlone, style } = comment.form;
  if (closesAlone) {
    const body = reflowText(source, { ...frame, suffix: "" }, manner);
    // ruff pulls a closer up to a single line of text, however long. So the last word goes down with the closer.
    if (body.length > 1) return [...body, indent + closer];
    const [first, second] = reflowText(source, frame, manner);
    return [first!, second!.slice(0, -frame.suffix.length), indent + closer];
  }
  if (comment.place !== "whole-line" || style === "hanging") return undefined;
  const lead = indent + (style === "starred" ? " * " : "  ");
  const hang = " ".repeat(Math.max(0, frame.restLead.length - (style === "starred" ? lead.length : line.textStart)));
  const body = reflowText(source, { ...frame, firstLead: lead, restLead: lead + hang, suffix: "" }, manner);
  return [indent + leaderOf(doc, line), ...body, indent + (style === "starred" ? " " : "") + closer];
}

/** Lines that each end in the `closer`, as Django's comments must. */
function stacked(source: Breakable, frame: Frame, manner: Manner, closer: string): string[] {
  const lines = reflowText(source, { ...frame, width: frame.width - closer.length, suffix: "" }, manner);
  return lines.map((line, index) => line + (index < lines.length - 1 ? closer : frame.suffix));
}

/** Whether the text starts at the margin of a comment in which a hanging indent would make code of its later lines. */
function mustNotHang({ language, lines }: Comment, { firstLead }: Frame): boolean {
  return REWRITES_DOCS.test(language.name) && lines[0]!.start === 0 && /^(?:\/\/ ?)?$/.test(firstLead);
}

/** Whole source lines that hold `text`, which must be safe in `comment` and not blank. */
export function written(doc: Document, comment: Comment, text: string, given: Frame, options: ProseOptions): string[] {
  const frame = mustNotHang(comment, given) ? { ...given, restLead: given.firstLead } : given;
  const { form, language } = comment;
  const docs = docsOf(language);
  const leader = frame.restLead.trimStart();
  // The cursor stands in the text as a character, which must take up no column.
  const narrow: [number, number, number] = [CURSOR.codePointAt(0)!, CURSOR.codePointAt(0)!, 0];
  const manner: Manner = {
    options: text.includes(CURSOR) ? { ...options, cellwidths: [narrow, ...(options.cellwidths ?? [])] } : options,
    startsBadly: (start) =>
      startsBlock(start, docs) ||
      /^[})\]]/.test(start) ||
      // With no space between them, a mark would become a part of the leader.
      (/\S$/.test(leader) && `${leader}!*`.includes(start[0]!)) ||
      // To Emacs, a parenthesis in column 1 begins a definition.
      (form.docstring ? form.flush === true && start.startsWith("(") : isDirective(leader + start, language)),
    readsBadly: (line, above) => whyNotProse(line, { docs, above }) !== undefined,
  };
  const trimmed = trim(text);
  const whole = breakable(trimmed, docs, keptWith(trimEnd(frame.head ?? ""), trimmed, docs));
  const fits = (piece: string) => displayWidth(frame.restLead + piece, manner.options) <= frame.width;
  const source = withOldBreaks(whole, frame.oldBreaks ?? [], fits);
  const closer = closerOfEachLine(comment);
  if (closer !== "") return stacked(source, frame, manner, closer);
  const lines = reflowText(source, form.oneLine ? { ...frame, width: Infinity } : frame, manner);
  const outgrowsItsLine = lines.length > 1 && comment.lines.length === 1 && form.close !== undefined;
  return (outgrowsItsLine && grown(doc, comment, source, frame, manner)) || lines;
}
