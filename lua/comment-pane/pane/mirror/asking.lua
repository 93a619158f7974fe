-- Has the host work on a row that is being typed in the background, so that no key waits for it.
local source = require("comment-pane.buffer.source")

local M = {}

---How long the source may lag. After that the typing waits for the host.
local PATIENCE_MILLISECONDS = 100
local timer = assert(vim.uv.new_timer())

---@class comment-pane.Question
---@field changes integer The draft's count when it was sent.
---@field version integer The source's then.
---@field state "asked"|"answered"|"failed" A late answer is a failure.
---@field result? table

---@param mirror comment-pane.Mirror
---@return boolean stands Neither side has changed since the question.
local function stands(mirror)
  local question = mirror.draft.question
  return question ~= nil and question.changes == mirror.draft.changes and question.version == mirror.comments:version()
end

---@param mirror comment-pane.Mirror
local function ask(mirror)
  local draft, params = mirror.draft, mirror.draft:params()
  local question = { changes = draft.changes, version = mirror.source_version, state = "asked" }
  local function settle(result)
    if draft.question == question and question.state == "asked" then
      timer:stop()
      question.state, question.result = result and "answered" or "failed", result
    end
  end
  draft.question = question
  mirror.map:locate(params)
  timer:start(PATIENCE_MILLISECONDS, 0, vim.schedule_wrap(settle))
  -- The key is drawn first.
  vim.schedule(function()
    if draft.question == question and not draft.watch.ended and question.version == mirror.comments:version() then
      source.send(mirror.source, "draft", params, settle)
    end
  end)
end

---Asks about an unsent change, if the user is typing on in one row. An update follows the answer, as it does any event.
---@param mirror comment-pane.Mirror
---@return boolean is_pending Otherwise the draft is to be sent now.
function M.is_pending(mirror)
  local draft, mode = mirror.draft, vim.api.nvim_get_mode().mode
  -- There is no update between the keys of a completion.
  local is_typing = mirror:is_current() and (mode == "i" or mode == "R") and vim.fn.pumvisible() == 0
  if not (is_typing and draft.base and draft.unsent == draft.sent_row) then
    return false
  elseif not draft.question or (draft.question.state == "answered" and not stands(mirror)) then
    ask(mirror)
  end
  return draft.question.state == "asked"
end

---@param mirror comment-pane.Mirror
---@return table? result The host's for the draft as it is now, if that has come.
function M.result(mirror)
  return stands(mirror) and mirror.draft.question.result or nil
end

return M
