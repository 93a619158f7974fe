/** Forms for languages whose values may stand unquoted, where a marker that touches other text is a part of it. */
import { line, slashStar } from "../forms.js";
import type { Form } from "../language.js";

/** `logs/*` is a pattern of names. */
export const spacedSlashStar: Form = { ...slashStar, find: /(?<![^ \t])\/\*/g };

/** It is recognised, but never chosen for a new comment. */
export const readOnly = (form: Form): Form => ({ ...form, readOnly: true });

/** A comment whose marker counts only in column 1. */
export const firstColumn = (open: string, options: Partial<Form> = {}): Form => line(open, { column: 0, ...options });
