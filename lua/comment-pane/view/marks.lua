-- Extmarks that show in one window only. Neovim's way to do that is experimental, and changed in 0.11.
local M = {}

local api = vim.api
local is_old = api.nvim__ns_set == nil

---@class comment-pane.WindowMarks
---@field win integer
---@field namespace integer
---@field buf? integer The buffer that has the marks.
local Marks = {}
Marks.__index = Marks

---@param win integer
---@return comment-pane.WindowMarks
function M.new(win)
  local namespace = api.nvim_create_namespace("")
  if is_old then
    api.nvim__win_add_ns(win, namespace)
  else
    api.nvim__ns_set(namespace, { wins = { win } })
  end
  return setmetatable({ win = win, namespace = namespace }, Marks)
end

---@param row integer
---@param options vim.api.keyset.set_extmark
---@return integer id
function Marks:add(row, options)
  self.buf = api.nvim_win_get_buf(self.win)
  options.scoped, options.strict = is_old or nil, false
  return api.nvim_buf_set_extmark(self.buf, self.namespace, row, 0, options)
end

---@return [integer, integer, integer][] marks The id, row and column of each.
function Marks:list()
  return self.buf and api.nvim_buf_get_extmarks(self.buf, self.namespace, 0, -1, {}) or {}
end

---@param id integer
function Marks:remove(id)
  api.nvim_buf_del_extmark(self.buf, self.namespace, id)
end

function Marks:clear()
  if self.buf and api.nvim_buf_is_valid(self.buf) then
    api.nvim_buf_clear_namespace(self.buf, self.namespace, 0, -1)
  end
  self.buf = nil
end

return M
