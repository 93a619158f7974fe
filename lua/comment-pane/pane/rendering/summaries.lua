-- Which rows of a rendered comment stand for it when it is folded: those of its first paragraph.
local marks = require("comment-pane.pane.rendering.marks")

local M = {}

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

---In `brief`, each comment is folded unless the user is in it.
---@param pane comment-pane.Pane
---@param rows comment-pane.Item
---@return comment-pane.Item[]
function M.of_comments(pane, rows)
  local map, cursor, found, row =
    pane.mirror.map, pane.comments:is_current() and pane.comments:cursor_line() or 0, {}, rows.first
  while row <= rows.last do
    local last = math.min(rows.last, select(2, map:comment(row, math.huge)))
    local is_entered = cursor >= row and cursor <= last
    vim.list_extend(
      found,
      is_entered and { { first = row, last = last, folded = false } } or M.of_rows(pane, row, last)
    )
    row = last + 1
  end
  return found
end

---@param pane comment-pane.Pane
---@return integer row In `brief`, the first of the comment that shows whole.
function M.entered_comment(pane)
  local is_entered = pane.choice.layout == "brief" and pane.comments:is_current()
  return is_entered and pane.mirror.map:comment(pane.comments:cursor_line(), math.huge) or 0
end

return M
