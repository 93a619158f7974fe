-- Makes the failure of a command that Lua has run a Vim error, which stops the rest of the line, a mapping or a macro.
local M = {}

local api = vim.api

---@param command string
---@return string? failure Vim's message. There is none under :silent!.
function M.try(command)
  local ok, why = pcall(api.nvim_command, command)
  if not ok then
    local line = tostring(why):match("[^\n]*")
    return line:match("Vim%(%a+%):(.*)") or line:match("Vim:(.*)") or line
  end
end

---@param failure? string
function M.raise(failure)
  if failure and vim.fn.has("nvim-0.11") == 1 then
    api.nvim_echo({ { failure } }, true, { err = true })
  elseif failure then
    api.nvim_err_writeln(failure)
  end
end

---For Vim script to :execute. A plain error in an autocommand or a function does not stop the line that ran it, but an
---uncaught exception does.
---@param failure? string
---@return string command
function M.as_exception(failure)
  return failure and ("try | echoerr %s | endtry"):format(vim.fn.string(failure)) or ""
end

return M
