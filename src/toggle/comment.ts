/** Puts markers on lines. */
import { escapingFor } from "../comments/escaping.js";
import type { Site } from "../comments/finder.js";
import { writableForms } from "../comments/placing.js";
import type { Form } from "../languages/language.js";
import { changeLine, type Splice, splice } from "../text/edits.js";
import { commonIndent, indentOf, isBlank, skipSpace, skipSpaceBack, trimEnd } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { displayWidth, indexAtColumn, type Metrics } from "../text/width.js";
import { intoContinuation, isContinuation } from "./continuation.js";
import type { ToggleOptions } from "./options.js";
import type { ToggleSite } from "./site.js";
import { bareTemplate, intoTemplate } from "./template.js";
import { afterMarker, markedOpener, ownComments } from "./uncomment.js";

/** A line to comment out, and the site that decides its form. */
export interface Target {
  row: number;
  text: string;
  site: ToggleSite;
}

/** Where the marker goes in a line with text. */
interface Column {
  /** That of a bare marker. Without it, a blank line keeps its own. */
  indent?: string;
  indexIn(text: string): number;
}

function leastIndent(texts: readonly string[], metrics: Metrics): Column {
  const common = commonIndent(texts);
  const indents = [...new Set(texts.filter((text) => !isBlank(text)).map(indentOf))];
  if (indents.length === 0) return { indexIn: () => 0 };
  if (!indents.includes(common)) {
    // Tabs and spaces are mixed. The markers still line up if every indent has a break at the narrowest one's width.
    const indent = indents.reduce((a, b) => (displayWidth(b, metrics) < displayWidth(a, metrics) ? b : a));
    const width = displayWidth(indent, metrics);
    const indexIn = (text: string) => indexAtColumn(text, width, metrics);
    if (indents.every((each) => displayWidth(each.slice(0, indexIn(each)), metrics) === width)) {
      return { indent, indexIn };
    }
  }
  return { indent: common, indexIn: () => common.length };
}

function fixedColumn(col: number, metrics: Metrics): Column {
  return { indent: " ".repeat(col), indexIn: (text) => Math.min(indexAtColumn(text, col, metrics), skipSpace(text)) };
}

/** Escapes the columns from `start` up to `end` for a block. */
export function escaped(row: number, text: string, start: number, end: number, form: Form): Splice[] {
  const inner = text.slice(start, end);
  return changeLine(row, inner, escapingFor(form).escape(inner), start);
}

/** The forms to try for a line, best first. */
export function formsFor(site: Site, text: string): readonly Form[] {
  const { island } = site.language;
  // An HTML comment would not stop the PHP in it from running.
  return island && text.search(island.open) >= 0 ? [island.form] : writableForms(site).filter((form) => !form.fenced);
}

/** The form of a new comment, if it is an ASCII marker and a space at the indent. Only then is there a short cut. */
export function plainForm({ language, jsx, template }: ToggleSite, { toggle, col }: ToggleOptions): Form | undefined {
  const [form] = language.forms;
  if (!form || form.readOnly || form.close !== undefined || form.column !== undefined) return undefined;
  if (language.margin || language.island || jsx || template || !/^[ -~]+$/.test(form.open)) return undefined;
  return toggle.padding && toggle.mark === "" && (col ?? toggle.column) === undefined ? form : undefined;
}

class Commenter {
  constructor(
    private column: Column,
    private mark: string,
    private pad: string,
    /** The range ends inside a C macro, whose backslashes must stay outside the comments. */
    private inMacro: boolean,
  ) {}

  /** The first form that makes a comment of the line and reads back as that comment. */
  comment(target: Target): Splice[] | undefined {
    const { row, text, site } = target;
    if (site.template) {
      return isBlank(text)
        ? changeLine(row, text, (this.column.indent ?? text) + bareTemplate(site.template))
        : intoTemplate(row, text, this.column.indexIn(text), site.template);
    }
    const forms = formsFor(site, text);
    const keepsBackslash =
      this.inMacro && forms.some((form) => form.splices) && forms.some((form) => form.close !== undefined);
    for (const general of forms) {
      if (general.close === undefined && (keepsBackslash || (general.endsAt && text.search(general.endsAt) >= 0))) {
        continue;
      }
      const edits = this.inForm(target, general.variantFor?.(text) ?? general, keepsBackslash);
      const isCertain = general.certain && this.pad !== "" && this.mark === "" && !site.language.margin;
      if (edits && (isCertain || this.readsBack(target, edits))) return edits;
    }
    return undefined;
  }

  private inForm({ row, text, site }: Target, form: Form, keepsBackslash: boolean): Splice[] | undefined {
    const opener = markedOpener(form, this.mark);
    if (isBlank(text)) {
      const indent = form.column === undefined ? (this.column.indent ?? text) : " ".repeat(form.column);
      const gap =
        form.close !== undefined && (this.mark !== "" || form.close.length === 1 || form.close === form.open)
          ? " "
          : "";
      return [splice(row, 0, text.length, indent + opener + gap + (form.close ?? ""))];
    }
    const margin = site.language.margin ? Math.min(site.language.margin, /^[\d ]*/.exec(text)![0].length) : 0;
    const at = form.column ?? Math.max(margin, this.column.indexIn(text));
    if (form.overwrites) {
      const free = at <= margin && (text[at] ?? " ") === " " && text.length >= at && text[at + 1] !== ">";
      return free && this.mark === "" ? [splice(row, at, Math.min(at + 1, text.length), opener)] : undefined;
    }
    const open = splice(row, at, at, opener + this.pad);
    if (form.close === undefined) return [open];
    const end =
      keepsBackslash && text.endsWith("\\") ? Math.max(at, skipSpaceBack(text, text.length - 1)) : text.length;
    return [open, ...escaped(row, text, at, end, form), splice(row, end, end, this.pad + form.close)];
  }

  private readsBack({ text, site }: Target, edits: readonly Splice[]): boolean {
    const result = edits.reduceRight(
      (line, edit) => line.slice(0, edit.start) + edit.text + line.slice(edit.end),
      text,
    );
    const pieces = ownComments(result, site.language, this.mark);
    if (pieces?.length !== 1 || pieces[0]!.form.leaves) return false;
    const { start, text: opener } = edits[0]!;
    return isBlank(text) || afterMarker(result, pieces[0]!, this.mark) === start + trimEnd(opener).length;
  }
}

export function commentLines(targets: readonly Target[], options: ToggleOptions): Splice[] {
  const continuing: Splice[] = [];
  const others: Target[] = [];
  for (const target of targets) {
    const { row, text, site } = target;
    // A statement that is commented out from its first line takes the usual marker all through.
    const isInLiveStatement = isContinuation(text, site.language) && others.at(-1)?.row !== row - 1;
    if (isInLiveStatement) continuing.push(intoContinuation(row, text, site.language, options.toggle.mark));
    else others.push(target);
  }
  return [...continuing, ...withUsualMarkers(others, options)];
}

function withUsualMarkers(targets: readonly Target[], options: ToggleOptions): Splice[] {
  const { padding, blank_lines, mark } = options.toggle;
  const texts = targets.map(({ text }) => text);
  const col = options.col ?? options.toggle.column;
  const column = col === undefined ? leastIndent(texts, options) : fixedColumn(col - 1, options);
  const wanted = blank_lines ? targets : targets.filter(({ text }) => !isBlank(text));
  const inMacro = texts.at(-1)?.endsWith("\\") === true;

  let failed: Target | undefined;
  // Without padding, text can run into the marker and make something else of it, like `#[` in PHP.
  for (const pad of padding ? [" "] : ["", " "]) {
    const commenter = new Commenter(column, mark, pad, inMacro);
    const edits: Splice[] = [];
    let flush = false;
    failed = wanted.find((target) => {
      const made = commenter.comment(target);
      if (made) edits.push(...made);
      const opener = made?.[0];
      flush ||=
        opener !== undefined && opener.start === opener.end && /^(?! |\\?$)/.test(target.text.slice(opener.start));
      return !made && !isBlank(target.text);
    });
    // If every text began with a space, the next toggle would take that space for padding.
    if (!failed && (pad !== "" || flush || edits.every(({ start, end }) => end > start))) return edits;
  }
  throw new Refusal(`no comment of ${failed!.site.language.name} can hold line ${failed!.row + 1}`);
}
