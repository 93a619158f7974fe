import { withDocument } from "./arbitrary.js";

/** Gives `compare` two texts as documents. Each is its lines, or one string with a bar between them. */
export function compared(language, before, after, compare) {
  const lines = (text) => (Array.isArray(text) ? text : text === "" ? [] : text.split("|"));
  return withDocument(language, lines(before), (old) =>
    withDocument(language, lines(after), (doc) => compare(old, doc, { tabstop: 8 })),
  );
}
