/** Shares many files among the cores. Only a few verdicts wait at a time, so memory does not grow with the tree. */
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Order } from "./order.js";
import { type BatchVerdicts, type FileTarget, type Verdict, verdictOnFile, verdictsOnBatch } from "./verdict.js";

const BATCH_FILES = 8;
/** A thread must load and compile the engine anew, which fewer files would not repay. */
const FILES_FOR_A_HELPER = 1000;
/** Each takes memory of its own. */
const MOST_HELPERS = 2;
/** A helper has further batches at hand, for while the main thread is busy with its own. */
const BATCHES_AT_HAND = 4;
/** How far the main thread may run ahead of the oldest batch that a helper has. */
const BATCHES_WAITING_FOR_A_HELPER = 24;

/** If its thread fails, it gives no verdicts, and the main thread does those files. */
class Helper {
  private worker: Worker;
  private waiting: ((verdicts: BatchVerdicts) => void)[] = [];
  private hasFailed = false;

  constructor(order: Order) {
    this.worker = new Worker(new URL("cli-worker.js", import.meta.url), { workerData: order });
    this.worker.on("message", (verdicts: BatchVerdicts) => this.waiting.shift()?.(verdicts));
    this.worker.on("error", () => {
      this.hasFailed = true;
      for (const answer of this.waiting.splice(0)) answer([]);
    });
  }

  get isFree(): boolean {
    return !this.hasFailed && this.waiting.length < BATCHES_AT_HAND;
  }

  take(batch: readonly FileTarget[]): Promise<BatchVerdicts> {
    this.worker.postMessage(batch);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  stop(): void {
    void this.worker.terminate();
  }
}

interface Batch {
  targets: FileTarget[];
  verdicts: Promise<BatchVerdicts>;
}

async function* completed({ targets, verdicts }: Batch, order: Order): AsyncGenerator<Verdict> {
  const known = await verdicts;
  for (const [index, target] of targets.entries()) yield known[index] ?? (await verdictOnFile(target, order));
}

/** The verdicts in the order of `all`. */
export async function* verdictsInOrder(all: readonly FileTarget[], order: Order): AsyncGenerator<Verdict> {
  const count = Math.min(availableParallelism() - 1, MOST_HELPERS, Math.floor(all.length / FILES_FOR_A_HELPER));
  const helpers = Array.from({ length: count }, () => new Helper(order));
  const waiting: Batch[] = [];
  const mostWaiting = count * BATCHES_WAITING_FOR_A_HELPER;
  try {
    for (let first = 0; first < all.length; first += BATCH_FILES) {
      const targets = all.slice(first, first + BATCH_FILES);
      const helper = helpers.find(({ isFree }) => isFree);
      const verdicts = helper ? helper.take(targets) : Promise.resolve(await verdictsOnBatch(targets, order));
      waiting.push({ targets, verdicts });
      if (waiting.length > mostWaiting) yield* completed(waiting.shift()!, order);
      // Answers and signals arrive only between turns of the event loop.
      await setImmediate();
    }
    for (const batch of waiting) yield* completed(batch, order);
  } finally {
    for (const helper of helpers) helper.stop();
  }
}
