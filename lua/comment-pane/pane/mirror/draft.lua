-- What the user has done in the pane since its rows last matched the source.
local changes = require("comment-pane.buffer.changes")
local message = require("comment-pane.base.message")
local register = require("comment-pane.base.register")

local M = {}

local api = vim.api
---Marks the rows whose gap the user has taken away.
local namespace = api.nvim_create_namespace("comment-pane.draft")

---@class comment-pane.Draft
---@field watch comment-pane.Watch
---@field changes integer How many changes the buffer has reported.
---@field steps integer[][] The changes that added or removed rows: the first row, and how many went and came.
---@field unsent? integer|"several" The row, from 1, that has changed since the source was last given the draft.
---@field sent_row? integer That row at the last time, if it was only one.
---@field question? comment-pane.Question
---@field base? table The source's lines before the draft. It comes with each answer and goes with the next request.
---@field lines_added integer How many lines it has added to the source.
---@field refused? comment-pane.Refused
---@field cursor_row integer The cursor's row before the last key.
---@field downwards? boolean The first new rows were put above the cursor, and so belong with the row under them.
local Draft = {}
Draft.__index = Draft

---@param buf integer
---@return comment-pane.Draft
function M.new(buf)
  local draft = setmetatable({ steps = {}, changes = 0, lines_added = 0, cursor_row = 0 }, Draft)
  draft.watch = changes.start(buf, function(first, removed, added)
    if not first then
      return
    end
    draft.changes = draft.changes + 1
    local row = removed == 1 and added == 1 and first + 1
    draft.unsent = (draft.unsent or row) == row and row or "several"
    if removed ~= added then
      if #draft.steps == 0 then
        draft.downwards = removed == 0 and draft.cursor_row == first + 1
      end
      draft.steps[#draft.steps + 1] = { first, removed, added }
    end
  end)
  return draft
end

function Draft:clear()
  self.watch:reset()
  api.nvim_buf_clear_namespace(self.watch.buf, namespace, 0, -1)
  self.changes, self.sent_row, self.question = 0, nil, nil
  self.steps, self.unsent, self.base, self.downwards, self.lines_added = {}, nil, nil, nil, 0
end

---@return boolean
function Draft:is_empty()
  return self.watch.untouched == nil
end

---@return comment-pane.DraftParams
function Draft:params()
  local params = self.watch:change() --[[@as comment-pane.DraftParams]]
  params.steps, params.base, params.downwards = self.steps, self.base, self.downwards
  for _, mark in ipairs(api.nvim_buf_get_extmarks(self.watch.buf, namespace, 0, -1, {})) do
    -- Further along a row, the mark is that of a row which was joined to it.
    if mark[3] == 0 then
      params.gapless = vim.list_extend(params.gapless or {}, { mark[2] })
    end
  end
  return params
end

---Asks for no gap between a row and the one above it.
---@param row integer
function Draft:remove_gap(row)
  -- An empty change brings the row into the draft, and starts an undo step.
  api.nvim_buf_set_text(self.watch.buf, row - 1, 0, row - 1, 0, { "" })
  api.nvim_buf_set_extmark(self.watch.buf, namespace, row - 1, 0, { right_gravity = false })
end

---Gives up on the user's changes, and keeps their text for `report_refusal`.
---@param reason string
function Draft:refuse(reason)
  self.refused, self.unsent = { reason = reason, texts = changes.lines(self.watch:change().text) }, nil
end

---Tells the user why their changes were refused, if they were, and puts the text in the unnamed register.
function Draft:report_refusal()
  local refused = self.refused
  self.refused = nil
  if refused and table.concat(refused.texts) ~= "" then
    register.keep('"', refused.texts, #refused.texts > 1)
    message.warn(refused.reason .. '; your text is in register "')
  elseif refused then
    message.warn(refused.reason)
  end
end

return M
