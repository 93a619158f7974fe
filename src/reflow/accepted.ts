/** Sorts out the paragraphs of a sweep that the guard refuses. */
import type { Document } from "../comments/document.js";
import { keepingCode } from "../comments/guard.js";
import type { Edit } from "../text/edits.js";
import { Refusal } from "../text/refusal.js";

function keepsCode(doc: Document, edits: Edit[]): boolean {
  try {
    keepingCode(doc, edits);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** The edits of those `paragraphs` that leave the code as it is. Few do not, so they are found by halves. */
export function accepted(doc: Document, paragraphs: readonly Edit[][]): Edit[] {
  const all = paragraphs.flat();
  if (keepsCode(doc, all)) return all;
  if (paragraphs.length === 1) return [];
  const half = Math.ceil(paragraphs.length / 2);
  const [upper, lower] = [accepted(doc, paragraphs.slice(0, half)), accepted(doc, paragraphs.slice(half))];
  const both = [...upper, ...lower];
  // Two changes that are each harmless may do harm together.
  return keepsCode(doc, both) ? both : upper;
}
