-- What the user has done in the pane since its rows last matched the source.
local changes = require("comment-pane.buffer.changes")
local message = require("comment-pane.base.message")
local register = require("comment-pane.base.register")

local M = {}

---@class comment-pane.Draft
---@field watch comment-pane.Watch
---@field changes integer How many changes the buffer has reported.
---@field steps integer[][] The changes that added or removed rows: the first row, and how many went and came.
---@field unsent? integer|"several" The row, from 1, that has changed since the source was last given the draft.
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
  self.changes = 0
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
  return params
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
