-- Makes `.` repeat gco, gcO, gcA and gcK. By itself it would repeat only their Insert, and type the words into code.
local place = require("comment-pane.keys.place")

local M = {}

local MODULE = "require'comment-pane.keys.repeating'"

---What `.` writes.
---@type { where: comment-pane.Where, typed: string[] }?
local last
---The operator is only being made the last change, and must do nothing.
local is_recording = false

---The operator's motion. It sets the option at each `.`, since an operator that was called off may have changed it.
function M.stay()
  vim.o.operatorfunc = "v:lua." .. MODULE .. ".again"
end

function M.again()
  local here = not is_recording and last and #last.typed > 0 and place.synced()
  if not (here and last) then
    return
  end
  -- In a closed fold, the operator has put the cursor on its first line.
  local rows = { first = here.cursor.row, last = math.max(here.cursor.row, vim.fn.foldclosedend(".") - 1) }
  local outcome = here:ask("again", { where = last.where, typed = last.typed, rows = rows })
  if outcome then
    here:apply(outcome)
  end
end

---Makes a comment the last change. It has no effect from an autocommand, after which Neovim puts the old one back.
---@param where comment-pane.Where
---@param typed string[]
function M.record(where, typed)
  local view = vim.fn.winsaveview()
  last = { where = where, typed = typed }
  is_recording = true
  vim.cmd("silent! noautocmd lockmarks normal! " .. vim.keycode("g@<Cmd>lua " .. MODULE .. ".stay()<CR>"))
  is_recording = false
  vim.fn.winrestview(view)
end

return M
