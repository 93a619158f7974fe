/** Tells which kind of doc comment a passage is. */
import type { Document } from "../comments/document.js";
import { leaderOf } from "../comments/model.js";
import { type DocKind, docKindsOf } from "../languages/docs/index.js";
import { DOCSTRING } from "../languages/docs/table.js";
import type { Passage } from "./blocks.js";

/** Nothing for a plain comment, which has no markup and keeps every character. */
export function docKindOf(doc: Document, passage: Passage): DocKind | undefined {
  const { language, form, lines, place } = passage[0]!;
  const leader = form.docstring ? DOCSTRING : leaderOf(doc, lines[0]!);
  const lineBelow = place === "whole-line" ? doc.line(passage.at(-1)!.last + 1) : "";
  return docKindsOf(language).find(({ leaders, below }) => leaders.test(leader) && (below?.test(lineBelow) ?? true));
}
