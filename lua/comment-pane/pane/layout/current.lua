-- Highlights the current comment.
local highlights = require("comment-pane.view.highlights")

local M = {}

local api = vim.api

---@param pane comment-pane.Pane
---@param leader comment-pane.Side
---@param marks_code? boolean Its code is highlighted from either side.
---@param drawn? string What this returned last, unless the pane has been laid out since.
---@return string
function M.highlight(pane, leader, marks_code, drawn)
  local code, comments, map = pane.code, pane.comments, pane.mirror.map
  local row = leader == comments and comments:cursor_line() or map:row(code:cursor_line())
  local first, last = map:comment(row, api.nvim_win_get_height(comments.win))
  local line = (comments:is_current() or (marks_code and first)) and map:anchor(row)
  local dims = pane.layout == "flow"
  local key = table.concat({ first or (dims and row or 0), last or 0, line or 0 }, " ")
  if key == drawn then
    return key
  end
  code.highlights:clear()
  comments.highlights:clear()
  if line then
    code.highlights:add(line, { line_hl_group = highlights.CURRENT })
  end
  for each = first or 1, last or 0 do
    comments.highlights:add(each, { line_hl_group = highlights.CURRENT })
  end
  if dims then
    comments.highlights:add(1, { end_row = (first or row) - 1, hl_group = highlights.DIM })
    comments.highlights:add((last or row) + 1, { end_row = comments:line_count(), hl_group = highlights.DIM })
  end
  return key
end

return M
