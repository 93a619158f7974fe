/** Where a new comment may go, in which form, and at which column. */
import { jsxComment } from "../languages/forms.js";
import type { Form, Language } from "../languages/language.js";
import { indentOf, isBlank, isShebang, skipSpace, trimEnd } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { displayWidth, type Metrics, whitespace } from "../text/width.js";
import type { Document } from "./document.js";
import { safeText } from "./escaping.js";
import type { Site } from "./finder.js";
import { codeOf } from "./guard.js";
import { commentEnding, startsLine } from "./model.js";

export interface PlacingOptions extends Metrics {
  /** Counted from 1. */
  comment_column?: number;
}

/** A new comment: what goes before its text and what after. */
export interface Blank {
  before: string;
  after: string;
  form: Form;
  site: Site;
}

/** How far the search for a neighbour goes. */
const REACH = 200;

export function filled({ before, after, form, site }: Blank, text: string): string {
  return text === "" ? trimEnd(before) + after : before + safeText(text, form, site.language) + after;
}

const writable = new WeakMap<Language, Form[]>();

/** The forms that a new comment may take at `site`, best first. */
export function writableForms(site: Site): readonly Form[] {
  if (site.jsx) return [jsxComment];
  let forms = writable.get(site.language);
  if (!forms) writable.set(site.language, (forms = site.language.forms.filter((form) => !form.readOnly)));
  if (forms.length > 0) return forms;
  const filetype = site.language.name ? `filetype "${site.language.name}"` : "a buffer with no filetype";
  throw new Refusal(
    `no comment syntax is known for ${filetype}; set 'commentstring', as in :setlocal commentstring=#\\ %s`,
  );
}

function blankIn(form: Form, site: Site, prefix: string): Blank {
  return { before: `${prefix}${form.open} `, after: form.close === undefined ? "" : ` ${form.close}`, form, site };
}

function refuseInLiteral({ literal }: Site, row: number): void {
  if (literal) {
    throw new Refusal(`no comment can go inside ${/^[aeiou]/.test(literal) ? "an" : "a"} ${literal} (line ${row + 1})`);
  }
}

/** Whether the code on `row` goes on in the next line in a way that leaves no room for a comment. */
export function isContinued(doc: Document, row: number, site = doc.siteAt({ row, col: 0 })): boolean {
  const line = doc.line(row);
  if (row < 0 || doc.pieces(row).at(-1)?.end === line.length) return false;
  return site.language.continuation?.test(`${line}\n${doc.line(row + 1)}`) === true;
}

function refuseAfterContinuation(doc: Document, row: number, site: Site): void {
  if (isContinued(doc, row, site)) throw new Refusal(`no comment can go after a line continuation (line ${row + 1})`);
}

/** The site of a new line before `row`. */
export function siteOfNewLine(doc: Document, row: number): Site {
  if (isShebang(row, doc.line(0)) || (row === 0 && doc.line(0).startsWith("<?xml"))) {
    throw new Refusal(
      `no comment can go above the ${doc.line(0).startsWith("#") ? "shebang" : "XML declaration"}, which must be the first line`,
    );
  }
  const site = doc.siteAt({ row, col: -1 });
  refuseInLiteral(site, row);
  refuseAfterContinuation(doc, row - 1, site);
  return site;
}

/** The indent for a comment line between the rows `above` and `below`: that of the code which it introduces. */
export function indentBetween(doc: Document, above: number, below: number): string {
  const introduces = (row: number) =>
    !isBlank(doc.line(row)) && !/^[ \t]*(?:[)\]}]|<\/|(?:end\w*|fi|done|esac)\b)/.test(doc.line(row));
  if (introduces(below)) return indentOf(doc.line(below));
  if (!isBlank(doc.line(above))) return indentOf(doc.line(above));
  for (let row = below; row < below + REACH; row++) if (!isBlank(doc.line(row))) return indentOf(doc.line(row));
  return "";
}

export function wholeLineBlank(site: Site, indent: string): Blank {
  const forms = writableForms(site);
  const form = forms.find((candidate) => !candidate.fenced) ?? forms[0]!;
  return blankIn(form, site, form.column === undefined ? indent : " ".repeat(form.column));
}

/** The nearest trailing comment in the paragraph: the code before it, with the padding. */
function nearestTrailing(doc: Document, row: number): string | undefined {
  const open = [true, true];
  for (let distance = 1; distance <= REACH && open.includes(true); distance++) {
    for (const [side, other] of [row - distance, row + distance].entries()) {
      open[side] &&= !isBlank(doc.line(other));
      const piece = open[side] ? doc.pieces(other).at(-1) : undefined;
      if (!piece?.opens || startsLine(doc.line(other), piece.start, piece.language)) continue;
      if (skipSpace(doc.line(other), piece.end) === doc.line(other).length) {
        return doc.line(other).slice(0, piece.start);
      }
    }
  }
  return undefined;
}

/** The padding between the code of `row` and a new trailing comment. */
function padding(doc: Document, row: number, site: Site, options: PlacingOptions): string {
  const from = displayWidth(trimEnd(doc.line(row)), options);
  const neighbour = nearestTrailing(doc, row);
  const to = neighbour === undefined ? (options.comment_column ?? 0) - 1 : displayWidth(neighbour, options);
  const gap = site.language.gap ?? 1;
  return to >= from + gap ? whitespace(from, to, neighbour?.endsWith("\t") === true, options) : " ".repeat(gap);
}

/** The line `row` with a new comment: after its code, or alone if the line is blank. */
export function blankOn(doc: Document, row: number, options: PlacingOptions): Blank {
  const line = doc.line(row);
  if (isBlank(line)) return wholeLineBlank(siteOfNewLine(doc, row), line || indentBetween(doc, row - 1, row + 1));

  const there = commentEnding(doc, row);
  if (there && (there.last > row || there.lines.at(-1)!.closeStart === line.length)) {
    const what = there.directive ? "a directive" : "a comment with code after it";
    throw new Refusal(`line ${row + 1} ends in ${what}, which stays in the code; edit it there`);
  }
  const site = doc.siteAt({ row, col: line.length });
  const atStart = doc.siteAt({ row, col: -1 });
  refuseInLiteral(site, row);
  if (atStart.literal === "heredoc") refuseInLiteral(atStart, row);
  refuseAfterContinuation(doc, row, site);
  if (isShebang(row, line)) throw new Refusal("no comment can go on the shebang line");
  const form = writableForms(site).find((candidate) => !candidate.alone);
  if (!form || site.language.takesRest?.test(codeOf(doc, row))) {
    throw new Refusal(
      `in ${site.language.name}, a comment after line ${row + 1} would become part of its code; put it on a line of its own`,
    );
  }
  const code = trimEnd(line);
  // In `a\ `, the space belongs to the code.
  return blankIn(form, site, code.endsWith("\\") ? `${line} ` : code + padding(doc, row, site, options));
}
