-- Keeps up with a source by the host's `sync` request, one at a time. By itself it gets only the looks of the lines.
-- A pane's mirror builds on it.
local journal = require("comment-pane.buffer.journal")
local looks = require("comment-pane.buffer.looks")
local message = require("comment-pane.base.message")
local process = require("comment-pane.host.process")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api

---How long a redraw waits for the host, rather than show the comments for a moment.
local PATIENCE_MILLISECONDS = 50

---Called when an answer has come in the background.
---@type fun()
M.on_answer = function() end

---@alias comment-pane.SyncAnswer comment-pane.RowsAnswer|comment-pane.DraftAnswer

---@class comment-pane.SyncRequest
---@field versions string Its answer holds for as long as the buffers have these.
---@field params? comment-pane.SyncParams
---@field is_background? boolean
---@field is_in_flight? boolean
---@field is_retry? boolean
---@field answer? comment-pane.SyncAnswer
---@field failure? comment-pane.Failure

---@class comment-pane.Sync
---@field source integer
---@field looks comment-pane.Looks
---@field protected state? string The host's. It comes with each answer and goes with the next request.
---@field protected source_version integer The one that the last answer was applied to, with that answer's edits.
---@field protected request? comment-pane.SyncRequest The last one, until its answer is applied.
local Sync = {}
Sync.__index = Sync
M.Sync = Sync

---@generic T: comment-pane.Sync
---@param buf integer
---@param class? T
---@return T
function M.new(buf, class)
  local sync = setmetatable({ source = buf, source_version = journal.NO_VERSION }, class or Sync)
  sync.looks = looks.new(buf, sync)
  return sync
end

function Sync:stop()
  self.request = nil
  self.looks:stop()
end

---@protected
---@return string
function Sync:versions()
  return tostring(journal.version(self.source))
end

---@protected
---@return comment-pane.SyncParams
function Sync:params()
  return { state = self.state }
end

---@protected
---@param request comment-pane.SyncRequest It has its answer, and still stands.
function Sync:apply(request)
  self.request = nil
  self.state = request.answer.state
  self.source_version = journal.version(self.source)
  self.looks:take(request.answer.looks)
end

---Whether the source has changed since the last answer.
---@return boolean
function Sync:is_behind()
  return self.source_version ~= journal.version(self.source)
end

---Whether the host has been asked in the background, and no answer has been applied since.
---@return boolean
function Sync:is_waiting()
  return self.request ~= nil and self.request.is_background == true
end

---@protected
---@return comment-pane.SyncRequest? request The last one, unless a buffer has changed since.
function Sync:standing_request()
  local request = self.request
  return request and request.versions == self:versions() and request or nil
end

---Gives a request that has its answer or its failure. If no answer is at hand, it asks and waits.
---@protected
---@param params? comment-pane.SyncParams To ask with, in place of the usual ones.
---@return comment-pane.SyncRequest
function Sync:finished_request(params)
  local request = self:standing_request()
  if params or not (request and request.answer) then
    request = { versions = self:versions(), params = params or self:params() }
    request.answer, request.failure = source.call(self.source, "sync", request.params)
    self.request = request.answer and request or nil
  end
  return request
end

---Asks in the background.
---@protected
---@param on_done fun()
---@return comment-pane.SyncRequest
function Sync:ask(on_done)
  local request = { versions = self:versions(), is_background = true, is_in_flight = true }
  self.request = request
  local function finish(answer, failure)
    request.is_in_flight = false
    request.answer = answer
    request.failure = failure
    if self.request == request then
      on_done()
    end
  end
  -- The key is drawn first.
  vim.schedule(function()
    if self:standing_request() ~= request then
      return finish()
    end
    request.params = self:params()
    source.send(self.source, "sync", request.params, finish)
  end)
  return request
end

---@return comment-pane.Failure?
function Sync:catch_up()
  local request = self:finished_request()
  if request.answer then
    self:apply(request)
  end
  return request.failure
end

---Waits a moment for a small answer, which shows that the host is awake and has read the change.
---@param buf integer
---@return boolean
local function is_host_prompt(buf)
  source.send(buf, "describe", {}, function() end)
  return vim.wait(PATIENCE_MILLISECONDS, function()
    local running = process.running()
    return running ~= nil and next(running.waiting) == nil
  end, 1, true)
end

---Catches up with the source, but a slow host holds nothing up. It is to be called again after `M.on_answer`.
function Sync:catch_up_soon()
  local is_in_flight = self.request and self.request.is_in_flight
  if is_in_flight or not self:is_behind() or not api.nvim_buf_is_loaded(self.source) then
    return
  end
  local request = self:standing_request()
  if not request then
    local is_worth_waiting = not self.looks:is_known() and not self:is_waiting()
    local is_done = is_worth_waiting and is_host_prompt(self.source) and not self:catch_up()
    if not is_done then
      self:ask(M.on_answer)
    end
  elseif request.answer then
    self:apply(request)
  elseif request.failure.kind == "lost" and not request.is_retry then
    self:ask(M.on_answer).is_retry = true
  else
    message.warn_once(request.failure.message)
  end
end

---Brings the looks alone up to date. It changes no text, so an <expr> mapping may call it. The rest of the answer is
---kept for the next sync.
function Sync:fetch_looks()
  local answer = self:finished_request().answer
  if answer and not answer.sourceEdits then
    self.looks:take(answer.looks)
  end
end

return M
