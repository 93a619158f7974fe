-- The code's closed folds near the view, made again in the pane.
local M = {}

---A line, or a closed fold.
---@alias comment-pane.Item { first: integer, last: integer, folded: boolean }

---The items of the code window from `above` items before `line` to `below` items after it.
---@param code comment-pane.Side
---@param line integer
---@param above integer
---@param below integer
---@param last integer The last line that both sides have.
---@return comment-pane.Item[]
function M.items(code, line, above, below, last)
  return code:call(function()
    local function start_of(at)
      local first = vim.fn.foldclosed(at)
      return first > 0 and first or at
    end
    local first, count = start_of(math.min(line, last)), below
    while first > 1 and count < above + below do
      first, count = start_of(first - 1), count + 1
    end
    local items = {}
    while first <= last and #items < count do
      local fold_end = vim.fn.foldclosedend(first)
      items[#items + 1] = { first = first, last = math.min(last, math.max(first, fold_end)), folded = fold_end > 0 }
      first = items[#items].last + 1
    end
    return items
  end)
end

---@param pane comment-pane.Side
---@param items comment-pane.Item[]
function M.mirror(pane, items)
  pane:call(function()
    local same = vim.iter(items):all(function(item)
      return vim.fn.foldclosedend(item.first) == (item.folded and item.last or -1)
    end)
    if same then
      return
    end
    local view = vim.fn.winsaveview()
    vim.cmd("noautocmd setlocal foldmethod=manual foldenable | noautocmd normal! zE")
    for _, item in ipairs(items) do
      if item.folded then
        vim.cmd(("%d,%dfold"):format(item.first, item.last))
      end
    end
    vim.fn.winrestview(view)
  end)
end

---A search or an Insert in the pane opens the fold there. This opens it in the code too.
---@param code comment-pane.Side
---@param pane comment-pane.Side
function M.follow_opening(code, pane)
  local line = pane:cursor_line()
  local opened = pane:call(function()
    return vim.fn.foldclosed(line) < 0 and vim.fn.foldlevel(line) > 0
  end)
  if opened then
    code:call(function()
      for _ = 1, line <= vim.fn.line("$") and vim.fn.foldlevel(line) or 0 do
        if vim.fn.foldclosed(line) > 0 then
          vim.cmd(line .. "foldopen")
        end
      end
    end)
  end
end

return M
