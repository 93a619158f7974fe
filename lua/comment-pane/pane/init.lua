-- :CommentPane
local config = require("comment-pane.base.config")
local events = require("comment-pane.pane.events")
local message = require("comment-pane.base.message")
local panes = require("comment-pane.pane.panes")
local windows = require("comment-pane.pane.windows")

require("comment-pane.pane.session")

local M = {}

local api = vim.api

local ARGUMENTS = { "focus", "aligned", "flow", "open", "close", "prose", "brief", "auto" }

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
    local choices = table.concat(ARGUMENTS, ", ", 1, 5)
      .. "\nThe layouts are aligned and flow, and for paragraphs prose, brief and auto"
    return message.warn(('unknown argument "%s"; use %s'):format(argument, choices))
  end
  events.update()
  local win = api.nvim_get_current_win()
  local pane, name = panes.of(win), panes.LAYOUTS[argument] and argument
  if argument == "close" or (argument == "" and (pane or panes.waiting[win])) then
    panes.waiting[win] = nil
    return pane and windows.close(pane)
  elseif pane and name then
    pane.choice.layout = name
    windows.follow(pane)
  end
  pane = pane or windows.open(win, { layout = name or config.of(api.nvim_win_get_buf(win)).pane.layout })
  events.update()
  if pane and argument == "focus" then
    api.nvim_set_current_win(win == pane.code.win and pane.comments.win or pane.code.win)
    events.update()
  end
end

return M
