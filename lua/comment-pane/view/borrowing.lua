-- The window options that hiding needs for the lines near the view, and the rows that make up for them.
local loans = require("comment-pane.view.window_options")
local styles = require("comment-pane.view.syntax")
local wrapping = require("comment-pane.view.wrapping")

local M = {}

---Raises 'conceallevel', unless that would wake what the buffer's own highlighting conceals, as in JSON and Markdown.
---@param hiding comment-pane.Hiding
---@param items comment-pane.Item[]
function M.conceal(hiding, items)
  local win, buf = hiding.window.win, hiding.comments.buf
  local conceals = hiding.plain and not styles.tree_conceals(buf)
  if conceals then
    loans.borrow(win, "conceallevel", math.max(2, loans.own(win, "conceallevel")))
    loans.borrow(win, "concealcursor", "nvc")
  end
  for _, item in ipairs(conceals and styles.syntax_may_conceal() and items or {}) do
    local code = vim.fn.getline(item.first):sub(1, hiding.comments:start(item.first) or -1)
    -- The syntax is not asked about the cursor's line in Insert mode.
    if not hiding.plain[code] and styles.syntax_conceals(item.first, code) then
      hiding.plain, conceals = false, false
      break
    end
    hiding.plain[code] = not hiding.cursor:shows(item.first) or nil
  end
  if not conceals then
    loans.borrow(win, "conceallevel", nil)
    loans.borrow(win, "concealcursor", nil)
  end
  hiding.picture.conceals = conceals
end

---@param hiding comment-pane.Hiding
---@param laid comment-pane.Laid
---@param is_past_edge boolean
function M.wrap(hiding, laid, is_past_edge)
  local win = hiding.window.win
  if hiding.style.unwrap then
    return loans.borrow(win, "wrap", false)
  elseif loans.is_overridden(win, "wrap") or not loans.own(win, "wrap") then
    return
  end
  local lines = wrapping.long_lines(laid, hiding.comments, hiding.picture.shows)
  laid.overflows = lines.hide_some
  local by_hand = laid.overflows and not is_past_edge
  loans.borrow(win, "wrap", not by_hand)
  loans.borrow(win, "sidescrolloff", by_hand and 0 or nil)
  for _, long in ipairs(laid.overflows and lines or {}) do
    laid.wrapped[long.line] = long.wraps or nil
    if by_hand and long.wraps then
      hiding.marks:add(long.line, { virt_lines = wrapping.rows_past_edge(long, laid.size) })
    elseif by_hand and not hiding.picture.conceals and #long.after > 0 then
      hiding.marks:add(long.line, { virt_text = long.after, virt_text_win_col = long.cells })
    end
  end
end

return M
