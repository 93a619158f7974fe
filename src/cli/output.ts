/** Standard output, for results, and standard error, for all that is said to the user. */
import { isAbsolute, relative, sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import { encode } from "../text/bytes.js";
import { Refusal } from "../text/refusal.js";

export const STATUS = { fine: 0, found: 1, error: 2 } as const;

/** Whoever read standard output has gone, as `head` does when it has enough. */
export class PipeClosed extends Error {}

/** A shorter run shows no progress, and a longer one renews it no more often. In milliseconds. */
const PROGRESS = { after: 500, every: 100 };
const CLEAR_LINE = "\r\x1b[K";

let progressDue = performance.now() + PROGRESS.after;
let isProgressShown = false;

/** A write's own callback gets the error too. */
function withoutErrorEvents(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listenerCount("error") > 0 ? stream : stream.on("error", () => {});
}

export function showProgress(done: number, total: number): void {
  if (performance.now() < progressDue || !process.stderr.isTTY) return;
  progressDue = performance.now() + PROGRESS.every;
  isProgressShown = true;
  withoutErrorEvents(process.stderr).write(`${CLEAR_LINE}${done} of ${total} files`);
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

/** An error in the words of the system, such as "permission denied", or else in its own. */
export function causeOf(error: unknown): string {
  const { errno = 0, message = String(error) } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

export function print(output: string | Uint8Array): Promise<void> {
  clearProgress();
  return new Promise((resolve, reject) => {
    const done = (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else if (error.code === "EPIPE") reject(new PipeClosed());
      else reject(new Refusal(`cannot write to standard output: ${causeOf(error)}`));
    };
    withoutErrorEvents(process.stdout).write(typeof output === "string" ? encode(output) : output, done);
  });
}

/** Keeps a name or a line of a file on one line, and from being taken for commands by a terminal. */
export function printable(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\x00-\x08\x0a-\x1f]/g, (char) => `^${String.fromCharCode(char.charCodeAt(0) + 64)}`);
}

export function say(message: string): void {
  clearProgress();
  withoutErrorEvents(process.stderr).write(encode(`comment-pane: ${printable(message)}\n`));
}

/** A full path as it is shown: from the working folder, if it is under that. */
export function shownPath(path: string): string {
  const fromHere = relative(process.cwd(), path);
  return fromHere.startsWith(`..${sep}`) || isAbsolute(fromHere) ? path : fromHere || ".";
}
