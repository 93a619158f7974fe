-- The keys that take away a gap in the prose layout, where a gap is a virtual line that Vim cannot delete.
local mappings = require("comment-pane.base.mappings")
local mirrors = require("comment-pane.pane.mirror")

local M = {}

local api = vim.api

local CALL = "<Cmd>lua require('comment-pane.pane.editing.gaps').%s<CR>"

---Runs after CTRL-J has broken the line.
function M.after_line_break()
  local row, col = unpack(api.nvim_win_get_cursor(0))
  -- In a completion menu, the key may only have picked an item.
  if not api.nvim_get_current_line():sub(1, col):find("%S") then
    mirrors.all[api.nvim_get_current_buf()]:remove_gap(row)
  end
end

---The keys that do what Backspace did before it was mapped here.
local usual_backspace = ""

---Backspace at the start of a row.
function M.backspace()
  local mirror, row = mirrors.all[api.nvim_get_current_buf()], vim.fn.line(".")
  if mirror:sync() and mirror.map:has_gap_above(row) then
    mirror:remove_gap(row)
    mirror:sync()
  else
    api.nvim_feedkeys(vim.keycode(usual_backspace), "in", false)
  end
end

---@param buf integer
function M.map_line_break(buf)
  mappings.default(buf, "i", "<C-j>", "Break the line with no gap", "<C-j>" .. CALL:format("after_line_break()"))
end

---@param buf integer
function M.map_backspace(buf)
  for _, key in ipairs({ "<BS>", "<C-h>" }) do
    mappings.wrap(buf, "i", key, "Backspace, over a gap too", function(usual)
      usual_backspace = usual
      return vim.fn.col(".") == 1 and vim.fn.mode() == "i" and CALL:format("backspace()") or usual
    end)
  end
end

return M
