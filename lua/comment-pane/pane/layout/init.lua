-- Keeps a pane level with its code.
--
-- 'scrollbind' is not used: it drifts among virtual rows, and binds every pane and diff in the tab page together.
local folds = require("comment-pane.pane.layout.folds")
local highlights = require("comment-pane.view.highlights")
local outline = require("comment-pane.view.comments")

local M = {}

local api = vim.api

---The folds and lines from a screen above `line` to two screens below it, which is as far as one scroll goes.
---@param pane comment-pane.Pane
---@param line integer
---@return comment-pane.Item[]
local function mirror_folds(pane, line)
  local height = api.nvim_win_get_height(pane.code.win)
  local items =
    folds.items(pane.code, line, height, 2 * height, math.min(pane.code:line_count(), pane.comments:line_count()))
  folds.mirror(pane.comments, items)
  return items
end

---Gives each side the filler that makes every item as tall as on the other side.
---@param pane comment-pane.Pane
---@param items comment-pane.Item[]
local function fill(pane, items)
  local sides = { pane.code, pane.comments }
  local ours, wanted, text = { pane.code:filler_rows(), pane.comments:filler_rows() }, { {}, {} }, {}
  for index, item in ipairs(items) do
    local distance = {}
    for i, side in ipairs(sides) do
      local rows, above = side:height(item.first)
      distance[i] = (text[i] or 0) + math.max(0, above - (ours[i][item.first] or 0))
      text[i] = rows
    end
    local difference = distance[1] - distance[2]
    if index > 1 and difference ~= 0 then
      wanted[difference > 0 and 2 or 1][item.first] = math.abs(difference)
    end
  end
  for i, side in ipairs(sides) do
    side:set_fillers(wanted[i])
  end
end

---@param pane comment-pane.Pane
---@param leader comment-pane.Side
---@param follower comment-pane.Side
local function aligned(pane, leader, follower)
  local view = leader:view()
  if leader.pad and leader.pad.line ~= view.topline then
    leader:set_pad(nil)
  end
  -- New filler may push the cursor out of the window. The scroll that brings it back uncovers more lines to fill.
  for _ = 1, 4 do
    local top = view.topline
    fill(pane, mirror_folds(pane, top))
    leader:set_view({ topfill = math.min(view.topfill, (select(2, leader:height(top)))) })
    leader:call(vim.fn.winline)
    view = leader:view()
    if view.topline == top then
      break
    end
  end
  local anchor = view.topline
  if view.skipcol > 0 then
    anchor = math.min(anchor + 1, leader:line_count())
  end
  follower:follow_cursor(leader:cursor_line())
  follower:place(anchor, leader:row_of(anchor), true)
end

---@param pane comment-pane.Pane
---@param leader comment-pane.Side
local function flow(pane, leader)
  local code, comments = pane.code, pane.comments
  local line = math.min(leader:cursor_line(), code:line_count(), comments:line_count())
  if leader == comments then
    code:follow_cursor(line)
    if comments:scroll_key() ~= comments.left_at then
      comments:call(vim.fn.winline)
      code:place(line, comments:row_of(line), false)
    end
  end
  code:call(vim.fn.winline)
  mirror_folds(pane, code:view().topline)
  comments:follow_cursor(line)

  local top, height =
    comments:top_row(), api.nvim_win_get_height(comments.win) - vim.fn.getwininfo(comments.win)[1].winbar
  local first, last = outline.comment_rows(pane.mirror.source, line - 1, height)
  local function rows_of(from, to)
    local taken =
      api.nvim_win_text_height(comments.win, { start_row = from, end_row = math.min(to, comments:line_count() - 1) })
    return taken.all - taken.fill
  end
  local own = comments:height(line)
  local before, after = rows_of(first or line - 1, line - 1) - own, rows_of(line - 1, last or line - 1)
  if before + after > height then
    before, after = 0, own
  end
  comments:place(line, math.max(top + before, math.min(code:row_of(line), top + height - after)), true)
end

---@param pane comment-pane.Pane
local function highlight(pane)
  local code, comments = pane.code, pane.comments
  local row = comments:cursor_line() - 1
  local first, last = outline.comment_rows(pane.mirror.source, row, api.nvim_win_get_height(comments.win))
  local in_pane = api.nvim_get_current_win() == comments.win
  local ticks = vim.b[pane.mirror.buf].changedtick + vim.b[pane.mirror.source].changedtick
  local key = table.concat({ pane.layout, first or -1, last or -1, in_pane and row or -1, ticks }, " ")
  if key == pane.highlighted then
    return
  end
  pane.highlighted = key
  code.highlights:clear()
  comments.highlights:clear()
  if in_pane then
    code.highlights:add(row, { line_hl_group = highlights.CURRENT })
  end
  if first then
    for line = first, last do
      comments.highlights:add(line, { line_hl_group = highlights.CURRENT })
    end
  end
  if pane.layout == "flow" then
    comments.highlights:add(0, { end_row = first or row, hl_group = highlights.DIM })
    comments.highlights:add((last or row) + 1, { end_row = comments:line_count(), hl_group = highlights.DIM })
  end
end

---@param pane comment-pane.Pane
---@return string key It changes with the text and the size of either side, which may scroll them too.
local function ticks_of(pane)
  local parts = {}
  for _, side in ipairs({ pane.code, pane.comments }) do
    local buf = api.nvim_win_get_buf(side.win)
    vim.list_extend(
      parts,
      { vim.b[buf].changedtick, api.nvim_win_get_width(side.win), api.nvim_win_get_height(side.win) }
    )
  end
  return table.concat(parts, " ")
end

---The side that the user moved: the current window, unless only the other one was scrolled, as with the mouse.
---@param pane comment-pane.Pane
---@return comment-pane.Side leader
---@return comment-pane.Side follower
local function leader_of(pane)
  local a, b = pane.code, pane.comments
  if api.nvim_get_current_win() == b.win then
    a, b = b, a
  end
  if
    b.left_at
    and b:scroll_key() ~= b.left_at
    and a:scroll_key() == a.left_at
    and a:cursor_line() == pane.line
    and pane.ticks == ticks_of(pane)
  then
    return b, a
  end
  return a, b
end

---@param pane comment-pane.Pane
function M.update(pane)
  local code, comments = pane.code, pane.comments
  local has_winbar = vim.fn.getwininfo(code.win)[1].winbar == 1
  if has_winbar ~= (vim.fn.getwininfo(comments.win)[1].winbar == 1) then
    vim.wo[comments.win][0].winbar = has_winbar and " " or ""
  end
  local leader, follower = leader_of(pane)
  if leader == comments then
    folds.follow_opening(code, comments)
  end
  if pane.layout == "flow" then
    flow(pane, leader)
  else
    aligned(pane, leader, follower)
  end
  highlight(pane)
  code.left_at, comments.left_at = code:scroll_key(), comments:scroll_key()
  pane.line, pane.ticks = leader:cursor_line(), ticks_of(pane)
end

return M
