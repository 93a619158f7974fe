-- gco, gcO and gcA.
local panes = require("comment-pane.pane.panes")
local place = require("comment-pane.keys.place")

local M = {}

---@param where "below"|"above"|"end"
---@return string keys
function M.keys(where)
  return vim.keycode(("<Cmd>lua require('comment-pane.keys.start').run('%s')<CR>"):format(where))
end

---@param where "below"|"above"|"end"
function M.run(where)
  local pane = panes.of(vim.api.nvim_get_current_win())
  if pane and (where == "end" or pane.mirror:is_current()) then
    if not pane.mirror:is_current() then
      vim.api.nvim_set_current_win(pane.comments.win)
    end
    return vim.api.nvim_feedkeys(({ below = "o", above = "O", ["end"] = "A" })[where], "in", false)
  end
  local here = place.here()
  local fold = where == "below" and vim.fn.foldclosedend(".") or where == "above" and vim.fn.foldclosed(".") or -1
  here.cursor.row = fold > 0 and fold - 1 or here.cursor.row
  local outcome = here:ask("start", { where = where })
  if outcome and here:apply(outcome) then
    -- Keys and not :startinsert, which would wait for the end of a :normal command.
    vim.api.nvim_feedkeys(outcome.cursor.col > vim.api.nvim_win_get_cursor(0)[2] and "a" or "i", "in", false)
  else
    -- The keys that are already waiting were meant as text, and must not run as commands.
    repeat
      local key = vim.fn.getcharstr(0)
    until key == "" or key == "\27" or key == "\3"
  end
end

return M
