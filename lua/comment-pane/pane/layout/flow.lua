-- The flow layout: the code keeps its density, and only the cursor's line is level with its comment.
local following = require("comment-pane.view.following")
local levelling = require("comment-pane.pane.layout.levelling")
local viewport = require("comment-pane.view.viewport")

local M = {}

---Takes the code to the comment that the user is in.
---@param pane comment-pane.Pane
local function follow_pane(pane)
  local code, comments, page = pane.code, pane.comments, pane.page
  local view, seen = comments:view(), page.seen[comments]
  local line, before = pane.mirror.map:anchor(view.lnum), code:view().topline
  code:move_cursor(line)
  if seen and comments.items[1] and (seen.topline ~= view.topline or seen.topfill ~= view.topfill) then
    local first = pane.mirror.map:span(line, line)
    local rows_above = first < view.lnum and comments:rows_between(first, view.lnum) - comments:height(view.lnum) or 0
    local row = math.max(0, vim.fn.winline() - 1 - rows_above)
    following.update(page, { side = code, top = { topline = line, topfill = row, skipcol = 0 } })
  else
    code:call(vim.fn.winline)
    following.update(page)
  end
  if vim.wo[code.win].scrollbind and code:view().topline ~= before and vim.api.nvim_get_mode().mode == "n" then
    -- Neovim scrolls the bound windows only after a command in this one.
    code:call(function()
      vim.cmd("normal! \28\14")
    end)
  end
end

---@param pane comment-pane.Pane
function M.update(pane)
  local code, comments, page, map = pane.code, pane.comments, pane.page, pane.mirror.map
  if comments:is_current() then
    follow_pane(pane)
  else
    following.update(page)
    comments:move_cursor(map:row(code:cursor_line()))
  end
  local row, rows = comments:cursor_line(), comments:size().rows
  local key = ("%s %d %d %d %d"):format(page.key, page.y, row, page.seen[comments].tick, comments:size().columns)
  if key == pane.flowed and comments.items[1] and comments:view().topline == page.seen[comments].topline then
    return
  end
  comments:clear_filler()
  levelling.measure(comments, row - rows, row + rows)
  local first, last = map:comment(row, rows)
  local item, top, bottom =
    comments:item_of_line(row), comments:item_of_line(first or row), comments:item_of_line(last or row)
  if bottom.y + bottom.rows - top.y > rows then
    top, bottom = item, item
  end
  local level = map:anchor(row) == map:anchor(top.first) and top or item
  local y = level.y - (code:item_of_line(map:anchor(row)).y - page.y)
  viewport.set_top(comments, math.min(top.y, math.max(y, bottom.y + bottom.rows - rows)))
  pane.flowed = key
  page.seen = page:views()
end

return M
