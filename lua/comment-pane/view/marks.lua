-- Extmarks that show in one window only. Neovim's way to do that is private, and changed in 0.11.
local M = {}

local api = vim.api

---The namespaces that hold no mark. One cannot be deleted, so they are used again.
---@type integer[]
local free = {}
local made = 0

---@param win integer
---@return integer namespace
local function take_namespace(win)
  if not free[1] then
    made = made + 1
    free[1] = api.nvim_create_namespace("comment-pane.window." .. made)
  end
  if api.nvim__ns_set then
    api.nvim__ns_set(free[#free], { wins = { win } })
  else
    api.nvim__win_add_ns(win, free[#free])
  end
  return table.remove(free)
end

---@param namespace integer
---@param win integer
local function release_namespace(namespace, win)
  if not api.nvim__ns_set and api.nvim_win_is_valid(win) then
    api.nvim__win_del_ns(win, namespace)
  end
  free[#free + 1] = namespace
end

---@return string? reason Why this Neovim cannot have such marks.
function M.why_unavailable()
  local win = api.nvim_get_current_win()
  local ok, why = pcall(function()
    release_namespace(take_namespace(win), win)
  end)
  if not ok then
    local cause = (api.nvim__ns_set or api.nvim__win_add_ns)
        and "fails (" .. tostring(why):match("[^\n]*"):gsub("^.-:%d+: ", "") .. ")"
      or "is missing"
    return ("Neovim's nvim__ns_set() %s, and hiding comments needs it; update the plugin"):format(cause)
  end
end

---@class comment-pane.WindowMarks
---@field win integer
---@field namespace? integer From the first mark on.
---@field buf? integer The buffer that has them.
local Marks = {}
Marks.__index = Marks

---@param win integer
---@return comment-pane.WindowMarks
function M.new(win)
  return setmetatable({ win = win }, Marks)
end

---@param line integer
---@param options vim.api.keyset.set_extmark
---@return integer id
function Marks:add(line, options)
  if not self.namespace then
    self.namespace, self.buf = take_namespace(self.win), api.nvim_win_get_buf(self.win)
  end
  options.scoped, options.strict, options.undo_restore = not api.nvim__ns_set or nil, false, false
  return api.nvim_buf_set_extmark(self.buf, self.namespace, line - 1, 0, options)
end

---@param id? integer
function Marks:remove(id)
  if id then
    api.nvim_buf_del_extmark(self.buf, self.namespace, id)
  end
end

---Removes the marks, and keeps the namespace: giving one to a window has all of it drawn afresh.
function Marks:clear()
  if self.buf and api.nvim_buf_is_valid(self.buf) then
    api.nvim_buf_clear_namespace(self.buf, self.namespace, 0, -1)
  end
end

---To be called before the window shows another buffer, and when it is done with.
function Marks:release()
  self:clear()
  if self.namespace then
    release_namespace(self.namespace, self.win)
  end
  self.namespace, self.buf = nil, nil
end

return M
