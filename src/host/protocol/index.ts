/**
 * Every request that Lua makes of the host, and its answer. Rows count from 0, columns are bytes, and lines cross as one
 * string with a newline after each. `npm run format` writes the same types for Lua, in lua/comment-pane/host/protocol.lua.
 */
import type { LanguageHints } from "../../languages/resolve.js";
import type { Command } from "../../tools/command.js";
import type { ActionRequests } from "./actions.js";
import type { Change, Options } from "./common.js";
import type { NameRequests } from "./names.js";
import type { PaneRequests } from "./pane.js";
import type { ProjectRequests } from "./project.js";
import type { ProseRequests } from "./prose.js";

export type * from "./actions.js";
export type * from "./common.js";
export type * from "./project.js";

/** Requests that need no buffer. */
export interface GeneralRequests extends ProjectRequests {
  status: { params: object; answer: { buffers: number; rss: number } };
  missingGrammars: { params: object; answer: string[] };
  close: { params: { buffer: number }; answer: object };
  /** The arguments of :Comment. */
  parse: { params: { args: string }; answer: Command };
}

/** Requests about a buffer. Each also carries `About`. */
export interface BufferRequests extends ActionRequests, ProseRequests, PaneRequests, NameRequests {
  /** Does what the first use of a file would wait for, as soon as it is opened. */
  prepare: { params: object; answer: object };
}

export interface About {
  buffer: number;
  /** These two come with the first request, and then only when they differ. */
  hints?: LanguageHints;
  options?: Options;
  change?: Change;
  /** The change is the whole text, and any earlier copy is out of date. */
  whole?: boolean;
  /** The text is an excerpt that starts at this row, for this request only. */
  offset?: number;
}

/** In place of an answer. The host gives the first two kinds, and Lua the others. */
export interface Failure {
  kind: "refused" | "fault" | "lost" | "interrupted" | "unavailable";
  message: string;
}
