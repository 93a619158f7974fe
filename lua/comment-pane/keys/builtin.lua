-- Neovim's own gc, which stands in while there is no host. Its module is private, and may be gone in another release.
local message = require("comment-pane.base.message")

local M = {}

---@param name string
---@return function?
local function find(name)
  local ok, found = pcall(function()
    return require("vim._comment")[name]
  end)
  if ok and type(found) == "function" then
    return found
  end
  message.warn("this Neovim's own gc cannot stand in for the host; see :checkhealth comment-pane")
end

---@param first integer From 1.
---@param last integer
function M.toggle_lines(first, last)
  local toggle_lines = find("toggle_lines")
  if toggle_lines then
    message.attempt(toggle_lines, first, last)
  end
end

---The keys that select the comment lines around the cursor, if Neovim can.
---@return string?
function M.object_keys()
  return find("textobject") and vim.keycode("<Cmd>lua require('vim._comment').textobject()<CR>")
end

return M
