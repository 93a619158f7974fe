/** The actions of `:Comment` that edit the text. */
import { followCursor } from "../reflow/cursor.js";
import { reflow } from "../reflow/reflow.js";
import { wrap } from "../reflow/wrap.js";
import { toggleBlocks, wholeLines } from "../toggle/block.js";
import { type Direction, toggleLines } from "../toggle/lines.js";
import { toggleWhileInserting } from "../toggle/inserting.js";
import { align } from "./align.js";
import { box } from "./box.js";
import { copy, right, tag, yank } from "./commenting.js";
import { convert } from "./convert.js";
import { element } from "./element.js";
import { hoist } from "./hoist.js";
import { kill } from "./kill.js";
import { pad } from "./pad.js";
import { type Action, rangeOrComment } from "./request.js";

function toggling(direction: Direction): Action {
  return ({ doc, rows, options }) => ({ edits: toggleLines(doc, rows, direction, options) });
}

const toggle: Action = (request) => {
  const { doc, rows, inserting, options } = request;
  return inserting && rows.first === rows.last
    ? toggleWhileInserting(doc, rows.first, inserting.indent, options)
    : toggling("toggle")(request);
};

const block: Action = ({ doc, rows, spans, options }) => ({
  edits: toggleBlocks(doc, spans ?? [wholeLines(doc, rows)], !spans, options),
});

const refill: Action = (request) => {
  const edits = reflow(request.doc, rangeOrComment(request), request.options);
  return { edits, cursor: followCursor(request.doc, edits, request.cursor) };
};

const unwrap: Action = (request) =>
  refill({ ...request, options: { ...request.options, reflow: { width: Infinity, sentence_per_line: false } } });

const wrapLongLines: Action = ({ doc, rows, ranged, cursor, options }) => {
  const edits = wrap(doc, ranged ? rows : { first: 0, last: doc.lines.length - 1 }, options);
  return { edits, cursor: followCursor(doc, edits, cursor) };
};

export const actions = {
  toggle,
  block,
  reflow: refill,
  add: toggling("add"),
  remove: toggling("remove"),
  invert: toggling("invert"),
  copy,
  yank,
  right,
  element,
  tag,
  align,
  kill,
  hoist,
  convert,
  box,
  pad,
  wrap: wrapLongLines,
  unwrap,
} satisfies Record<string, Action>;
