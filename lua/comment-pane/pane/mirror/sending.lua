-- Gives the user's edits in the pane to the source.
local asking = require("comment-pane.pane.mirror.asking")
local changes = require("comment-pane.buffer.changes")
local get_line = require("comment-pane.base.get_line")
local message = require("comment-pane.base.message")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api

---If the draft puts back the rows that were just deleted, as `ddP` does, gives one that restores their old lines.
---@param mirror comment-pane.Mirror
---@param params comment-pane.DraftParams
---@return comment-pane.DraftParams
local function restoring_deletion(mirror, params)
  local deletion = mirror.last_deletion
    and mirror.last_deletion.version == mirror.source_version
    and mirror.last_deletion.params
  local gone = deletion and mirror.draft.changes == 1 and deletion.steps[1]
  if gone and vim.deep_equal(params.steps, { { gone[1], 0, gone[2] } }) and params.text == vim.fn.getreg('"') then
    return vim.tbl_extend("force", deletion, { text = params.text, steps = { { gone[1], gone[2], gone[2] } } })
  end
  return params
end

---Gives the draft to the source.
---@param mirror comment-pane.Mirror
---@param params? comment-pane.DraftParams
---@return boolean succeeded
function M.send(mirror, params)
  local draft = mirror.draft
  if not vim.bo[mirror.source].modifiable then
    draft:refuse("the source buffer is not modifiable")
    return true
  end
  local result, failure = not params and asking.result(mirror), nil
  params, draft.question = params or draft:params(), nil
  mirror.map:locate(params)
  local sent = restoring_deletion(mirror, params)
  if not result then
    result, failure = source.call(mirror.source, "draft", sent)
  end
  if failure and failure.kind ~= "refused" and failure.kind ~= "fault" then
    -- The changes stay in the pane, and the next sync tries again.
    message.warn_once(failure.message .. "; your last edit is still only in the pane")
    return false
  elseif failure then
    draft:refuse(failure.message)
    return true
  end
  if #result.edits > 0 then
    local keeps_looks = result.keepsLooks and mirror.comments:is_current()
    local count = api.nvim_buf_line_count(mirror.source)
    mirror:change_source(result.edits, mirror.history:continues_step())
    draft.lines_added = draft.lines_added + api.nvim_buf_line_count(mirror.source) - count
    if keeps_looks then
      mirror.comments:vouch()
    end
  end
  mirror.history:record(#result.edits > 0)
  if result.gaps and sent == params then
    (mirror.map --[[@as comment-pane.Paragraphs]]):show_gaps(params.head + 1, result.gaps)
  end
  draft.sent_row = type(draft.unsent) == "number" and draft.unsent or nil
  draft.base, draft.refused, draft.unsent = sent == params and result.base or nil, result.refused, nil
  mirror.source_version = mirror.comments:version()
  if mirror.tracker then
    mirror.tracker:catch_up()
  end
  local only_deletes = #params.steps == 1 and params.steps[1][3] == 0 and params.text:find("^\n?$")
  mirror.last_deletion = only_deletes
      and { params = vim.tbl_extend("force", {}, params), version = mirror.source_version }
    or nil
  if mirror.last_deletion then
    mirror.last_deletion.params.base = result.base
  end
  return true
end

---Takes the half-typed word out of the source until the next sync, or completion would find it there first.
---@param mirror comment-pane.Mirror
function M.withhold_word(mirror)
  local row, col = unpack(api.nvim_win_get_cursor(0))
  local text = api.nvim_get_current_line()
  local word = vim.fn.matchstr(text:sub(1, col), [[\k\+$]])
  if word ~= "" and mirror:sync() then
    mirror.draft.watch:touch(row - 1, api.nvim_buf_line_count(mirror.buf) - row)
    local params = mirror.draft:params()
    local rows = changes.lines(params.text)
    rows[row - params.head] = text:sub(1, col - #word) .. "." .. text:sub(col + 1)
    params.text = table.concat(rows, "\n") .. "\n"
    M.send(mirror, params)
    mirror.draft.unsent = row
  end
end

---For when both sides have changed. An edit of one row is made again on the new rows, if its source lines are intact.
---@param mirror comment-pane.Mirror
function M.rebase(mirror)
  local row = mirror.draft.unsent
  local first, last, intact = 1, 0, type(row) == "number" and mirror.tracker ~= nil
  if intact then
    first, last = mirror.map:lines(row)
  end
  for line = first, last do
    intact = intact and select(2, mirror.tracker:follow(line))
  end
  if not intact then
    return mirror.draft:refuse("the source changed while you typed")
  end
  local line, text = mirror.tracker:follow(first), get_line(mirror.buf, row)
  local col = mirror:is_current() and vim.fn.col(".")
  if mirror:refresh() then
    row = mirror.map:row(line)
    api.nvim_buf_set_lines(mirror.buf, row - 1, row, true, { text })
    if col then
      vim.fn.cursor(0, col)
    end
  end
end

return M
