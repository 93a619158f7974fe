-- The pane's buffer, kept in step with its source in both directions. Panes with the same source and shape share it.
--
-- The host decides what each side is to do (src/pane/sync.ts). A mirror knows which versions of the two buffers the
-- host has seen, asks when either has moved on, and applies an answer only if both still stand.
local answers = require("comment-pane.pane.mirror.answers")
local buffer = require("comment-pane.pane.mirror.buffer")
local buffer_text = require("comment-pane.buffer.text")
local changed = require("comment-pane.pane.mirror.changed")
local edits = require("comment-pane.buffer.edits")
local gaps = require("comment-pane.pane.mirror.gaps")
local history = require("comment-pane.pane.mirror.history")
local host = require("comment-pane.host")
local journal = require("comment-pane.buffer.journal")
local message = require("comment-pane.base.message")
local sync = require("comment-pane.buffer.sync")

local M = {}

local api = vim.api

local MAPS = {
  lines = require("comment-pane.pane.mirror.line_map"),
  paragraphs = require("comment-pane.pane.mirror.paragraph_map"),
}

---How long the source may lag behind the typing in the pane. After that the typing waits for the host.
local PATIENCE_MILLISECONDS = 100
local patience = assert(vim.uv.new_timer())
---After a clash, three answers bring the sides in step. More are needed only if an autocommand keeps changing one.
local MOST_ANSWERS = 8

---@alias comment-pane.Shape "lines"|"paragraphs"

---@class comment-pane.Mirror: comment-pane.Sync
---@field buf integer
---@field shape comment-pane.Shape
---@field map comment-pane.RowMap
---@field package history comment-pane.History
---@field package matched_version integer The pane's, when its rows last matched the source.
---@field package pane_version integer The pane's, when the last answer was applied.
---@field package last_draft? { row?: integer, may_stay: boolean, is_refused: boolean } If that answer took a draft.
---@field package source_lines? string[] The source at `source_version`, once the user has entered the pane.
---@field package cursor_row integer The cursor's, before the draft added or removed a row.
---@field package is_busy? boolean Guards against autocommands that sync while an answer is being applied.
local Mirror = setmetatable({}, sync.Sync)
Mirror.__index = Mirror

---By the number of the pane's buffer.
---@type table<integer, comment-pane.Mirror>
M.all = {}

---@return boolean
function Mirror:is_current()
  return api.nvim_get_current_buf() == self.buf
end

---@return boolean
function Mirror:is_typing()
  return self:is_current() and api.nvim_get_mode().mode:find("^[iR]") ~= nil
end

---@return boolean
function Mirror:is_unloaded()
  return not api.nvim_buf_is_loaded(self.buf)
end

---Whether the buffer is new, or was read afresh. That is no edit of the comments.
---@package
---@return boolean
function Mirror:was_emptied()
  return journal.was_reloaded(self.buf, self.matched_version)
end

---@return comment-pane.Untouched? untouched The rows that are as they were when all last matched the source.
function Mirror:typed_rows()
  return journal.untouched(self.buf, self.matched_version)
end

---Whether the user has changed rows since they last matched the source.
---@return boolean
function Mirror:has_draft()
  return self:typed_rows() ~= nil and not self:was_emptied()
end

---@return boolean
function Mirror:has_unsent_edit()
  return journal.untouched(self.buf, self.pane_version) ~= nil and not self:was_emptied()
end

---Whether the host has seen all changes on both sides. Rows that are being typed may still differ from the source.
---@return boolean
function Mirror:is_synced()
  return not self:is_behind() and not self:has_unsent_edit() and not self:was_emptied()
end

---@return boolean
function Mirror:is_in_step()
  return not self:is_behind() and self:typed_rows() == nil
end

---Whether the source lacks some of what is being typed, because no comment can go there.
---@return boolean
function Mirror:is_refused()
  return self.last_draft ~= nil and self.last_draft.is_refused
end

---@protected
function Mirror:versions()
  return ("%d %d"):format(journal.version(self.source), journal.version(self.buf))
end

---@protected
function Mirror:params()
  return {
    shape = self.shape,
    state = self.state,
    sourceChange = changed.source(self),
    paneChange = changed.pane(self),
    typingRow = self:is_typing() and vim.fn.line(".") - 1 or nil,
  }
end

---@protected
function Mirror:apply(request)
  self.request = nil
  if request.answer.sourceEdits then
    answers.take_draft(self, request.answer --[[@as comment-pane.DraftAnswer]])
  else
    answers.take_rows(self, request)
  end
end

---Notes that the rows match the source.
---@package
function Mirror:note_match()
  self.matched_version = journal.version(self.buf)
  self.pane_version = self.matched_version
  self.last_draft = nil
  journal.keep_steps(self.buf)
  gaps.forget_removals(self.buf)
  self:reflect_modified()
end

---Asks the host and waits, unless its answer is at hand, and applies that.
---@private
---@param params? comment-pane.SyncParams
---@return boolean succeeded
function Mirror:transact(params)
  local request = self:finished_request(params)
  local draft = request.params.paneChange and request.params.paneChange.draft
  if request.answer then
    self:apply(request)
    return true
  elseif not draft then
    host.report(request.failure)
  elseif request.failure.kind == "fault" and not draft.obstacle then
    -- It would fail again, so the host is told to give the text back.
    draft.obstacle = request.failure.message
    return self:transact(request.params)
  else
    message.warn_once(request.failure.message .. "; your last edit is still only in the pane")
  end
  return false
end

---If the pane's latest changes came from an undo or a redo, makes the same move in the source.
---@private
---@return integer? line The source's cursor line after that.
function Mirror:follow_undo()
  local line = self:has_unsent_edit() and self.history:follow_undo()
  if not line then
    return nil
  end
  self.pane_version = journal.version(self.buf)
  self.last_draft = nil
  self.request = nil
  return line
end

---@private
---@param keeps_typed boolean
---@return boolean succeeded
function Mirror:transact_until_done(keeps_typed)
  for _ = 1, MOST_ANSWERS do
    local undone_line = self:follow_undo()
    local may_stay = keeps_typed and self:is_typing() and self.last_draft and self.last_draft.may_stay
    if self:is_in_step() or (may_stay and self:is_synced()) then
      return true
    end
    local params
    if not keeps_typed and self:is_typing() then
      params = self:params()
      params.typingRow = nil
    end
    if not self:transact(params) then
      return false
    elseif undone_line and self:is_current() then
      vim.fn.cursor(self.map:row(undone_line), 0)
    end
  end
  return false
end

---Runs one of the methods that apply answers, unless one is running or a buffer is gone.
---@private
---@param method fun(self: comment-pane.Mirror, ...): boolean?
---@return boolean succeeded
function Mirror:exclusively(method, ...)
  if self.is_busy or M.all[self.buf] ~= self or self:is_unloaded() or not api.nvim_buf_is_loaded(self.source) then
    return false
  end
  local succeeded = false
  self.is_busy = true
  message.attempt(function(...)
    succeeded = method(self, ...) == true
  end, ...)
  self.is_busy = nil
  return succeeded
end

---Brings both sides in step.
---@return boolean succeeded
function Mirror:settle()
  return self:exclusively(self.transact_until_done, false)
end

---Like `settle`, but rows that are being typed stay as they are.
---@return boolean succeeded
function Mirror:sync()
  return self:exclusively(self.transact_until_done, true)
end

---Has the host work in the background, if the user is typing on in one row. An update follows the answer, as it does
---any event.
---@private
---@return boolean is_pending Otherwise the edit is to be carried over now.
function Mirror:send_typing()
  local mode = api.nvim_get_mode().mode
  -- There is no update between the keys of a completion.
  local is_plain_insert = self:is_current() and (mode == "i" or mode == "R") and vim.fn.pumvisible() == 0
  local row = self.last_draft and self.last_draft.row
  if not is_plain_insert or self:is_behind() or not row or row ~= changed.only_row(self) then
    return false
  end
  local request = self.request
  if request and request.is_in_flight then
    return patience:is_active()
  elseif request and (request.failure or self:standing_request()) then
    return false
  end
  self:ask(function()
    patience:stop()
  end)
  patience:start(PATIENCE_MILLISECONDS, 0, vim.schedule_wrap(function() end))
  return true
end

---Like `sync`, but does not wait for a slow host, unless the user is in the pane and might type into old rows.
function Mirror:sync_soon()
  if self:is_in_step() or self:send_typing() then
    return
  elseif self:is_current() or self:typed_rows() then
    self:sync()
  else
    self:exclusively(self.catch_up_soon)
  end
end

---To be called when the user enters the pane.
---@return boolean is_in_step
function Mirror:enter()
  if not self:settle() then
    return false
  end
  self.source_lines = self.source_lines or api.nvim_buf_get_lines(self.source, 0, -1, false)
  self:copy_history()
  return true
end

---Fills the buffer again after :edit has emptied it.
---@param reload_source fun()
function Mirror:refill_after(reload_source)
  journal.note_reload(self.buf)
  reload_source()
  self:settle()
end

---To be called before each command in the pane. `o` on one row and `O` on the next differ only by this.
function Mirror:note_cursor()
  if not journal.steps(self.buf)[1] and not self:was_emptied() then
    self.cursor_row = vim.fn.line(".")
  end
end

---Asks for no gap between a row and the one above it.
---@param row integer
function Mirror:remove_gap(row)
  buffer.touch(self.buf, row)
  gaps.note_removal(self.buf, row)
end

---Takes the half-typed word out of the source until the next sync, or completion would find it there first.
function Mirror:withhold_word()
  local row, col = unpack(api.nvim_win_get_cursor(0))
  local text = api.nvim_get_current_line()
  local word = vim.fn.matchstr(text:sub(1, col), [[\k\+$]])
  if word == "" or not self:sync() then
    return
  end
  buffer.touch(self.buf, row)
  self:follow_undo()
  local params = self:params()
  local draft = assert(params.paneChange.draft)
  local rows = buffer_text.lines(draft.text)
  rows[row - draft.head] = text:sub(1, col - #word) .. "." .. text:sub(col + 1)
  draft.text = table.concat(rows, "\n") .. "\n"
  self:exclusively(self.transact, params)
  buffer.touch(self.buf, row)
end

---Changes the source as an undo step of its own, so that what a formatter does next is not a part of it.
---@param source_edits comment-pane.Edits
---@param join boolean Makes it a part of the last step instead.
function Mirror:change_source(source_edits, join)
  edits.undo_step(self.source, join)
  edits.apply(self.source, source_edits)
  edits.undo_step(self.source, false)
end

---Makes the next edit in the pane a part of the source's last undo step.
function Mirror:join_next_edit()
  self.history:join_next_edit()
end

---Gives the pane the source's undo history, if it does not have it and the user is in the pane between two commands.
function Mirror:copy_history()
  local is_ready = self:is_current() and not self:is_typing() and not self.is_busy and self:is_in_step()
  if is_ready and vim.bo[self.buf].modifiable and not self.history:matches_source() then
    self.history:copy_from_source()
    self:note_match()
  end
end

---Copies the source's 'modified' while the user is in the pane, since :update and :x write only a modified buffer.
---Otherwise the option is off, or it would stop :qall and :only.
function Mirror:reflect_modified()
  local modified = self:is_current() and vim.bo[self.source].modified
  if vim.bo[self.buf].modified ~= modified then
    vim.bo[self.buf].modified = modified
  end
end

---Names the pane's buffer after its source.
function Mirror:rename()
  buffer.name(self.buf, self.source)
end

function Mirror:close()
  if self:has_unsent_edit() and not self:settle() and self:has_unsent_edit() then
    local typed = buffer_text.between(self.buf, assert(self:typed_rows()))
    answers.give_back({
      reason = "the pane closed before its last edit reached the file",
      texts = buffer_text.lines(typed.text),
    })
  end
  M.all[self.buf] = nil
  self:stop()
  buffer.wipe(self.buf)
end

---The mirror of a source buffer. A new one is not filled until it settles.
---@param source integer
---@param shape comment-pane.Shape
---@return comment-pane.Mirror
function M.of(source, shape)
  for _, mirror in pairs(M.all) do
    if mirror.source == source and mirror.shape == shape then
      return mirror
    end
  end
  local mirror = sync.new(source, Mirror)
  mirror.buf = buffer.create(source)
  mirror.shape = shape
  mirror.map = MAPS[shape].new(mirror)
  mirror.history = history.new(mirror.buf, source)
  mirror.matched_version = journal.NO_VERSION
  mirror.pane_version = journal.NO_VERSION
  mirror.cursor_row = 1
  M.all[mirror.buf] = mirror
  return mirror
end

return M
