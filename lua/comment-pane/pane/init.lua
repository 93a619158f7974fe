-- :CommentPane
local events = require("comment-pane.pane.events")
local message = require("comment-pane.base.message")
local windows = require("comment-pane.pane.windows")

local M = {}

local ARGUMENTS = { "focus", "aligned", "flow", "open", "close" }

---@param typed string
---@return string[]
function M.complete(typed)
  return vim.tbl_filter(function(argument)
    return vim.startswith(argument, typed)
  end, ARGUMENTS)
end

---@param argument string
function M.command(argument)
  argument = vim.trim(argument)
  if argument ~= "" and not vim.list_contains(ARGUMENTS, argument) then
    return message.warn(('unknown argument "%s"; use %s'):format(argument, table.concat(ARGUMENTS, ", ")))
  end
  events.reconcile()
  local win = vim.api.nvim_get_current_win()
  local pane = windows.of(win)
  local layout = (argument == "aligned" or argument == "flow") and argument or nil
  if argument == "close" or (argument == "" and pane) then
    return pane and pane:close()
  elseif pane and layout then
    pane:set_layout(layout)
  end
  pane = pane or windows.open(win, layout)
  if pane and argument == "focus" then
    vim.api.nvim_set_current_win(win == pane.code.win and pane.comments.win or pane.code.win)
  end
end

return M
