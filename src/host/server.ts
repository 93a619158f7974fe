/** The host's end of the connection. It lives as long as its standard input is open. */
import { attach, type NeovimClient } from "neovim";
import { missingGrammars } from "../comments/grammars.js";
import { Refusal } from "../text/refusal.js";
import { parseCommand } from "../tools/command.js";
import type { Method, Params } from "./handlers/handler.js";
import { handlers } from "./handlers/index.js";
import { Inbox } from "./inbox.js";
import { OpenBuffer } from "./open-buffer.js";
import type { About, Ask, Failure, GeneralRequests } from "./protocol/index.js";
import { fromLua, toLua } from "./wire.js";

// For the build.
export { grammarFiles } from "../comments/grammars.js";

interface Response {
  send(value: unknown, isError?: boolean): void;
}

const buffers = new Map<number, OpenBuffer>();

function forget(buffer: number): void {
  buffers.get(buffer)?.doc.dispose();
  buffers.delete(buffer);
}

let nvim: NeovimClient;

const ask: Ask = async (question, params) => fromLua(await nvim.request(question, [toLua(params)])) as never;

type GeneralMethod = keyof GeneralRequests;
type GeneralAnswer<M extends GeneralMethod> = GeneralRequests[M]["answer"] | Promise<GeneralRequests[M]["answer"]>;

const general: { [M in GeneralMethod]: (params: GeneralRequests[M]["params"]) => GeneralAnswer<M> } = {
  status: () => ({ buffers: buffers.size, rss: process.memoryUsage.rss() }),
  missingGrammars,
  close: ({ buffer }) => ({ closed: forget(buffer) }),
  parse: ({ args }) => parseCommand(args),
  complete: async (params) => (await import("./project/completion.js")).complete(params),
  // Only a host that is started for one of these loads them.
  grep: async (search) => (await import("./project/adapter.js")).grepInEditor(search, ask),
  changes: async (review) => (await import("./project/adapter.js")).changesInEditor(review, ask),
};

function answerGeneral<M extends GeneralMethod>(method: M, params: GeneralRequests[M]["params"]): unknown {
  return general[method](params);
}

function answerAbout<M extends Method>(method: M, params: Params<M> & About): unknown {
  if (params.whole) {
    forget(params.buffer);
    buffers.set(params.buffer, new OpenBuffer(params.offset));
  }
  const buffer = buffers.get(params.buffer)!;
  try {
    buffer.options = params.options ?? buffer.options;
    buffer.update(params.hints, params.change);
    return handlers[method](buffer, Object.assign(params, { options: buffer.options }));
  } finally {
    if (params.offset !== undefined) forget(params.buffer);
  }
}

/** This is the one place where what Lua sent is taken to be what the protocol says. */
function answer(method: string, params: unknown): unknown {
  if (method in general) return answerGeneral(method as GeneralMethod, params as object);
  if (method in handlers) return answerAbout(method as Method, params as Params<Method> & About);
  throw new Error(`the host knows no request "${method}"`);
}

async function respond(method: string, [params]: unknown[], response: Response): Promise<void> {
  try {
    const result = answer(method, fromLua(params));
    // Even an idle `await` would let the client look for the next message before this one is answered.
    response.send(toLua(result instanceof Promise ? await result : result));
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    response.send(toLua({ kind: error instanceof Refusal ? "refused" : "fault", message } satisfies Failure), true);
  }
}

export function start(): void {
  // The build leaves out the client's own logger.
  const quiet = () => logger;
  const logger: never = { level: "error", info: quiet, warn: quiet, error: quiet, debug: quiet } as never;
  nvim = attach({ reader: new Inbox() as never, writer: process.stdout, options: { logger } });
  nvim.on("request", (method: string, args: unknown[], response: Response) => void respond(method, args, response));
  nvim.on("disconnect", () => process.exit(0));
  process.stdout.on("error", () => process.exit(0));
}
