/** The entry of a thread that takes a share of the files. It answers each batch in turn. */
import { on } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { verdictsOnBatch } from "./verdict.js";

for await (const [batch] of on(parentPort!, "message")) {
  parentPort!.postMessage(await verdictsOnBatch(batch, workerData));
}
