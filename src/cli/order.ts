/** What `wrap` or `reflow` is asked to do. */
import type { Rows } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { parseArguments } from "./arguments.js";
import { namedFiletype } from "./filetypes/detection.js";

/** What holds for every file. */
export interface Order {
  action: "wrap" | "reflow";
  /** What to make of a file that would change. */
  mode: "write" | "check" | "diff";
  width?: number;
  filetype?: string;
}

export interface Invocation {
  order: Order;
  paths: string[];
  since?: string;
  /** The name that standard input goes by, if that is what to read. */
  stdinName?: string;
  rows?: Rows;
}

const FLAGS = {
  check: { type: "boolean" },
  diff: { type: "boolean" },
  width: { type: "string" },
  since: { type: "string" },
  language: { type: "string" },
  "stdin-filename": { type: "string" },
  lines: { type: "string" },
} as const;

const MOST_WIDTH = 10_000;

function widthOf(text: string): number {
  const width = Number(text);
  if (/^\d+$/.test(text) && width >= 1 && width <= MOST_WIDTH) return width;
  throw new Refusal(`--width must be a whole number from 1 to ${MOST_WIDTH}, not "${text}"`);
}

function rowsOf(text: string): Rows {
  const [first = 0, last = 0] = /^\d+:\d+$/.test(text) ? text.split(":").map(Number) : [];
  if (first >= 1 && last >= first) return { first: first - 1, last: last - 1 };
  throw new Refusal(`--lines must be FIRST:LAST, from 1 and in that order, not "${text}"`);
}

export function invocationOf(action: Order["action"], args: string[]): Invocation {
  const { values, positionals: paths } = parseArguments(args, FLAGS);
  const { check, diff, width, since, language, lines, "stdin-filename": stdinName } = values;
  if (check && diff) throw new Refusal("give --check or --diff, and not both");
  if (stdinName && paths.length > 0) {
    throw new Refusal(`--stdin-filename takes the place of paths such as "${paths[0]}"`);
  }
  if (stdinName && since) throw new Refusal("--since works on files; with --stdin-filename use --lines");
  if (!stdinName && lines) throw new Refusal("--lines needs --stdin-filename");
  if (paths.includes("-")) throw new Refusal('"-" is no path; to read standard input, give --stdin-filename NAME');
  if (paths.includes("")) throw new Refusal("a path is empty");
  const order: Order = {
    action,
    mode: check ? "check" : diff ? "diff" : "write",
    width: width ? widthOf(width) : undefined,
    filetype: language && namedFiletype(language),
  };
  return { order, paths, since, stdinName, rows: lines ? rowsOf(lines) : undefined };
}
