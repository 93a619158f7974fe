-- A page is the lines near the view, stacked in rows: those of a code window, and those of its pane if they are to be
-- level. Both windows show the same row at their top.
--
-- 'scrollbind' is not used: it drifts among virtual rows, and binds every pane and diff in the tab page together.
require("comment-pane.view.drawing") -- It draws each open page.
local hidden_window = require("comment-pane.view.hidden_window")
local key_actions = require("comment-pane.view.key_actions")
local scheduler = require("comment-pane.view.scheduler")
local scrolling = require("comment-pane.view.scrolling")
local search = require("comment-pane.view.search")
local steps = require("comment-pane.view.steps")
local syntax = require("comment-pane.view.syntax")
local viewport = require("comment-pane.view.viewport")
local window_options = require("comment-pane.view.window_options")
local windows = require("comment-pane.view.window")

local M = {}

local api = vim.api
---To find a view that holds the cursor.
local MOST_TRIES = 4
---When it scrolls, Neovim 0.10 leaves rows behind among filler, and 0.11 miscounts them among collapsed lines.
local REUSES_ROWS_WELL = vim.fn.has("nvim-0.12") == 1

---What a page needs of a pane.
---@class comment-pane.Companion
---@field side comment-pane.Side
---@field key fun(): string Changes when it must be laid out again.
---@field line_of fun(row: integer): integer The line of code that a row stands beside.
---@field lay_out fun(near: comment-pane.NearbyLines): boolean Measures its rows. Returns whether they are level.

---A place on the page that outlasts a new layout: a view of one side, with any number of rows as its 'topfill'.
---@alias comment-pane.Anchor { side: comment-pane.Side, top: comment-pane.Top }

---@class comment-pane.Page
---@field code comment-pane.Side
---@field hidden comment-pane.HiddenWindow
---@field pane? comment-pane.Companion
---@field sides comment-pane.Side[] Those that are level.
---@field y integer The row at the top of the windows.
---@field key? string What the layout was made for.
---@field seen table<comment-pane.Side, table> The view and the 'changedtick' of each side after the last update.
---@field win? integer The current window then.
---@field wants_cursor? boolean A command was typed in a side that is drawn blank, and is to bring its line back.
---@field texts? integer How many virtual texts there were, among lines that are wrapped by hand.
---@field read_at? integer The row from which the syntax last read ahead.
---@field unmap table<string, fun()>
local Page = {}
Page.__index = Page

---Hides the comments of a window, in place of any other page there.
---@param code comment-pane.Side
---@param looks comment-pane.Looks
---@param style comment-pane.HidingStyle
---@param pane? comment-pane.Companion
---@return comment-pane.Page
function M.open(code, looks, style, pane)
  if scheduler.pages[code.win] then
    scheduler.pages[code.win]:close()
  end
  local page = setmetatable({ code = code, pane = pane, sides = { code }, y = 0, seen = {} }, Page)
  page.hidden = hidden_window.start(code, looks, style)
  scheduler.pages[code.win] = page
  page.unmap = {
    code = key_actions.add(looks.buf, scrolling.ACTIONS),
    steps = style.collapse and key_actions.add(looks.buf, steps.ACTIONS) or nil,
    search = search.attach(looks.buf),
    pane = pane and key_actions.add(api.nvim_win_get_buf(pane.side.win), scrolling.ACTIONS),
  }
  return page
end

function Page:close()
  if scheduler.pages[self.code.win] == self then
    scheduler.pages[self.code.win] = nil
    for _, unmap in pairs(self.unmap) do
      unmap()
    end
    for _, side in ipairs({ self.code, self.pane and self.pane.side }) do
      side:clear()
      window_options.give_back(side.win)
    end
    self.hidden:stop()
  end
end

---Has the page laid out afresh at the next update.
function Page:invalidate()
  self.key = nil
end

---@return string
function Page:current_key()
  local win, pane = self.code.win, self.pane and self.pane.key() or ""
  local width, height = api.nvim_win_get_width(win), api.nvim_win_get_height(win)
  return table.concat({ self.hidden:key(), api.nvim_get_current_win(), width, height, pane }, " ")
end

---@return integer?
function Page:count_texts()
  local near, buf = self.hidden.near, self.hidden.looks.buf
  if self.hidden.wrapping.is_by_hand then
    return #api.nvim_buf_get_extmarks(buf, -1, { near.first - 1, 0 }, { near.last - 1, -1 }, { type = "virt_text" })
  end
end

---Has the page laid out afresh if the lines in view are not as they were measured.
function Page:verify()
  for _, side in ipairs(self.sides) do
    if self.key and not (side:is_as_measured(self.y) and self.texts == self:count_texts()) then
      self:invalidate()
    end
  end
  local code, rows = self.code, self.code.scrolled
  if self.key and rows and self.y ~= self.read_at then
    -- The next scroll is likely to be as the last.
    local from = self.y + (rows > 0 and code.rows or rows)
    local ahead = vim.list_slice(code.items, code:index_at_row(from), code:index_at_row(from + math.abs(rows)))
    self.read_at = self.y
    syntax.read_ahead(code.win, ahead)
  end
end

---Lays out the lines around one of the code's.
---@param line integer
---@param heading integer
function Page:lay_out(line, heading)
  local code, pane = self.code, self.pane
  code:clear_filler()
  local near = self.hidden:lay_out(line, heading)
  code:measure(near.items)
  self.sides = { code, pane and pane.lay_out(near) and pane.side or nil }
  for _, side in ipairs(self.sides) do
    side.is_fragile = side.is_fragile or near.has_folds or not REUSES_ROWS_WELL
    -- The view of the window that follows is set for it, and 'scrolloff' would move it again.
    if self.sides[2] and not side:is_current() and vim.wo[side.win].scrolloff > 0 then
      window_options.borrow(side.win, "scrolloff", 0)
    end
    side:set_view()
  end
  self.key = self:current_key()
  self.texts = self:count_texts()
end

---Neovim 0.10 draws single lines on the wrong rows under a fold with filler.
function Page:redraw_folds()
  if self.hidden.near.has_folds and not REUSES_ROWS_WELL then
    self.code:set_view()
  end
end

---@param side comment-pane.Side
---@param line integer
---@return integer line The code's.
function Page:code_line(side, line)
  return side == self.code and line or self.pane.line_of(line)
end

---@param side comment-pane.Side
---@param line integer
---@return boolean
function Page:holds(side, line)
  local near, at = self.hidden.near, self:code_line(side, line)
  return near ~= nil and at >= near.first and at <= near.last
end

---@param y integer
---@return -1|1|false heading The end of the page that a view from this row is near, if the buffer goes on there.
function Page:end_near(y)
  local code, near = self.code, self.hidden.near
  local margin = code.rows / 2
  if y < margin and near.first > 1 then
    return -1
  elseif y + code.rows + margin > code.bottom and not near.reaches_end then
    return 1
  end
  return false
end

---Lays the page out afresh if a view from row `y` comes near its ends.
---@param y integer
---@return integer y The same place in the new layout.
function Page:extend_to(y)
  local code, heading = self.code, self:end_near(y)
  if heading then
    local item = code:item_at_row(y)
    local top = { topline = item.first, topfill = item.y - y, skipcol = 0 }
    self:lay_out(item.first, heading)
    y = code:top_row(top)
  end
  return math.max(0, y)
end

---@return table<comment-pane.Side, table> views With `tick`, `is_inserting`, and a `cursor` that changes with both.
function Page:views()
  local views, mode = {}, api.nvim_get_mode().mode:match("^[iR]")
  for _, side in ipairs({ self.code, self.pane and self.pane.side }) do
    local view, tick = side:view(), api.nvim_buf_get_changedtick(api.nvim_win_get_buf(side.win))
    view.cursor = ("%d %d %d %s"):format(view.lnum, view.col, tick, mode or "")
    view.tick = tick
    view.is_inserting = mode ~= nil
    views[side] = view
  end
  return views
end

---Scrolls a side to the page's row, and takes its cursor along.
---@param side comment-pane.Side
---@param line? integer Where the cursor is to be.
function Page:drag(side, line)
  local open = self.hidden.open
  line = line or side:cursor_line()
  local row = side:item_of_line(line).y - self.y
  if side ~= self.code and not side:is_current() and (row < 0 or row >= side.rows) then
    -- From the middle it need not move at each scroll, and have its status line drawn.
    line = side:item_at_row(self.y + side.rows / 2).first
  end
  viewport.scroll(side, self.y, line, function(at)
    return side == self.code and open:is_closed(at)
  end)
  if not side:is_current() then
    return
  elseif side == self.code and open:is_closed(side:cursor_line()) then
    open:rest()
  end
  -- Among filler there may be no line that suits 'scrolloff', and then Neovim would undo the scroll.
  local view = side:view()
  vim.fn.winline()
  if not windows.is_same_top(view, side:view()) then
    window_options.borrow(side.win, "scrolloff", 0)
    side:set_view(view)
  end
end

---Scrolls all sides to an anchor.
---@param anchor comment-pane.Anchor
---@param own? comment-pane.Side The side whose cursor is to stay where it is, and in view.
function Page:show(anchor, own)
  -- New filler may push the cursor out of the window, and the scroll that brings it back may uncover more lines.
  for _ = 1, MOST_TRIES do
    if not self.key or not self:holds(anchor.side, anchor.top.topline) then
      self:lay_out(self:code_line(anchor.side, anchor.top.topline), 0)
    end
    if not vim.list_contains(self.sides, anchor.side) then
      own = self.code
      anchor = { side = own, top = own:view() }
    end
    self.y = self:extend_to(anchor.side:top_row(anchor.top))
    if not own then
      break
    end
    self.y = own == anchor.side and viewport.round(own, self.y, 1) or self.y
    viewport.set_top(own, self.y)
    own:call(vim.fn.winline)
    anchor = { side = own, top = own:view() }
    if own:top_row(anchor.top) == self.y and self:holds(own, anchor.top.lnum) then
      break
    end
  end
  for _, side in ipairs(self.sides) do
    if side ~= own then
      self:drag(side)
    end
  end
end

return M
