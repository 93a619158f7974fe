/** Carries changes to the pane's rows over to the source. */
import type { Document } from "../comments/document.js";
import { keepingCode } from "../comments/guard.js";
import { type Comment, excerptsIn, isProse, textOf } from "../comments/model.js";
import { blankOn, filled, isContinued, type PlacingOptions } from "../comments/placing.js";
import { isWholeBody, withoutComment, withText } from "../comments/rewriting.js";
import { changeLine, deleteLine, type Edit, insertLines } from "../text/edits.js";
import { Refusal } from "../text/refusal.js";
import type { RowChange } from "./changes.js";
import { grown, growsByMovingCloser, linesUnder, type Part } from "./new-lines.js";

/** Why some text could not go into the source, and that text. */
export interface Refused {
  reason: string;
  texts: string[];
}

export interface PaneOutcome {
  edits: Edit[];
  refused?: Refused;
}

class Translation {
  readonly edits: Edit[] = [];
  refused: PaneOutcome["refused"];
  /** The last comment on each row, whether the pane shows it or not. */
  private comments = new Map<number, Part>();
  private deleted: Set<number>;
  private wholeDeleted = new Map<Comment, boolean>();

  constructor(
    private doc: Document,
    changes: readonly RowChange[],
    private options: PlacingOptions,
  ) {
    for (const comment of excerptsIn(doc, { first: changes[0]!.row, last: changes.at(-1)!.row + 1 })) {
      for (const line of comment.lines) this.comments.set(line.row, { comment, line });
    }
    this.deleted = new Set(changes.slice(1).flatMap(({ row, text }) => (text === undefined ? [row] : [])));
  }

  shown(row: number): Part | undefined {
    const found = this.comments.get(row);
    return found && isProse(found.comment) ? found : undefined;
  }

  textAt(row: number): string {
    const shown = this.shown(row);
    return shown ? textOf(this.doc, shown.line) : "";
  }

  take({ row, text, added }: RowChange): void {
    let line: string | undefined = this.doc.line(row);
    if (this.deleted.has(row)) line = this.afterDeleting(row);
    else if (text !== undefined && text !== this.textAt(row)) {
      line = this.attempt([text], () => this.afterTyping(row, text)) ?? line;
    }

    let under: string[] = [];
    const above = this.shown(row);
    if (added.length > 0 && above && line !== undefined && growsByMovingCloser(this.doc, above)) {
      [line, ...under] = grown(this.doc, above, [text ?? this.textAt(row), ...added], this.options);
    } else if (added.length > 0) {
      under = this.attempt(added, () => linesUnder(this.doc, row, this.comments, added, this.options)) ?? [];
    }
    if (line === undefined) this.edits.push(deleteLine(row));
    else this.edits.push(...changeLine(row, this.doc.line(row), line));
    if (under.length > 0) this.edits.push(insertLines(row + 1, under));
  }

  private attempt<T>(texts: string[], action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refused ??= { reason: error.message, texts: [] };
      for (const text of texts) this.refused.texts.push(text);
      return undefined;
    }
  }

  private afterTyping(row: number, text: string): string {
    const shown = this.shown(row);
    if (!shown) return filled(blankOn(this.doc, row, this.options), text);
    const { comment, line } = shown;
    if (text === "" && comment.place === "trailing" && comment.lines.length === 1) {
      return withoutComment(this.doc, line) ?? "";
    }
    return withText(this.doc, comment, line, text, this.options);
  }

  private afterDeleting(row: number): string | undefined {
    const { doc } = this;
    const shown = this.shown(row);
    if (!shown) return doc.line(row);
    const { comment, line } = shown;
    if (!this.wholeDeleted.has(comment)) {
      this.wholeDeleted.set(
        comment,
        comment.lines.length > comment.last - comment.first &&
          comment.lines.every((each) => this.deleted.has(each.row)) &&
          !isWholeBody(doc, comment),
      );
    }
    if (this.wholeDeleted.get(comment)) {
      // A continued line would otherwise take in the code after the comment.
      return withoutComment(doc, line) ?? (row === comment.first && isContinued(doc, row - 1) ? "" : undefined);
    }
    const holdsDelimiter = row === comment.first || line.closeStart < line.end;
    return holdsDelimiter ? withText(doc, comment, line, "", this.options) : undefined;
  }
}

/** The edits to the source for `changes`, as `rowChanges` gives them. None of them changes the code. */
export function sourceEdits(doc: Document, changes: readonly RowChange[], options: PlacingOptions): PaneOutcome {
  const translation = new Translation(doc, changes, options);
  for (const change of changes) translation.take(change);
  try {
    return { edits: keepingCode(doc, translation.edits), refused: translation.refused };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { edits: [], refused: { reason: error.message, texts: typedTexts(doc, changes) } };
  }
}

/** The text of the rows that are new or changed. */
function typedTexts(doc: Document, changes: readonly RowChange[]): string[] {
  const translation = new Translation(doc, changes, { tabstop: 8 });
  return changes.flatMap(({ row, text, added }) =>
    text && text !== translation.textAt(row) ? [text, ...added] : added,
  );
}
