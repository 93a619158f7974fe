-- Runs in the code window what was asked for in the pane. Each function returns Vim's error message, if there is one.
local crossing = require("comment-pane.pane.crossing")
local edits = require("comment-pane.buffer.edits")
local errors = require("comment-pane.base.errors")
local folds = require("comment-pane.pane.layout.folds")
local panes = require("comment-pane.pane.panes")

local M = {}

local api = vim.api

---The failure of a command that cannot run because the source lacks an edit.
---@return string? failure
function M.out_of_step()
  return errors.try("echoerr 'comment-pane: the pane''s last edit has not reached the file'")
end

---Runs a command on the source, while the user stays in the pane.
---@param pane comment-pane.Pane
---@param command string
---@return string? failure
function M.run(pane, command)
  -- While the source's last undo step is still open, `u` ignores its count.
  edits.undo_step(pane.mirror.source, false)
  return pane.code:call(function()
    return errors.try(command)
  end)
end

---Runs a command such as :undo or `zc` on the pane's line, and moves the pane's cursor to where it leaves the code's.
---@param command string
---@return string? failure
function M.run_and_follow(command)
  local pane = panes.here()
  if not pane then
    return errors.try(command)
  elseif not pane.mirror:settle() then
    return M.out_of_step()
  end
  pane.code:move_cursor(pane.mirror.map:anchor(vim.fn.line(".")))
  local before, version = pane.code:cursor_line(), pane.mirror.looks:version()
  local failure = M.run(pane, command)
  pane.mirror:settle()
  if pane.code:cursor_line() ~= before or pane.mirror.looks:version() ~= version then
    crossing.follow_code(pane, api.nvim_get_current_win())
  end
  -- The code's folds are copied to the pane again. An open one that is left here would open the code's.
  folds.delete_all()
  pane.page:invalidate()
  return failure
end

---Goes to the code window for a command that may open another buffer or window, and comes back if it does not.
---@param command string
---@return string? failure
function M.enter_and_run(command)
  local pane, win = panes.here(), api.nvim_get_current_win()
  if not pane then
    return errors.try(command)
  elseif not pane.mirror:settle() then
    return M.out_of_step()
  end
  local cursor = api.nvim_win_get_cursor(win)
  api.nvim_set_current_win(pane.code.win)
  local line = pane.code:cursor_line()
  local failure = errors.try(command)
  if pane.code:is_current() and panes.is_whole(pane) and pane.code:cursor_line() == line then
    api.nvim_set_current_win(win)
    pcall(api.nvim_win_set_cursor, win, cursor)
  end
  return failure
end

return M
