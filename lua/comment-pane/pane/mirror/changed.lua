-- What a mirror tells the host of the changes on each side. See src/pane/sync-types.ts.
local buffer_text = require("comment-pane.buffer.text")
local cursors = require("comment-pane.pane.mirror.cursors")
local gaps = require("comment-pane.pane.mirror.gaps")
local journal = require("comment-pane.buffer.journal")

local M = {}

local api = vim.api

---@param mirror comment-pane.Mirror
---@return comment-pane.WireSourceChange?
function M.source(mirror)
  if not mirror:is_behind() then
    return nil
  end
  local change = journal.untouched(mirror.source, mirror.source_version)
    or { head = api.nvim_buf_line_count(mirror.source), tail = 0 }
  ---@cast change comment-pane.WireSourceChange
  local old = mirror.source_lines
  if old then
    local first, last = change.head + 1, #old - change.tail
    change.before = first <= last and table.concat(old, "\n", first, last) .. "\n" or ""
    change.cursors = cursors.lines(mirror)
  end
  return change
end

---@param mirror comment-pane.Mirror
---@return integer? row The one that has changed since the last answer, if none was added or removed.
function M.only_row(mirror)
  local unsent, steps = journal.untouched(mirror.buf, mirror.pane_version), journal.steps(mirror.buf)
  local has_unsent_step = steps[1] and steps[#steps].version > mirror.pane_version
  if unsent and not has_unsent_step and unsent.head + 1 + unsent.tail == api.nvim_buf_line_count(mirror.buf) then
    return unsent.head + 1
  end
end

---@param mirror comment-pane.Mirror
---@param typed comment-pane.Untouched
---@return comment-pane.WireDraft
local function unsent_draft(mirror, typed)
  local draft = buffer_text.between(mirror.buf, typed) --[[@as comment-pane.WireDraft]]
  local steps = journal.steps(mirror.buf)
  draft.steps = vim.tbl_map(function(step)
    return { step.first, step.removed, step.added }
  end, steps)
  draft.cursorRow = mirror.cursor_row - 1
  draft.gapless = gaps.removals(mirror.buf)
  local ends_with_step = steps[1] ~= nil and steps[1].version == journal.version(mirror.buf)
  draft.isPut = ends_with_step and draft.text == vim.fn.getreg('"')
  draft.obstacle = not vim.bo[mirror.source].modifiable and "the source buffer is not modifiable" or nil
  local row = M.only_row(mirror)
  if row then
    local first, last = mirror.map:lines(row)
    draft.onlyRow = { row = row - 1, lines = { first = first - 1, last = last - 1 } }
  end
  mirror.map:locate(draft)
  return draft
end

---@param mirror comment-pane.Mirror
---@return { untouchedLines: comment-pane.Untouched, draft?: comment-pane.WireDraft }?
function M.pane(mirror)
  local typed = mirror:typed_rows()
  return typed
    and {
      untouchedLines = mirror.map:untouched(typed),
      draft = mirror:has_unsent_edit() and unsent_draft(mirror, typed) or nil,
    }
end

return M
