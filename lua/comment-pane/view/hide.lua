-- :Comment hide. The comments are hidden in one window with no pane, whatever buffer it shows.
local arranging = require("comment-pane.view.arranging")
local comments = require("comment-pane.view.comments")
local frames = require("comment-pane.view.scheduler")
local hidings = require("comment-pane.view.hidden_window")
local host = require("comment-pane.host")
local marks = require("comment-pane.view.marks")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api

---@class comment-pane.Hidden
---@field how "on"|"collapse"
---@field hiding? comment-pane.Hiding
---@field top? integer The top line at the last update.

---By window.
---@type table<integer, comment-pane.Hidden>
M.all = {}

---@param hidden comment-pane.Hidden
local function show(hidden)
  if hidden.hiding then
    hidden.hiding:stop()
    hidden.hiding.comments:stop()
    hidden.hiding = nil
  end
end

---Follows the window to another buffer, and gives way to a pane.
---@param win integer
---@param hidden comment-pane.Hidden
local function attach(win, hidden)
  local buf = api.nvim_win_get_buf(win)
  if hidden.hiding and (hidden.hiding ~= hidings.all[win] or hidden.hiding.comments.buf ~= buf) then
    show(hidden)
  end
  if not hidings.all[win] and vim.bo[buf].buftype ~= "terminal" and not source.too_large(buf) then
    hidden.hiding = hidings.start(win, comments.follow(buf), { collapse = hidden.how == "collapse" })
  end
end

---@param hidden comment-pane.Hidden
---@param hiding comment-pane.Hiding
local function arrange(hidden, hiding)
  hiding:follow_cursor()
  local top, is_laid = hiding.window:view().topline, hiding:is_laid(true)
  if not is_laid or top ~= hidden.top then
    arranging.arrange(hiding, {
      window = hiding.window,
      line_of = function(line)
        return line
      end,
      lay = function(line, heading)
        hiding:lay(line, { heading = heading })
      end,
    }, is_laid, top - (hidden.top or top))
    hiding:seal()
    hidden.top = hiding.window:view().topline
  end
end

---@type comment-pane.Listener
local listener = {}

function listener.update(moment)
  for win, hidden in pairs(M.all) do
    if not api.nvim_win_is_valid(win) then
      M.set(win, "off")
    elseif api.nvim_win_get_tabpage(win) == api.nvim_get_current_tabpage() then
      if moment ~= "drawing" then
        attach(win, hidden)
      end
      local hiding = hidden.hiding
      if hiding and hiding == hidings.all[win] and hiding.comments.buf == api.nvim_win_get_buf(win) then
        if moment ~= "drawing" then
          hiding.comments:refresh_soon(function() end)
        end
        arrange(hidden, hiding)
      end
    end
  end
end

function listener.was_altered()
  return vim.iter(vim.tbl_values(M.all)):any(function(hidden)
    local hiding = hidden.hiding
    return hiding
      and hiding == hidings.all[hiding.window.win]
      and api.nvim_win_is_valid(hiding.window.win)
      and hiding:was_altered()
  end)
end

---@param win integer
---@param how? "on"|"off"|"collapse" With none, it is turned on or off.
function M.set(win, how)
  how = how or (M.all[win] and "off" or "on")
  show(M.all[win] or {})
  local hidden = how ~= "off" and marks.are_available() and { how = how } or nil
  M.all[win] = hidden
  frames.listen("hide", next(M.all) and listener or nil)
  if hidden then
    attach(win, hidden)
    local too_large = source.too_large(api.nvim_win_get_buf(win))
    local failure = too_large and { kind = "refused", message = too_large }
      or hidden.hiding and select(2, hidden.hiding.comments:refresh())
    if failure then
      M.set(win, "off")
      return host.report(failure)
    end
    frames.run()
  end
end

return M
