-- Makes the code and the pane level, with filler rows on whichever side is shorter.
local nearby_lines = require("comment-pane.view.nearby_lines")

local M = {}

---A line of the code and a row of the pane that are to start on one screen row. It lasts until the next.
---@class comment-pane.Section
---@field line integer
---@field row integer
---@field lead? integer The line that filler goes above, if not `line`.

---Measures some rows of the pane, and the nearest that shows on each side of them.
---@param side comment-pane.Side
---@param first integer
---@param last integer
function M.measure(side, first, last)
  local count = side:line_count()
  first, last = math.max(1, math.min(first, count + 1) - 1), math.min(count, last + 1)
  while first > 1 and side:height(first) == 0 do
    first = first - 1
  end
  while last < count and side:height(last) == 0 do
    last = last + 1
  end
  side:measure(side:call(function()
    return nearby_lines.from(first, math.max(first, last), 0).items
  end))
end

---@param side comment-pane.Side
---@param index integer
---@return integer
local function row_of(side, index)
  return side.items[index] and side.items[index].y or side.bottom
end

---@param code comment-pane.Side Measured, as is the pane.
---@param pane comment-pane.Side
---@param sections comment-pane.Section[] The last only ends the one before it.
function M.fill(code, pane, sections)
  -- A row that belongs to earlier code ends where the page starts.
  local before = pane.items[sections[1] and pane:index_of_line(sections[1].row) - 1]
  local start = before and -(before.y + before.rows) or 0
  -- How much further the filler so far has pushed the code than the pane.
  local ahead = -start
  for _, section in ipairs(sections) do
    local line, row = code:index_of_line(section.line), pane:index_of_line(section.row)
    local owed = row_of(code, line) + ahead - row_of(pane, row)
    local side, index = pane, row
    if owed < 0 then
      side, index = code, section.lead and code:index_of_line(section.lead) or line
    end
    if owed ~= 0 and side:can_fill(index) then
      side.items[index].filler = side.items[index].filler + math.abs(owed)
      ahead = ahead - owed
    end
  end
  code:stack(0)
  pane:stack(start)
end

return M
