-- The scroll keys and the wheel move a page by rows. Neovim's own stick, skip or turn back among collapsed lines and
-- tall filler, so they are used only where there are none.
local key_actions = require("comment-pane.view.key_actions")
local scheduler = require("comment-pane.view.scheduler")
local viewport = require("comment-pane.view.viewport")
local window_options = require("comment-pane.view.window_options")

local M = {}

local api = vim.api

---@alias comment-pane.ScrollUnit "row"|"half"|"page"|"wheel"
---@alias comment-pane.Scroll { rows: integer, unit?: comment-pane.ScrollUnit } Up if the rows are negative.

---@type table<string, [comment-pane.ScrollUnit, 1|-1]>
-- stylua: ignore
local KEYS = {
  ["<C-E>"] = { "row", 1 }, ["<C-Y>"] = { "row", -1 }, ["<C-D>"] = { "half", 1 }, ["<C-U>"] = { "half", -1 },
  ["<C-F>"] = { "page", 1 }, ["<PageDown>"] = { "page", 1 }, ["<S-Down>"] = { "page", 1 },
  ["<C-B>"] = { "page", -1 }, ["<PageUp>"] = { "page", -1 }, ["<S-Up>"] = { "page", -1 },
  ["<ScrollWheelDown>"] = { "wheel", 1 }, ["<ScrollWheelUp>"] = { "wheel", -1 },
}

---@param unit comment-pane.ScrollUnit
---@return comment-pane.Page?
---@return comment-pane.Side?
local function target_of(unit)
  local page, side = scheduler.page_of(unit == "wheel" and vim.fn.getmousepos().winid or api.nvim_get_current_win())
  return side and side.items[1] and page, side
end

---Whether one of Vim's own keys would scroll a side rightly: no filler, closed comment or end of the page is in reach.
---@param page comment-pane.Page
---@param side comment-pane.Side
---@param rows integer
---@return boolean
local function can_vim_scroll(page, side, rows)
  local first, last = page.y + math.min(0, rows), page.y + side.rows + math.max(0, rows)
  local is_near_end = first < 0 or last >= side.bottom or page:end_near(page.y + rows)
  if not side:is_current() or is_near_end or not page:holds(side, side:cursor_line()) then
    return false
  end
  for index = side:index_at_row(first), side:index_at_row(last) do
    local item = side.items[index]
    local follows = index == 1 or side.items[index - 1].last + 1 == item.first
    if item.filler > 0 or not follows or (side == page.code and page.hidden.open:is_closed(item.first)) then
      return false
    end
  end
  return not side.blank
end

---The last row that can be at the top.
---@param page comment-pane.Page
---@param unit? comment-pane.ScrollUnit CTRL-D stops when the end is in view.
---@return number
local function last_top(page, unit)
  local last = page.hidden.near.reaches_end and 0 or math.huge
  for _, side in ipairs(page.sides) do
    last = math.max(last, side.bottom - side.rows, unit ~= "half" and side.items[#side.items].y or 0)
  end
  return last
end

---Scrolls as one of Vim's keys would. The page must be up to date.
---@param page comment-pane.Page
---@param side comment-pane.Side
---@param scroll comment-pane.Scroll
---@return boolean moved
function M.scroll(page, side, scroll)
  local direction = scroll.rows < 0 and -1 or 1
  local left = math.abs(scroll.rows)
  local line = side:cursor_line()
  local cursor_row = side:item_of_line(line).y - page.y
  local start = { line = line, left = left }
  while left > 0 do
    local y = viewport.round(side, page.y + direction * math.min(left, math.ceil(side.rows / 2)), direction)
    y = math.max(0, math.min(y, math.max(page.y, last_top(page, scroll.unit))))
    if y == page.y then
      break
    end
    left = left - math.abs(y - page.y)
    page.y = viewport.round(side, page:extend_to(y), direction)
  end
  if scroll.unit == "half" then
    -- The cursor keeps its screen row, and goes on alone where the view cannot.
    line = side:item_at_row(page.y + cursor_row + direction * math.max(0, left)).first
  elseif scroll.unit == "page" and left < start.left then
    line = side:item_at_row(page.y + (direction > 0 and 0 or side.rows)).first
  end
  for _, each in ipairs(page.sides) do
    if each:is_current() then
      window_options.borrow(each.win, "scrolloff", nil)
    end
    page:drag(each, each == side and line or nil)
  end
  page.seen = page:views()
  -- The digits of a count were no command of their own.
  page.wants_cursor = nil
  return left < start.left or side:cursor_line() ~= start.line
end

---@param side comment-pane.Side
---@param unit comment-pane.ScrollUnit
---@param direction 1|-1
---@return comment-pane.Scroll
local function scroll_of(side, unit, direction)
  local rows
  if unit == "row" then
    rows = vim.v.count1
  elseif unit == "half" then
    rows = vim.v.count > 0 and math.min(vim.v.count, side.rows) or vim.wo.scroll
  elseif unit == "page" then
    rows = vim.v.count1 * math.max(1, side.rows - 2)
  else
    rows = tonumber(vim.o.mousescroll:match("ver:(%d+)") or 3)
  end
  return { rows = direction * rows, unit = unit }
end

---@param unit comment-pane.ScrollUnit
---@param direction 1|-1
---@return boolean moved
function M.use_key(unit, direction)
  local page, side = target_of(unit)
  if not (page and page.key == page:current_key() and vim.deep_equal(page:views(), page.seen)) then
    -- Other keys came just before this one.
    scheduler.update()
    page, side = target_of(unit)
  end
  if not (page and side) then
    return false
  end
  local scroll = scroll_of(side, unit, direction)
  if unit == "half" and vim.v.count > 0 then
    vim.wo.scroll = math.abs(scroll.rows)
  end
  local moved = M.scroll(page, side, scroll)
  if moved and vim.o.startofline and (unit == "half" or unit == "page") then
    vim.fn.cursor(0, math.max(1, vim.fn.match(api.nvim_get_current_line(), [[\S]]) + 1))
  end
  return moved or unit == "row" or unit == "wheel"
end

---@type comment-pane.KeyActions
M.ACTIONS = { n = {}, x = {}, i = {} }
for key, scroll in pairs(KEYS) do
  local unit = scroll[1]
  local command = key_actions.command(("'comment-pane.view.scrolling'.use_key('%s', %d)"):format(unit, scroll[2]))
  local function action()
    local page, side = target_of(unit)
    -- Under 'concealcursor', Vim's CTRL-D and CTRL-U often draw the whole window and not half of it.
    local is_vims = not (page and side)
      or (unit ~= "half" and can_vim_scroll(page, side, scroll_of(side, unit, scroll[2]).rows))
    return not is_vims and command or nil
  end
  key = vim.keycode(key)
  M.ACTIONS.n[key] = action
  M.ACTIONS.x[key] = action
  if unit == "wheel" then
    M.ACTIONS.i[key] = action
  end
end

return M
