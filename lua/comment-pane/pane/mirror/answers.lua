-- Does in the two buffers what the host's answer says.
local buffer = require("comment-pane.pane.mirror.buffer")
local buffer_text = require("comment-pane.buffer.text")
local changed = require("comment-pane.pane.mirror.changed")
local cursors = require("comment-pane.pane.mirror.cursors")
local journal = require("comment-pane.buffer.journal")
local message = require("comment-pane.base.message")
local register = require("comment-pane.base.register")

local M = {}

local api = vim.api

---Tells the user why their text did not reach the source, and puts it in the unnamed register.
---@param refused comment-pane.Refused
function M.give_back(refused)
  if table.concat(refused.texts) == "" then
    return message.warn(refused.reason)
  end
  register.keep('"', refused.texts, #refused.texts > 1)
  message.warn(refused.reason .. '; your text is in register "')
end

---Notes that the host has seen the source as it is now.
---@param mirror comment-pane.Mirror
---@param state string
local function take_state(mirror, state)
  local untouched = mirror.source_lines and journal.untouched(mirror.source, mirror.source_version)
  if untouched then
    local lines = api.nvim_buf_get_lines(mirror.source, untouched.head, -1 - untouched.tail, false)
    mirror.source_lines = buffer_text.spliced(mirror.source_lines, untouched, lines)
  end
  mirror.state = state
  mirror.source_version = journal.version(mirror.source)
end

---Gives the source the draft.
---@param mirror comment-pane.Mirror
---@param answer comment-pane.DraftAnswer
function M.take_draft(mirror, answer)
  local has_edits = #answer.sourceEdits > 0
  if has_edits then
    mirror:change_source(answer.sourceEdits, mirror.history:continues_step())
  end
  mirror.history:record(has_edits)
  take_state(mirror, answer.state)
  if answer.mayStay then
    mirror.looks:take(answer.looks)
  end
  mirror.map:take_draft(assert(mirror:typed_rows()), answer.map)
  mirror.last_draft = { row = changed.only_row(mirror), may_stay = answer.mayStay, is_refused = answer.isRefused }
  mirror.pane_version = journal.version(mirror.buf)
end

---@param mirror comment-pane.Mirror
---@param request comment-pane.SyncRequest
local function replace_rows(mirror, request)
  local answer = request.answer --[[@as comment-pane.RowsAnswer]]
  local restore_cursors = cursors.save(mirror, request)
  -- Undoing rows that came from the source would be taken for an edit of the comments.
  local is_from_source = not mirror:has_draft() and not mirror:is_typing()
  mirror.map:take_rows(answer, function(untouched)
    local function set_rows()
      buffer.set_rows(mirror.buf, untouched, buffer_text.lines(answer.paneEdits.text))
    end
    if is_from_source then
      mirror.history:without_undo(set_rows)
    else
      set_rows()
    end
  end)
  restore_cursors()
end

---Edits a row as the user had, and leaves the cursor where it was.
---@param mirror comment-pane.Mirror
---@param row integer
---@param text string
---@param col integer
local function retype(mirror, row, text, col)
  api.nvim_buf_set_lines(mirror.buf, row - 1, row, true, { text })
  if mirror:is_current() then
    vim.fn.cursor(0, col)
  end
end

---Makes the rows match the source.
---@param mirror comment-pane.Mirror
---@param request comment-pane.SyncRequest
function M.take_rows(mirror, request)
  local answer = request.answer --[[@as comment-pane.RowsAnswer]]
  local typed = request.params.typingRow and mirror:is_typing() and api.nvim_get_current_line()
  local col = vim.fn.col(".")
  mirror.looks:take(answer.looks)
  if answer.paneEdits then
    replace_rows(mirror, request)
  end
  take_state(mirror, answer.state)
  mirror:note_match()

  if answer.retyped then
    retype(mirror, mirror.map:row(answer.retyped.line + 1), answer.retyped.text, col)
  elseif typed and typed:match("^(.-)%s+$") == api.nvim_get_current_line() then
    -- The source does not keep the space that was typed last, but the next word needs it.
    retype(mirror, vim.fn.line("."), typed, col)
  elseif answer.cursorRow and mirror:is_current() then
    vim.fn.cursor(answer.cursorRow + 1, 0)
  end
  if answer.refused then
    M.give_back(answer.refused)
  end
end

return M
