-- Keeps the cursor's line on its row of the window, while a pane goes or comes. Rows count from 0.
local following = require("comment-pane.view.following")

local M = {}

local api = vim.api

---The rows from the start of one line's text to the start of a later one's.
---@param win integer
---@param first integer
---@param last integer
---@return integer
local function rows_until(win, first, last)
  if first >= last then
    return 0
  end
  return api.nvim_win_text_height(win, { start_row = first - 1, start_vcol = 0, end_row = last - 1, end_vcol = 0 }).all
end

---@param win integer
---@return integer row The one that the cursor's line starts on.
function M.in_window(win)
  local view = api.nvim_win_call(win, vim.fn.winsaveview)
  return view.topfill + rows_until(win, view.topline, view.lnum)
end

---The row as it was last drawn. A window that was squeezed since has wrapped its lines and may have scrolled.
---@param pane comment-pane.Pane
---@return integer
function M.beside_pane(pane)
  local code, page = pane.code, pane.page
  if pane.comments:is_current() then
    return vim.fn.winline() - 1
  end
  local line, seen = code:cursor_line(), page.seen[code]
  if seen and seen.lnum == line and code.items[1] and code.rows == code:size().rows then
    return math.max(0, code:item_of_line(line).y - page.y)
  end
  return M.in_window(code.win)
end

---Scrolls a window with no pane, as far as whole lines and the start of the buffer allow.
---@param win integer
---@param row integer
function M.restore_in_window(win, row)
  api.nvim_win_call(win, function()
    local function start_of(line)
      return vim.fn.foldclosed(line) > 0 and vim.fn.foldclosed(line) or line
    end
    local line = start_of(vim.fn.line("."))
    local top = line
    while top > 1 and rows_until(win, start_of(top - 1), line) <= row do
      top = start_of(top - 1)
    end
    -- Neovim keeps only as much of 'topfill' as there are virtual rows.
    vim.fn.winrestview({ topline = top, topfill = row - rows_until(win, top, line), skipcol = 0 })
  end)
end

---@param pane comment-pane.Pane
---@param row integer
function M.restore_beside_pane(pane, row)
  local top = { topline = pane.code:cursor_line(), topfill = row, skipcol = 0 }
  following.update(pane.page, { side = pane.code, top = top })
end

return M
