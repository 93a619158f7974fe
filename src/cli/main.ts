#!/usr/bin/env node
/** The entry of the command line. */
import manifest from "../../package.json" with { type: "json" };
import { parserStart } from "../comments/parser-start.js";
import { Refusal } from "../text/refusal.js";
import type { Order } from "./order.js";
import { causeOf, PipeClosed, print, say, STATUS } from "./output.js";
import { USAGE } from "./usage.js";

async function format(action: Order["action"], args: string[]): Promise<number> {
  parserStart.isPutOff = true;
  return (await import("./formatting.js")).format(action, args);
}

/** Each gives the exit status, and throws a `Refusal` for bad input. Only the one that runs is loaded. */
const SUBCOMMANDS = new Map<string, (args: string[]) => Promise<number>>([
  ["wrap", (args) => format("wrap", args)],
  ["reflow", (args) => format("reflow", args)],
  ["changes", async (args) => (await import("./changes.js")).changes(args)],
]);

async function run(args: string[]): Promise<number> {
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const wantsHelp = flags.includes("--help") || flags.includes("-h") || args[0] === "help";
  if (wantsHelp || flags.includes("--version")) {
    await print(wantsHelp ? USAGE : `comment-pane ${manifest.version}\n`);
    return STATUS.fine;
  }
  const [name = "", ...rest] = args;
  const subcommand = SUBCOMMANDS.get(name);
  if (subcommand) return subcommand(rest);
  const problem = name === "" ? "no command" : `unknown command "${name}"`;
  throw new Refusal(`${problem}; start with one of ${[...SUBCOMMANDS.keys()].join(", ")}, or see comment-pane --help`);
}

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof PipeClosed)) say(causeOf(error));
  process.exitCode = STATUS.error;
}
