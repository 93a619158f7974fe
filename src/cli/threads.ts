/** Shares many files among the cores. Only a few verdicts wait at a time, so memory does not grow with the tree. */
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Order } from "./order.js";
import { type FileTarget, type Verdict, verdictsOn } from "./verdict.js";

const BATCH_FILES = 8;
/** A thread must load and compile the engine anew, which fewer files would not repay. */
const FILES_FOR_A_HELPER = 400;
/** Each takes memory of its own. */
const MOST_HELPERS = 2;
/** A helper has further batches at hand, for while the main thread is busy with its own. */
const BATCHES_AT_HAND = 4;
const MOST_BATCHES_WAITING = 32;

class Helper {
  private worker: Worker;
  private waiting: { resolve(verdicts: Verdict[]): void; reject(error: unknown): void }[] = [];
  private failed = false;

  constructor(order: Order) {
    this.worker = new Worker(new URL("cli-worker.js", import.meta.url), { workerData: order });
    this.worker.on("message", (verdicts: Verdict[]) => this.waiting.shift()!.resolve(verdicts));
    this.worker.on("error", (error) => {
      this.failed = true;
      for (const { reject } of this.waiting.splice(0)) reject(error);
    });
  }

  get isFree(): boolean {
    return !this.failed && this.waiting.length < BATCHES_AT_HAND;
  }

  take(batch: readonly FileTarget[]): Promise<Verdict[]> {
    this.worker.postMessage(batch);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  stop(): void {
    void this.worker.terminate();
  }
}

/** The verdicts in the order of `targets`. */
export async function* verdictsInOrder(targets: readonly FileTarget[], order: Order): AsyncGenerator<Verdict> {
  const count = Math.min(availableParallelism() - 1, MOST_HELPERS, Math.floor(targets.length / FILES_FOR_A_HELPER));
  const helpers = Array.from({ length: count }, () => new Helper(order));
  const waiting: { batch: FileTarget[]; verdicts: Verdict[] | Promise<Verdict[] | undefined> }[] = [];
  const oldest = async () => {
    const { batch, verdicts } = waiting.shift()!;
    // What a helper failed at is done here.
    return (await verdicts) ?? verdictsOn(batch, order);
  };
  try {
    for (let done = 0; done < targets.length; done += BATCH_FILES) {
      const batch = targets.slice(done, done + BATCH_FILES);
      const helper = helpers.find(({ isFree }) => isFree);
      waiting.push({ batch, verdicts: helper?.take(batch).catch(() => undefined) ?? (await verdictsOn(batch, order)) });
      // Answers and signals arrive only between turns of the event loop.
      await setImmediate();
      while (waiting.length > MOST_BATCHES_WAITING || Array.isArray(waiting[0]?.verdicts)) yield* await oldest();
    }
    while (waiting.length > 0) yield* await oldest();
  } finally {
    for (const helper of helpers) helper.stop();
  }
}
