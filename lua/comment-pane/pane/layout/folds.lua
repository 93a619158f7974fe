-- The pane's folds near the view: those that stand for the code's, and those of `brief`.
local M = {}

---Deletes the current window's folds as zE does, but without a key that other plugins would see.
function M.delete_all()
  -- Outside a diff that method makes no folds.
  vim.cmd("noautocmd setlocal foldenable foldmethod=diff | call foldlevel(1) | noautocmd setlocal foldmethod=manual")
end

---@param pane comment-pane.Side
---@param wanted comment-pane.Item[] Rows of the pane.
function M.set(pane, wanted)
  pane:call(function()
    local same = vim.iter(wanted):all(function(item)
      local fold_end = item.folded and item.last or -1
      return vim.fn.foldclosedend(item.first) == fold_end and vim.fn.foldclosedend(item.last) == fold_end
    end)
    if same then
      return
    end
    local view = vim.fn.winsaveview()
    M.delete_all()
    for _, item in ipairs(wanted) do
      if item.folded then
        vim.cmd(("%d,%dfold"):format(item.first, item.last))
      end
    end
    vim.fn.winrestview(view)
  end)
end

---A search or an Insert in the pane opens the fold there. This opens it in the code too.
---@param pane comment-pane.Pane The user is in it.
function M.follow_opening(pane)
  local row = vim.fn.line(".")
  if vim.fn.foldclosed(row) > 0 or vim.fn.foldlevel(row) == 0 then
    return
  end
  local line = pane.mirror.map:anchor(row)
  pane.code:call(function()
    for _ = 1, line <= vim.fn.line("$") and vim.fn.foldlevel(line) or 0 do
      if vim.fn.foldclosed(line) > 0 then
        vim.cmd(line .. "foldopen")
        pane.page:invalidate()
      end
    end
  end)
end

return M
