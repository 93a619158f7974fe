/** Reads a value of 'commentstring'. */
import { block, line } from "./forms.js";
import type { Form } from "./language.js";

/** What stands on each side of the `%s`, with its padding. */
export interface Template {
  left: string;
  right: string;
}

function sides(commentstring: string): Template {
  const [, left = "", right = ""] = /^(.*?)%s(.*)$/.exec(commentstring) ?? [];
  return { left, right };
}

export function formOf(commentstring: string, lineForm: (open: string) => Form = line): Form | undefined {
  const { left, right } = sides(commentstring);
  const [open, close] = [left.trim(), right.trim()];
  if (!open) return undefined;
  return close ? block(open, close, { style: open === "/*" ? "starred" : "hanging" }) : lineForm(open);
}

/** The two sides, if a form cannot stand for them: there is no opener, or the padding is not one inner space or none. */
export function templateOf(commentstring: string): Template | undefined {
  const { left, right } = sides(commentstring);
  const isUsual = /^\S(?:.*\S)? ?$/.test(left) && /^(?: ?\S(?:.*\S)?)?$/.test(right);
  return isUsual || (left + right).trim() === "" ? undefined : { left, right };
}
