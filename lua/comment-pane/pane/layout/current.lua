-- Highlights the current comment.
local scheduler = require("comment-pane.view.scheduler")

local M = {}

---@param pane comment-pane.Pane
function M.highlight(pane)
  local code, comments, map = pane.code, pane.comments, pane.mirror.map
  local row = comments:is_current() and comments:cursor_line() or map:row(code:cursor_line())
  local first, last = map:comment(row, vim.api.nvim_win_get_height(comments.win))
  -- In prose the cursor may be some lines under the one that the comment describes.
  local line = (comments:is_current() or (pane.layout == "prose" and first)) and map:anchor(row)
  local dims = pane.layout == "flow"
  local key = ("%d %d %d %d"):format(first or (dims and row or 0), last or 0, line or 0, pane.layouts)
  if key == pane.highlighted then
    return
  end
  pane.highlighted = key
  comments.highlights:clear()
  for each = first or 1, last or 0 do
    comments.highlights:add(each, { line_hl_group = "CommentPaneCurrent" })
  end
  if dims then
    comments.highlights:add(1, { end_row = (first or row) - 1, hl_group = "CommentPaneDim" })
    comments.highlights:add((last or row) + 1, { end_row = comments:line_count(), hl_group = "CommentPaneDim" })
  end
  local old = pane.code_highlight
  pane.code_highlight = line and code.highlights:add(line, { line_hl_group = "CommentPaneCurrent" }) or nil
  if old and scheduler.may_redraw then
    -- In one redraw, Neovim would also draw all the lines between the old one and the new.
    vim.cmd.redraw()
  end
  code.highlights:remove(old)
end

return M
