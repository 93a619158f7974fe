-- The autocommands that keep the open panes in step.
local message = require("comment-pane.base.message")
local mirrors = require("comment-pane.pane.mirror")
local windows = require("comment-pane.pane.windows")

local api = vim.api
local group = api.nvim_create_augroup("comment-pane.pane", {})

---@param events string|string[]
---@param callback fun(event: vim.api.keyset.create_autocmd.callback_args)
local function on(events, callback)
  api.nvim_create_autocmd(events, {
    group = group,
    nested = true,
    callback = function(event)
      if next(windows.all) then
        callback(event)
      end
    end,
  })
end

local reconciling = false

local function reconcile()
  if reconciling or vim.fn.getcmdwintype() ~= "" then
    return
  end
  reconciling = true
  for _, pane in ipairs(vim.tbl_values(windows.all)) do
    if not message.attempt(pane.reconcile, pane) then
      pcall(pane.close, pane)
    end
  end
  reconciling = false
end

---@param final? boolean
local function sync_edited(final)
  for _, mirror in pairs(mirrors.all) do
    if mirror.watch.untouched then
      mirror:sync(final)
    end
  end
end

on({ "TextChanged", "TextChangedI", "TextChangedP" }, function()
  sync_edited()
end)

on({ "InsertLeave", "BufWritePre" }, function()
  sync_edited(true)
end)

-- Folds and virtual lines have no event of their own. This one comes before each redraw with nothing left to do.
on("SafeState", function()
  sync_edited()
  reconcile()
end)

-- SafeState does not come while keys are waiting or a menu is open.
on({ "WinScrolled", "TextChangedP" }, reconcile)

on({ "BufEnter", "WinEnter" }, function()
  local mirror = mirrors.all[api.nvim_get_current_buf()]
  if mirror then
    mirror:sync(true)
    mirror:reflect_modified()
  end
end)

on("WinLeave", function()
  local win = api.nvim_get_current_win()
  local pane, mirror = windows.of(win), mirrors.all[api.nvim_get_current_buf()]
  if mirror and mirror:sync(true) then
    vim.bo[mirror.buf].modified = false
  end
  if pane and api.nvim_win_is_valid(pane.code.win) and api.nvim_win_is_valid(pane.comments.win) then
    local other = win == pane.code.win and pane.comments or pane.code
    -- The next keys may be for the pane, before any redraw.
    if other == pane.comments and api.nvim_win_get_buf(win) ~= pane.mirror.source then
      return reconcile()
    elseif other == pane.comments and api.nvim_buf_line_count(0) ~= pane.comments:line_count() then
      pane.mirror:sync(true)
    end
    other:follow_cursor(api.nvim_win_get_cursor(win)[1])
  end
end)

-- A buffer remembers the window options that it was left with, and a split starts with those of its window.
on("BufLeave", function()
  local pane = windows.all[api.nvim_get_current_win()]
  if pane then
    pane:set_unwrapped(false)
  end
end)
on("WinNew", function()
  local pane = windows.all[vim.fn.win_getid(vim.fn.winnr("#"))]
  if pane and pane.unwrapped and api.nvim_get_current_buf() == pane.mirror.source then
    vim.wo[0][0].wrap = true
  end
end)

on("BufWinEnter", function()
  local pane = windows.all[api.nvim_get_current_win()]
  if pane and api.nvim_get_current_buf() ~= pane.mirror.source then
    vim.schedule(reconcile)
  end
end)

on("QuitPre", function()
  local win = api.nvim_get_current_win()
  local pane = windows.of(win)
  sync_edited(true)
  if pane and win == pane.comments.win then
    vim.bo[pane.mirror.buf].modified = false
  elseif pane then
    -- With the pane gone, :quit sees the windows that the user counts. If it then refuses, the pane comes back.
    pane:close()
    vim.schedule(function()
      if api.nvim_win_is_valid(win) and not windows.of(win) and vim.v.exiting == vim.NIL then
        windows.open(win, pane.layout)
      end
    end)
  end
end)

on("WinClosed", function(event)
  local win = tonumber(event.match) --[[@as integer]]
  local pane = windows.of(win)
  if pane and win == pane.comments.win then
    pane:close(true)
  elseif pane then
    pane:set_unwrapped(false)
    vim.schedule(reconcile)
  end
end)

on("VimResized", function()
  for _, pane in pairs(windows.all) do
    if api.nvim_win_is_valid(pane.code.win) and api.nvim_win_is_valid(pane.comments.win) then
      pane:fit()
    end
  end
end)

return { reconcile = reconcile }
