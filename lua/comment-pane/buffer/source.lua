-- A buffer that the host has a copy of. Each request brings the copy up to date.
local buffer_text = require("comment-pane.buffer.text")
local config = require("comment-pane.base.config")
local editing = require("comment-pane.buffer.options")
local edits = require("comment-pane.buffer.edits")
local host = require("comment-pane.host")
local journal = require("comment-pane.buffer.journal")
local language = require("comment-pane.buffer.language")
local tree = require("comment-pane.buffer.tree")

local M = {}

M.MOST_LINES = 300000
M.MOST_BYTES = 32 * 1024 * 1024
---Sending a larger buffer ahead of need would be felt as a pause.
M.MOST_BYTES_SENT_AHEAD = 5 * 1024 * 1024
local MOST_BYTES_KEPT = 1024 * 1024
local PAUSE_MILLISECONDS = 300
---How many lines around a range go to the host, when the buffer is past the limits.
local EXCERPT_MARGIN = 200

---@class comment-pane.Settings
---@field hints table
---@field options table

---@class comment-pane.HostCopy
---@field version integer The one that the host has.
---@field settings? comment-pane.Settings
---@field sent? comment-pane.Settings Those that the host has.
---@field change? comment-pane.Change The last one that the host got.
---@field process? comment-pane.Process The one that has the copy.

---@type table<integer, comment-pane.HostCopy>
local sources = {}

local pause = assert(vim.uv.new_timer())
---@type integer
local last_changed

---Lets the host read and parse a change when the user pauses, and not when the user next asks for something.
local catch_up = vim.schedule_wrap(function()
  local source = sources[last_changed]
  if
    source
    and journal.untouched(last_changed, source.version)
    and source.process
    and not source.process.ended
    and M.bytes(last_changed) <= M.MOST_BYTES_SENT_AHEAD
  then
    M.send(last_changed, "describe", {}, function() end)
  end
end)

---@param buf integer
---@return comment-pane.HostCopy
local function source_of(buf)
  local source = sources[buf]
  if source then
    return source
  end
  source = { version = journal.version(buf) }
  journal.listen(buf, source, function(_, is_unloaded)
    if is_unloaded then
      sources[buf] = nil
      journal.listen(buf, source, nil)
      if source.process then
        source.process:send("close", { buffer = buf }, function() end)
      end
    end
    last_changed = buf
    pause:start(PAUSE_MILLISECONDS, 0, catch_up)
  end)
  sources[buf] = source
  return source
end

---What the host needs to know besides the text. The tables stay the same ones for as long as their values do.
---@param buf integer
---@return comment-pane.Settings
function M.settings(buf)
  local source, configured = source_of(buf), config.of(buf)
  local old, hints, options = source.settings or {}, language.hints(buf, configured), editing.of(buf, configured)
  hints = vim.deep_equal(hints, old.hints) and old.hints or hints
  options = vim.deep_equal(options, old.options) and old.options or options
  if hints ~= old.hints or options ~= old.options then
    source.settings = { hints = hints, options = options }
  end
  return source.settings
end

---@param buf integer
---@return integer
function M.bytes(buf)
  return vim.api.nvim_buf_get_offset(buf, vim.api.nvim_buf_line_count(buf))
end

---@param buf integer
---@return string? reason Why the buffer is too large to be read whole.
function M.too_large(buf)
  local lines, bytes = vim.api.nvim_buf_line_count(buf), M.bytes(buf)
  if lines > M.MOST_LINES then
    return ("this buffer is too large: it has %d lines, and the limit is %d"):format(lines, M.MOST_LINES)
  elseif bytes > M.MOST_BYTES then
    return ("this buffer is too large: it has %.1f MB, and the limit is %d MB"):format(
      bytes / 2 ^ 20,
      M.MOST_BYTES / 2 ^ 20
    )
  end
end

---@param params table
---@return { first: integer, last: integer }? rows Those that a request is about.
local function rows_of(params)
  return params.rows or (params.cursor and { first = params.cursor.row, last = params.cursor.row })
end

---@param buf integer
---@param params table
---@return { first: integer, last: integer }? excerpt The rows to send, if the buffer is too large to send whole.
---@return comment-pane.Failure?
local function excerpt_for(buf, params)
  local reason = M.too_large(buf)
  if not reason then
    return nil
  end
  local rows, refusal = rows_of(params), { kind = "refused", message = reason }
  if not rows then
    return nil, refusal
  end
  for _, margin in ipairs({ EXCERPT_MARGIN, 0 }) do
    local first = math.max(0, rows.first - margin)
    local last = math.min(vim.api.nvim_buf_line_count(buf), rows.last + 1 + margin)
    local bytes = vim.api.nvim_buf_get_offset(buf, last) - vim.api.nvim_buf_get_offset(buf, first)
    if last - first <= M.MOST_LINES and bytes <= M.MOST_BYTES then
      return { first = first, last = last }
    end
  end
  return nil, refusal
end

---@param buf integer
---@param params table
---@param excerpt? { first: integer, last: integer }
---@return comment-pane.Params
local function with_changes(buf, params, excerpt)
  return function(process)
    local source, settings = source_of(buf), M.settings(buf)
    params.buffer = buf
    params.whole = excerpt ~= nil or source.process ~= process or nil
    for name, value in pairs(settings) do
      params[name] = (params.whole or value ~= source.sent[name]) and value or nil
    end
    source.sent = settings
    params.offset = excerpt and excerpt.first
    if params.whole then
      params.change = {
        head = 0,
        tail = 0,
        text = buffer_text.of(buf, excerpt and excerpt.first or 0, excerpt and excerpt.last or -1),
      }
    else
      local untouched = journal.untouched(buf, source.version)
      params.change = untouched and buffer_text.between(buf, untouched)
    end
    -- After `u`, the lines may again be those that the host has.
    if not params.whole and vim.deep_equal(params.change, source.change) then
      params.change = nil
    elseif params.change then
      source.change = #params.change.text <= MOST_BYTES_KEPT and params.change or nil
    end
    source.version = journal.version(buf)
    source.process = not excerpt and process or nil
    return params, excerpt and #params.change.text or M.bytes(buf)
  end
end

---@param buf integer
---@param result any
---@param failure? comment-pane.Failure
---@return any result
---@return comment-pane.Failure?
local function received(buf, result, failure)
  if failure and failure.kind == "fault" and sources[buf] then
    -- The host's copy is in doubt.
    sources[buf].process = nil
  elseif result and result.rule then
    result = { edits = edits.by_rule(result.rule) }
  end
  return result, failure
end

---@param buf integer
---@param params table
---@return comment-pane.TreeFacts?
local function tree_facts(buf, params)
  if not params.pane then
    return tree.facts(buf, rows_of(params))
  end
  return vim.api.nvim_buf_call(buf, function()
    return tree.facts(buf, rows_of(params))
  end)
end

---@type comment-pane.BufferCall
function M.call(buf, method, params)
  local excerpt, failure = excerpt_for(buf, params)
  if failure then
    return nil, failure
  end
  if params.action or params.object == "lines" then
    params.tree = tree_facts(buf, params)
  end
  return received(buf, host.call(method, with_changes(buf, params, excerpt)))
end

---@param buf integer
---@param method string
---@param params table
---@param callback comment-pane.Callback
function M.send(buf, method, params, callback)
  local excerpt, failure = excerpt_for(buf, params)
  if failure then
    return callback(nil, failure)
  end
  host.send(method, with_changes(buf, params, excerpt), function(result, why)
    callback(received(buf, result, why))
  end)
end

return M
