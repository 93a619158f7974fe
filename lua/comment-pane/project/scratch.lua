-- Unnamed buffers that stand in for a file, where Neovim can only answer for a buffer.
local M = {}

local api = vim.api

---@return integer buf
function M.create()
  local buf = api.nvim_create_buf(false, true)
  vim.bo[buf].undolevels = -1
  return buf
end

---@param buf integer
function M.wipe(buf)
  if api.nvim_buf_is_valid(buf) then
    vim.cmd.bwipeout({ args = { tostring(buf) }, bang = true, mods = { noautocmd = true, silent = true } })
  end
end

---Runs `action` in a new buffer, without the autocommands of an event.
---@generic T
---@param event string
---@param action fun(buf: integer): T
---@return T
function M.run(event, action)
  local buf, ignored, result = M.create(), vim.o.eventignore, nil
  vim.o.eventignore = ignored == "" and event or ignored .. "," .. event
  local ok, problem = pcall(api.nvim_buf_call, buf, function()
    result = action(buf)
  end)
  vim.o.eventignore = ignored
  M.wipe(buf)
  return ok and result or error(problem, 0)
end

return M
