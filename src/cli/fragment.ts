/** An editor may send a filter only the selected lines, which can lack what makes them a comment. */

/** Lines that each start with a star, to the end of the text or of their block. */
const INSIDE_BLOCK = /^([ \t]*) \*(?:[ \t].*)?(?:\r?\n\1 \*(?:[ \t].*)?)*(?:\s*$|\r?\n\1 \*\/)/;
const STARTS_WITH_COMMENT = /^\s*\/[/*]/;
const OPENS_CODE = /<\?|<script\b/;

/** The filetypes whose code stands in a page, and the line that opens it there. */
const OPENERS = new Map([
  ["php", "<?php\n"],
  ["vue", "<script>\n"],
  ["svelte", "<script>\n"],
]);

/** The lines to imagine above a text. None, if it may be a whole file. */
export function linesAbove(text: string, filetype: string): string {
  const indent = INSIDE_BLOCK.exec(text)?.[1];
  const block = indent === undefined ? "" : `${indent}/**\n`;
  const lacksOpener = STARTS_WITH_COMMENT.test(block + text) && !OPENS_CODE.test(text);
  return lacksOpener ? (OPENERS.get(filetype) ?? "") + block : block;
}
