-- Makes `.` repeat gco, gcO, gcA and gcK. By itself it would repeat only their Insert, and type the words into code.
local changes = require("comment-pane.buffer.changes")
local place = require("comment-pane.keys.place")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api

---How many lines on each side of a new comment are kept, to tell later what was typed.
local REACH = 100
local MODULE = "require'comment-pane.keys.repeating'"

---An Insert in a comment that one of the keys has started.
---@class comment-pane.Started
---@field where comment-pane.Where
---@field buf integer The source.
---@field earlier comment-pane.Change Takes the source back to where the Insert began.

---@type comment-pane.Started?
local started
---What `.` writes.
---@type { where: comment-pane.Where, typed: string[] }?
local last
---The operator is only being made the last change, and must do nothing.
local is_recording = false

---The change that would take the lines near `line` back to what they are now.
---@param buf integer
---@param line integer
---@return comment-pane.Change
local function snapshot(buf, line)
  local count = api.nvim_buf_line_count(buf)
  local first, stop = math.max(0, line - REACH), math.min(count, line + REACH)
  return { head = first, tail = count - stop, text = changes.text(buf, first, stop) }
end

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
  local outcome = here:ask("start", { where = last.where, typed = last.typed, rows = rows })
  if outcome then
    here:apply(outcome)
  end
end

local function record_operator()
  local view = vim.fn.winsaveview()
  is_recording = true
  vim.cmd("silent! noautocmd lockmarks normal! " .. vim.keycode("g@<Cmd>lua " .. MODULE .. ".stay()<CR>"))
  is_recording = false
  vim.fn.winrestview(view)
end

---@param insert comment-pane.Started
---@return string[]? lines
local function typed_since(insert)
  if not (place.synced() and api.nvim_buf_is_loaded(insert.buf)) then
    return nil
  end
  local earlier = insert.earlier
  local rows = { first = earlier.head, last = api.nvim_buf_line_count(insert.buf) - earlier.tail - 1 }
  return (source.call(insert.buf, "written", { rows = rows, earlier = earlier.text }))
end

---Runs when the Insert is over.
function M.finish()
  local insert = started
  if not insert or api.nvim_get_mode().mode ~= "n" then
    return
  end
  started = nil
  api.nvim_create_augroup("comment-pane.repeating", {})
  last = { where = insert.where, typed = typed_since(insert) or {} }
  record_operator()
end

---Call it just before the Insert begins.
---@param where comment-pane.Where
---@param buf integer The source.
---@param line integer The source's line at the comment.
function M.watch(where, buf, line)
  started = { where = where, buf = buf, earlier = snapshot(buf, line) }
  -- After CTRL-C there is no InsertLeave.
  api.nvim_create_autocmd({ "InsertLeave", "SafeState" }, {
    group = api.nvim_create_augroup("comment-pane.repeating", {}),
    callback = function()
      if api.nvim_get_mode().mode == "n" then
        -- By keys, because Neovim puts the last change back after an autocommand.
        api.nvim_feedkeys(vim.keycode("<Cmd>lua " .. MODULE .. ".finish()<CR>"), "in", false)
      end
    end,
  })
end

return M
