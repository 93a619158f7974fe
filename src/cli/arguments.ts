/** Reads the flags and paths of a subcommand. */
import { parseArgs, type ParseArgsConfig } from "node:util";
import { Refusal } from "../text/refusal.js";

type Flags = NonNullable<ParseArgsConfig["options"]>;

/** Node's parser, with messages of one short line. */
export function parseArguments<Known extends Flags>(args: string[], options: Known) {
  const config = { args, options, allowPositionals: true } as const;
  for (const token of parseArgs({ ...config, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    const type = Object.hasOwn(options, name) ? options[name]!.type : undefined;
    if (!type) throw new Refusal(`unknown flag ${rawName}; see comment-pane --help`);
    if (type === "boolean" && value !== undefined) throw new Refusal(`${rawName} takes no value`);
    if (type === "string" && !value) throw new Refusal(`${rawName} needs a value`);
    if (value?.startsWith("-") && !inlineValue) throw new Refusal(`${rawName} needs a value, and "${value}" is none`);
  }
  return parseArgs(config);
}
