-- The pane's buffer, kept in step with its source in both directions. All panes on one source share it.
local edits = require("comment-pane.buffer.edits")
local message = require("comment-pane.base.message")
local outline = require("comment-pane.view.comments")
local register = require("comment-pane.base.register")
local source = require("comment-pane.buffer.source")
local changes = require("comment-pane.buffer.changes")

local M = {}

local api = vim.api

---@class comment-pane.Refused
---@field reason string
---@field texts string[]

---@class comment-pane.Mirror
---@field buf integer
---@field source integer
---@field outline comment-pane.Outline
---@field users integer
---@field watch comment-pane.Watch The user's changes since the rows last matched the source.
---@field steps integer[][] Those among them that added or removed rows.
---@field carried integer The version of `watch` that the source holds.
---@field source_version? integer The version of the source that the rows, with what was carried over, stand for.
---@field base? table The source as it was before the Insert under way; the host gives it and takes it back.
---@field refused? comment-pane.Refused
---@field undo_step? integer The pane's undo step that the source's last one stands for.
---@field busy boolean
local Mirror = {}
Mirror.__index = Mirror

---By the number of the pane's buffer.
---@type table<integer, comment-pane.Mirror>
M.all = {}

function Mirror:start_watching()
  self.steps, self.carried, self.base = {}, 0, nil
  self.watch = changes.start(self.buf, function(first, removed, added)
    if first and removed ~= added then
      self.steps[#self.steps + 1] = { first, removed, added }
    end
  end)
end

---Replaces rows, touching only those that differ so that the cursor and the marks stay.
---@param buf integer
---@param first integer
---@param last integer
---@param rows string[]
local function set_rows(buf, first, last, rows)
  local old = api.nvim_buf_get_lines(buf, first, last, false)
  local head, tail, most = 0, 0, math.min(#old, #rows)
  while head < most and old[head + 1] == rows[head + 1] do
    head = head + 1
  end
  while head + tail < most and old[#old - tail] == rows[#rows - tail] do
    tail = tail + 1
  end
  if head + tail < math.max(#old, #rows) then
    api.nvim_buf_set_lines(buf, first + head, first + #old - tail, false, vim.list_slice(rows, head + 1, #rows - tail))
  end
end

---Makes the rows match the source.
---@param rows? comment-pane.Rows
function Mirror:show(rows)
  if rows then
    local bo = vim.bo[self.buf]
    local view = api.nvim_get_current_buf() == self.buf and vim.fn.winsaveview()
    -- The pane's own undo only tells one change from the next, and must never take back rows that the source gave.
    local from_source = self.watch.untouched == nil and not self:is_typing()
    if from_source then
      bo.undolevels, self.undo_step = -1, nil
    end
    bo.modifiable = true
    set_rows(self.buf, rows.head, api.nvim_buf_line_count(self.buf) - rows.tail, changes.lines(rows.text))
    if from_source then
      bo.undolevels = 1
    end
    if view then
      vim.fn.winrestview(view)
    end
  end
  self.watch:reset()
  self.steps, self.carried, self.base = {}, self.watch.version, nil
  self.source_version = source.version(self.source)
  self:reflect_modified()
end

---:update and :x write only a modified buffer. Anywhere else, the flag would stand in the way of :qall and :only.
function Mirror:reflect_modified()
  vim.bo[self.buf].modified = api.nvim_get_current_buf() == self.buf and vim.bo[self.source].modified
end

---Sets the user's changes aside.
---@param reason string
function Mirror:refuse(reason)
  self.refused = { reason = reason, texts = changes.lines(self.watch:change().text) }
end

function Mirror:tell_refusal()
  local refused = self.refused
  self.refused = nil
  if refused and table.concat(refused.texts) ~= "" then
    register.keep('"', refused.texts, #refused.texts > 1)
    message.warn(refused.reason .. '; your text is in register "')
  elseif refused then
    message.warn(refused.reason)
  end
end

---Carries the user's changes over to the source.
---@return boolean succeeded
function Mirror:carry_over()
  local step = vim.fn.undotree(self.buf).seq_cur
  local is_unchanged = self.source_version == source.version(self.source)
  if self.undo_step and step < self.undo_step then
    -- The pane's own :undo ran, by a way that no mapping catches.
    self:run_in_source("silent undo")
    self.watch:reset()
    self.outline.seen = nil
  elseif not vim.bo[self.source].modifiable then
    self:refuse("the source buffer is not modifiable")
  elseif not is_unchanged then
    self:refuse("the source changed while you typed")
  else
    local draft = self.watch:change() --[[@as table]]
    draft.steps, draft.base = self.steps, self.base
    local result, failure = source.call(self.source, "draft", draft)
    if failure and failure.kind ~= "refused" and failure.kind ~= "fault" then
      -- The changes stay in the pane, and the next sync tries again.
      message.warn_once(failure.message .. "; your last edit is still only in the pane")
      return false
    elseif failure then
      self:refuse(failure.message)
    else
      if #result.edits > 0 then
        local keeps_spans = self.outline:is_current() and self.outline:is_inside_span(result.edits)
        edits.undo_step(self.source, step == self.undo_step)
        edits.apply(self.source, result.edits)
        self.undo_step = step
        self.outline.version = keeps_spans and source.version(self.source) or nil
      end
      self.base, self.refused, self.source_version = result.base, result.refused, source.version(self.source)
    end
  end
  self.carried = self.watch.version
  return true
end

---@param command string
---@return boolean succeeded
function Mirror:run_in_source(command)
  return api.nvim_buf_call(self.source, function()
    return message.attempt(vim.cmd, command)
  end)
end

---@return boolean
function Mirror:is_typing()
  return api.nvim_get_current_buf() == self.buf and api.nvim_get_mode().mode:find("^[iR]") ~= nil
end

---@param final boolean
---@return boolean
function Mirror:exchange(final)
  if self.carried ~= self.watch.version and not self:carry_over() then
    return false
  end
  if
    not self.watch.untouched
    and self.outline.seen
    and self.outline:is_current()
    and self.source_version == self.outline.version
  then
    return true
  end
  -- While the user types, the rows stay as typed, unless they no longer stand beside their lines.
  local in_step = self.refused or api.nvim_buf_line_count(self.buf) == api.nvim_buf_line_count(self.source)
  local is_own = self.source_version == source.version(self.source)
  if not final and self.watch.untouched and self:is_typing() and in_step and is_own then
    return self.outline:is_current() or self.outline:refresh(true)
  end
  local refreshed = self.outline:refresh()
  self:tell_refusal()
  return refreshed
end

---Brings both sides in step.
---@param final? boolean Also rewrite the rows that are being typed.
---@return boolean succeeded
function Mirror:sync(final)
  if self.busy or self.watch.ended or not api.nvim_buf_is_loaded(self.source) then
    return false
  end
  self.busy = true
  local done = false
  message.attempt(function()
    done = self:exchange(final == true)
  end)
  self.busy = false
  return done
end

---The mirror of a source buffer, for one more user. It is not filled until `sync`.
---@param buf integer
---@return comment-pane.Mirror
function M.hold(buf)
  local held = outline.hold(buf)
  if not held.mirror then
    local mirror = setmetatable(
      { buf = api.nvim_create_buf(false, true), source = buf, outline = held, users = 0, busy = false },
      Mirror
    )
    api.nvim_buf_set_name(
      mirror.buf,
      ("commentpane://%d/%s"):format(mirror.buf, vim.fs.basename(api.nvim_buf_get_name(buf)))
    )
    vim.bo[mirror.buf].buftype = "acwrite"
    mirror:start_watching()
    held.mirror, held.seen = mirror, nil
    M.all[mirror.buf] = mirror
  end
  held.mirror.users = held.mirror.users + 1
  return held.mirror
end

function Mirror:release()
  self.users = self.users - 1
  if self.users == 0 then
    local can_read = not self.watch.ended
    if can_read and self.watch.untouched and not self:sync(true) and self.carried ~= self.watch.version then
      self:refuse("the pane closed before its last edit reached the file")
      self:tell_refusal()
    end
    self.watch.ended, self.outline.mirror, M.all[self.buf] = true, nil, nil
    -- In the middle of closing its window, Neovim does not allow this yet.
    local function wipe()
      return pcall(api.nvim_buf_delete, self.buf, { force = true })
    end
    if not (can_read and #vim.fn.win_findbuf(self.buf) == 0 and wipe()) then
      if can_read then
        vim.bo[self.buf].modified, vim.bo[self.buf].bufhidden = false, "wipe"
      end
      vim.schedule(wipe)
    end
  end
  self.outline:release()
end

return M
