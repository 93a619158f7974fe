/** `wrap` and `reflow` on standard input. */
import { resolve } from "node:path";
import type { Invocation } from "./order.js";
import { print, say, STATUS } from "./output.js";
import { verdictOn, WHY_SKIPPED } from "./verdict.js";

export async function standardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** An editor puts the output in place of its text, so the text is given back whatever happens. */
export async function filter(name: string, { order, rows }: Invocation): Promise<number> {
  const bytes = await standardInput();
  const path = resolve(name);
  const verdict = await verdictOn(bytes, { path, real: path, named: true, rows }, order);
  if (verdict.kind === "skipped") say(`${name}: skipped, as ${WHY_SKIPPED[verdict.why]}`);
  if (verdict.kind === "failed") say(`${name}: ${verdict.cause}`);
  if (order.mode === "write") await print(verdict.kind === "rewritten" ? verdict.after : bytes);
  if (verdict.kind === "found") await print(verdict.report);
  if (verdict.kind === "failed") return STATUS.error;
  return verdict.kind === "found" ? STATUS.found : STATUS.fine;
}
