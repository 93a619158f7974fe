-- The pane's buffer, kept in step with its source in both directions. Panes with the same source and shape share it.
local asking = require("comment-pane.pane.mirror.asking")
local buffer = require("comment-pane.pane.mirror.buffer")
local changes = require("comment-pane.buffer.changes")
local comments = require("comment-pane.buffer.comments")
local cursors = require("comment-pane.pane.mirror.cursors")
local drafts = require("comment-pane.pane.mirror.draft")
local edits = require("comment-pane.buffer.edits")
local history = require("comment-pane.pane.mirror.history")
local host = require("comment-pane.host")
local message = require("comment-pane.base.message")
local sending = require("comment-pane.pane.mirror.sending")
local tracking = require("comment-pane.buffer.tracking")

local M = {}

local api = vim.api

local MAPS = {
  lines = require("comment-pane.pane.mirror.line_map"),
  paragraphs = require("comment-pane.pane.mirror.paragraph_map"),
}

---@class comment-pane.Mirror
---@field buf integer
---@field source integer
---@field shape comment-pane.Shape
---@field comments comment-pane.Comments
---@field map comment-pane.RowMap
---@field draft comment-pane.Draft
---@field history comment-pane.History
---@field source_version? integer The version of the source that matches the rows, up to the unsent changes.
---@field tracker? comment-pane.Tracker Follows the source's lines, once the user has entered the pane.
---@field last_deletion? { params: comment-pane.DraftParams, version: integer } A draft that only deleted.
---@field syncing? boolean Guards against autocommands that call `sync` while it runs.
local Mirror = {}
Mirror.__index = Mirror

---By the number of the pane's buffer.
---@type table<integer, comment-pane.Mirror>
M.all = {}

---in step   The rows match the source.
---behind    The source has changed.
---edited    The pane has.
---clashing  Both have.
---drafted   The source has the pane's edit, and the rows are still as they were typed.
---@return "in step"|"behind"|"edited"|"clashing"|"drafted"
function Mirror:state()
  local is_behind = self.source_version ~= self.comments:version()
  if self.draft.unsent then
    return is_behind and "clashing" or "edited"
  end
  return is_behind and "behind" or self.draft:is_empty() and "in step" or "drafted"
end

---@return boolean
function Mirror:is_current()
  return api.nvim_get_current_buf() == self.buf
end

---@return boolean
function Mirror:is_typing()
  return self:is_current() and api.nvim_get_mode().mode:find("^[iR]") ~= nil
end

---Copies the source's 'modified' while the user is in the pane, since :update and :x write only a modified buffer.
---Otherwise the option is off, or it would stop :qall and :only.
function Mirror:reflect_modified()
  local modified = self:is_current() and vim.bo[self.source].modified
  if vim.bo[self.buf].modified ~= modified then
    vim.bo[self.buf].modified = modified
  end
end

---Makes the rows match the source.
---@param answer comment-pane.RowsAnswer
function Mirror:apply_rows(answer)
  local rows = answer.rows
  if rows then
    local restore_cursors = cursors.save(self)
    self.map:take(rows, function(untouched)
      local function set_rows()
        buffer.set_rows(self.buf, untouched, changes.lines(rows.text))
      end
      -- Undoing rows that came from the source would be taken for an edit of the comments.
      if self.draft:is_empty() and not self:is_typing() then
        self.history:without_undo(set_rows)
      else
        set_rows()
      end
    end)
    self.draft:clear()
    restore_cursors()
  end
  self.comments.seen, self.source_version = answer.revision, self.comments:version()
  self.draft:clear()
  if self.tracker then
    self.tracker:catch_up()
  end
  self:reflect_modified()
end

---Asks the host for the rows that have changed on either side, and shows them.
---@return boolean succeeded
function Mirror:refresh()
  local typed = self.draft.watch.untouched
  local answer, failure = self.comments:refresh(typed and self.map:untouched(typed))
  if answer then
    self:apply_rows(answer)
  else
    host.report(failure --[[@as comment-pane.Failure]])
  end
  self.draft:report_refusal()
  return answer ~= nil
end

---Changes the source as an undo step of its own, so that what a formatter does next is not a part of it.
---@param changed comment-pane.Edits
---@param join boolean Makes it a part of the last step instead.
function Mirror:change_source(changed, join)
  edits.undo_step(self.source, join)
  edits.apply(self.source, changed)
  edits.undo_step(self.source, false)
end

---@param line integer The source's line that the undo has changed.
---@return boolean succeeded
function Mirror:refresh_after_undo(line)
  self.draft.unsent, self.source_version = nil, nil
  local refreshed = self:refresh()
  if refreshed and self:is_current() then
    vim.fn.cursor(self.map:row(line), 0)
  end
  return refreshed
end

---@param final boolean
---@return boolean
function Mirror:sync_unguarded(final)
  local undone_line = self.draft.unsent and self.history:follow_undo()
  if undone_line then
    return self:refresh_after_undo(undone_line)
  end
  if self:state() == "clashing" then
    sending.rebase(self)
  end
  if self:state() == "edited" and not sending.send(self) then
    return false
  end
  local state = self:state()
  if state == "in step" then
    return true
  end
  -- While the user types, the rows stay as typed, unless row N is no longer line N in a layout that needs that.
  if state == "drafted" and not final and self:is_typing() and (self.draft.refused or self.map:fits()) then
    return self.comments:is_current() or self.comments:refresh() ~= nil
  end
  local typed = not final and self:is_typing() and { api.nvim_get_current_line(), vim.fn.col(".") }
  local refreshed = self:refresh()
  if typed and typed[1] ~= api.nvim_get_current_line() and typed[1]:gsub("%s+$", "") == api.nvim_get_current_line() then
    -- The source does not keep the space that was typed last, but the next word needs it.
    api.nvim_set_current_line(typed[1])
    vim.fn.cursor(0, typed[2])
  end
  if
    self.last_deletion
    and self.last_deletion.version == self.source_version
    and state == "drafted"
    and self:is_current()
  then
    -- Deleting the last rows moved the cursor up, but the row of a line of code is back now.
    vim.fn.cursor(self.last_deletion.params.head + 1, 0)
  end
  return refreshed
end

---@param final? boolean
---@return boolean succeeded
function Mirror:sync_guarded(final)
  if self.syncing or self.draft.watch.ended or not api.nvim_buf_is_loaded(self.source) then
    return false
  end
  self.syncing = true
  local done = false
  message.attempt(function()
    done = self:sync_unguarded(final == true)
  end)
  self.syncing = nil
  return done
end

---Brings both sides in step, except that rows which are being typed stay as they are.
---@return boolean succeeded
function Mirror:sync()
  return self:sync_guarded(false)
end

---Brings both sides in step.
---@return boolean succeeded
function Mirror:settle()
  return self:sync_guarded(true)
end

---Like `sync`, but does not wait for a slow host, unless the user is in the pane and might type into old rows.
function Mirror:sync_soon()
  local state = self:state()
  if state == "in step" or (state == "edited" and asking.is_pending(self)) then
    return
  elseif state ~= "behind" or not self.draft:is_empty() or self:is_current() or self.comments:is_current() then
    self:sync()
  elseif not self.syncing then
    self.comments:refresh_soon(function(answer)
      if self.draft:is_empty() and not self.draft.watch.ended then
        self:apply_rows(answer)
      end
    end)
  end
end

---Starts afresh after :edit has emptied the buffer, which is no edit of the comments.
---@param reload_source fun()
function Mirror:refill_after(reload_source)
  local line = self.map:lines(math.max(1, self.draft.cursor_row))
  self.draft.watch.ended = true
  self.draft, self.comments.seen, self.source_version = drafts.new(self.buf), nil, nil
  reload_source()
  line = self.tracker and self.tracker:follow(line) or line
  self:settle()
  vim.fn.cursor(self.map:row(line), 1)
end

---@return boolean
function Mirror:is_in_step()
  return self:state() == "in step"
end

---Whether the host has seen all changes on both sides. Rows that are being typed may still differ from the source.
---@return boolean
function Mirror:is_synced()
  return self:state() == "in step" or self:state() == "drafted"
end

---Whether the user has changed rows since they last matched the source.
---@return boolean
function Mirror:has_draft()
  return not self.draft:is_empty()
end

---@return boolean
function Mirror:has_unsent_edit()
  return self.draft.unsent ~= nil
end

---@return boolean
function Mirror:is_refused()
  return self.draft.refused ~= nil
end

---@return boolean
function Mirror:is_unloaded()
  return self.draft.watch.ended
end

---@return comment-pane.Untouched?
function Mirror:typed_rows()
  return self.draft.watch.untouched
end

function Mirror:note_cursor()
  self.draft.cursor_row = vim.fn.line(".")
end

---@param row integer
function Mirror:remove_gap(row)
  self.draft:remove_gap(row)
end

function Mirror:withhold_word()
  sending.withhold_word(self)
end

function Mirror:join_next_edit()
  self.history:join_next_edit()
end

---Names the pane's buffer after its source.
function Mirror:rename()
  buffer.name(self.buf, self.source)
end

---Gives the pane the source's undo history, if it does not have it and the user is in the pane between two commands.
function Mirror:copy_history()
  local is_ready = self:is_current() and not self:is_typing() and not self.syncing and self:state() == "in step"
  if is_ready and vim.bo[self.buf].modifiable and not self.history:matches_source() then
    self.history:copy_from_source()
    self.draft:clear()
    self:reflect_modified()
  end
end

---To be called when the user enters the pane.
---@return boolean is_in_step
function Mirror:enter()
  if not self:settle() then
    return false
  end
  self.tracker = self.tracker or tracking.start(self.source)
  self:copy_history()
  return true
end

---The mirror of a source buffer. A new one is not filled until `sync`.
---@param buf integer
---@param shape comment-pane.Shape
---@return comment-pane.Mirror
function M.of(buf, shape)
  for _, mirror in pairs(M.all) do
    if mirror.source == buf and mirror.comments.shape == shape then
      return mirror
    end
  end
  local mirror =
    setmetatable({ buf = buffer.create(buf), source = buf, comments = comments.follow(buf, shape) }, Mirror)
  mirror.shape = shape
  mirror.draft = drafts.new(mirror.buf)
  mirror.history = history.new(mirror.buf, buf)
  mirror.map = MAPS[shape].new(mirror)
  M.all[mirror.buf] = mirror
  return mirror
end

function Mirror:close()
  local draft = self.draft
  if draft.unsent and not draft.watch.ended and not self:settle() and draft.unsent then
    draft:refuse("the pane closed before its last edit reached the file")
    draft:report_refusal()
  end
  draft.watch.ended, M.all[self.buf] = true, nil
  self.comments:stop()
  if self.tracker then
    self.tracker:stop()
  end
  buffer.wipe(self.buf)
end

return M
