/** Takes the markers off lines that are whole comments by themselves. */
import { escapingFor } from "../comments/escaping.js";
import type { Piece } from "../comments/finder.js";
import { markerEnd, startsLine } from "../comments/model.js";
import { initialState, type State } from "../comments/scan-state.js";
import { scanLine } from "../comments/scanner.js";
import { jsxComment } from "../languages/forms.js";
import type { Form, Language } from "../languages/language.js";
import { changeLine, type Splice, splice } from "../text/edits.js";
import { isBlank, skipSpace, skipSpaceBack } from "../text/lines.js";

const states = new WeakMap<Language, State>();

/** The language as a line reads when taken out of its file: no docstrings, and JSX comments wherever they stand. */
export function outOfContext(language: Language): Language {
  const forms = language.forms.filter((form) => !form.docstring);
  return { ...language, forms: language.grammar?.jsx ? [...forms, jsxComment] : forms, grammar: undefined };
}

/** The opener of a comment that carries the user's mark. Where the two would make an operator, a space parts them. */
export function markedOpener(form: Form, mark: string): string {
  if (mark === "") return form.open;
  const joined = " ".repeat(form.column ?? 0) + form.open + mark;
  return form.fenced || joined.search(form.find) >= 0 ? form.open + mark : `${form.open} ${mark}`;
}

/**
 * The comments of a line that holds nothing else, judged by the line alone. So a line that was commented out inside a
 * string, or whose commenting changed how the rest of the file reads, still comes back.
 */
export function ownComments(text: string, language: Language, mark: string): readonly Piece[] | undefined {
  const [usual] = language.forms;
  const start = skipSpace(text);
  const openEnd = start + (usual?.open.length ?? 0);
  if (usual?.certain && mark === "" && text[openEnd] === " " && text.startsWith(usual.open, start)) {
    return [
      {
        form: usual,
        language,
        start,
        openEnd,
        closeStart: text.length,
        end: text.length,
        opens: true,
        continues: false,
      },
    ];
  }
  let state = states.get(language);
  if (!state) states.set(language, (state = initialState(outOfContext(language))));
  const { pieces } = scanLine(text, state);
  const first = pieces[0];
  if (!first || !startsLine(text, first.start, language)) return undefined;
  let end = first.start;
  for (const piece of pieces) {
    if (skipSpace(text, end) < piece.start || (piece.continues && piece.form.close !== undefined)) return undefined;
    if (mark !== "" && !text.startsWith(markedOpener(piece.form, mark).slice(piece.form.open.length), piece.openEnd)) {
      return undefined;
    }
    end = piece.end;
  }
  const rest = text.slice(skipSpace(text, end));
  return rest === "" || (rest === "\\" && language.forms.some((form) => form.splices)) ? pieces : undefined;
}

/** Where the text begins once the marker is off. `##` is a comment in a comment, and loses one level. */
export function afterMarker(text: string, piece: Piece, mark: string): number {
  const { form, openEnd } = piece;
  if (mark === "" && text[openEnd] === " ") return openEnd;
  const markText = markedOpener(form, mark).slice(form.open.length);
  if (markText !== "" && text.startsWith(markText, openEnd)) return openEnd + markText.length;
  const end = markerEnd(text, piece);
  return form.close === undefined && !form.stacks && end > openEnd && text.startsWith(form.open, openEnd)
    ? openEnd
    : end;
}

/** Undoes the escapes in the columns from `start` up to `end`. */
export function unescaped(row: number, text: string, start: number, end: number, form: Form): Splice[] {
  const inner = text.slice(start, end);
  if (form.close === undefined || !inner.includes("\\")) return [];
  return changeLine(row, inner, escapingFor(form).unescape(inner), start);
}

/** Makes a live tag again of one that a mark in its delimiters had switched off. */
export function switchedOn(
  row: number,
  text: string,
  piece: Piece,
  [open, close]: readonly [string, string],
): Splice[] {
  const { start, openEnd, closeStart, end } = piece;
  return [
    ...(piece.opens ? changeLine(row, text.slice(start, openEnd), open, start) : []),
    ...(closeStart < end ? changeLine(row, text.slice(closeStart, end), close, closeStart) : []),
  ];
}

/** Whether to take a space off with the marker: always, never, or unless it is part of an indent. */
export type Unpadding = "always" | "never" | "single";

export function uncommentLine(
  row: number,
  text: string,
  pieces: readonly Piece[],
  mark: string,
  unpadding: Unpadding,
): Splice[] {
  const edits: Splice[] = [];
  let empty = skipSpaceBack(text) <= pieces.at(-1)!.end;
  for (const piece of pieces) {
    const { form, closeStart, end } = piece;
    if (form.leaves) {
      edits.push(...switchedOn(row, text, piece, form.leaves));
      empty = false;
      continue;
    }
    let from = afterMarker(text, piece, mark);
    let to = closeStart;
    empty &&= skipSpace(text, from) >= to;
    const pads = unpadding === "always" || (unpadding === "single" && text[from + 1] !== " ");
    if (!form.overwrites && pads && from < to && text[from] === " ") from++;
    if (to < end && unpadding !== "never" && to > from && text[to - 1] === " ") to--;
    edits.push(splice(row, piece.start, from, form.overwrites ? " " : ""));
    if (to < end) edits.push(...unescaped(row, text, from, to, form), splice(row, to, end));
  }
  if (!empty) return edits;
  const { start } = pieces[0]!;
  return [splice(row, isBlank(text.slice(0, start)) ? 0 : start, text.length)];
}
