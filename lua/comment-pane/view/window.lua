-- A window, and what can be asked of it without entering it. Lines count from 1.
local M = {}

local api = vim.api

---@class comment-pane.Window
---@field win integer
local Window = {}
Window.__index = Window
M.Window = Window

---@return boolean
function Window:is_current()
  return self.win == api.nvim_get_current_win()
end

---@generic T
---@param action fun(): T
---@return T
function Window:call(action)
  if self:is_current() then
    return action()
  end
  return api.nvim_win_call(self.win, action)
end

---@return vim.fn.winsaveview.ret
function Window:view()
  return self:call(vim.fn.winsaveview)
end

---@alias comment-pane.Top { topline: integer, topfill: integer, skipcol: integer }

---@param a? comment-pane.Top
---@param b comment-pane.Top
---@return boolean
function M.is_same_top(a, b)
  return a ~= nil and a.topline == b.topline and a.topfill == b.topfill and a.skipcol == b.skipcol
end

---This has the whole window drawn afresh, even if the view is the same or empty.
---@param view? vim.fn.winrestview.dict
function Window:set_view(view)
  self:call(function()
    vim.fn.winrestview(view or vim.empty_dict())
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

---@alias comment-pane.Size { rows: integer, columns: integer } The columns are those for text.

---@return comment-pane.Size
function Window:size()
  local info = vim.fn.getwininfo(self.win)[1]
  return { rows = info.height, columns = math.max(1, info.width - info.textoff) }
end

---@param line integer
---@return integer rows Those of its text; none if it is concealed.
---@return integer fill The virtual rows above it.
function Window:height(line)
  local height = api.nvim_win_text_height(self.win, { start_row = line - 1, end_row = line - 1 })
  return height.all - height.fill, height.fill
end

---The rows from the start of one line's text to the end of another's.
---@param first integer
---@param last integer
---@return integer
function Window:rows_between(first, last)
  return api.nvim_win_text_height(self.win, { start_row = first - 1, start_vcol = 0, end_row = last - 1 }).all
end

return M
