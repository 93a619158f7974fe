local M = {}

---Each further line is a message of its own, since one of several lines would bring a prompt.
---@param text string
function M.warn(text)
  for line in ("comment-pane: " .. text):gmatch("[^\n]+") do
    vim.notify(line, vim.log.levels.WARN)
  end
end

---@param text string
function M.tell(text)
  vim.notify("comment-pane: " .. text, vim.log.levels.INFO)
end

---@type table<string, true>
local said = {}

---@param text string
function M.warn_once(text)
  if not said[text] then
    said[text] = true
    M.warn(text)
  end
end

---Runs something that Neovim may refuse, and shows its reason without a stack trace.
---@param action function
---@param ... any
---@return boolean succeeded
function M.attempt(action, ...)
  local ok, why = pcall(action, ...)
  if not ok then
    local line = tostring(why):match("[^\n]*")
    M.warn(line:match("E%d+: .*") or (line:gsub("^.-:%d+: ", "")))
  end
  return ok
end

return M
