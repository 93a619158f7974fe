-- The open panes: each is a code window and the window of its comments.
local config = require("comment-pane.base.config")
local dressing = require("comment-pane.pane.options")
local forwarding = require("comment-pane.pane.forward.keys")
local layout = require("comment-pane.pane.layout")
local message = require("comment-pane.base.message")
local mirrors = require("comment-pane.pane.mirror")
local side = require("comment-pane.pane.layout.side")
local source = require("comment-pane.buffer.source")
local veil = require("comment-pane.view.hiding")

local M = {}

local api = vim.api

---@class comment-pane.Pane
---@field code comment-pane.Side
---@field comments comment-pane.Side
---@field mirror comment-pane.Mirror
---@field layout "aligned"|"flow"
---@field unwrapped? boolean The flow layout has turned 'wrap' off in the code window.
---@field line? integer The cursor's line at the last layout.
---@field ticks? string
---@field highlighted? string
local Pane = {}
Pane.__index = Pane

---By the code window.
---@type table<integer, comment-pane.Pane>
M.all = {}

---@param win integer Either of its windows.
---@return comment-pane.Pane?
function M.of(win)
  for _, pane in pairs(M.all) do
    if pane.code.win == win or pane.comments.win == win then
      return pane
    end
  end
end

---A hidden comment would still wrap, and leave blank rows in code that is to keep its density.
---@param unwrap boolean
function Pane:set_unwrapped(unwrap)
  local win = self.code.win
  if api.nvim_win_is_valid(win) and (unwrap and vim.wo[win].wrap or not unwrap and self.unwrapped) then
    vim.wo[win][0].wrap, self.unwrapped = not unwrap, unwrap
  end
end

---@param name "aligned"|"flow"
function Pane:set_layout(name)
  self.layout, self.highlighted = name, nil
  self.code:clear()
  self.comments:clear()
  self:set_unwrapped(name == "flow")
  -- In flow the pane's view is set for it, and 'scrolloff' would move it again.
  vim.wo[self.comments.win][0].scrolloff = name == "flow" and 0 or vim.wo[self.code.win].scrolloff
  layout.update(self)
end

function Pane:fit()
  local room = api.nvim_win_get_width(self.code.win) + api.nvim_win_get_width(self.comments.win) + 1
  api.nvim_win_set_width(self.comments.win, dressing.width(self.mirror, room))
end

function Pane:present()
  forwarding.attach(self.mirror)
  dressing.dress(self)
  veil.set(self.code.win, "pane", self.mirror.source)
  self:set_layout(self.layout)
end

---@param buf integer
---@return comment-pane.Mirror?
local function filled_mirror(buf)
  local reason = source.too_large(buf)
  if vim.bo[buf].buftype == "terminal" or mirrors.all[buf] then
    reason = "this window does not show a source file"
  end
  if reason then
    return message.warn("no pane: " .. reason)
  end
  local mirror = mirrors.hold(buf)
  if mirror:sync(true) then
    return mirror
  end
  mirror:release()
end

---Closes the pane's window too, unless `keep_window` or it is closing anyway.
---@param keep_window? boolean
function Pane:close(keep_window)
  if M.all[self.code.win] ~= self then
    return
  end
  M.all[self.code.win] = nil
  self.code:clear()
  self.comments:clear()
  self:set_unwrapped(false)
  veil.set(self.code.win, "pane", nil)
  local win, mirror = self.comments.win, self.mirror
  if mirror.watch.untouched then
    mirror:sync(true)
  end
  if not keep_window and api.nvim_win_is_valid(win) then
    if api.nvim_get_current_win() == win and api.nvim_win_is_valid(self.code.win) then
      api.nvim_set_current_win(self.code.win)
    end
    if not pcall(api.nvim_win_close, win, true) then
      -- It is the last window, so it takes the code's place.
      local line = self.comments:cursor_line()
      api.nvim_win_set_buf(
        win,
        api.nvim_buf_is_loaded(mirror.source) and mirror.source or api.nvim_create_buf(true, false)
      )
      vim.wo[win].winfixwidth = false
      self.comments:follow_cursor(line)
    end
  end
  mirror:release()
end

---Shows the comments of the buffer that the code window has now.
function Pane:follow()
  local old, new = self.mirror, filled_mirror(api.nvim_win_get_buf(self.code.win))
  if not new then
    return self:close()
  end
  self.mirror = new
  api.nvim_win_set_buf(self.comments.win, new.buf)
  old:release()
  self:fit()
  self:present()
end

---Catches up with whatever has happened to the two windows.
function Pane:reconcile()
  local code, comments = self.code.win, self.comments.win
  if not api.nvim_win_is_valid(comments) then
    return self:close()
  end
  local shown = api.nvim_win_get_buf(comments)
  local is_apart = not api.nvim_win_is_valid(code)
    or api.nvim_win_get_tabpage(code) ~= api.nvim_win_get_tabpage(comments)
  if is_apart or mirrors.all[api.nvim_win_get_buf(code)] then
    return self:close(shown ~= self.mirror.buf)
  elseif shown ~= self.mirror.buf and self.mirror.watch.ended then
    return self:close()
  elseif shown ~= self.mirror.buf then
    -- A file that was opened in the pane's window belongs in the code's.
    local cursor = api.nvim_win_get_cursor(comments)
    if api.nvim_get_current_win() == comments then
      api.nvim_set_current_win(code)
    end
    if not pcall(api.nvim_win_set_buf, code, shown) then
      return self:close(true)
    end
    api.nvim_win_set_cursor(code, cursor)
    self:follow()
  elseif api.nvim_win_get_buf(code) ~= self.mirror.source or source.too_large(self.mirror.source) then
    self:follow()
  elseif api.nvim_win_get_tabpage(code) == api.nvim_get_current_tabpage() then
    self:set_unwrapped(self.layout == "flow")
    layout.update(self)
  end
end

---@param win integer
---@param layout_name? "aligned"|"flow"
---@return comment-pane.Pane?
function M.open(win, layout_name)
  local buf = api.nvim_win_get_buf(win)
  if api.nvim_win_get_config(win).relative ~= "" or vim.fn.getcmdwintype() ~= "" then
    return message.warn("no pane: this window cannot be split")
  end
  local mirror = filled_mirror(buf)
  if not mirror then
    return nil
  end
  local options = config.of(buf).pane
  local width = dressing.width(mirror, api.nvim_win_get_width(win))
  local opened
  local function split()
    opened = api.nvim_open_win(mirror.buf, false, { win = win, split = options.side, width = width })
  end
  if not message.attempt(split) then
    return mirror:release()
  end
  local pane = setmetatable(
    { code = side.new(win), comments = side.new(opened), mirror = mirror, layout = layout_name or options.layout },
    Pane
  )
  M.all[win] = pane
  pane:present()
  return pane
end

return M
