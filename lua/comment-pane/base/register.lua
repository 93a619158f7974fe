local M = {}

---Puts lines in a register, and makes it the one that `p` puts.
---@param name string
---@param lines string[]
---@param linewise boolean
function M.keep(name, lines, linewise)
  -- In a list for a register, a newline stands for NUL.
  local contents = vim.tbl_map(function(line)
    return (line:gsub("%z", "\n"))
  end, lines)
  vim.fn.setreg(name, contents, linewise and "l" or "c")
  if name:find("[+*]") then
    vim.fn.setreg('"', contents, linewise and "l" or "c")
  elseif name:find("%w") then
    vim.fn.setreg('"', { points_to = name:lower() })
  end
end

return M
