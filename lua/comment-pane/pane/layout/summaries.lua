-- Which rows of a rendered comment stand for it when it is folded: those of its first paragraph.
local get_line = require("comment-pane.base.get_line")
local marks = require("comment-pane.pane.rendering.marks")

local M = {}

local api = vim.api
local namespace = api.nvim_create_namespace("comment-pane.opened")

---The extmarks that follow the comments which `zo` has opened in each pane.
---@type table<comment-pane.Pane, table<integer, true>>
local opened = setmetatable({}, { __mode = "k" })
---The row on which `zc` has left the pane's cursor. Its comment is folded until the cursor moves off it.
---@type table<comment-pane.Pane, integer>
local closed_at = setmetatable({}, { __mode = "k" })

---@param pane comment-pane.Pane
---@param first integer
---@param last integer
---@return integer row The first of these that is not all markup, or else the one after the last.
function M.first_shown(pane, first, last)
  while first <= last and marks.is_hidden(pane.mirror.buf, first) do
    first = first + 1
  end
  return first
end

---Some rows with all but their first paragraph folded. A fold would vanish if its first row were hidden.
---@param pane comment-pane.Pane
---@param first integer
---@param last integer
---@return comment-pane.Item[]
function M.of_rows(pane, first, last)
  local rest = M.first_shown(pane, M.first_shown(pane, first, last) + 1, last)
  local open = { first = first, last = math.min(last, rest - 1), folded = false }
  return { open, rest <= last and { first = rest, last = last, folded = true } or nil }
end

---@param pane comment-pane.Pane
---@param first integer
---@param last integer
---@return integer? id The extmark that keeps the comment in these rows open.
local function opening_mark(pane, first, last)
  if not opened[pane] then
    return nil
  end
  local found = api.nvim_buf_get_extmarks(pane.mirror.buf, namespace, { first - 1, 0 }, { last - 1, -1 }, {})
  for _, mark in ipairs(found) do
    if opened[pane][mark[1]] then
      return mark[1]
    end
  end
end

---@param pane comment-pane.Pane
---@param first integer
---@param last integer
---@return boolean
function M.is_kept_open(pane, first, last)
  return opening_mark(pane, first, last) ~= nil
end

---Keeps the comment in these rows open, wherever the cursor goes.
---@param pane comment-pane.Pane
---@param first integer
---@param last integer
function M.open(pane, first, last)
  closed_at[pane] = nil
  if not M.is_kept_open(pane, first, last) then
    local buf = pane.mirror.buf
    local whole = { end_row = last - 1, end_col = #get_line(buf, last), invalidate = true, undo_restore = false }
    opened[pane] = opened[pane] or {}
    opened[pane][api.nvim_buf_set_extmark(buf, namespace, first - 1, 0, whole)] = true
  end
end

---Folds the comment in these rows, even if the cursor is in it.
---@param pane comment-pane.Pane
---@param first integer
---@param last integer
function M.close(pane, first, last)
  local id = opening_mark(pane, first, last)
  if id then
    api.nvim_buf_del_extmark(pane.mirror.buf, namespace, id)
  end
  if pane.comments:is_current() then
    closed_at[pane] = M.first_shown(pane, first, last)
    pane.comments:move_cursor(closed_at[pane])
  end
end

---In `brief`, each comment is folded unless the user is in it or has opened it.
---@param pane comment-pane.Pane
---@param rows comment-pane.Item
---@return comment-pane.Item[]
function M.of_comments(pane, rows)
  local map, entered = pane.mirror.map, M.entered_comment(pane)
  local found, row = {}, rows.first
  while row <= rows.last do
    local last = math.min(rows.last, select(2, map:comment(row, math.huge)))
    local is_open = entered == row or M.is_kept_open(pane, row, last)
    vim.list_extend(found, is_open and { { first = row, last = last, folded = false } } or M.of_rows(pane, row, last))
    row = last + 1
  end
  return found
end

---@param pane comment-pane.Pane
---@return integer row In `brief`, the first of the comment that shows whole since the user is in it; else 0.
function M.entered_comment(pane)
  local cursor = pane.choice.layout == "brief" and pane.comments:is_current() and pane.comments:cursor_line()
  if cursor ~= closed_at[pane] then
    closed_at[pane] = nil
  end
  return cursor and not closed_at[pane] and pane.mirror.map:comment(cursor, math.huge) or 0
end

return M
