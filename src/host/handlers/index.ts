/** The requests about a buffer. Each turns Lua's values into a feature's, and its result back. */
import { actionHandlers } from "./actions.js";
import { paneHandlers } from "./pane.js";
import { proseHandlers } from "./prose.js";

export const handlers = { ...actionHandlers, ...paneHandlers, ...proseHandlers };
