-- Extmarks that show in one window only. Neovim's way to do that is private, and changed in 0.11.
local message = require("comment-pane.base.message")

local M = {}

local api = vim.api

---@return boolean available If not, the user is told.
function M.are_available()
  if not (api.nvim__ns_set or api.nvim__win_add_ns) then
    message.warn_once("this Neovim has no nvim__ns_set(), which hiding comments and the pane need; update the plugin")
    return false
  end
  return true
end

---@class comment-pane.WindowMarks
---@field win integer
---@field namespace integer
---@field buf? integer The buffer that has the marks.
local Marks = {}
Marks.__index = Marks

---@param win integer
---@param name string
---@return comment-pane.WindowMarks
function M.new(win, name)
  local namespace = api.nvim_create_namespace(("comment-pane.%s.%d"):format(name, win))
  if api.nvim__ns_set then
    api.nvim__ns_set(namespace, { wins = { win } })
  else
    api.nvim__win_add_ns(win, namespace)
  end
  return setmetatable({ win = win, namespace = namespace }, Marks)
end

---@param line integer
---@param options vim.api.keyset.set_extmark
function Marks:add(line, options)
  self.buf = self.buf or api.nvim_win_get_buf(self.win)
  options.scoped, options.strict, options.undo_restore = not api.nvim__ns_set or nil, false, false
  api.nvim_buf_set_extmark(self.buf, self.namespace, line - 1, 0, options)
end

function Marks:clear()
  if self.buf and api.nvim_buf_is_valid(self.buf) then
    api.nvim_buf_clear_namespace(self.buf, self.namespace, 0, -1)
  end
  self.buf = nil
end

local scratch = api.nvim_create_namespace("comment-pane.redraw")

---Has lines drawn again, by putting a highlight on them and taking it off.
---@param buf integer
---@param first integer
---@param last integer
function M.redraw(buf, first, last)
  local count = api.nvim_buf_is_loaded(buf) and api.nvim_buf_line_count(buf) or 0
  if first <= count then
    local mark = { end_row = math.min(last, count) - 1, end_col = 0, hl_group = "Normal", strict = false }
    api.nvim_buf_del_extmark(buf, scratch, api.nvim_buf_set_extmark(buf, scratch, first - 1, 0, mark))
  end
end

return M
