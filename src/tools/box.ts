/**
 * A box is drawn with the language's own marker at both edges. Its borders are of `=` around code and of `~` around
 * lines that were comments already, so that taking it off can give back either.
 */
import type { Document } from "../comments/document.js";
import { escapingFor } from "../comments/escaping.js";
import type { Form } from "../languages/language.js";
import { changeLines } from "../text/edits.js";
import { commonIndent, isBlank, type Rows, trim, trimEnd } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { displayWidth } from "../text/width.js";
import { formsFor } from "../toggle/comment.js";
import { isContinuation } from "../toggle/continuation.js";
import { siteOfLine } from "../toggle/site.js";
import type { Action, Request } from "./request.js";

const edgeOf = (form: Form) => form.close ?? form.open;

/** What stands between the edges of a line of a box. */
function inside(line: string, form: Form): string | undefined {
  const [text, left, right] = [trim(line), `${form.open} `, ` ${edgeOf(form)}`];
  return text.startsWith(left) && text.endsWith(right) ? text.slice(left.length, -right.length) : undefined;
}

function boxAround(doc: Document, { first, last }: Rows, form: Form): Rows | undefined {
  const isBorder = (row: number) => /^(?:~+|=+)$/.test(inside(doc.line(row), form) ?? "");
  while (
    inside(doc.line(first - 1), form) !== undefined &&
    (!isBorder(first) || (first === last && !isBorder(first - 1)))
  ) {
    first--;
  }
  while (inside(doc.line(last + 1), form) !== undefined && (!isBorder(last) || last === first)) last++;
  const whole = doc.lines.slice(first, last + 1).every((line) => inside(line, form) !== undefined);
  return whole && last > first + 1 && isBorder(first) && doc.line(first) === doc.line(last)
    ? { first, last }
    : undefined;
}

function unboxed(lines: readonly string[], form: Form): string[] {
  const indent = form.column === undefined ? commonIndent(lines) : "";
  const wereComments = inside(lines[0]!, form)!.startsWith("~");
  return lines.slice(1, -1).map((line) => {
    const text = trimEnd(inside(line, form)!);
    if (wereComments) {
      return trimEnd(`${commonIndent(lines)}${form.open} ${text}`) + (form.close === undefined ? "" : ` ${form.close}`);
    }
    return text === "" ? "" : indent + (form.close === undefined ? text : escapingFor(form).unescape(text));
  });
}

function boxed(lines: readonly string[], form: Form, options: Request["options"]): string[] {
  const shared = commonIndent(lines);
  const indent = form.column === undefined ? shared : " ".repeat(form.column);
  const commentText = (line: string) => {
    if (form.close !== undefined) return inside(line, form)?.includes(form.close) ? undefined : inside(line, form);
    return `${line} `.startsWith(`${indent}${form.open} `)
      ? line.slice(indent.length + form.open.length + 1)
      : undefined;
  };
  const areComments = lines.every((line) => commentText(line) !== undefined);
  const rows = lines.map((line) => {
    const code = isBlank(line) ? "" : line.slice(form.column === undefined ? shared.length : 0);
    return `${indent}${form.open} ${trimEnd(areComments ? commentText(line)! : form.close === undefined ? code : escapingFor(form).escape(code))}`;
  });
  const start = displayWidth(`${indent}${form.open} `, options);
  const least = Math.max(start + 3, (options.reflow.width ?? 0) - edgeOf(form).length - 1);
  const end = rows.reduce((most, row) => Math.max(most, displayWidth(row, options)), least);
  const border = `${indent}${form.open} ${(areComments ? "~" : "=").repeat(end - start)}`;
  return [border, ...rows, border].map(
    (row) => `${row}${" ".repeat(end - displayWidth(row, options))} ${edgeOf(form)}`,
  );
}

export const box: Action = ({ doc, rows, options }) => {
  const text = doc.lines.slice(rows.first, rows.last + 1).join("\n");
  const site = siteOfLine(doc, rows.first, options);
  const forms = formsFor(site, text);
  for (const form of forms) {
    const found = boxAround(doc, rows, form);
    const lines = found && doc.lines.slice(found.first, found.last + 1);
    if (found && lines) return { edits: changeLines(found.first, lines, unboxed(lines, form)) };
  }
  if (isContinuation(doc.line(rows.first), site.language)) {
    throw new Refusal(`a box would end the statement that line ${rows.first + 1} continues; use gc`);
  }
  const form = forms.find(({ endsAt }) => !endsAt || text.search(endsAt) < 0);
  if (!form) throw new Refusal("no comment of this language can hold these lines");
  const lines = doc.lines.slice(rows.first, rows.last + 1);
  return {
    edits: changeLines(rows.first, lines, boxed(lines, form, options)),
    cursor: { row: rows.first + 1, col: commonIndent(lines).length },
  };
};
