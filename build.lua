-- Does what `npm run setup` does. lazy.nvim runs this file by itself after an install or an update, in a coroutine, and
-- shows what it yields or raises. Anyone else can dofile() it, and waits.
local root = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h")
local node = dofile(root .. "/lua/comment-pane/host/node.lua")
local thread, is_main = coroutine.running()
local can_yield = thread ~= nil and not is_main

---@return string? problem
local function build()
  local config = package.loaded["comment-pane.base.config"]
  local path, problem = node.find(config and config.global().node)
  if not path then
    return problem
  end
  local result
  local options = { cwd = node.folder(), env = { PWD = node.folder() }, text = true }
  vim.system({ path, root .. "/scripts/setup.js" }, options, function(completed)
    result = completed
  end)
  while not result do
    local _, why = vim.wait(20, function()
      return result ~= nil
    end, 20, true)
    if why == -2 then
      return "it was interrupted"
    elseif can_yield then
      coroutine.yield()
    end
  end
  if result.code ~= 0 or result.signal ~= 0 then
    return vim.trim(result.stderr)
  end
end

local say = can_yield and coroutine.yield or vim.notify
say("comment-pane: running `npm run setup`")
local problem = build()
if problem then
  local text = ("comment-pane: `npm run setup` failed in %s:\n%s"):format(root, problem)
  if can_yield then
    error(text, 0)
  end
  vim.notify(text, vim.log.levels.WARN)
end
