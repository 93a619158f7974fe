/** Works through many files a few at a time, so that memory stays flat and the editor and the host work at once. */
import { setImmediate } from "node:timers/promises";
import type { LanguageHints } from "../languages/resolve.js";
import type { Ask, FileEntries, Found } from "./project.js";
import { Languages } from "./languages.js";
import type { FileText } from "./files.js";

const BATCH_FILES = 200;
const BATCH_SIZE = 150_000;
/** While the editor answers for one batch, the host works on another. */
const MOST_UNDER_WAY = 24;
/** One large file may be many times the size of a batch. */
const MOST_SIZE_UNDER_WAY = 7_000_000;

export interface Work<File, Item extends FileText> {
  /** Gives nothing for a file that needs no more work. */
  read(file: File): Promise<Item | undefined>;
  sizeOf(item: Item): number;
  entriesOf(batch: Item[], hints: LanguageHints[]): Promise<FileEntries[]>;
}

function packed(found: readonly FileEntries[]): Found {
  const [places, texts]: [number[], string[]] = [[], []];
  for (const { entries } of found) {
    for (const { row, col, last = row, text } of entries) {
      places.push(row, col, last);
      texts.push(text);
    }
  }
  const files = found.map(({ entries, ...file }) => ({ ...file, count: entries.length }));
  return { files, places, text: [...texts, ""].join("\n") };
}

/** Hands the editor the entries of `files`, in their order. */
export async function inBatches<File, Item extends FileText>(
  files: readonly File[],
  ask: Ask,
  work: Work<File, Item>,
): Promise<void> {
  const underWay: { entries: Promise<FileEntries[]>; done: number; size: number }[] = [];
  const isFull = () =>
    underWay.length >= MOST_UNDER_WAY || underWay.reduce((sum, { size }) => sum + size, 0) > MOST_SIZE_UNDER_WAY;
  const languages = new Languages(ask);
  let turn = Promise.resolve<LanguageHints[]>([]);
  const delivered: Promise<unknown>[] = [];
  for (let done = 0; done < files.length;) {
    const batch: Item[] = [];
    let size = 0;
    for (const end = Math.min(files.length, done + BATCH_FILES); done < end && size < BATCH_SIZE; done++) {
      const item = await work.read(files[done]!);
      if (item === undefined) continue;
      batch.push(item);
      size += work.sizeOf(item);
    }
    // One batch for each turn of the event loop, in which the questions of the last one are written to the editor.
    turn = Promise.all([languages.hintsOf(batch), turn]).then(([hints]) => setImmediate(hints));
    const entries = turn.then((hints) => work.entriesOf(batch, hints));
    // A failure is thrown when its turn comes.
    entries.catch(() => {});
    underWay.push({ entries, done, size });
    await setImmediate();
    while (isFull() || (done === files.length && underWay.length > 0)) {
      const oldest = underWay.shift()!;
      const found = (await oldest.entries).filter(({ entries }) => entries.length > 0);
      delivered.push(ask("found", { ...packed(found), done: oldest.done, total: files.length }));
    }
  }
  await Promise.all(delivered);
}
