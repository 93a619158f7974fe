-- Keeps the cursors in a pane with their lines while its rows are replaced.
local M = {}

local api = vim.api

---@param mirror comment-pane.Mirror
---@param win integer
---@return integer line The source's line that the window's cursor is on.
local function line_in(mirror, win)
  -- :edit empties the pane's buffer, which takes the cursor to its top.
  local row = mirror:was_emptied() and mirror.cursor_row or api.nvim_win_get_cursor(win)[1]
  return (mirror.map:lines(row))
end

---@param mirror comment-pane.Mirror
---@return integer[]? lines Those of the cursors, from 0, for the host to follow.
function M.lines(mirror)
  local lines = vim.tbl_map(function(win)
    return line_in(mirror, win) - 1
  end, vim.fn.win_findbuf(mirror.buf))
  return lines[1] and lines or nil
end

---@param request comment-pane.SyncRequest
---@return table<integer, integer> lines Where the host has found each that it was to follow.
local function followed_lines(request)
  local lines = {}
  for index, line in ipairs(request.answer.cursors or {}) do
    lines[request.params.sourceChange.cursors[index] + 1] = line + 1
  end
  return lines
end

---@param win integer
---@param view vim.fn.winsaveview.ret
---@param row integer
local function restore_on_row(win, view, row)
  view.topline = math.max(1, view.topline + row - view.lnum)
  view.lnum = row
  api.nvim_win_call(win, function()
    if not vim.deep_equal(vim.fn.winsaveview(), view) then
      vim.fn.winrestview(view)
    end
  end)
end

---@param mirror comment-pane.Mirror
---@param request comment-pane.SyncRequest The one whose rows are about to be shown.
---@return fun() restore Puts the cursors back on their lines, wherever those have gone.
function M.save(mirror, request)
  local followed, saved = followed_lines(request), {}
  for _, win in ipairs(vim.fn.win_findbuf(mirror.buf)) do
    local line = line_in(mirror, win)
    saved[win] = {
      view = api.nvim_win_call(win, vim.fn.winsaveview),
      line = followed[line] or (mirror:was_emptied() and line or nil),
    }
  end
  return function()
    for win, at in pairs(saved) do
      restore_on_row(win, at.view, at.line and mirror.map:row(at.line) or at.view.lnum)
    end
  end
end

return M
