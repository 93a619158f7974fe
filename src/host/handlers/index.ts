import { actionHandlers } from "./actions.js";
import type { Handlers } from "./handler.js";
import { nameHandlers } from "./names.js";
import { paneHandlers } from "./pane.js";
import { prepare } from "./prepare.js";
import { proseHandlers } from "./prose.js";

export const handlers: Handlers = { ...actionHandlers, ...nameHandlers, ...paneHandlers, ...proseHandlers, prepare };
