-- One of a pane's two windows: its filler rows, and a view that is set to match the other's.
local drawing = require("comment-pane.view.drawing")
local loans = require("comment-pane.view.window_options")
local marks = require("comment-pane.view.marks")
local windows = require("comment-pane.view.window")

local M = {}

local api = vim.api
---Neovim 0.10 leaves rows behind when it scrolls a window with folds and filler.
local SCROLLS_WELL = vim.fn.has("nvim-0.11") == 1

---@class comment-pane.Side: comment-pane.Window
---@field highlights comment-pane.WindowMarks
---@field fillers comment-pane.WindowMarks
---@field pads comment-pane.WindowMarks
---@field pad? { line: integer, rows: integer } Extra filler at the top, beside the end of a line on the other side.
local Side = setmetatable({}, windows.Window)
Side.__index = Side

---@param win integer
---@return comment-pane.Side
function M.new(win)
  local side = setmetatable(windows.new(win), Side) --[[@as comment-pane.Side]]
  side.highlights, side.fillers, side.pads = marks.new(win, "current"), marks.new(win, "fill"), marks.new(win, "pad")
  return side
end

function Side:clear()
  self.highlights:clear()
  self.fillers:clear()
  self.pads:clear()
  self.pad, drawing.blank[self.win] = nil, nil
end

local BLANK_ROW = { { "" } }

---Puts blank rows above a line.
---@param line integer
---@param rows integer
---@param into? comment-pane.WindowMarks
---@return boolean drawn Nothing can be drawn after the last line, or between two closed folds.
function Side:fill(line, rows, into)
  local at = self:next_shown(line, 1)
  -- A closed fold hides its lines' own virtual rows.
  local is_folded = at ~= nil and select(3, self:fold(at))
  at = is_folded and self:next_shown(line - 1, -1) or not is_folded and at
  if not at or (is_folded and select(3, self:fold(at))) then
    return false
  end
  local blank = {}
  for i = 1, rows do
    blank[i] = BLANK_ROW
  end
  (into or self.fillers):add(at, { virt_lines = blank, virt_lines_above = not is_folded })
  return true
end

---@param pad? { line: integer, rows: integer }
function Side:set_pad(pad)
  if pad or self.pad then
    self.pads:clear()
    self.pad = pad and self:fill(pad.line, pad.rows, self.pads) and pad or nil
  end
end

---A pad is only for the top of the window.
function Side:drop_passed_pad()
  if self.pad and self.pad.line ~= self:view().topline then
    self:set_pad(nil)
  end
end

---Neovim always shows some line, and all of it. One that ought to be outside the window is drawn blank.
---@param blank boolean
function Side:set_blank(blank)
  if blank ~= (drawing.blank[self.win] == true) then
    drawing.blank[self.win] = blank or nil
    marks.redraw(api.nvim_win_get_buf(self.win), 1, vim.v.maxcol)
  end
end

---@return boolean
function Side:is_blank()
  return drawing.blank[self.win] == true
end

---Setting a view redraws the whole window. After CTRL-E and CTRL-Y, only the rows that came in are drawn.
---@param view vim.fn.winsaveview.ret
---@param top integer
---@param topfill integer
---@param rows integer The window's.
---@return boolean scrolled
function Side:scroll_by_keys(view, top, topfill, rows)
  if
    not SCROLLS_WELL
    or math.abs(top - view.topline) > rows
    or self:is_current()
    or api.nvim_get_mode().mode ~= "n"
  then
    return false
  end
  local steps = self:row_of(top, view) - topfill
  if steps ~= 0 and not vim.wo[self.win].smoothscroll then
    -- A step is then a line, or a row of filler.
    local range =
      { start_row = math.min(top, view.topline) - 1, start_vcol = 0, end_row = math.max(top, view.topline) - 1 }
    local filler = api.nvim_win_text_height(self.win, range).fill
    steps = top - view.topline + (top > view.topline and filler or -filler) + view.topfill - topfill
  end
  if steps == 0 or math.abs(steps) >= rows then
    return false
  end
  self:call(function()
    vim.cmd(("noautocmd silent! normal! %d%s"):format(math.abs(steps), steps > 0 and "\5" or "\25"))
  end)
  return true
end

---@param top integer
---@param topfill integer
---@param rows integer The window's.
function Side:set_top(top, topfill, rows)
  -- Neovim cuts the filler until the whole top line fits. A line that does not wrap always does.
  local is_cut = topfill + self:height(top) > rows and vim.wo[self.win].wrap
  local view = self:view()
  if not is_cut and self:scroll_by_keys(view, top, topfill, rows) then
    view = self:view()
  end
  if view.topline ~= top or view.topfill ~= topfill or view.skipcol ~= 0 then
    if is_cut then
      loans.set_quietly(self.win, "wrap", false)
    end
    self:set_view({ topline = top, topfill = topfill, skipcol = 0 })
    if is_cut then
      loans.set_quietly(self.win, "wrap", true)
    end
  end
end

---Scrolls so that `line` starts on `row`, which may be outside the window.
---@param line integer
---@param row integer
function Side:place(line, row)
  self:set_pad(nil)
  local size, count = self:size(), self:line_count()
  local top, top_row = self:first_from(line, row)
  while top <= count do
    local rows, fill = self:height(top)
    if rows > 0 or (top_row > 0 and top_row <= fill) then
      break
    end
    top, top_row = top + 1, top_row + self:distance(top, top + 1)
  end
  local fill = top <= count and select(2, self:height(top)) or 0

  local above = top_row > fill and vim.wo[self.win].smoothscroll and not self:is_current() and top > 1 and top - 1
  local cut = above and self:height(above) - (top_row - fill) or 0
  self:set_blank(cut <= 0 and (top > count or top_row >= size.rows))
  if cut > 0 then
    self:scroll_by_keys(self:view(), above, -cut, size.rows)
    self:set_view({ topline = above, topfill = 0, skipcol = cut * size.columns })
  elseif top > count then
    self:set_top(count, 0, size.rows)
  else
    top_row = math.min(top_row, size.rows - 1)
    self:set_pad(top_row > fill and { line = top, rows = top_row - fill } or nil)
    self:set_top(top, top_row, size.rows)
  end
end

return M
