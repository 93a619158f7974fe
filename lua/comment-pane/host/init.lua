-- Requests to the host.
local build = require("comment-pane.host.build")
local connection = require("comment-pane.host.connection")
local install = require("comment-pane.host.install")
local message = require("comment-pane.base.message")
local process = require("comment-pane.host.process")

local M = {}

local BYTES_PER_MILLISECOND = 500

---Gives a request's parameters for the process that will get it, and the size in bytes of the text behind it.
---@alias comment-pane.Params fun(process: comment-pane.Process): table, integer?

---@param bytes? integer
---@return integer
local function patience(bytes)
  return connection.PATIENCE_MILLISECONDS + math.floor((bytes or 0) / BYTES_PER_MILLISECOND)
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
  running:send(method, values, vim.schedule_wrap(callback), patience(bytes))
end

---@param failure comment-pane.Failure
function M.report(failure)
  if failure == build.UNDER_WAY then
    build.announce()
  elseif failure.kind ~= "fault" then
    message.warn(failure.message)
  elseif install.was_updated() then
    message.warn(("nothing changed (%s); the plugin was updated: restart Neovim"):format(failure.message))
  else
    message.warn("internal error, nothing changed: " .. failure.message)
  end
end

return M
