-- The prose layout: the code is dense, and each comment starts beside the code that it describes.
local arranging = require("comment-pane.view.arranging")
local folds = require("comment-pane.pane.layout.folds")
local levelling = require("comment-pane.pane.layout.levelling")
local mirrors = require("comment-pane.pane.mirror")

local M = {}

local api = vim.api

M.shape, M.marks_code = "paragraphs", true

---Three columns, because Neovim writes "<<<" there when a paragraph is scrolled halfway out.
M.window_options = {
  statuscolumn = " %#CommentPaneMuted#%1{v:lua.require'comment-pane.pane.layout.prose'.margin()} ",
  smoothscroll = true,
  foldtext = "v:foldend > v:foldstart ? (v:foldend - v:foldstart + 1) . ' more' : getline(v:foldstart)",
}

---For 'statuscolumn': a dot where a comment starts.
---@return string
function M.margin()
  local mirror = vim.v.virtnum == 0 and mirrors.all[api.nvim_get_current_buf()]
  local map = mirror and mirror.map --[[@as comment-pane.Paragraphs]]
  local dot = vim.o.ambiwidth == "double" and "*" or "•"
  return map and map.starts and map:starts(vim.v.lnum) and dot or ""
end

---@param pane comment-pane.Pane
---@return comment-pane.Paragraphs
local function map_of(pane)
  return pane.mirror.map --[[@as comment-pane.Paragraphs]]
end

---The rows that the pane's text takes, from one of its rows to the end of another in the same section.
---@param pane comment-pane.Pane
---@param first integer
---@param last integer
---@return integer
local function height_of(pane, first, last)
  return first <= last and pane.comments:distance(first, last) + pane.comments:height(last) or 0
end

function M.style(pane)
  ---No window can be scrolled through more filler than it is tall. So beside a comment that tall, its own lines stay.
  local function spare(first, last)
    local map = map_of(pane)
    local top, bottom = map:span(first, last)
    local rows = top <= bottom and map:stands_alone(bottom) and height_of(pane, top, bottom) or 0
    local room = api.nvim_win_get_height(pane.code.win)
    return rows + math.min(vim.wo[pane.code.win].scrolloff, room / 2) + 2 > room and rows or 0
  end
  return { collapse = true, spare = spare }
end

---@param pane comment-pane.Pane
---@param line integer
---@return integer line That of the last comment above `line` if it may run on so far, else `line`.
local function start_of_overhang(pane, line)
  local map = map_of(pane)
  local last = map:last_up_to(line - 1)
  local anchor = last > 0 and map:anchor(last) or line
  local code_lines = line - math.max(anchor, last > 0 and select(2, map:lines(last)) or 0)
  return last > 0 and code_lines < height_of(pane, map:span(anchor, anchor)) and anchor or line
end

---The pane's folds for the comments in one of the code's. The first is left open, as a summary.
---@param items comment-pane.Item[]
---@param at integer The code's fold.
---@param first integer
---@param last integer
---@param above? comment-pane.Item The pane's last.
---@return comment-pane.Item[]
local function folded_rows(items, at, first, last, above)
  -- No filler can stand between two closed folds, on either side. So where the code's are crowded, each gets one row.
  local needs_no_filler = (at > 1 and items[at - 1].folded) or (above ~= nil and not above.folded)
  if needs_no_filler and items[at + 1] and items[at + 1].folded then
    return { { first = first, last = last, folded = true } }
  end
  local rest = first < last and { first = first + 1, last = last, folded = true } or nil
  return { { first = first, last = first, folded = false }, rest }
end

---@param pane comment-pane.Pane
---@param laid comment-pane.Laid
---@return comment-pane.Section[]
---@return comment-pane.Item[] folds The pane's.
local function sections_of(pane, laid)
  local map, comments, items = map_of(pane), pane.mirror.comments, laid.items
  local row, last_row = map:span(laid.first, laid.last)
  local sections, rows, at = { { line = laid.first, row = row } }, {}, 1
  while row <= last_row do
    local first = map:anchor(row)
    while items[at + 1] and items[at].last < first do
      at = at + 1
    end
    -- A fold's comments are not to run on beside other code, and a comment that stands alone beside none.
    local fold, last = items[at].folded and items[at].first <= first and items[at], first
    if fold then
      first, last = fold.first, fold.last
    end
    while not fold and map:stands_alone(row) and comments:is_alone(last + 1) do
      last = last + 1
    end
    local next_row = math.max(row, map:last_up_to(last)) + 1
    local lead = math.min(first, comments:around((map:lines(row))) or first)
    sections[#sections + 1] =
      { line = first, row = row, lead = math.max(lead, math.min(first, sections[#sections].line + 1)) }
    if fold or map:stands_alone(row) then
      local is_blank = fold and api.nvim_buf_get_lines(comments.buf, last, last + 1, false)[1] == ""
      sections[#sections + 1] = { line = last + (is_blank and 2 or 1), row = next_row }
    end
    local whole =
      { { first = row, last = row, folded = false }, { first = next_row - 1, last = next_row - 1, folded = false } }
    vim.list_extend(rows, fold and folded_rows(items, at, row, next_row - 1, rows[#rows]) or whole)
    row = next_row
  end
  sections[#sections + 1] = { line = math.max(laid.last + 1, sections[#sections].line), row = last_row + 1 }
  return sections, rows
end

function M.lay(pane, line, heading)
  local function from(first)
    return start_of_overhang(pane, first)
  end
  local sections, folded = sections_of(pane, pane.hiding:lay(line, { heading = heading, from = from }))
  folds.mirror(pane.comments, folded)
  return levelling.fill(pane, map_of(pane):count() > 0 and sections or {})
end

---Puts a window's cursor on a line, or as near as keeps it in view. Neovim would scroll to it otherwise.
---@param side comment-pane.Side
---@param line integer
local function point_within_view(side, line)
  local view, rows = side:view(), api.nvim_win_get_height(side.win)
  local margin = math.min(vim.wo[side.win].scrolloff, math.floor((rows - 1) / 2))
  local row = side:row_of(line, view)
  if side:height(line) == 0 or row < margin or row + side:height(line) > rows - margin then
    local edge = row < margin and margin or rows - 1 - margin
    local near = side:first_from(view.topline, side:row_of(view.topline, view) - edge)
    near = side:next_shown(math.min(near, side:line_count()), 1) or view.topline
    local is_beyond = side:row_of(near, view) + side:height(near) > rows - margin
    line = is_beyond and near > view.topline and side:next_shown(near - 1, -1) or near
  end
  side:move_cursor(math.max(line, view.topline))
end

---The other side's cursor is only kept in view. Where it belongs is worked out when the user crosses over.
function M.point() end

function M.scroll(pane, level, leader)
  levelling.follow(pane, level, leader)
  local follower = leader == pane.code and pane.comments or pane.code
  if follower == pane.comments and not follower:is_current() then
    return follower:move_cursor(follower:view().topline)
  elseif not follower:is_current() then
    return point_within_view(follower, map_of(pane):anchor(leader:cursor_line()))
  end
  point_within_view(follower, follower:cursor_line())
  local top = follower:top()
  follower:call(vim.fn.winline)
  if follower:is_blank() or not vim.deep_equal(top, follower:top()) then
    -- The mouse has scrolled the other side to where this one has nothing to hold the cursor.
    local view = leader:view()
    vim.schedule(function()
      if follower:is_current() and pcall(api.nvim_set_current_win, leader.win) then
        leader:set_view(view)
      end
    end)
  end
end

---Rows have come or gone under the pane's view. The code stays still, as far as the pane's cursor allows.
function M.steady(pane)
  local level = M.lay(pane, pane.code:view().topline, 0)
  arranging.mend_top(pane.code, 1)
  levelling.follow(pane, level, pane.code)
  return level
end

local WHEEL = { [vim.keycode("<ScrollWheelDown>")] = "\5", [vim.keycode("<ScrollWheelUp>")] = "\25" }
local wheeled = false

---The pane would skip any screenful of code that has no comment, so the wheel scrolls the code from either side.
function M.on_key(pane, key)
  local over_pane = WHEEL[key] and pane.code:is_current() and vim.fn.getmousepos().winid == pane.comments.win
  if over_pane and api.nvim_get_mode().mode == "n" then
    vim.cmd("normal! " .. (vim.o.mousescroll:match("ver:(%d+)") or 3) .. WHEEL[key])
  end
  wheeled = WHEEL[key] ~= nil
end

---Neovim also corrects a view that was set for it, which must not take the user anywhere.
function M.may_lead()
  return wheeled
end

return M --[[@as comment-pane.Layout]]
