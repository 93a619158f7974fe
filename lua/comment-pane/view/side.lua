-- One window of a page: the measured lines near its view, and the filler rows between them.
local last_where = require("comment-pane.base.last_where")
local marks = require("comment-pane.view.marks")
local redraw = require("comment-pane.buffer.redraw")
local windows = require("comment-pane.view.window")

local M = {}

---A line or a closed fold that takes room on the page.
---@class comment-pane.Placed: comment-pane.Item
---@field y integer The row of the page where its text starts.
---@field rows integer
---@field above integer The virtual rows of others that Neovim counts as this line's.
---@field under integer Those that it counts as the first collapsed line's, if some come before this line.
---@field filler integer Our own virtual rows before it.
---@field mark? integer The extmark of those.

---@class comment-pane.Side: comment-pane.Window
---@field items comment-pane.Placed[]
---@field bottom integer The row after the last item.
---@field rows integer The window's height when it was measured.
---@field columns integer
---@field padded? { index: integer, rows: integer } Filler that is added or taken away for the present view only.
---@field y? integer The row at the top of the window, once its view has been set.
---@field scrolled? integer By how many rows it last moved; up if they are negative.
---@field blank? integer|true The line that is drawn blank, or true for all.
---@field is_fragile? boolean Neovim would reuse its rows wrongly after a scroll, as among folds or `under` rows.
---@field highlights comment-pane.WindowMarks
---@field fillers comment-pane.WindowMarks
---@field signs comment-pane.WindowMarks
local Side = setmetatable({}, windows.Window)
Side.__index = Side

---@param win integer
---@return comment-pane.Side
function M.new(win)
  local side = { win = win, items = {}, highlights = marks.new(win), fillers = marks.new(win), signs = marks.new(win) }
  return setmetatable(side, Side)
end

---Takes off all that was drawn.
function Side:clear()
  self:clear_filler()
  self.highlights:release()
  self.fillers:release()
  self.signs:release()
  self:set_blank(nil)
end

---@param blank? integer|true
function Side:set_blank(blank)
  if blank ~= self.blank and vim.api.nvim_win_is_valid(self.win) then
    redraw(vim.api.nvim_win_get_buf(self.win), 1, vim.v.maxcol)
  end
  self.blank = blank
end

---@param line integer
---@return boolean
function Side:is_blank(line)
  return self.blank == true or self.blank == line
end

function Side:clear_filler()
  self.fillers:clear()
  self.items = {}
  self.padded = nil
  self.y = nil
  self.is_fragile = false
end

---Measures the items and stacks them from row 0. The filler must have been cleared.
---@param items comment-pane.Item[]
function Side:measure(items)
  local size = self:size()
  self.rows = size.rows
  self.columns = size.columns
  local placed = {}
  local previous = items[1] and items[1].first - 1
  for _, item in ipairs(items) do
    local rows, above = self:height(item.first)
    if rows > 0 then
      ---@cast item comment-pane.Placed
      item.rows = rows
      item.above = above
      item.filler = 0
      item.under = item.first > previous + 1 and select(2, self:height(previous + 1)) or 0
      self.is_fragile = self.is_fragile or item.under > 0
      table.insert(placed, item)
      previous = item.last
    end
  end
  self.items = placed
  self:stack(0)
end

---Works out the row of each item, and draws its filler.
---@param y integer The row before the first item's virtual rows.
function Side:stack(y)
  for index, item in ipairs(self.items) do
    item.y = y + item.under + item.above + item.filler
    y = item.y + item.rows
    if item.filler > 0 then
      self:draw_filler(index)
    end
  end
  self.bottom = y
end

---Neovim draws no virtual rows of a closed fold. So its filler hangs under the line before, and two have none between.
---@param index integer
---@return boolean
function Side:can_fill(index)
  local item, before = self.items[index], self.items[index - 1]
  return item ~= nil and (not item.folded or (before ~= nil and not before.folded))
end

local BLANK_ROW = { { "" } }

---@param index integer
function Side:draw_filler(index)
  local item, blank = self.items[index], {}
  for row = 1, item.filler do
    blank[row] = BLANK_ROW
  end
  local mark = { id = item.mark, virt_lines = blank, virt_lines_above = not item.folded }
  item.mark = self.fillers:add(self.items[item.folded and index - 1 or index].first, mark)
end

---@param index integer
---@param rows integer
function Side:add_filler(index, rows)
  self.items[index].filler = self.items[index].filler + rows
  self:draw_filler(index)
end

---Changes one item's filler until the next call. The rows of the page stay as they are.
---@param index? integer
---@param rows? integer
function Side:pad(index, rows)
  local old = self.padded
  local new = index and rows ~= 0 and self:can_fill(index) and { index = index, rows = rows } or nil
  if vim.deep_equal(old, new) then
    return
  end
  if old then
    self:add_filler(old.index, -old.rows)
  end
  if new then
    self:add_filler(new.index, new.rows)
  end
  self.padded = new
end

---An item's filler, without what `pad` has added or taken away.
---@param index integer
---@return integer
function Side:unpadded_filler(index)
  return self.items[index].filler - (self.padded and self.padded.index == index and self.padded.rows or 0)
end

---The virtual rows that Neovim counts as an item's own: the most that 'topfill' can be with it as the top line.
---@param index integer
---@return integer
function Side:own_fill(index)
  local item = self.items[index]
  return item.above + (item.folded and index > 1 and item.first > self.items[index - 1].last + 1 and 0 or item.filler)
end

---@param line integer
---@return integer index Of the item that holds the line, or else of the next.
function Side:index_of_line(line)
  return 1 + last_where(#self.items, function(index)
    return self.items[index].last < line
  end)
end

---@param y integer
---@return integer index Of the item that is on this row, or else of the next.
function Side:index_at_row(y)
  return 1 + last_where(#self.items, function(index)
    return self.items[index].y + self.items[index].rows <= y
  end)
end

---@param line integer
---@return comment-pane.Placed
function Side:item_of_line(line)
  return self.items[self:index_of_line(line)] or self.items[#self.items]
end

---@param y integer
---@return comment-pane.Placed
function Side:item_at_row(y)
  return self.items[self:index_at_row(y)] or self.items[#self.items]
end

---The row of the page that a view has at the top of the window.
---@param view comment-pane.Top
---@return integer
function Side:top_row(view)
  local index = self:index_of_line(view.topline)
  local item = self.items[index]
  if not item then
    return self.bottom
  elseif item.first > view.topline then
    return item.y - self:own_fill(index) - view.topfill
  end
  return item.y - view.topfill + math.min(item.rows - 1, math.ceil(view.skipcol / self.columns))
end

---Whether the lines in view are still as they were measured. Folds and others' virtual lines change with no event.
---@param y integer
---@return boolean
function Side:is_as_measured(y)
  local items, size, count = self.items, self:size(), self:line_count()
  if size.rows ~= self.rows or size.columns ~= self.columns or #items == 0 or items[#items].last > count then
    return false
  end
  local from, last = math.max(1, self:index_at_row(y) - 1), math.min(#items, self:index_at_row(y + self.rows))
  -- Virtual lines that follow the cursor leave the sum as it is, so each side of its line is measured apart.
  local cursor = math.max(from, math.min(last, self:index_of_line(self:cursor_line())))
  for _, to in ipairs({ cursor, math.min(cursor + 1, last), last }) do
    local padded = self.padded and self.padded.index > from and self.padded.index <= to and self.padded.rows or 0
    local rows = items[to].y + items[to].rows - items[from].y + padded
    if self:rows_between(items[from].first, items[to].first) ~= rows then
      return false
    end
    from = to
  end
  return true
end

return M
