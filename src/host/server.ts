/** The host's end of the connection. It lives as long as its standard input is open. */
import { attach } from "neovim";
import { missingGrammars } from "../comments/grammars.js";
import type { LanguageHints } from "../languages/resolve.js";
import { Refusal } from "../text/refusal.js";
import { completions, parseCommand } from "../tools/command.js";
import { handlers } from "./handlers/index.js";
import { Inbox } from "./inbox.js";
import { type Change, OpenBuffer } from "./open-buffer.js";
import { fromLua, toLua } from "./wire.js";

// For the build.
export { grammarFiles } from "../comments/grammars.js";

/** What every request about a buffer carries. */
interface About {
  buffer: number;
  hints?: LanguageHints;
  options?: unknown;
  change?: Change;
  /** The change is the whole text, and any earlier copy is out of date. */
  whole?: boolean;
  /** The text is an excerpt that starts at this row, for this request only. */
  offset?: number;
}

interface Response {
  send(value: unknown, isError?: boolean): void;
}

const buffers = new Map<number, OpenBuffer>();

function forget(buffer: number): void {
  buffers.get(buffer)?.doc.dispose();
  buffers.delete(buffer);
}

const general = {
  status: () => ({ buffers: buffers.size, rss: process.memoryUsage.rss() }),
  missingGrammars,
  close: ({ buffer }: About) => ({ closed: forget(buffer) }),
  parse: ({ args }: { args: string }) => parseCommand(args),
  complete: ({ args }: { args: string }) => completions(args),
};

function answer(method: string, params: About): unknown {
  if (method in general) return general[method as keyof typeof general](params as never);
  if (params.whole) {
    forget(params.buffer);
    buffers.set(params.buffer, new OpenBuffer(params.offset));
  }
  const buffer = buffers.get(params.buffer)!;
  try {
    buffer.options = params.options ??= buffer.options;
    buffer.update(params.hints, params.change);
    return handlers[method as keyof typeof handlers](buffer, params as never);
  } finally {
    if (params.offset !== undefined) forget(params.buffer);
  }
}

async function respond(method: string, [params]: unknown[], response: Response): Promise<void> {
  try {
    const result = answer(method, fromLua(params) as About);
    // Even an idle `await` would let the client look for the next message before this one is answered.
    response.send(toLua(result instanceof Promise ? await result : result));
  } catch (error) {
    const refused = error instanceof Refusal;
    response.send(
      toLua({ kind: refused ? "refused" : "fault", message: error instanceof Error ? error.message : String(error) }),
      true,
    );
  }
}

export function start(): void {
  // The build leaves out the client's own logger.
  const quiet = () => logger;
  const logger: never = { level: "error", info: quiet, warn: quiet, error: quiet, debug: quiet } as never;
  const nvim = attach({ reader: new Inbox() as never, writer: process.stdout, options: { logger } });
  nvim.on("request", (method: string, args: unknown[], response: Response) => void respond(method, args, response));
  nvim.on("disconnect", () => process.exit(0));
  process.stdout.on("error", () => process.exit(0));
}
