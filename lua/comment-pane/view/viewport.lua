-- Scrolls a side to any row of its page, within what Neovim allows a window to show.
local window_options = require("comment-pane.view.window_options")

local M = {}

---The nearest row that cuts no line in two, unless 'smoothscroll' allows that.
---@param side comment-pane.Side
---@param y integer
---@param direction integer
---@return integer
function M.round(side, y, direction)
  local item = side.items[side:index_at_row(y)]
  if item and item.y < y and not (vim.wo[side.win].smoothscroll and vim.wo[side.win].wrap) then
    return direction < 0 and item.y or item.y + item.rows
  end
  return y
end

---@param side comment-pane.Side
---@param y integer
---@return integer index Of the first item that can be shown from this row on.
---@return integer cut How many of its rows are above the window.
local function first_in_view(side, y)
  local index = side:index_at_row(M.round(side, y, 1))
  return index, math.max(0, side.items[index] and y - side.items[index].y or 0)
end

---With a collapsed line at the top, Neovim's next scroll goes too far. So such a view is set afresh.
---@param side comment-pane.Side
---@param y integer
---@param view comment-pane.Top
---@return boolean
local function is_at(side, y, view)
  local index = side:index_of_line(view.topline)
  local item = side:top_row(view) == y and side.items[index]
  if item and item.first > view.topline then
    return view.topfill > 0 and view.topfill <= select(2, side:height(view.topline))
  end
  return item and view.topfill <= side:own_fill(index) or false
end

---Has Neovim scroll towards row `y`, by putting the cursor near the edge that is to come into view.
---@param side comment-pane.Side The current window.
---@param from integer The row at its top.
---@param y integer
local function hop(side, from, y)
  -- Neovim centres a line that is half a window away.
  local most = math.ceil(side.rows / 3)
  y = math.max(from - most, math.min(from + most, y))
  local index = y < from and side:index_at_row(y) or side:index_at_row(y + side.rows) - 1
  local item, second = side.items[index], side.items[index + 1]
  local margin = item and (y < from and item.y - y or y + side.rows - item.y - item.rows)
  -- A cursor on the top line has it drawn again under 'concealcursor', and with it all lines down to the real cursor.
  if
    y < from
    and second
    and item.y < from
    and vim.wo.concealcursor ~= ""
    and second.y - item.y + side:own_fill(index) < most
  then
    item, margin = second, second.y - item.y
  end
  if item then
    window_options.set_quietly(side.win, "scrolloff", margin < most and math.max(0, margin) or 0)
    vim.fn.cursor({ item.first, 1, 0, 1 })
    vim.fn.line("w0")
    -- Neovim applies 'scrolloff' again only after it has seen the cursor on another line.
    vim.fn.cursor(item.first > 1 and 1 or 2, 1)
  end
end

---Scrolls by moving the cursor. Neovim then draws only the new rows, whereas setting a view has it draw all of them.
---@param side comment-pane.Side
---@param y integer
---@param view vim.fn.winsaveview.ret
---@return boolean arrived
local function scroll_with_cursor(side, y, view)
  local row = side:top_row(view)
  local visited = {}
  local arrived = false
  return side:call(function()
    local scrolloff = vim.api.nvim_get_option_value("scrolloff", { scope = "local" })
    while not arrived and not visited[row] do
      visited[row] = true
      -- Only a scroll upwards is exact among collapsed lines, and only if it is by two rows or more.
      hop(side, row, row == y and y + 2 or y)
      local top = vim.fn.winsaveview()
      row = side:top_row(top)
      arrived = is_at(side, y, top)
    end
    window_options.set_quietly(side.win, "scrolloff", scrolloff)
    vim.fn.cursor({ view.lnum, view.col + 1, view.coladd, math.min(view.curswant + 1, vim.v.maxcol) })
    -- After a scroll Neovim only guesses the last line, and would judge 'scrolloff' by that.
    return arrived and (vim.wo.scrolloff == 0 or vim.fn.line("w$") > 0)
  end)
end

---Puts row `y` at the top of the window. A line that this would cut is left out, and its rows are blank.
---@param side comment-pane.Side
---@param y integer
function M.set_top(side, y)
  local index, cut = first_in_view(side, y)
  index = math.min(index, #side.items)
  local item = side.items[index]
  local fill = math.max(0, item.y - y)
  side:pad(index, math.max(0, fill - item.under - item.above - side:unpadded_filler(index)))
  side:set_blank(nil)
  local view = side:view()
  local can_reuse = not side.is_fragile or y == side.y
  local can_hop = side.y and math.abs(y - side.y) < side.rows and cut + view.skipcol + view.leftcol == 0
  if side.y and y ~= side.y then
    side.scrolled = y - side.y
  end
  side.y = y
  if can_reuse and (is_at(side, y, view) or (can_hop and not side.padded and scroll_with_cursor(side, y, view))) then
    return
  end
  local own = side:own_fill(index)
  if fill > own and index > 1 then
    side:set_view({ topline = side.items[index - 1].last + 1, topfill = fill - own, skipcol = 0 })
  else
    side:set_view({ topline = item.first, topfill = math.min(fill, own), skipcol = cut * side.columns })
  end
end

---A window must show the line of its cursor, and all of it. So where a side has no whole line in view, the cursor is
---parked on the last one above, which is put at the top and drawn blank.
---@param side comment-pane.Side
---@param y integer
---@param index integer Of the first item that starts at or under row `y`.
local function park(side, y, index)
  local parked = side.items[math.max(1, index - 1)]
  local coming = index > 1 and side.items[index]
  local is_coming = coming and coming.y < y + side.rows and side:unpadded_filler(index) >= y - parked.y
  side:pad(is_coming and index or nil, parked.y - y)
  side:set_blank(is_coming and parked.first or true)
  side.y = nil
  local view = side:view()
  if is_coming or view.topline ~= parked.first or view.lnum ~= parked.first or view.topfill + view.skipcol > 0 then
    side:set_view({ topline = parked.first, topfill = 0, skipcol = 0, lnum = parked.first, col = 0 })
  end
end

---Goes to a line as `j` would, and to a column that is in view if the line is cut.
---@param side comment-pane.Side
---@param item comment-pane.Placed
---@param cut integer
local function put_cursor(side, item, cut)
  local line, is_current = side:cursor_line(), side:is_current()
  local is_there = line >= item.first and line <= item.last
  if is_there and cut == 0 and item.rows <= side.rows then
    return
  end
  side:call(function()
    local column = is_there and vim.fn.virtcol(".") or is_current and vim.fn.getcurpos()[5] or 1
    local wanted = column
    -- Neovim writes "<<<" over the first three columns of a line that is cut.
    column = math.min(math.max(column, cut > 0 and cut * side.columns + 4 or 1), (cut + side.rows) * side.columns)
    vim.fn.cursor({ item.first, math.max(1, vim.fn.virtcol2col(0, item.first, column)), 0, wanted })
  end)
end

---@param items comment-pane.Placed[]
---@param index integer
---@param first integer
---@param last integer
---@param avoids fun(line: integer): boolean
---@return integer index The nearest from `first` to `last` that is not avoided, or else the same.
local function nearest_allowed(items, index, first, last, avoids)
  for distance = 0, last - first do
    for _, near in ipairs({ index + distance, index - distance }) do
      if near >= first and near <= last and not avoids(items[near].first) then
        return near
      end
    end
  end
  return index
end

---Puts row `y` at the top of the window, and takes the cursor along as CTRL-E does.
---@param side comment-pane.Side
---@param y integer
---@param line integer Where the cursor is to be, if that is in view.
---@param avoids fun(line: integer): boolean Lines that it is put on only if there are no others.
function M.scroll(side, y, line, avoids)
  local items = side.items
  local first, cut = first_in_view(side, y)
  local last = side:index_at_row(y + side.rows) - 1
  if last < first and not (items[first] and items[first].y <= y) then
    return park(side, y, first)
  end
  M.set_top(side, y)
  last = math.max(first, last)
  local margin = side:is_current() and math.min(vim.wo.scrolloff, math.floor((side.rows - 1) / 2)) or 0
  local low, high = first, last
  while low < high and y > 0 and items[low].y < y + margin do
    low = low + 1
  end
  while high > low and side.bottom > y + side.rows and items[high].y + items[high].rows > y + side.rows - margin do
    high = high - 1
  end
  local index = math.max(low, math.min(high, side:index_of_line(line)))
  index = nearest_allowed(items, index, first, last, avoids)
  put_cursor(side, items[index], index == first and cut or 0)
end

return M
