/** What becomes of an edit in the pane if the source has changed too. */
import type { Document } from "../comments/document.js";
import type { ProseOptions } from "../prose/blocks.js";
import { follower } from "./following.js";
import { rowAt } from "./prose/positions.js";
import type { RowsOutcome, SourceChange, UnsentDraft } from "./sync-types.js";

/** Whether the lines of the draft's rows are known exactly. Among several typed paragraphs they are not. */
function hasKnownLines({ head, tail, texts, steps, paragraphs }: UnsentDraft, lineCount: number): boolean {
  if (paragraphs) return texts.length === 1 && steps.length === 0;
  const onlyAdds = steps.every(([, removed, added]) => added > removed);
  return onlyAdds && head + texts.length + tail === lineCount;
}

/** An edit of one row can be made again on the new rows, if that row still stands for the same lines. */
export function retypedAfterClash(
  doc: Document,
  { head, tail, before }: SourceChange,
  draft: UnsentDraft,
  options: ProseOptions,
): RowsOutcome["retyped"] {
  const { onlyRow, paragraphs, texts } = draft;
  if (!onlyRow || !before || !hasKnownLines(draft, head + before.length + tail)) return undefined;

  const { first, last } = onlyRow.lines;
  const follow = follower(doc.lines, { head, tail, before });
  const line = follow(first).row;
  for (let old = first; old <= last; old++) {
    const { row, isIntact } = follow(old);
    if (!isIntact || row !== line + old - first) return undefined;
  }
  if (paragraphs) {
    // The paragraph may have taken in new lines, whose words the typed text lacks.
    const row = rowAt(doc, line, options);
    if (row?.first !== line || row.last !== line + last - first) return undefined;
  }
  return { line, text: texts[onlyRow.row - draft.head]! };
}
