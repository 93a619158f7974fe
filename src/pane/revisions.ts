/** Tells each reader of a document what has changed since the answer that it last took. */
import type { Document } from "../comments/document.js";
import { ALL_CHANGED, bothUntouched, type Untouched } from "../text/lines.js";

/** A reader whose answer is forgotten gets everything again. */
const MOST_REMEMBERED = 32;

/** For each document, what has changed since each recent answer; the one that was used last comes last. */
const histories = new WeakMap<Document, Map<string, Untouched | undefined>>();
let answers = 0;

/**
 * `revision` names the document as it is now, in a way that no other document or host does. To a reader whose way of
 * `reading` is new, all has changed.
 */
export function changedSince(
  doc: Document,
  seen: string | undefined,
  reading: string,
): { revision: string; changed?: Untouched } {
  const history = histories.get(doc) ?? new Map<string, Untouched | undefined>();
  histories.set(doc, history);
  const latest = doc.takeChanged();
  if (latest) for (const [name, changed] of history) history.set(name, bothUntouched(changed, latest));

  let changed: Untouched | undefined = ALL_CHANGED;
  if (seen?.endsWith(`:${reading}`) && history.has(seen)) {
    changed = history.get(seen);
    history.delete(seen);
    history.set(seen, changed);
  }
  const revision = `${process.pid}.${++answers}:${reading}`;
  history.set(revision, undefined);
  if (history.size > MOST_REMEMBERED) history.delete(history.keys().next().value!);
  return { revision, changed };
}
