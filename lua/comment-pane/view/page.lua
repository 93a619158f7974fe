-- A page is the lines near the view, stacked in rows: those of a code window, and those of its pane if they are to be
-- level. Both windows show the same row at their top.
--
-- 'scrollbind' is not used: it drifts among virtual rows, and binds every pane and diff in the tab page together.
local drawing = require("comment-pane.view.drawing")
local hidden_window = require("comment-pane.view.hidden_window")
local scheduler = require("comment-pane.view.scheduler")
local scroll_keys = require("comment-pane.view.scroll_keys")
local steps = require("comment-pane.view.steps")
local viewport = require("comment-pane.view.viewport")
local window_options = require("comment-pane.view.window_options")

local M = {}

local api = vim.api
---Neovim 0.10 leaves rows behind when it scrolls or draws single lines among filler.
local REUSES_ROWS_WELL = vim.fn.has("nvim-0.11") == 1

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
---@field texts? integer How many virtual texts there were, among lines that are wrapped by hand.
---@field detach fun()[]
local Page = {}
Page.__index = Page

---By the code window.
---@type table<integer, comment-pane.Page>
M.all = {}

---Hides the comments of a window, in place of any other page there.
---@param code comment-pane.Side
---@param comments comment-pane.Comments
---@param style comment-pane.HidingStyle
---@param pane? comment-pane.Companion
---@return comment-pane.Page
function M.open(code, comments, style, pane)
  if M.all[code.win] then
    M.all[code.win]:close()
  end
  local page = setmetatable({ code = code, pane = pane, sides = { code }, y = 0, seen = {} }, Page)
  page.hidden, M.all[code.win] = hidden_window.start(code, comments, style), page
  page.detach = { scroll_keys.attach(page, code), pane and scroll_keys.attach(page, pane.side) }
  page.detach[#page.detach + 1] = style.collapse and steps.attach(page) or nil
  return page
end

function Page:close()
  if M.all[self.code.win] == self then
    M.all[self.code.win] = nil
    for _, detach in ipairs(self.detach) do
      detach()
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
  return ("%s %d %s"):format(self.hidden:key(), api.nvim_get_current_win(), self.pane and self.pane.key() or "")
end

---@return integer?
function Page:count_texts()
  local near, buf = self.hidden.near, self.hidden.comments.buf
  if self.hidden.wrapping.is_by_hand then
    return #api.nvim_buf_get_extmarks(buf, -1, { near.first - 1, 0 }, { near.last - 1, -1 }, { type = "virt_text" })
  end
end

---Whether the redraw that has just ended widened a gutter or brought virtual text, as others' decorations may.
---@return boolean
function Page:was_drawn_on()
  local is_altered = self.key ~= nil and self.texts ~= self:count_texts()
  for _, side in ipairs(self.key and self.sides or {}) do
    is_altered = is_altered or side.columns ~= side:size().columns
  end
  self.key = not is_altered and self.key or nil
  return is_altered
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
    -- Among folds and rows that are wrapped by hand, Neovim can draw some lines twice and others not at all.
    side.is_fragile = side.is_fragile
      or not REUSES_ROWS_WELL
      or near.has_folds
      or (side == code and next(self.hidden.wrapping.by_line) ~= nil)
    -- The view of the window that follows is set for it, and 'scrolloff' would move it again.
    if self.sides[2] and not side:is_current() and vim.wo[side.win].scrolloff > 0 then
      window_options.borrow(side.win, "scrolloff", 0)
    end
    side:set_view()
  end
  self.key, self.texts = self:current_key(), self:count_texts()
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

---@return boolean
function Page:reaches_end()
  return self.hidden.near.last >= self.code:line_count()
end

---Lays the page out afresh if a view from row `y` comes near its ends.
---@param y integer
---@return integer y The same place in the new layout.
function Page:extend_to(y)
  local code = self.code
  local heading = y < code.rows / 2 and self.hidden.near.first > 1 and -1
    or y + 1.5 * code.rows > code.bottom and not self:reaches_end() and 1
  if heading then
    local item = code.items[math.min(#code.items, code:index_at_row(y))]
    local top = { topline = item.first, topfill = item.y - y, skipcol = 0 }
    self:lay_out(item.first, heading)
    y = code:top_row(top)
  end
  return math.max(0, y)
end

---@param a? comment-pane.Top
---@param b comment-pane.Top
---@return boolean
local function is_same_top(a, b)
  return a ~= nil and a.topline == b.topline and a.topfill == b.topfill and a.skipcol == b.skipcol
end

---@return table<comment-pane.Side, table> views Each with its buffer's 'changedtick' as `tick`.
function Page:views()
  local views = {}
  for _, side in ipairs({ self.code, self.pane and self.pane.side }) do
    views[side] = side:view()
    views[side].tick = api.nvim_buf_get_changedtick(api.nvim_win_get_buf(side.win))
  end
  return views
end

---Scrolls a side to the page's row, and takes its cursor along.
---@param side comment-pane.Side
---@param line? integer Where the cursor is to be.
function Page:drag(side, line)
  local open = self.hidden.open
  line = line or side:cursor_line()
  viewport.scroll(side, self.y, line, side == self.code and open.collapses and function(at)
    return open:is_closed(at)
  end or nil)
  if not side:is_current() then
    return
  elseif side == self.code and open:is_closed(side:cursor_line()) then
    open:rest()
  end
  -- Among filler there may be no line that suits 'scrolloff', and then Neovim would undo the scroll.
  local view = side:view()
  vim.fn.winline()
  if not is_same_top(view, side:view()) then
    window_options.borrow(side.win, "scrolloff", 0)
    side:set_view(view)
  end
end

---The side whose view is kept, and what is kept of it.
---@param views table<comment-pane.Side, table>
---@param own? comment-pane.Side The one that the user is in.
---@param is_touched boolean They have moved its cursor or its view, or changed its text.
---@return comment-pane.Anchor
function Page:choose_anchor(views, own, is_touched)
  local code, pane, seen = self.code, self.sides[2], self.seen
  local side = own or code
  if own and is_touched and self.hidden.near and not self:holds(own, views[own].lnum) then
    -- Neovim has chosen the cursor's row among lines that were not laid out. That row is what the user asked for.
    return { side = own, top = { topline = views[own].lnum, topfill = vim.fn.winline() - 1, skipcol = 0 } }
  elseif
    pane
    and own == pane
    and not self.key
    and seen[pane].tick ~= views[pane].tick
    and not drawing.blank[code.win]
  then
    -- Rows come and go under the pane's view as it is edited, and the code is to stay still.
    side = code
  elseif pane and not is_touched and is_same_top(seen[side], views[side]) then
    local other = side == code and pane or code
    local is_scrolled = not own and not is_same_top(seen[other], views[other])
    side = (is_scrolled or drawing.blank[side.win]) and other or side
  end
  return { side = side, top = views[side] }
end

---Scrolls all sides to an anchor.
---@param anchor comment-pane.Anchor
---@param own? comment-pane.Side The side whose cursor is to stay where it is, and in view.
function Page:show(anchor, own)
  -- New filler may push the cursor out of the window, and the scroll that brings it back may uncover more lines.
  for _ = 1, 4 do
    if not self.key or not self:holds(anchor.side, anchor.top.topline) then
      self:lay_out(self:code_line(anchor.side, anchor.top.topline), 0)
    end
    if not vim.list_contains(self.sides, anchor.side) then
      anchor, own = { side = self.code, top = self.code:view() }, self.code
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

---@param first? comment-pane.Side Only this one is measured now, so that a key is drawn sooner. An update follows.
---@return boolean
function Page:is_as_measured(first)
  if first and self.sides[2] then
    vim.schedule(scheduler.update)
    return first:is_as_measured(self.y)
  end
  return self.code:is_as_measured(self.y) and (not self.sides[2] or self.sides[2]:is_as_measured(self.y))
end

---Catches up with whatever has happened to the windows and their text.
---@param anchor? comment-pane.Anchor Where to scroll to, if not where the user has.
function Page:update(anchor)
  local code, hidden, win = self.code, self.hidden, api.nvim_get_current_win()
  local views, seen = self:views(), self.seen
  local own, is_edited, is_scrolled = nil, false, anchor ~= nil
  for side, view in pairs(views) do
    own = side.win == win and (side == code or side == self.sides[2]) and side or own
    is_edited = is_edited or not seen[side] or seen[side].tick ~= view.tick
    is_scrolled = is_scrolled or not is_same_top(seen[side], view)
  end
  hidden.open:update()
  hidden.wrapping:follow_cursor(views[code])
  local was, now = own and seen[own], own and views[own]
  local is_moved = now ~= nil
    and (not was or win ~= self.win or was.lnum ~= now.lnum or was.col ~= now.col or was.tick ~= now.tick)
  -- Typing moves no filler, but a line that is replaced takes its filler to the next.
  if self.key ~= self:current_key() or (is_edited and not api.nvim_get_mode().mode:find("^[iR]")) then
    self.key = nil
  end
  if is_moved and window_options.is_borrowed(win, "scrolloff") then
    window_options.borrow(win, "scrolloff", nil)
    is_scrolled = true
  end
  is_scrolled = is_scrolled or (is_moved and drawing.blank[win] ~= nil)
  if self.key and not is_scrolled and self:is_as_measured(is_moved and own or nil) then
    self.seen = views
    if is_moved and hidden.near.has_folds and not REUSES_ROWS_WELL then
      code:set_view()
    end
    return
  end

  local is_touched = is_moved or (now ~= nil and not is_same_top(was, now))
  self.key = is_scrolled and self.key or nil
  anchor = anchor or self:choose_anchor(views, own, is_touched)
  -- With the user in neither window, the cursor of the one that leads stays where it is.
  own = own or anchor.side
  own = (is_touched or not drawing.blank[own.win]) and own or nil
  local is_fresh = not self.key
  self:show(anchor, own)
  if not is_fresh and not self:is_as_measured(is_moved and own or nil) then
    self.key = nil
    self:show(anchor, own)
  end
  self.seen, self.win = self:views(), win
end

---Whether one of Vim's own keys would scroll a side rightly: no filler, closed comment or end of the page is in reach.
---@param side comment-pane.Side
---@param rows integer
---@return boolean
function Page:can_vim_scroll(side, rows)
  local first, last = self.y + math.min(0, rows), self.y + side.rows + math.max(0, rows)
  if not side:is_current() or first < 0 or last >= side.bottom or not self:holds(side, side:cursor_line()) then
    return false
  end
  for index = side:index_at_row(first), side:index_at_row(last) do
    local item = side.items[index]
    local follows = index == 1 or side.items[index - 1].last + 1 == item.first
    if item.filler > 0 or not follows or (side == self.code and self.hidden.open:is_closed(item.first)) then
      return false
    end
  end
  return not drawing.blank[side.win]
end

---The last row that can be at the top.
---@param unit? comment-pane.ScrollUnit CTRL-D stops when the end is in view.
---@return number
function Page:last_top(unit)
  local last = self:reaches_end() and 0 or math.huge
  for _, side in ipairs(self.sides) do
    last = math.max(last, side.bottom - side.rows, unit ~= "half" and side.items[#side.items].y or 0)
  end
  return last
end

---Scrolls as one of Vim's keys would. The page must be up to date.
---@param side comment-pane.Side
---@param scroll comment-pane.Scroll
---@return boolean moved
function Page:scroll(side, scroll)
  local direction, left, line = scroll.rows < 0 and -1 or 1, math.abs(scroll.rows), side:cursor_line()
  local cursor_row = side.items[math.min(#side.items, side:index_of_line(line))].y - self.y
  local start = { line = line, left = left }
  while left > 0 do
    local y = viewport.round(side, self.y + direction * math.min(left, math.ceil(side.rows / 2)), direction)
    y = math.max(0, math.min(y, math.max(self.y, self:last_top(scroll.unit))))
    if y == self.y then
      break
    end
    left, self.y = left - math.abs(y - self.y), self:extend_to(y)
  end
  if scroll.unit == "half" or (scroll.unit == "page" and left < start.left) then
    local row = scroll.unit == "half" and cursor_row + direction * math.max(0, left) or direction > 0 and 0 or side.rows
    line = side.items[math.min(#side.items, side:index_at_row(self.y + row))].first
  end
  for _, each in ipairs(self.sides) do
    if each:is_current() then
      window_options.borrow(each.win, "scrolloff", nil)
    end
    self:drag(each, each == side and line or nil)
  end
  self.seen = self:views()
  return left < start.left or side:cursor_line() ~= start.line
end

return M
