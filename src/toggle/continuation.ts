/** Toggles a line that continues a statement. In Vim script the usual comment would end the statement there. */
import type { Language } from "../languages/language.js";
import { type Splice, splice } from "../text/edits.js";
import { skipSpace } from "../text/lines.js";

/** Whether `text` goes on with the statement above, as code or as a comment. */
export function isContinuation(text: string, { continuationLine }: Language): boolean {
  if (!continuationLine) return false;
  const rest = text.slice(skipSpace(text));
  return continuationLine.start.test(rest) || rest.startsWith(continuationLine.marker);
}

/** Of `"\ `, the code may have the backslash and the space already. Then only the quote is added. */
export function intoContinuation(row: number, text: string, language: Language, mark: string): Splice {
  const { marker } = language.continuationLine!;
  const at = skipSpace(text);
  if (mark !== "") return splice(row, at, at, `${marker}${mark} `);
  const shared = marker.slice(1);
  const canShare = text.startsWith(shared, at) && !isContinuation(text.slice(at + shared.length), language);
  return splice(row, at, at, canShare ? marker[0]! : marker);
}

/** Nothing, if the line is no such comment. */
export function outOfContinuation(row: number, text: string, language: Language, mark: string): Splice[] | undefined {
  if (!language.continuationLine) return undefined;
  const opener = language.continuationLine.marker + (mark === "" ? "" : `${mark} `);
  const at = skipSpace(text);
  if (!text.startsWith(opener, at)) return undefined;
  const end = at + opener.length;
  return [splice(row, at, isContinuation(text.slice(end), language) ? end : at + 1)];
}
