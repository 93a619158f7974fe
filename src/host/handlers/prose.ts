/** The requests of gq, while_typing, the export and rendering. */
import { contentsOf } from "../../reflow/reflow.js";
import { continueComment, paragraphRows, reflowAtCursor } from "../../reflow/typing.js";
import { outcomeOut } from "../outcome.js";
import { positionIn, rowsIn } from "../place.js";
import type { Handlers } from "./handler.js";

export const proseHandlers: Handlers<"contents" | "paragraph" | "typed" | "entered" | "export" | "rendering"> = {
  contents(buffer, place) {
    const contents = contentsOf(buffer.doc, rowsIn(buffer, place));
    return {
      ...contents,
      prose: contents.prose.map(({ first, last }) => ({ first: buffer.rowOut(first), last: buffer.rowOut(last) })),
    };
  },

  paragraph(buffer, params) {
    const { first, last } = paragraphRows(buffer.doc, buffer.rowIn(params.cursor.row), params.options);
    return { first: buffer.rowOut(first), last: buffer.rowOut(last) };
  },

  typed(buffer, params) {
    const cursor = positionIn(buffer, params.cursor, params);
    const known = rowsIn(buffer, { cursor, rows: params.known });
    return outcomeOut(buffer, reflowAtCursor(buffer.doc, cursor, known, params.options), params);
  },

  entered(buffer, params) {
    return outcomeOut(
      buffer,
      continueComment(buffer.doc, positionIn(buffer, params.cursor, params), params.options),
      params,
    );
  },

  async export(buffer, params) {
    // The highlighter would double the host's start-up time.
    const { pageOf } = await import("../../tools/export/page.js");
    return { html: pageOf(params.title, buffer.doc, rowsIn(buffer, params), params.options) };
  },

  async rendering({ doc }, { rows, options }) {
    const { renderingOf } = await import("../../pane/rendering.js");
    return renderingOf(doc, rows, options);
  },
};
