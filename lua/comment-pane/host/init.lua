-- Requests to the host.
local message = require("comment-pane.base.message")
local process = require("comment-pane.host.process")

local M = {}

local PATIENCE_MILLISECONDS = 3000
local BYTES_PER_MILLISECOND = 500

---Gives a request's parameters for the process that will get it, and the size in bytes of the text behind it.
---@alias comment-pane.Params fun(process: comment-pane.Process): table, integer?

---@param bytes? integer
---@return integer
local function patience(bytes)
  return PATIENCE_MILLISECONDS + math.floor((bytes or 0) / BYTES_PER_MILLISECOND)
end

---Asks and waits. If the host dies or hangs, a new one is asked, once.
---@param method string
---@param params table|comment-pane.Params
---@return any result
---@return comment-pane.Failure?
function M.call(method, params)
  local result, failure
  for _ = 1, 2 do
    local running
    running, failure = process.get()
    if not running then
      break
    end
    local values, bytes = params, 0
    if type(params) == "function" then
      values, bytes = params(running)
    end
    result, failure = running:call(method, values, patience(bytes))
    if not failure or failure.kind ~= "lost" then
      break
    end
  end
  return result, failure
end

---Asks without waiting. The callback runs on the main loop.
---@param method string
---@param params comment-pane.Params
---@param callback comment-pane.Callback
function M.send(method, params, callback)
  local running, failure = process.get()
  if not running then
    return callback(nil, failure)
  end
  local values, bytes = params(running)
  local timer = assert(vim.uv.new_timer())
  timer:start(patience(bytes) * (running.ready and 1 or 4), 0, function()
    running:stop(process.TIMED_OUT)
  end)
  running:send(method, values, function(result, why)
    timer:close()
    vim.schedule(function()
      callback(result, why)
    end)
  end)
end

---@param failure comment-pane.Failure
function M.report(failure)
  message.warn((failure.kind == "fault" and "internal error, nothing changed: " or "") .. failure.message)
end

return M
