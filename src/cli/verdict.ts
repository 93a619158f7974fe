/** What becomes of one file. Nothing here writes or prints, so that any thread can do it. */
import { closeSync, constants, openSync } from "node:fs";
import { bytesOf } from "../project/disk.js";
import { encode } from "../text/bytes.js";
import { findingsOf, patchOf } from "./findings.js";
import type { Order } from "./order.js";
import { causeOf, shownPath } from "./output.js";
import { LIMITS } from "./project.js";
import { rewrite, type Skip, type Target } from "./rewrite.js";

export interface FileTarget extends Target {
  /** The path with no links in it. */
  real: string;
}

export type Verdict =
  | { kind: "fine" }
  | { kind: "skipped"; why: Skip }
  | { kind: "failed"; cause: string }
  | { kind: "found"; report: Uint8Array }
  | { kind: "rewritten"; before: Uint8Array; after: Uint8Array };

export type BatchVerdicts = (Verdict | undefined)[];

const MOST_BYTES_IN_BATCH = 256 * 1024;

export const WHY_SKIPPED: Record<Skip, string> = {
  binary: "it is binary",
  large: `it has more than ${LIMITS.lines} lines or ${LIMITS.bytes / 2 ** 20} MB`,
  generated: "it is generated",
  prose: "it is prose, and not code",
  unknown: "its language is unknown or has no comments; give --language",
  "other language": "it is in another language",
};

export async function verdictOn(bytes: Buffer, target: FileTarget, order: Order): Promise<Verdict> {
  try {
    const result = bytes.length > LIMITS.bytes ? "large" : await rewrite(bytes, target, order);
    if (result === undefined) return { kind: "fine" };
    if (typeof result === "string") return { kind: "skipped", why: result };
    if (order.mode === "write") return { kind: "rewritten", before: Buffer.from(bytes), after: result.bytes };
    if (order.mode === "check") return { kind: "found", report: findingsOf(shownPath(target.path), result) };
    // git would not patch a file through a link to it.
    return { kind: "found", report: await patchOf(shownPath(target.real), bytes, result.bytes) };
  } catch (error) {
    return { kind: "failed", cause: causeOf(error) };
  }
}

function whyUnreadable(path: string): string {
  try {
    closeSync(openSync(encode(path), constants.O_RDONLY | constants.O_NONBLOCK));
    return "it is not a plain file";
  } catch (error) {
    return causeOf(error);
  }
}

/** Await each before the next, since their bytes are read into one place. */
export async function verdictOnFile(target: FileTarget, order: Order, mostBytes = LIMITS.bytes): Promise<Verdict> {
  const bytes = bytesOf(target.real, mostBytes);
  if (bytes === "large") return { kind: "skipped", why: "large" };
  if (!bytes) return { kind: "failed", cause: `cannot read it: ${whyUnreadable(target.real)}` };
  return verdictOn(bytes, target, order);
}

/** A long file gets none. It is left for its turn, so that only one is in memory at a time. */
export async function verdictsOnBatch(batch: readonly FileTarget[], order: Order): Promise<BatchVerdicts> {
  const verdicts: BatchVerdicts = [];
  for (const target of batch) {
    const verdict = await verdictOnFile(target, order, MOST_BYTES_IN_BATCH);
    verdicts.push(verdict.kind === "skipped" && verdict.why === "large" ? undefined : verdict);
  }
  return verdicts;
}
