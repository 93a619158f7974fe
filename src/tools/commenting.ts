/** Other ways to comment code out. */
import { Document } from "../comments/document.js";
import { commentEnding, endOf, startOf } from "../comments/model.js";
import { asReplacement, type Edit, insertLines, splice } from "../text/edits.js";
import { skipSpace } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { displayWidth, indexAtColumn } from "../text/width.js";
import { toggleBlocks } from "../toggle/block.js";
import { formsFor } from "../toggle/comment.js";
import { toggleLines } from "../toggle/lines.js";
import { siteOfLine, toggleSite } from "../toggle/site.js";
import { markedOpener, outOfContext } from "../toggle/uncomment.js";
import type { Action } from "./request.js";

export const copy: Action = ({ doc, rows, options }) => {
  const { first, removed, lines } = asReplacement(doc.lines, toggleLines(doc, rows, "add", options));
  const commented =
    removed === 0
      ? []
      : [...doc.lines.slice(rows.first, first), ...lines, ...doc.lines.slice(first + removed, rows.last + 1)];
  return { edits: commented.length > 0 ? [insertLines(rows.first, commented)] : [] };
};

export const yank: Action = ({ doc, rows, options }) => ({
  edits: toggleLines(doc, rows, "add", options),
  yank: { lines: doc.lines.slice(rows.first, rows.last + 1), linewise: true },
});

export const right: Action = ({ doc, rows, cursor, options }) => {
  const column =
    options.col === undefined ? displayWidth(doc.line(cursor.row).slice(0, cursor.col), options) : options.col - 1;
  const edits: Edit[] = [];
  for (let row = rows.first; row <= rows.last; row++) {
    const line = doc.line(row);
    const from = { row, col: indexAtColumn(line, column, options) };
    const rest = line.slice(from.col);
    if (skipSpace(rest) === rest.length) continue;
    const site = toggleSite(doc, from, options);
    if (site.literal) throw new Refusal(`column ${column + 1} of line ${row + 1} is inside a ${site.literal}`);
    const form = formsFor(site, rest).find(
      (each) =>
        !each.alone && !(each.endsAt && rest.search(each.endsAt) >= 0) && !(each.splices && rest.endsWith("\\")),
    );
    if (!form) throw new Refusal(`in ${site.language.name}, no comment can follow the code of line ${row + 1}`);
    // Many markers count only at the start of a word.
    const gap = /[^ \t]$/.test(line.slice(0, from.col)) ? " " : "";
    if (form.close !== undefined) {
      edits.push(...toggleBlocks(doc, [{ from, to: { row, col: line.length } }], false, options));
    } else {
      edits.push(
        splice(
          row,
          from.col,
          from.col,
          `${gap}${markedOpener(form, options.toggle.mark)}${options.toggle.padding ? " " : ""}`,
        ),
      );
    }
  }
  return { edits };
};

function isTagged(doc: Document, row: number, tag: string): boolean {
  const comment = commentEnding(doc, row);
  return (
    comment?.place === "trailing" &&
    comment.last === row &&
    doc.line(row).slice(startOf(comment).col, endOf(comment).col).includes(tag)
  );
}

export const tag: Action = ({ doc, rows, ranged, text, options }) => {
  const edits: Edit[] = [];
  for (let row = ranged ? rows.first : 0; row <= (ranged ? rows.last : doc.lines.length - 1); row++) {
    if (!doc.line(row).includes(text)) continue;
    const line = { first: row, last: row };
    if (isTagged(doc, row, text)) {
      edits.push(...toggleLines(doc, line, "add", options));
      continue;
    }
    const removal = toggleLines(doc, line, "remove", options);
    const { lines } = asReplacement(doc.lines, removal);
    if (
      lines.length === 1 &&
      isTagged(new Document(lines, outOfContext(siteOfLine(doc, row, options).language)), 0, text)
    ) {
      edits.push(...removal);
    }
  }
  if (edits.length === 0) throw new Refusal(`no line has a trailing comment with "${text}"`);
  return { edits };
};
