-- One of a pane's two windows: how tall its lines are, its filler rows, and its view. Lines count from 1 here.
local marks = require("comment-pane.view.marks")

local M = {}

local api = vim.api

---@class comment-pane.Side
---@field win integer
---@field highlights comment-pane.WindowMarks
---@field fillers comment-pane.WindowMarks
---@field shapes table<integer, { rows: integer, below: boolean }> The filler marks, by id.
---@field pad? { line: integer, rows: integer } Extra filler at the top, beside the end of a line on the other side.
---@field left_at? string The view that the last layout left.
local Side = {}
Side.__index = Side

---@param win integer
---@return comment-pane.Side
function M.new(win)
  return setmetatable({ win = win, highlights = marks.new(win), fillers = marks.new(win), shapes = {} }, Side)
end

function Side:clear()
  self.highlights:clear()
  self.fillers:clear()
  self.shapes, self.pad, self.left_at = {}, nil, nil
end

---@generic T
---@param action fun(): T
---@return T
function Side:call(action)
  return api.nvim_win_call(self.win, action)
end

---@return vim.fn.winsaveview.ret
function Side:view()
  return self:call(vim.fn.winsaveview)
end

---@param view vim.fn.winrestview.dict
function Side:set_view(view)
  self:call(function()
    local now = vim.fn.winsaveview()
    -- Restoring a view redraws the whole window, even if it is the same.
    if not vim.deep_equal(now, vim.tbl_extend("force", now, view)) then
      vim.fn.winrestview(view)
    end
  end)
end

---@return string
function Side:scroll_key()
  local view = self:view()
  return ("%d %d %d"):format(view.topline, view.topfill, view.skipcol)
end

---@return integer
function Side:line_count()
  return api.nvim_buf_line_count(api.nvim_win_get_buf(self.win))
end

---@return integer
function Side:cursor_line()
  return api.nvim_win_get_cursor(self.win)[1]
end

---@param line integer
---@return integer text The rows that the line takes.
---@return integer fill The virtual rows above it.
function Side:height(line)
  local height = api.nvim_win_text_height(self.win, { start_row = line - 1, end_row = line - 1 })
  return height.all - height.fill, height.fill
end

---The closed fold around a line, or just that line.
---@param line integer
---@return integer first
---@return integer last
function Side:fold(line)
  local range = self:call(function()
    return { vim.fn.foldclosed(line), vim.fn.foldclosedend(line) }
  end)
  if range[1] < 0 then
    return line, line
  end
  return range[1], range[2]
end

---The screen row where the window's text starts.
---@return integer
function Side:top_row()
  local info = vim.fn.getwininfo(self.win)[1]
  return info.winrow + info.winbar
end

---The screen row where `line` starts, which must not be above the top line.
---@param line integer
---@return integer
function Side:row_of(line)
  local view = self:view()
  local row = self:top_row() + view.topfill
  line = self:fold(line)
  if line > view.topline then
    local above = api.nvim_win_text_height(
      self.win,
      { start_row = view.topline - 1, start_vcol = view.skipcol, end_row = line - 2 }
    )
    row = row + above.all + select(2, self:height(line))
  end
  return row
end

---@return table<integer, integer> rows How many filler rows of ours are above each line.
function Side:filler_rows()
  local rows = {}
  for _, mark in ipairs(self.fillers:list()) do
    local shape = self.shapes[mark[1]]
    local line = mark[2] + (shape.below and 2 or 1)
    rows[line] = (rows[line] or 0) + shape.rows
  end
  return rows
end

---@param line integer
---@param rows integer
function Side:add_filler(line, rows)
  local blank = {}
  for i = 1, rows do
    blank[i] = { { "" } }
  end
  -- A closed fold hides its lines' own virtual rows.
  local below = line > 1 and self:call(function()
    return vim.fn.foldclosed(line) > 0
  end)
  local id = self.fillers:add(line - (below and 2 or 1), { virt_lines = blank, virt_lines_above = not below })
  self.shapes[id] = { rows = rows, below = below }
end

---Makes the filler rows `wanted`, and leaves alone the marks that are right.
---@param wanted table<integer, integer> Rows above each line. It is used up.
function Side:set_fillers(wanted)
  if self.pad then
    wanted[self.pad.line] = (wanted[self.pad.line] or 0) + self.pad.rows
  end
  for _, mark in ipairs(self.fillers:list()) do
    local id, shape = mark[1], self.shapes[mark[1]]
    local line = mark[2] + (shape.below and 2 or 1)
    if wanted[line] == shape.rows and not shape.below then
      wanted[line] = nil
    else
      self.fillers:remove(id)
      self.shapes[id] = nil
    end
  end
  for line, rows in pairs(wanted) do
    self:add_filler(line, rows)
  end
end

---@param pad? { line: integer, rows: integer }
function Side:set_pad(pad)
  if vim.deep_equal(pad, self.pad) then
    return
  end
  local wanted = self:filler_rows()
  if self.pad then
    local rest = (wanted[self.pad.line] or 0) - self.pad.rows
    wanted[self.pad.line] = rest > 0 and rest or nil
  end
  self.pad = pad
  self:set_fillers(wanted)
end

---Scrolls so that `line` starts on the screen row `row`, or as near above it as can be without `may_pad`.
---@param line integer
---@param row integer
---@param may_pad boolean
function Side:place(line, row, may_pad)
  local last = self:line_count()
  local function fill(at)
    return select(2, self:height(at)) - (self.pad and self.pad.line == at and self.pad.rows or 0)
  end
  line = self:fold(math.min(line, last))
  local room = row - self:top_row()
  while room < 0 and select(2, self:fold(line)) < last do
    local below = select(2, self:fold(line)) + 1
    line, room = below, room + self:height(line) + fill(below)
  end
  while line > 1 do
    local above = self:fold(line - 1)
    local needed = fill(line) + self:height(above)
    if needed > room then
      break
    end
    line, room = above, room - needed
  end
  local natural = math.max(0, fill(line))
  room = math.max(0, may_pad and room or math.min(room, natural))
  self:set_pad(room > natural and { line = line, rows = room - natural } or nil)
  self:set_view({ topline = line, topfill = room, skipcol = 0 })
end

---@param line integer
function Side:follow_cursor(line)
  line = math.min(line, self:line_count())
  if self:cursor_line() ~= line then
    self:set_view({ lnum = line, col = 0, curswant = 0, leftcol = 0 })
  end
end

return M
