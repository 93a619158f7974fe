/** Works through many files a few at a time, so that memory stays flat and no time is lost in waiting for an answer. */
import { setImmediate } from "node:timers/promises";
import type { LanguageHints } from "../languages/resolve.js";
import type { Entry, FileEntries, Report } from "./entry.js";
import type { FileText, Project } from "./project.js";

const BATCH_FILES = 200;
const BATCH_SIZE = 150_000;
/** While one batch waits for its languages or its matches, another is worked on. */
const MOST_UNDER_WAY = 24;
/** One large file may be many times the size of a batch. */
const MOST_SIZE_UNDER_WAY = 7_000_000;

export interface Work<File, Item extends FileText, Found extends Entry> {
  /** Gives nothing for a file that needs no more work. */
  read(file: File): Promise<Item | undefined>;
  sizeOf(item: Item): number;
  entriesOf(batch: Item[], hints: LanguageHints[]): Promise<FileEntries<Found>[]>;
}

/** Reports the entries of `files`, in their order. */
export async function inBatches<File, Item extends FileText, Found extends Entry>(
  project: Project,
  files: readonly File[],
  report: Report<Found>,
  work: Work<File, Item, Found>,
): Promise<void> {
  const underWay: { entries: Promise<FileEntries<Found>[]>; done: number; size: number }[] = [];
  const isFull = () =>
    underWay.length >= MOST_UNDER_WAY || underWay.reduce((sum, { size }) => sum + size, 0) > MOST_SIZE_UNDER_WAY;
  let turn = Promise.resolve<LanguageHints[]>([]);
  const delivered: unknown[] = [];
  for (let done = 0; done < files.length;) {
    const batch: Item[] = [];
    let size = 0;
    for (const end = Math.min(files.length, done + BATCH_FILES); done < end && size < BATCH_SIZE; done++) {
      const item = await work.read(files[done]!);
      if (item === undefined) continue;
      batch.push(item);
      size += work.sizeOf(item);
    }
    // One batch for each turn of the event loop, in which the questions of the last one are sent.
    turn = Promise.all([project.hintsOf(batch), turn]).then(([hints]) => setImmediate(hints));
    const entries = turn.then((hints) => work.entriesOf(batch, hints));
    // A failure is thrown when its turn comes.
    entries.catch(() => {});
    underWay.push({ entries, done, size });
    await setImmediate();
    while (isFull() || (done === files.length && underWay.length > 0)) {
      const oldest = underWay.shift()!;
      const found = (await oldest.entries).filter(({ entries }) => entries.length > 0);
      delivered.push(report(found, { done: oldest.done, total: files.length }));
    }
  }
  await Promise.all(delivered);
}
