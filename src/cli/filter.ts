/** `wrap` and `reflow` on standard input. */
import { resolve } from "node:path";
import { filetypeOf } from "./filetypes/detection.js";
import { linesAbove } from "./fragment.js";
import type { Invocation, Order } from "./order.js";
import { print, say, STATUS } from "./output.js";
import { type FileTarget, type Verdict, verdictOn, WHY_SKIPPED } from "./verdict.js";

export async function standardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk);
  return Buffer.concat(chunks);
}

async function verdictOnFragment(bytes: Buffer, target: FileTarget, order: Order): Promise<Verdict> {
  const text = bytes.toString("latin1");
  const above = Buffer.from(linesAbove(text, order.filetype ?? filetypeOf(target.path, text)));
  const verdict = await verdictOn(Buffer.concat([above, bytes]), target, order);
  if (verdict.kind !== "rewritten") return verdict;
  const isIntact = above.equals(verdict.after.subarray(0, above.length));
  return isIntact ? { ...verdict, after: verdict.after.subarray(above.length) } : { kind: "fine" };
}

/** An editor puts the output in place of its text, so the text is given back whatever happens. */
export async function filter(name: string, { order, rows }: Invocation): Promise<number> {
  const bytes = await standardInput();
  const path = resolve(name);
  const target = { path, real: path, named: true, rows };
  const mayBeFragment = order.mode === "write" && !rows;
  const verdict = mayBeFragment ? await verdictOnFragment(bytes, target, order) : await verdictOn(bytes, target, order);
  if (verdict.kind === "skipped") say(`${name}: skipped, as ${WHY_SKIPPED[verdict.why]}`);
  if (verdict.kind === "failed") say(`${name}: ${verdict.cause}`);
  if (order.mode === "write") await print(verdict.kind === "rewritten" ? verdict.after : bytes);
  if (verdict.kind === "found") await print(verdict.report);
  if (verdict.kind === "failed") return STATUS.error;
  return verdict.kind === "found" ? STATUS.found : STATUS.fine;
}
