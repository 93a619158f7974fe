/** The subcommands `wrap` and `reflow`. */
import { filter, standardInput } from "./filter.js";
import { type Invocation, invocationOf, type Order } from "./order.js";
import { print } from "./output.js";
import { tuneForShortRun } from "./tuning.js";

/** Whether arguments that may be faulty were meant to filter a text. */
function looksLikeFilter(args: string[]): boolean {
  const has = (flag: string) => args.some((arg) => arg.split("=")[0] === flag);
  return has("--stdin-filename") && !has("--check") && !has("--diff") && !process.stdin.isTTY;
}

export async function format(action: Order["action"], args: string[]): Promise<number> {
  let invocation: Invocation;
  try {
    invocation = invocationOf(action, args);
  } catch (error) {
    // A mistake in an editor's settings must not cost the user the text.
    if (looksLikeFilter(args)) await print(await standardInput());
    throw error;
  }
  tuneForShortRun();
  if (invocation.stdinName) return filter(invocation.stdinName, invocation);
  return (await import("./sweep.js")).sweep(invocation);
}
