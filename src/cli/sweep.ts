/** `wrap` and `reflow` on files and folders. */
import { lstatSync } from "node:fs";
import { resolve } from "node:path";
import { linesChangedSince } from "../project/changed-lines.js";
import { realPath } from "../project/disk.js";
import { ProjectFiles } from "../project/files.js";
import { listFiles } from "../project/listing.js";
import type { Invocation } from "./order.js";
import { causeOf, clearProgress, PipeClosed, print, say, shownPath, showProgress, STATUS } from "./output.js";
import { workingProject } from "./project.js";
import { replaceFile } from "./replace.js";
import { verdictsInOrder } from "./threads.js";
import { type FileTarget, type Verdict, WHY_SKIPPED } from "./verdict.js";

const counted = (count: number, kind = "") => `${count} ${kind}file${count === 1 ? "" : "s"}`;

/** Acts on verdicts, and keeps count of them. */
class Tally {
  private counts = { rewritten: 0, found: 0, failed: 0, binary: 0, large: 0 };

  get status(): number {
    if (this.counts.failed > 0) return STATUS.error;
    return this.counts.found > 0 ? STATUS.found : STATUS.fine;
  }

  fail(message: string): void {
    this.counts.failed++;
    say(message);
  }

  async take({ path, real, named }: FileTarget, verdict: Verdict): Promise<void> {
    switch (verdict.kind) {
      case "failed":
        return this.fail(`${shownPath(path)}: ${verdict.cause}`);
      case "skipped":
        if (named) say(`${shownPath(path)}: skipped, as ${WHY_SKIPPED[verdict.why]}`);
        else if (verdict.why === "binary" || verdict.why === "large") this.counts[verdict.why]++;
        return;
      case "found":
        this.counts.found++;
        return print(verdict.report);
      case "rewritten":
        try {
          replaceFile(real, verdict.before, verdict.after);
          this.counts.rewritten++;
        } catch (error) {
          this.fail(`${shownPath(path)}: not written: ${causeOf(error)}`);
        }
    }
  }

  /** Says nothing if there is nothing to say. */
  sumUp(): void {
    const { rewritten, binary, large } = this.counts;
    const parts = [
      rewritten > 0 && `changed ${counted(rewritten)}`,
      binary > 0 && `skipped ${counted(binary, "binary ")}`,
      large > 0 && `skipped ${counted(large)} past the limits`,
    ].filter(Boolean);
    clearProgress();
    if (parts.length > 0) say(parts.join(", "));
  }
}

async function targetsOf({ paths, since }: Invocation, tally: Tally): Promise<FileTarget[]> {
  const project = workingProject();
  const changedRows = since ? await linesChangedSince(project, since) : undefined;
  const present: string[] = [];
  for (const path of paths) {
    try {
      lstatSync(path);
      present.push(path);
    } catch (error) {
      tally.fail(`${path}: ${causeOf(error)}`);
    }
  }
  if (present.length === 0 && paths.length > 0) return [];

  const { listed, unreadable, note } = await listFiles(new ProjectFiles(project), present);
  if (note) say(note);
  for (const folder of unreadable) tally.fail(`${shownPath(folder)}: cannot read this folder`);
  const named = new Set(present.map((path) => realPath(resolve(path))));
  return listed
    .filter(({ real }) => !changedRows || changedRows.has(real))
    .map(({ path, real }) => ({ path, real, named: named.has(real), changed: changedRows?.get(real) }));
}

/** A signal would end the process at any point. With a handler, it does so only between two files. */
function endOnlyBetweenFiles(tally: Tally): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      tally.sumUp();
      process.kill(process.pid, signal);
    });
  }
}

export async function sweep(invocation: Invocation): Promise<number> {
  const tally = new Tally();
  const targets = await targetsOf(invocation, tally);
  if (invocation.order.mode === "write") endOnlyBetweenFiles(tally);
  let done = 0;
  try {
    for await (const verdict of verdictsInOrder(targets, invocation.order)) {
      await tally.take(targets[done++]!, verdict);
      showProgress(done, targets.length);
    }
  } catch (error) {
    if (error instanceof PipeClosed) return tally.status;
    throw error;
  }
  tally.sumUp();
  return tally.status;
}
