/**
 * The numbers that stand for something on the wire, where records would be too slow for a large file.
 * `npm run format` writes them for Lua, in lua/comment-pane/host/codes.lua.
 */
export { LOOK } from "../../pane/looks.js";
export { ROW } from "../../pane/prose/rows.js";
export { FLIP } from "../../toggle/flips.js";
export { RULE } from "../../toggle/rule.js";
export { EDIT } from "../wire-edits.js";
export { EXTENSION } from "../wire.js";
