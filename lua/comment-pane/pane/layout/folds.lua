-- The code's closed folds near the view, made again in the pane.
local M = {}

---@param pane comment-pane.Side
---@param wanted comment-pane.Item[] Rows of the pane.
function M.mirror(pane, wanted)
  pane:call(function()
    local same = vim.iter(wanted):all(function(item)
      return vim.fn.foldclosedend(item.first) == (item.folded and item.last or -1)
    end)
    if same then
      return
    end
    local view = vim.fn.winsaveview()
    vim.cmd("noautocmd setlocal foldmethod=manual foldenable | noautocmd normal! zE")
    for _, item in ipairs(wanted) do
      if item.folded then
        vim.cmd(("%d,%dfold"):format(item.first, item.last))
      end
    end
    vim.fn.winrestview(view)
  end)
end

---A search or an Insert in the pane opens the fold there. This opens it in the code too.
---@param pane comment-pane.Pane
---@return boolean opened
function M.follow_opening(pane)
  local row = pane.comments:cursor_line()
  local was_folded = pane.comments:call(function()
    return vim.fn.foldclosed(row) < 0 and vim.fn.foldlevel(row) > 0
  end)
  local line = pane.mirror.map:anchor(row)
  if was_folded then
    pane.code:call(function()
      for _ = 1, line <= vim.fn.line("$") and vim.fn.foldlevel(line) or 0 do
        if vim.fn.foldclosed(line) > 0 then
          vim.cmd(line .. "foldopen")
        end
      end
    end)
  end
  return was_folded
end

return M
