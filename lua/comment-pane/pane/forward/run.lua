-- Runs in the code window what was asked for in the pane.
local crossing = require("comment-pane.pane.crossing")
local edits = require("comment-pane.buffer.edits")
local message = require("comment-pane.base.message")
local panes = require("comment-pane.pane.panes")

local M = {}

local api = vim.api

---Runs a command that stays with the source, on the pane's line.
---@param pane comment-pane.Pane
---@param command string
---@return boolean succeeded
function M.on_source(pane, command)
  -- While the source's last undo step is still open, `u` ignores its count.
  edits.undo_step(pane.mirror.source, false)
  return pane.code:call(function()
    return message.attempt(vim.cmd, command)
  end)
end

---Runs a command such as an undo or a fold's, and goes where it leaves the cursor.
---@param command string
function M.and_follow(command)
  local pane = panes.here()
  if not pane then
    message.attempt(vim.cmd, command)
  elseif pane.mirror:sync(true) then
    pane.code:move_cursor(pane.mirror.map:anchor(vim.fn.line(".")))
    local before, version = pane.code:cursor_line(), pane.mirror.comments:version()
    M.on_source(pane, command)
    pane.mirror:sync(true)
    if pane.code:cursor_line() ~= before or pane.mirror.comments:version() ~= version then
      crossing.follow_code(pane, api.nvim_get_current_win())
    end
    -- The code's folds are mirrored afresh. An open one that is left here would open the code's again.
    vim.cmd("noautocmd normal! zE")
    panes.invalidate(pane)
  end
end

---Goes to the code window for a command that may open another buffer or window, and comes back if it does not.
---@param command string
function M.from_code(command)
  local pane, win = panes.here(), api.nvim_get_current_win()
  if not pane then
    message.attempt(vim.cmd, command)
  elseif pane.mirror:sync(true) then
    local cursor = api.nvim_win_get_cursor(win)
    api.nvim_set_current_win(pane.code.win)
    local line = pane.code:cursor_line()
    message.attempt(vim.cmd, command)
    if pane.code:is_current() and panes.is_whole(pane) and pane.code:cursor_line() == line then
      api.nvim_set_current_win(win)
      pcall(api.nvim_win_set_cursor, win, cursor)
    end
  end
end

return M
