-- :Comment hide. The comments are hidden in one window with no pane, whatever buffer it shows.
local diagnostics = require("comment-pane.view.diagnostics")
local following = require("comment-pane.view.following")
local host = require("comment-pane.host")
local marks = require("comment-pane.view.marks")
local pages = require("comment-pane.view.page")
local scheduler = require("comment-pane.view.scheduler")
local sides = require("comment-pane.view.side")
local source = require("comment-pane.buffer.source")
local sync = require("comment-pane.buffer.sync")

local M = {}

local api = vim.api

---@class comment-pane.HideState
---@field how "on"|"collapse"
---@field page? comment-pane.Page
---@field sync? comment-pane.Sync
---@field flagged_for? string The diagnostics and the comments that were last compared.

---By window.
---@type table<integer, comment-pane.HideState>
M.all = {}

---@param state comment-pane.HideState
local function close(state)
  if state.page then
    state.page:close()
    state.sync:stop()
    state.page = nil
    state.sync = nil
    state.flagged_for = nil
  end
end

---@param win integer
---@return comment-pane.Page? page Unless it has given way to a pane, or the window is gone or shows another buffer.
local function page_of(win)
  local page = M.all[win].page
  local is_shown = page and page == scheduler.pages[win] and api.nvim_win_is_valid(win)
  return is_shown and page.hidden.looks.buf == api.nvim_win_get_buf(win) and page or nil
end

---@param win integer
---@param state comment-pane.HideState
---@return comment-pane.Failure?
local function follow_buffer(win, state)
  local buf = api.nvim_win_get_buf(win)
  if not page_of(win) then
    close(state)
  end
  if not scheduler.pages[win] and vim.bo[buf].buftype ~= "terminal" and not source.too_large(buf) then
    state.sync = sync.new(buf)
    local failure = state.sync:catch_up()
    state.page = pages.open(sides.new(win), state.sync.looks, { collapse = state.how == "collapse" })
    return failure
  end
end

---With no pane to show it in, a diagnostic keeps its comment from collapsing.
---@param state comment-pane.HideState
local function open_flagged(state)
  local open = state.page.hidden.open
  local key = diagnostics.version(open.looks.buf) .. " " .. open.looks:key()
  if state.how == "collapse" and key ~= state.flagged_for then
    local flagged = {}
    for _, diagnostic in ipairs(diagnostics.shown(open.looks.buf)) do
      if open.looks:is_alone(diagnostic.lnum + 1) then
        local first, last = open.looks:around(diagnostic.lnum + 1)
        for line = first, last do
          flagged[line] = true
        end
      end
    end
    if not vim.deep_equal(flagged, open.flagged) then
      state.page:invalidate()
    end
    open.flagged = flagged
    state.flagged_for = key
  end
end

---@param action fun(page: comment-pane.Page)
---@return fun() step Runs the action for the pages on screen.
local function for_each_page(action)
  return function()
    for win in pairs(M.all) do
      local page = page_of(win)
      if page and api.nvim_win_get_tabpage(win) == api.nvim_get_current_tabpage() then
        action(page)
      end
    end
  end
end

---@type comment-pane.Task
local task = {
  sync = function()
    for win, state in pairs(M.all) do
      if not api.nvim_win_is_valid(win) then
        M.set(win, "off")
      elseif api.nvim_win_get_tabpage(win) == api.nvim_get_current_tabpage() then
        follow_buffer(win, state)
        if state.page then
          state.sync:catch_up_soon()
          open_flagged(state)
        end
      end
    end
  end,
  lay_out = for_each_page(following.update),
  after_command = for_each_page(function(page)
    page.hidden.open:update()
  end),
  verify = for_each_page(function(page)
    page:verify()
  end),
}

---@param win integer
---@param how? "on"|"off"|"collapse" With none, it is turned on or off.
function M.set(win, how)
  how = how or (M.all[win] and "off" or "on")
  close(M.all[win] or {})
  M.all[win] = nil
  if how ~= "off" then
    local reason = marks.why_unavailable() or source.too_large(api.nvim_win_get_buf(win))
    M.all[win] = { how = how }
    local failure = reason and { kind = "refused", message = reason } or follow_buffer(win, M.all[win])
    if failure then
      M.set(win, "off")
      return host.report(failure)
    end
  end
  scheduler.set_task("hide", next(M.all) and task or nil)
  scheduler.update()
end

return M
