-- Keeps the open panes in step as things happen.
local aside = require("comment-pane.pane.aside")
local crossing = require("comment-pane.pane.crossing")
local diagnostics = require("comment-pane.pane.diagnostics")
local forward = require("comment-pane.pane.forward")
local growth = require("comment-pane.pane.growth")
local layout = require("comment-pane.pane.layout")
local message = require("comment-pane.base.message")
local mirrors = require("comment-pane.pane.mirror")
local panes = require("comment-pane.pane.panes")
local placement = require("comment-pane.pane.placement")
local quitting = require("comment-pane.pane.quitting")
local scheduler = require("comment-pane.view.scheduler")
local source = require("comment-pane.buffer.source")
local windows = require("comment-pane.pane.windows")

local M = {}

local api = vim.api

---A pane that fails is closed, or it would fail again at every key. But not under the user, whose next keys are text.
---@param action fun(pane: comment-pane.Pane)
local function for_each_pane(action)
  for _, pane in ipairs(vim.tbl_values(panes.open)) do
    local ok, why = pcall(action, pane)
    if not ok then
      vim.schedule(function()
        message.warn_once("internal error: " .. tostring(why))
        if not pane.mirror:is_current() then
          pcall(windows.close, pane)
        end
      end)
    end
  end
end

---@param action fun(pane: comment-pane.Pane)
---@return fun() step Runs the action for the panes on screen.
local function on_screen(action)
  local function if_on_screen(pane)
    return panes.is_whole(pane)
      and api.nvim_win_get_tabpage(pane.code.win) == api.nvim_get_current_tabpage()
      and action(pane)
  end
  return function()
    for_each_pane(if_on_screen)
  end
end

---Catches up with whatever has happened to a pane's windows.
---@param pane comment-pane.Pane
local function keep_up(pane)
  if panes.is_whole(pane) and (pane.mirror:is_in_step() or not source.too_large(pane.mirror.source)) then
    local needs_fitting, split = placement.keep(pane)
    if aside.lacks_room(pane) then
      aside.give_way(pane, split)
    elseif needs_fitting then
      placement.fit(pane)
    end
  elseif windows.reconcile(pane) then
    local reason = windows.why_no_pane(api.nvim_win_get_buf(pane.code.win))
    if reason then
      aside.step_aside_for(pane, reason)
    elseif aside.lacks_room(pane) then
      aside.give_way(pane)
    else
      windows.follow(pane)
    end
  end
end

local grow = on_screen(growth.update)

---@type comment-pane.Task
local task = {
  sync = function()
    if vim.fn.getcmdwintype() == "" and vim.v.exiting == vim.NIL then
      for_each_pane(keep_up)
      aside.update()
    end
    for _, mirror in pairs(mirrors.all) do
      mirror:sync_soon()
      diagnostics.copy(mirror)
    end
    local pane = panes.here()
    if pane then
      forward.catch_up(pane)
    end
    grow()
    if not next(panes.open) and not next(panes.aside) then
      scheduler.set_task("pane", nil)
    end
  end,
  lay_out = on_screen(layout.update),
  after_command = on_screen(layout.after_command),
  verify = on_screen(layout.verify),
}

---Brings every pane up to date, and keeps it so.
function M.update()
  scheduler.set_task("pane", task)
  scheduler.update()
end

local group = api.nvim_create_augroup("comment-pane.pane", {})

---@param events string|string[]
---@param callback fun(event: vim.api.keyset.create_autocmd.callback_args)
local function on(events, callback)
  api.nvim_create_autocmd(events, {
    group = group,
    nested = true,
    callback = function(event)
      if next(mirrors.all) then
        callback(event)
      end
    end,
  })
end

on("BufWritePre", quitting.before_write)
on("BufWritePost", function(event)
  quitting.after_write(event.buf)
end)
on("QuitPre", quitting.before_quit)
on("ExitPre", quitting.before_exit)

on("BufFilePost", function(event)
  for _, mirror in pairs(mirrors.all) do
    if mirror.source == event.buf then
      mirror:rename()
    end
  end
end)

---The window that was left last.
local left = 0

on("WinLeave", function()
  left = api.nvim_get_current_win()
  local pane = panes.here()
  if pane then
    forward.leave(pane)
  elseif panes.open[left] and not panes.is_whole(panes.open[left]) then
    -- The next keys may be for the pane, before any redraw.
    scheduler.update()
  end
end)

on("WinEnter", function()
  local win = api.nvim_get_current_win()
  local pane = panes.of(win)
  if not pane or not panes.is_whole(pane) then
    return
  elseif pane.mirror:is_current() then
    forward.enter(pane)
    if left == pane.code.win then
      crossing.to_comments(pane, win)
    end
  elseif left ~= win and panes.of(left) == pane and api.nvim_win_is_valid(left) then
    crossing.to_code(pane, left)
  end
end)

-- Neovim draws a new size at once, with the code squeezed beside the pane's fixed width. On 0.12 that may also move the
-- cursor, if the code is left a single column.
on("VimResized", M.update)

on("WinNew", function()
  local pane = panes.of(vim.fn.win_getid(vim.fn.winnr("#")))
  if pane then
    pane.split = api.nvim_get_current_win()
  end
end)

on("WinClosed", function(event)
  local win = tonumber(event.match) --[[@as integer]]
  local pane = panes.of(win)
  if pane and win == pane.comments.win then
    windows.close(pane, { keep_window = true })
  end
end)

return M
