-- One window with its comments hidden: the options and the marks that this takes, for the lines near the view.
local get_line = require("comment-pane.base.get_line")
local marks = require("comment-pane.view.marks")
local nearby_lines = require("comment-pane.view.nearby_lines")
local open_comments = require("comment-pane.view.open_comments")
local redraw = require("comment-pane.buffer.redraw")
local syntax = require("comment-pane.view.syntax")
local window_options = require("comment-pane.view.window_options")
local wrapping = require("comment-pane.view.wrapping")

local M = {}

local CAN_COLLAPSE = vim.fn.has("nvim-0.11") == 1

---@class comment-pane.HidingStyle
---@field collapse? boolean Lines that hold only a comment take no row, except in a diff.
---@field unwrap? boolean No line wraps.
---@field keeps_first? fun(): boolean Whether line 1 keeps its row, to hang filler on.
---@field reach_up? fun(first: integer): integer Gives an earlier line that must be laid out with this one.

---@class comment-pane.HiddenWindow
---@field window comment-pane.Window
---@field looks comment-pane.Looks
---@field style comment-pane.HidingStyle
---@field open comment-pane.OpenComments
---@field wrapping comment-pane.Wrapping
---@field collapsed comment-pane.WindowMarks
---@field conceals boolean 'conceallevel' is ours. Otherwise blanks are drawn over the comments.
---@field plain table<string, true> Code that the syntax conceals nothing of.
---@field has_own_conceals? boolean The syntax has concealed some code.
---@field near? comment-pane.NearbyLines
local Hidden = {}
Hidden.__index = Hidden

---@param window comment-pane.Window
---@param looks comment-pane.Looks
---@param style comment-pane.HidingStyle
---@return comment-pane.HiddenWindow
function M.start(window, looks, style)
  local hidden = { window = window, looks = looks, style = style, conceals = true, plain = {} }
  hidden.open = open_comments.follow(window, looks, style.collapse == true)
  hidden.wrapping = wrapping.new(hidden.open)
  hidden.collapsed = marks.new(window.win)
  return setmetatable(hidden, Hidden)
end

function Hidden:stop()
  self.open:stop()
  self.collapsed:release()
  self.wrapping.marks:release()
  redraw(self.looks.buf, 1, vim.v.maxcol)
end

---A string that changes when the lines must be laid out again.
---@return string
function Hidden:key()
  local options = vim.wo[self.window.win]
  -- Lines that others conceal show under the cursor.
  local cursor = not self.conceals and options.conceallevel > 1 and self.window:cursor_line() or 0
  local state = ("%d %d %s %s"):format(window_options.changes, cursor, options.diff, self.wrapping:is_past_edge())
  return self.looks:key() .. " " .. self.open:key() .. " " .. state
end

---Whether the buffer's syntax conceals some of the code in these lines. 'conceallevel' must be raised.
---@param items comment-pane.Item[]
---@return boolean
function Hidden:syntax_conceals(items)
  if not syntax.may_conceal() then
    return false
  end
  for _, item in ipairs(items) do
    local code = get_line(0, item.first):sub(1, self.looks:start(item.first) or -1)
    if not self.plain[code] and syntax.conceals(item.first, code) then
      return true
    end
    -- Nothing is concealed on the cursor's line in Insert mode, so that answer is not kept.
    self.plain[code] = not self.open:shows(item.first) or nil
  end
  return false
end

---Raises 'conceallevel', unless that would wake what the buffer's own highlighting conceals, as in JSON and Markdown.
---@param items comment-pane.Item[]
function Hidden:borrow_conceal(items)
  local win = self.window.win
  self.conceals = not self.has_own_conceals and not syntax.tree_conceals(self.looks.buf)
  if self.conceals then
    window_options.borrow(win, "conceallevel", math.max(2, window_options.own(win, "conceallevel")))
    window_options.borrow(win, "concealcursor", "nvc")
    self.has_own_conceals = self:syntax_conceals(items)
    self.conceals = not self.has_own_conceals
  end
  if not self.conceals then
    window_options.borrow(win, "conceallevel", nil)
    window_options.borrow(win, "concealcursor", nil)
  end
end

---@param line integer
---@param heading integer
---@param collapses boolean
---@return comment-pane.NearbyLines
function Hidden:find_nearby(line, heading, collapses)
  local open, rows, count = self.open, vim.fn.winheight(0), vim.fn.line("$")
  local resting = open.resting and open.resting[1]
  local keeps_first = self.style.keeps_first and self.style.keeps_first()
  -- A window needs a line to end on, and one for its cursor.
  local function is_collapsed(at)
    return collapses and open:is_closed(at) and at < count and at ~= resting and not (at == 1 and keeps_first)
  end
  line = math.min(line, count)
  local first = nearby_lines.above(line, rows * (heading < 0 and 3 or 1) + 2, is_collapsed)
  first = self.style.reach_up and self.style.reach_up(first) or first
  return nearby_lines.from(first, line, rows * (heading > 0 and 4 or 2) + 2, is_collapsed)
end

---Hides the comments around `line`.
---@param line integer
---@param heading integer The way that the view is moving. More lines are laid out on that side.
---@return comment-pane.NearbyLines
function Hidden:lay_out(line, heading)
  local open, is_diff, is_current = self.open, vim.wo[self.window.win].diff, self.window:is_current()
  self.collapsed:clear()
  open.collapses = self.style.collapse == true and not is_diff
  self.window:call(function()
    local near = self:find_nearby(line, heading, open.collapses and CAN_COLLAPSE)
    self:borrow_conceal(near.items)
    if near.collapsed[1] and vim.wo.conceallevel < 2 then
      near = self:find_nearby(line, heading, false)
    end
    for _, run in ipairs(near.collapsed) do
      self.collapsed:add(run.first, { end_row = run.last - 1, end_col = 0, conceal_lines = "" })
    end
    -- A diff is read for what has changed, and that may be a comment.
    open.differing = {}
    if is_diff then
      for _, item in ipairs(near.items) do
        open.differing[item.first] = vim.fn.diff_hlID(item.first, 1) > 0 or nil
      end
    end
    local how = { own = is_diff, off = self.style.unwrap, covers = not self.conceals, current = is_current }
    self.wrapping:lay_out(near, how)
    self.near = near
  end)
  return self.near
end

return M
