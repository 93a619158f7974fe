import type { OpenBuffer } from "../open-buffer.js";
import type { BufferRequests, Options } from "../protocol/index.js";

export type Method = keyof BufferRequests;
export type Params<M extends Method> = BufferRequests[M]["params"] & { options: Options };
type Answer<M extends Method> = BufferRequests[M]["answer"];

/** Each turns Lua's values into a feature's, and its result back. */
export type Handlers<Methods extends Method = Method> = {
  [M in Methods]: (buffer: OpenBuffer, params: Params<M>) => Answer<M> | Promise<Answer<M>>;
};
