/** The requests of the operators, the text objects and :Comment. */
import { Document } from "../../comments/document.js";
import type { Language } from "../../languages/language.js";
import { type LanguageHints, namedLanguage, resolveLanguage } from "../../languages/resolve.js";
import { wholeLines } from "../../toggle/block.js";
import { commentRows } from "../../toggle/lines.js";
import type { ToggleOptions } from "../../toggle/options.js";
import { toggleRule } from "../../toggle/rule.js";
import { siteOfLine } from "../../toggle/site.js";
import { actions } from "../../tools/actions.js";
import { withMarker } from "../../tools/command.js";
import {
  aroundComment,
  aroundStatement,
  innerComment,
  listComments,
  nextComment,
  type Selection,
} from "../../tools/navigation.js";
import type { Action } from "../../tools/request.js";
import type { OpenBuffer } from "../open-buffer.js";
import { outcomeOut } from "../outcome.js";
import { positionIn, positionOut, rowsIn, spansIn } from "../place.js";
import type { ActionRequests, Options, TogglePlace } from "../protocol/index.js";
import type { Handlers, Params } from "./handler.js";
import { startHandlers } from "./start.js";

function languageAs(hints: LanguageHints, doc: Document): Language {
  const { language } = resolveLanguage(hints, doc.lines);
  return language.forms.length > 0 ? language : namedLanguage(hints.filetype);
}

function toggleOptions(buffer: OpenBuffer, { tree, options }: TogglePlace & { options: Options }): ToggleOptions {
  return {
    ...options,
    template: buffer.template,
    tree: tree && {
      last: buffer.rowIn(tree.last),
      injected: tree.injected && resolveLanguage(tree.injected, []).language,
      commentstring: tree.commentstring,
    },
  };
}

function act(buffer: OpenBuffer, params: Params<"act">) {
  const { keys = {}, text = "", inserting, ahead } = params;
  const rows = rowsIn(buffer, params);
  const options = {
    ...params.options,
    ...toggleOptions(buffer, params),
    col: keys.col,
    reflow: { ...params.options.reflow, width: keys.width ?? params.options.reflow.width },
  };
  if (params.as) options.as = languageAs(params.as, buffer.doc);
  if (keys.begin ?? keys.count) options.as = withMarker(siteOfLine(buffer.doc, rows.first, options).language, keys);
  const doc = options.as ? new Document(buffer.doc.lines.slice(), options.as) : buffer.doc;
  try {
    const rule = params.action === "toggle" && rows.last > rows.first && toggleRule(doc, rows, options);
    if (rule) return { rule: { ...rule, first: buffer.rowOut(rule.first) } };
    const cursor = positionIn(buffer, params.cursor, params);
    const spans = spansIn(buffer, params, options);
    const ranged = params.rows !== undefined;
    const action: Action = actions[params.action as keyof typeof actions];
    const outcome = action({
      doc,
      rows,
      ranged,
      spans,
      cursor,
      inserting,
      text,
      options,
    });
    const flipper = ahead && buffer.flipper(options);
    const flips = ahead && flipper?.survives(rows.first, outcome.edits) ? flipper.flips(ahead) : undefined;
    return { ...outcomeOut(buffer, outcome, params), report: outcome.report, flips };
  } finally {
    if (doc !== buffer.doc) doc.dispose();
  }
}

function selectionOf(buffer: OpenBuffer, params: Params<"object">): Selection | undefined {
  const { doc } = buffer;
  const { object, pane, options } = params;
  const cursor = positionIn(buffer, params.cursor, params);
  if (object === "statement") return aroundStatement(doc, cursor.row, pane === true, options);
  if (object !== "lines") return (object === "inner" || pane ? innerComment : aroundComment)(doc, cursor, options);
  const rows = commentRows(doc, cursor.row, toggleOptions(buffer, params));
  return rows && { ...wholeLines(doc, rows), linewise: true };
}

export const actionHandlers: Handlers<keyof ActionRequests> = {
  act,
  ...startHandlers,

  describe(buffer) {
    const { doc } = buffer;
    for (const each of [doc, buffer.scanned()]) each.pieces(doc.lines.length - 1);
    const forms = doc.language.forms.map(({ open, close }) => (close === undefined ? open : `${open} ${close}`));
    return { language: doc.language.name, method: doc.method, forms: [...new Set(forms)] };
  },

  object(buffer, params) {
    const found = selectionOf(buffer, params);
    return {
      selection: found && {
        ...found,
        from: positionOut(buffer, found.from, params),
        to: positionOut(buffer, found.to, params),
      },
    };
  },

  motion(buffer, params) {
    const found = nextComment(
      buffer.doc,
      positionIn(buffer, params.cursor, params),
      params.count,
      params.pane === true,
      params.options,
    );
    return { cursor: found && positionOut(buffer, found, params) };
  },

  list(buffer, params) {
    return listComments(buffer.doc, rowsIn(buffer, params), params.options).map((item) => ({
      ...item,
      ...positionOut(buffer, item, {}),
    }));
  },
};
