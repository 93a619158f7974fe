-- Extmarks that show in one window only. Neovim's way to do that is private, and changed in 0.11.
local M = {}

local api = vim.api

---The namespaces that hold no mark. One cannot be deleted, so they are used again.
---@type integer[]
local free = {}
local made = 0

---@class comment-pane.WindowMarks
---@field win integer
---@field ids table<integer, true> Clearing a namespace would walk through all the marks of the buffer.
---@field namespace? integer From the first mark on.
---@field buf? integer The buffer that has them.
local Marks = {}
Marks.__index = Marks

---@param win integer
---@return comment-pane.WindowMarks
function M.new(win)
  return setmetatable({ win = win, ids = {} }, Marks)
end

function Marks:take_namespace()
  if not free[1] then
    made = made + 1
    free[1] = api.nvim_create_namespace("comment-pane.window." .. made)
  end
  if api.nvim__ns_set then
    api.nvim__ns_set(free[#free], { wins = { self.win } })
  else
    api.nvim__win_add_ns(self.win, free[#free])
  end
  self.namespace = table.remove(free)
  self.buf = api.nvim_win_get_buf(self.win)
end

---@param line integer
---@param options vim.api.keyset.set_extmark
---@return integer id
function Marks:add(line, options)
  if not self.namespace then
    self:take_namespace()
  end
  options.strict = false
  options.undo_restore = false
  if not api.nvim__ns_set then
    options.scoped = true
  end
  local id = api.nvim_buf_set_extmark(self.buf, self.namespace, line - 1, 0, options)
  self.ids[id] = true
  return id
end

---@param id? integer
function Marks:remove(id)
  if self.ids[id] and api.nvim_buf_is_valid(self.buf) then
    self.ids[id] = nil
    api.nvim_buf_del_extmark(self.buf, self.namespace, id)
  end
end

---Removes the marks, and keeps the namespace: giving one to a window has all of it drawn afresh.
function Marks:clear()
  for id in pairs(self.ids) do
    self:remove(id)
  end
  self.ids = {}
end

---To be called before the window shows another buffer, and when it is done with.
function Marks:release()
  self:clear()
  if self.namespace and not api.nvim__ns_set and api.nvim_win_is_valid(self.win) then
    api.nvim__win_del_ns(self.win, self.namespace)
  end
  if self.namespace then
    table.insert(free, self.namespace)
  end
  self.namespace = nil
  self.buf = nil
end

---@return string? reason Why this Neovim cannot have such marks.
function M.why_unavailable()
  local trial = M.new(api.nvim_get_current_win())
  local ok, why = pcall(trial.take_namespace, trial)
  trial:release()
  local cause = (api.nvim__ns_set or api.nvim__win_add_ns)
      and "fails (" .. tostring(why):match("[^\n]*"):gsub("^.-:%d+: ", "") .. ")"
    or "is missing"
  return not ok and ("Neovim's nvim__ns_set() %s, and hiding comments needs it; update the plugin"):format(cause) or nil
end

return M
