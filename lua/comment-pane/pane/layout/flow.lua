-- The flow layout: the code keeps its density, and only the cursor's line is level with its row.
local aligned = require("comment-pane.pane.layout.aligned")

local M = {}

M.shape, M.point, M.scrolls_with_cursor = "lines", aligned.point, true

function M.style()
  return { unwrap = true }
end

function M.lay(pane, line, heading)
  aligned.lay_items(pane, line, heading)
  return {}
end

function M.scroll(pane, _, leader)
  local code, comments = pane.code, pane.comments
  local line = math.min(leader:cursor_line(), code:line_count(), comments:line_count())
  aligned.point(pane, leader)
  local size = comments:size()
  local lower = code:size().top - size.top
  if leader == comments and pane.last and not vim.deep_equal(comments:top(), pane.last.tops[comments]) then
    code:scroll_to(line, comments:row_of(line) - lower)
  end
  code:call(vim.fn.winline)

  local first, last = pane.mirror.map:comment(line, size.rows)
  local before, after = comments:distance(first or line, line), comments:distance(line, (last or line) + 1)
  if before + after > size.rows then
    before, after = 0, comments:height(line)
  end
  comments:place(line, math.max(before, math.min(code:row_of(line) + lower, size.rows - after)))
end

return M --[[@as comment-pane.Layout]]
