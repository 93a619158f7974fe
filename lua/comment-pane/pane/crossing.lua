-- Where the cursor comes out on the other side of a pane.
local windows = require("comment-pane.view.window")

local M = {}

---@param pane comment-pane.Pane
---@param win integer A window of the pane's buffer.
function M.to_comments(pane, win)
  windows.new(win):move_cursor(pane.mirror.map:row(pane.code:cursor_line()))
end

---@param pane comment-pane.Pane
---@param win integer A window of the pane's buffer.
function M.to_code(pane, win)
  pane.code:move_cursor(pane.mirror.map:anchor(windows.new(win):cursor_line()))
end

return M
