/** A comment that has left one file may have moved to another, so what is gone is known only at the end. */
import type { FileEntries, Report } from "./entry.js";
import type { Finding } from "./finding.js";

export class Removals {
  private found: FileEntries<Finding>[] = [];
  /** How often each wording is new in some file. */
  private added = new Map<string, number>();

  noteWritten(written: readonly Finding[]): void {
    for (const { text } of written) this.added.set(text, (this.added.get(text) ?? 0) + 1);
  }

  /** Keeps the findings, and passes only the progress on. */
  holdingBack(report: Report<Finding>): Report<Finding> {
    return (found, progress) => {
      this.found.push(...found);
      return report([], progress);
    };
  }

  gone(): FileEntries<Finding>[] {
    const hasMoved = ({ text }: Finding) => {
      const count = this.added.get(text) ?? 0;
      if (count > 0) this.added.set(text, count - 1);
      return count > 0;
    };
    const files = this.found.map((file) => ({ ...file, entries: file.entries.filter((entry) => !hasMoved(entry)) }));
    return files.filter(({ entries }) => entries.length > 0);
  }
}
