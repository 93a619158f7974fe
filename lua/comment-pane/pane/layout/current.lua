-- Highlights the current comment.
local redraw = require("comment-pane.buffer.redraw")

local M = {}

---When a line under collapsed ones changes, Neovim 0.11 may draw it twice, or leave blank rows after it.
local MISDRAWS_CHANGED_LINES = vim.fn.has("nvim-0.11") == 1 and vim.fn.has("nvim-0.12") == 0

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
  -- Neovim would draw all the lines between the old one and the new, so the old goes in the next redraw. A prompt has
  -- none, and among folds a line that is drawn alone may land on the wrong row.
  local can_wait = vim.api.nvim_get_mode().mode == "n" and not code.is_fragile
  local remove = can_wait and vim.schedule_wrap(code.highlights.remove) or code.highlights.remove
  remove(code.highlights, pane.code_highlight)
  pane.code_highlight = line and code.highlights:add(line, { line_hl_group = "CommentPaneCurrent" }) or nil
  if MISDRAWS_CHANGED_LINES then
    redraw(vim.api.nvim_win_get_buf(code.win), 1, vim.v.maxcol)
  end
end

return M
