-- Unnamed buffers that stand in for a file, where Neovim can only answer for a buffer.
local M = {}

local api = vim.api

---@return integer buf
function M.create()
  return api.nvim_create_buf(false, true)
end

---@param buf integer
function M.wipe(buf)
  if api.nvim_buf_is_valid(buf) then
    vim.cmd.bwipeout({ args = { tostring(buf) }, bang = true, mods = { noautocmd = true, silent = true } })
  end
end

---Runs `action` with `buf` as the current buffer, and without the autocommands of an event.
---@param buf integer
---@param event string
---@param action fun()
function M.run_without(buf, event, action)
  local ignored = vim.o.eventignore
  vim.o.eventignore = ignored == "" and event or ignored .. "," .. event
  local ok, problem = pcall(api.nvim_buf_call, buf, action)
  vim.o.eventignore = ignored
  if not ok then
    error(problem, 0)
  end
end

return M
