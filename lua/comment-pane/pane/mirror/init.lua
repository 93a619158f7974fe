-- The pane's buffer, kept in step with its source in both directions. Panes with the same rows share it.
local buffer = require("comment-pane.pane.mirror.buffer")
local changes = require("comment-pane.buffer.changes")
local comments = require("comment-pane.view.comments")
local drafts = require("comment-pane.pane.mirror.draft")
local edits = require("comment-pane.buffer.edits")
local host = require("comment-pane.host")
local message = require("comment-pane.base.message")
local source = require("comment-pane.buffer.source")
local tracking = require("comment-pane.buffer.tracking")

local M = {}

local api = vim.api

local MAPS = {
  lines = require("comment-pane.pane.mirror.lines"),
  paragraphs = require("comment-pane.pane.mirror.paragraphs"),
}

---@class comment-pane.Mirror
---@field buf integer
---@field source integer
---@field comments comment-pane.Comments
---@field map comment-pane.RowMap
---@field draft comment-pane.Draft
---@field shown? integer The version of the source that the rows, with what was sent of the draft, stand for.
---@field tracker? comment-pane.Tracker From when the user first comes into the pane.
---@field undo_step? integer The pane's undo step that the source's last one stands for.
---@field cut? { params: comment-pane.DraftParams, version: integer } The last draft, if it only deleted rows.
---@field syncing? boolean Autocommands may call back in.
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
  local is_behind = self.shown ~= self.comments:version()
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

---:update and :x write only a modified buffer. Anywhere else, the flag would stand in the way of :qall and :only.
function Mirror:reflect_modified()
  local modified = self:is_current() and vim.bo[self.source].modified
  if vim.bo[self.buf].modified ~= modified then
    vim.bo[self.buf].modified = modified
  end
end

---Notes the line of the source that each cursor in the pane is on.
---@return fun() restore Puts them back on those lines, wherever they have gone.
function Mirror:hold_cursors()
  local follows = self.tracker and self.shown ~= self.comments:version()
  local held = {}
  for _, win in ipairs(self.tracker and vim.fn.win_findbuf(self.buf) or {}) do
    local view = api.nvim_win_call(win, vim.fn.winsaveview)
    held[win] = { view = view, line = follows and self.tracker:follow((self.map:lines(view.lnum))) }
  end
  return function()
    for win, at in pairs(held) do
      local view, moved = at.view, at.line and self.map:row(at.line) - at.view.lnum or 0
      view.lnum, view.topline = view.lnum + moved, math.max(1, view.topline + moved)
      api.nvim_win_call(win, function()
        if not vim.deep_equal(vim.fn.winsaveview(), view) then
          vim.fn.winrestview(view)
        end
      end)
    end
  end
end

---Makes the rows match the source.
---@param answer comment-pane.RowsAnswer
function Mirror:show(answer)
  local rows = answer.rows
  if rows then
    local restore_cursors = self:hold_cursors()
    self.map:take(rows, function(untouched)
      -- The pane's own undo only tells one change from the next, and must never take back rows that the source gave.
      local from_source = self.draft:is_empty() and not self:is_typing()
      if from_source then
        vim.bo[self.buf].undolevels, self.undo_step = -1, nil
      end
      buffer.set_rows(self.buf, untouched, changes.lines(rows.text))
      if from_source then
        vim.bo[self.buf].undolevels = 1
      end
    end)
    self.draft:clear()
    restore_cursors()
  end
  self.comments.seen, self.shown = answer.revision, self.comments:version()
  self.draft:clear()
  if self.tracker then
    self.tracker:catch_up()
  end
  self:reflect_modified()
end

---@return boolean succeeded
function Mirror:refresh()
  local typed = self.draft.watch.untouched
  local answer, failure = self.comments:refresh(typed and self.map:untouched(typed))
  if answer then
    self:show(answer)
  else
    host.report(failure --[[@as comment-pane.Failure]])
  end
  self.draft:tell_refusal()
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

---A put of the rows that were just deleted, in the same place, takes the deletion back.
---@param params comment-pane.DraftParams
---@return comment-pane.DraftParams
function Mirror:as_put_back(params)
  local cut = self.cut and self.cut.version == self.shown and self.cut.params
  local gone = cut and self.draft.changes == 1 and cut.steps[1]
  if gone and vim.deep_equal(params.steps, { { gone[1], 0, gone[2] } }) and params.text == vim.fn.getreg('"') then
    return vim.tbl_extend("force", cut, { text = params.text, steps = { { gone[1], gone[2], gone[2] } } })
  end
  return params
end

---Gives the draft to the source.
---@param params? comment-pane.DraftParams
---@return boolean succeeded
function Mirror:send_draft(params)
  local draft, step = self.draft, vim.fn.undotree(self.buf).seq_cur
  if self.undo_step and step < self.undo_step then
    -- The pane's own :undo ran, by a way that no mapping catches.
    api.nvim_buf_call(self.source, function()
      message.attempt(vim.cmd, "silent undo")
    end)
    draft:clear()
    self.comments.seen, self.shown = nil, nil
    return true
  elseif not vim.bo[self.source].modifiable then
    draft:refuse("the source buffer is not modifiable")
    return true
  end
  params = params or draft:params()
  self.map:locate(params)
  local sent = self:as_put_back(params)
  local result, failure = source.call(self.source, "draft", sent)
  if failure and failure.kind ~= "refused" and failure.kind ~= "fault" then
    -- The changes stay in the pane, and the next sync tries again.
    message.warn_once(failure.message .. "; your last edit is still only in the pane")
    return false
  elseif failure then
    draft:refuse(failure.message)
    return true
  end
  if #result.edits > 0 then
    local keeps_looks = result.keepsLooks and self.comments:is_current()
    local count = api.nvim_buf_line_count(self.source)
    self:change_source(result.edits, step == self.undo_step)
    draft.grown = draft.grown + api.nvim_buf_line_count(self.source) - count
    self.undo_step = step
    if keeps_looks then
      self.comments:vouch()
    end
  end
  draft.base, draft.refused, draft.unsent = sent == params and result.base or nil, result.refused, nil
  self.shown = self.comments:version()
  if self.tracker then
    self.tracker:catch_up()
  end
  local only_deletes = #params.steps == 1 and params.steps[1][3] == 0 and params.text:find("^\n?$")
  self.cut = only_deletes and { params = vim.tbl_extend("force", {}, params), version = self.shown } or nil
  if self.cut then
    self.cut.params.base = result.base
  end
  return true
end

---Takes the half-typed word out of the source until the next sync, or completion would find it there first.
function Mirror:withhold_word()
  local row, col = unpack(api.nvim_win_get_cursor(0))
  local text = api.nvim_get_current_line()
  local word = vim.fn.matchstr(text:sub(1, col), [[\k\+$]])
  if word ~= "" and self:sync() then
    self.draft.watch:touch(row - 1, api.nvim_buf_line_count(self.buf) - row)
    local params = self.draft:params()
    local rows = changes.lines(params.text)
    rows[row - params.head] = text:sub(1, col - #word) .. "." .. text:sub(col + 1)
    params.text = table.concat(rows, "\n") .. "\n"
    self:send_draft(params)
    self.draft.unsent = row
  end
end

---Types an edit of one row again, on the source as it is now, if its lines were left alone.
function Mirror:rebase()
  local row = self.draft.unsent
  local first, last, intact = 1, 0, type(row) == "number" and self.tracker ~= nil
  if intact then
    first, last = self.map:lines(row)
  end
  for line = first, last do
    intact = intact and select(2, self.tracker:follow(line))
  end
  if not intact then
    return self.draft:refuse("the source changed while you typed")
  end
  local line, text = self.tracker:follow(first), api.nvim_buf_get_lines(self.buf, row - 1, row, true)
  local col = self:is_current() and vim.fn.col(".")
  if self:refresh() then
    row = self.map:row(line)
    api.nvim_buf_set_lines(self.buf, row - 1, row, true, text)
    if col then
      vim.fn.cursor(0, col)
    end
  end
end

---@param final boolean
---@return boolean
function Mirror:exchange(final)
  if self:state() == "clashing" then
    self:rebase()
  end
  if self:state() == "edited" and not self:send_draft() then
    return false
  end
  local state = self:state()
  if state == "in step" then
    return true
  end
  -- While the user types, the rows stay as typed, unless they no longer stand beside their lines.
  if state == "drafted" and not final and self:is_typing() and (self.draft.refused or self.map:fits()) then
    return self.comments:is_current() or self.comments:refresh() ~= nil
  end
  local refreshed = self:refresh()
  if self.cut and self.cut.version == self.shown and state == "drafted" and self:is_current() then
    -- Deleting the last rows took the cursor up, but a row that stands for code comes back.
    vim.fn.cursor(self.cut.params.head + 1, 0)
  end
  return refreshed
end

---Brings both sides in step.
---@param final? boolean Also rewrite the rows that are being typed.
---@return boolean succeeded
function Mirror:sync(final)
  if self.syncing or self.draft.watch.ended or not api.nvim_buf_is_loaded(self.source) then
    return false
  end
  self.syncing = true
  local done = false
  message.attempt(function()
    done = self:exchange(final == true)
  end)
  self.syncing = nil
  return done
end

---Like `sync`, but only a user who is in the pane waits for a slow host: they must not type into rows that are old.
function Mirror:sync_soon()
  local state = self:state()
  if state == "in step" then
    return
  elseif state ~= "behind" or not self.draft:is_empty() or self:is_current() or self.comments:is_current() then
    self:sync()
  elseif not self.syncing then
    self.comments:refresh_soon(function(answer)
      if self.draft:is_empty() and not self.draft.watch.ended then
        self:show(answer)
      end
    end)
  end
end

---Starts afresh after :edit has emptied the buffer, which is no edit of the comments.
function Mirror:restart()
  self.draft.watch.ended = true
  self.draft, self.comments.seen, self.shown = drafts.new(self.buf), nil, nil
end

---Makes the next edit in the pane a part of the source's last undo step.
function Mirror:join_next_edit()
  self.undo_step = vim.fn.undotree(self.buf).seq_last + 1
end

---The user is in the pane from now on, so its cursor must stay with its line.
function Mirror:track()
  self.tracker = self.tracker or tracking.start(self.source)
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
  mirror.draft = drafts.new(mirror.buf)
  mirror.map = MAPS[shape].new(mirror)
  M.all[mirror.buf] = mirror
  return mirror
end

function Mirror:close()
  local draft = self.draft
  if draft.unsent and not draft.watch.ended and not self:sync(true) and draft.unsent then
    draft:refuse("the pane closed before its last edit reached the file")
    draft:tell_refusal()
  end
  draft.watch.ended, M.all[self.buf] = true, nil
  self.comments:stop()
  if self.tracker then
    self.tracker:stop()
  end
  buffer.wipe(self.buf)
end

return M
