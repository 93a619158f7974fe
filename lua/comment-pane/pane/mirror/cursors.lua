-- Keeps the cursors in a pane with their lines while its rows are replaced.
local M = {}

local api = vim.api

---Notes the line of the source that each cursor in the pane is on.
---@param mirror comment-pane.Mirror
---@return fun() restore Puts them back on those lines, wherever they have gone.
function M.save(mirror)
  local follows = mirror.tracker and mirror.source_version ~= mirror.comments:version()
  local held = {}
  for _, win in ipairs(mirror.tracker and vim.fn.win_findbuf(mirror.buf) or {}) do
    local view = api.nvim_win_call(win, vim.fn.winsaveview)
    held[win] = { view = view, line = follows and mirror.tracker:follow((mirror.map:lines(view.lnum))) }
  end
  return function()
    for win, at in pairs(held) do
      local view, moved = at.view, at.line and mirror.map:row(at.line) - at.view.lnum or 0
      view.lnum, view.topline = view.lnum + moved, math.max(1, view.topline + moved)
      api.nvim_win_call(win, function()
        if not vim.deep_equal(vim.fn.winsaveview(), view) then
          vim.fn.winrestview(view)
        end
      end)
    end
  end
end

return M
