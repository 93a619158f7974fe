-- Brings a page up to date with what has happened in its windows. The window that the user is in leads.
local window_options = require("comment-pane.view.window_options")
local windows = require("comment-pane.view.window")

local M = {}

local api = vim.api
local is_same_top = windows.is_same_top

---The side whose view is kept, and what is kept of it.
---@param page comment-pane.Page
---@param views table<comment-pane.Side, table>
---@param own? comment-pane.Side The one that the user is in.
---@param is_touched boolean They have moved its cursor or its view, or changed its text.
---@return comment-pane.Anchor
local function choose_anchor(page, views, own, is_touched)
  local code, pane, seen = page.code, page.sides[2], page.seen
  local side = own or code
  if own and is_touched and page.hidden.near and not page:holds(own, views[own].lnum) then
    -- Neovim has chosen the cursor's row among lines that were not laid out. That row is what the user asked for.
    return { side = own, top = { topline = views[own].lnum, topfill = vim.fn.winline() - 1, skipcol = 0 } }
  elseif side == pane and not page.key and seen[pane].tick ~= views[pane].tick and not code.blank then
    -- Rows come and go under the pane's view as it is edited, and the code is to stay still.
    side = code
  elseif pane and not is_touched and is_same_top(seen[side], views[side]) then
    -- The view of a side that is drawn blank says nothing of the page.
    local other = side == code and pane or code
    side = (side.blank or (not own and not is_same_top(seen[other], views[other]))) and other or side
  end
  return { side = side, top = views[side] }
end

---@param page comment-pane.Page
---@param anchor? comment-pane.Anchor Where to scroll to, if not where the user has.
function M.update(page, anchor)
  local views, seen, win = page:views(), page.seen, api.nvim_get_current_win()
  local own
  local is_edited = false
  local is_scrolled = anchor ~= nil
  for _, side in ipairs(page.sides) do
    own = side.win == win and side or own
    is_edited = is_edited or not seen[side] or seen[side].tick ~= views[side].tick
    is_scrolled = is_scrolled or not is_same_top(seen[side], views[side])
  end
  local was = own and seen[own] or {}
  local now = own and views[own] or {}
  local is_moved = own ~= nil and (win ~= page.win or was.cursor ~= now.cursor or page.wants_cursor == true)
  page.wants_cursor = nil
  page.hidden.open:update()
  if page.hidden.wrapping:follow_cursor(views[page.code]) then
    page:verify()
  end

  -- Typing changes only the height of its line, but a line that is replaced takes its filler to the next.
  local typed = own and own.items[1] and now.is_inserting and own:item_of_line(now.lnum)
  if page.key ~= page:current_key() or (is_edited and not (typed and typed.rows == own:height(now.lnum))) then
    page:invalidate()
  end
  if is_moved and (own.blank or window_options.is_borrowed(win, "scrolloff")) then
    window_options.borrow(win, "scrolloff", nil)
  elseif page.key and not is_scrolled then
    page.seen = views
    return is_moved and page:redraw_folds()
  end

  local is_touched = is_moved or (own ~= nil and not is_same_top(was, now))
  anchor = anchor or choose_anchor(page, views, own, is_touched)
  own = own or anchor.side
  page:show(anchor, (is_touched or not own.blank) and own or nil)
  page.seen = page:views()
  page.win = win
end

return M
