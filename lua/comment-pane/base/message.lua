local M = {}

---How many warnings have been put off.
local waiting = 0

---One of several lines brings a prompt, which must not hold up what is under way. It and those after it come later.
---@param text string
function M.warn(text)
  local function show()
    vim.notify("comment-pane: " .. text, vim.log.levels.WARN)
  end
  if waiting == 0 and not text:find("\n") then
    return show()
  end
  waiting = waiting + 1
  vim.schedule(function()
    waiting = waiting - 1
    show()
  end)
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
