-- A window's geometry: how tall its lines are, and where they stand. Lines count from 1, and rows from 0 at its top.
local M = {}

local api = vim.api

---@class comment-pane.Window
---@field win integer
local Window = {}
Window.__index = Window
M.Window = Window

---@param win integer
---@return comment-pane.Window
function M.new(win)
  return setmetatable({ win = win }, Window)
end

---@generic T
---@param action fun(): T
---@return T
function Window:call(action)
  if self.win == api.nvim_get_current_win() then
    return action()
  end
  return api.nvim_win_call(self.win, action)
end

---@return boolean
function Window:is_current()
  return self.win == api.nvim_get_current_win()
end

---@return vim.fn.winsaveview.ret
function Window:view()
  return self:call(vim.fn.winsaveview)
end

---@alias comment-pane.Top { topline: integer, topfill: integer, skipcol: integer }

---@return comment-pane.Top
function Window:top()
  local view = self:view()
  return { topline = view.topline, topfill = view.topfill, skipcol = view.skipcol }
end

---@param view vim.fn.winrestview.dict
function Window:set_view(view)
  self:call(function()
    local now = vim.fn.winsaveview()
    for name, value in pairs(view) do
      -- Restoring a view redraws the whole window, even if it is the same.
      if now[name] ~= value then
        return vim.fn.winrestview(view)
      end
    end
  end)
end

---Has the whole window drawn afresh. Neovim's reuse of rows goes wrong when many virtual ones come and go.
function Window:redraw()
  self:call(function()
    vim.fn.winrestview(vim.empty_dict())
  end)
end

---@return integer
function Window:line_count()
  return api.nvim_buf_line_count(api.nvim_win_get_buf(self.win))
end

---@return integer
function Window:cursor_line()
  return api.nvim_win_get_cursor(self.win)[1]
end

---Moves the cursor with no scroll and no redraw.
---@param line integer
---@param col? integer From 0.
function Window:move_cursor(line, col)
  line = math.max(1, math.min(line, self:line_count()))
  if col or self:cursor_line() ~= line then
    self:call(function()
      vim.fn.cursor(line, (col or 0) + 1)
    end)
  end
end

---@class comment-pane.Size
---@field top integer The screen row of its first row of text.
---@field rows integer
---@field columns integer Those for text.
---@field winbar boolean

---@return comment-pane.Size
function Window:size()
  local info = vim.fn.getwininfo(self.win)[1]
  local columns = math.max(1, info.width - info.textoff)
  return { top = info.winrow + info.winbar, rows = info.height, columns = columns, winbar = info.winbar == 1 }
end

---@param line integer
---@return integer text The rows that the line takes; none if it is concealed.
---@return integer fill The virtual rows above it.
function Window:height(line)
  local height = api.nvim_win_text_height(self.win, { start_row = line - 1, end_row = line - 1 })
  return height.all - height.fill, height.fill
end

---The rows from the start of one line's text to the start of another's, which may be the one after the last.
---@param from integer
---@param to integer
---@return integer
function Window:distance(from, to)
  if to < from then
    return -self:distance(to, from)
  end
  local count = self:line_count()
  if from == to or from > count then
    return 0
  end
  local range = { start_row = from - 1, start_vcol = 0, end_row = math.min(to, count) - 1 }
  range.end_vcol = to <= count and 0 or nil
  return api.nvim_win_text_height(self.win, range).all
end

---The closed fold around a line, or just that line.
---@param line integer
---@return integer first
---@return integer last
---@return boolean folded
function Window:fold(line)
  local range = self:call(function()
    return { vim.fn.foldclosed(line), vim.fn.foldclosedend(line) }
  end)
  if range[1] < 0 then
    return line, line, false
  end
  return range[1], range[2], true
end

---The row where the text of `line` starts. It may be outside the window.
---@param line integer
---@param view? vim.fn.winsaveview.ret
---@return integer
function Window:row_of(line, view)
  view = view or self:view()
  local top, skipped = view.topline, 0
  if view.skipcol > 0 then
    local rest = { start_row = top - 1, start_vcol = view.skipcol, end_row = top - 1 }
    skipped = self:height(top) - api.nvim_win_text_height(self.win, rest).all
  end
  return view.topfill - skipped + self:distance(top, line)
end

---The first line that starts in or below the window, if `line` starts on `row`.
---@param line integer
---@param row integer
---@return integer first It may be the one after the last.
---@return integer row
function Window:first_from(line, row)
  local count = self:line_count()
  -- The rows are carried along, so that each step measures only the lines that it passes.
  local above, below, at, at_row = 0, count + 2, line, row
  local below_row, stride = nil, math.max(1, math.abs(row))
  while true do
    if at_row >= 0 then
      below, below_row = at, at_row
    else
      above = at
    end
    if below - above == 1 then
      return math.min(below, count + 1), below_row or at_row
    end
    local to = math.floor((above + below) / 2)
    to = math.max(at - stride, math.min(at + stride, to))
    at, at_row, stride = to, at_row + self:distance(at, to), stride * 2
  end
end

---The first line from `line` on, going by `step`, that takes a row.
---@param line integer
---@param step 1|-1
---@return integer?
function Window:next_shown(line, step)
  for at = line, step > 0 and self:line_count() or 1, step do
    if self:height(at) > 0 then
      return at
    end
  end
end

---Scrolls as near as Neovim allows to where `line` starts on `row`, with no line cut off at the top.
---@param line integer
---@param row integer
function Window:scroll_to(line, row)
  local top = self:first_from(line, row)
  top = self:next_shown(top, 1) or self:next_shown(self:line_count(), -1) or 1
  local top_row = row + self:distance(line, top)
  self:set_view({ topline = top, topfill = math.max(0, math.min(top_row, (select(2, self:height(top))))), skipcol = 0 })
end

return M
