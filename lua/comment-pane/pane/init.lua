-- :CommentPane
local aside = require("comment-pane.pane.aside")
local config = require("comment-pane.base.config")
local events = require("comment-pane.pane.events")
local message = require("comment-pane.base.message")
local panes = require("comment-pane.pane.panes")
local room = require("comment-pane.pane.room")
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

---@param win integer
---@return string
local function default_layout(win)
  return config.of(api.nvim_win_get_buf(win)).pane.layout
end

---@param choice comment-pane.Choice
---@param layout string
local function choose_layout(choice, layout)
  choice.layout = layout
  choice.is_automatic = nil
end

---Opens a pane, whatever the room. One that is aside comes back with what was chosen for it.
---@param win integer
---@param layout? string
---@return comment-pane.Pane?
local function open(win, layout)
  local waiting = panes.aside[win]
  if not waiting then
    return windows.open(win, { choice = { layout = layout or default_layout(win) } })
  end
  if layout and layout ~= waiting.choice.layout then
    waiting.layout = nil
  end
  if layout then
    choose_layout(waiting.choice, layout)
  end
  return aside.bring_back(win)
end

---Lets a window's pane stay in the room that it has now.
---@param win integer
local function accept_room(win)
  local pane = panes.of(win)
  if pane then
    local code = pane.code.win
    room.accept(code, pane.choice, api.nvim_win_get_width(code) + api.nvim_win_get_width(pane.comments.win) + 1)
  elseif panes.aside[win] then
    room.accept(win, panes.aside[win].choice, api.nvim_win_get_width(win))
  end
end

---Whether the bare command closes. It opens a pane that is aside only for lack of room, since the user sees none.
---@param win integer
---@return boolean
local function toggles_off(win)
  return panes.of(win) ~= nil or (panes.aside[win] ~= nil and aside.must_wait(win))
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
  local pane = panes.of(win)
  if argument == "close" or (argument == "" and toggles_off(win)) then
    windows.set_aside(win, nil)
    return pane and windows.close(pane)
  end
  local layout = panes.LAYOUTS[argument] and argument
  if not pane then
    pane = open(win, layout)
    accept_room(win)
  elseif layout then
    choose_layout(pane.choice, layout)
    windows.follow(pane)
    accept_room(win)
  end
  events.update()
  if pane and argument == "focus" then
    api.nvim_set_current_win(win == pane.code.win and pane.comments.win or pane.code.win)
    events.update()
  end
end

---For `auto_open`: gives a window a pane that is there while there is room, unless it has one.
---@param win integer
function M.open_by_itself(win)
  events.update()
  if panes.of(win) or panes.aside[win] then
    return
  end
  local reason = windows.why_no_pane(api.nvim_win_get_buf(win))
  if reason then
    return message.warn("no pane: " .. reason)
  end
  windows.set_aside(win, { choice = { layout = default_layout(win), is_automatic = true } })
  events.update()
end

return M
