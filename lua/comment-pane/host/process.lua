-- The Node process, and msgpack-RPC with it.
--
-- The pipes belong to libuv and not to a channel of Neovim's. rpcrequest() can be neither timed out nor interrupted,
-- and waiting for a channel's events would let other clients and timers change the buffer in the middle of an operator.
local install = require("comment-pane.host.install")
local wire = require("comment-pane.host.wire")

local M = {}

---@class comment-pane.Failure
---@field kind "refused"|"fault"|"lost"|"interrupted"|"unavailable"
---@field message string

---@alias comment-pane.Callback fun(result: any, failure: comment-pane.Failure?)

---@class comment-pane.Process
---@field handle uv.uv_process_t
---@field stdin uv.uv_pipe_t
---@field waiting table<integer, comment-pane.Callback>
---@field last_id integer
---@field ready boolean It has got as far as its first message.
---@field ended? comment-pane.Failure
---@field errors string The start of its standard error.
local Process = {}
Process.__index = Process

local REQUEST, RESPONSE = 0, 1
local START_MILLISECONDS = 10000

---@type comment-pane.Failure
M.TIMED_OUT = { kind = "lost", message = "the host did not answer in time" }

---@type comment-pane.Process?
local current

---@param failure comment-pane.Failure
function Process:stop(failure)
  if self.ended then
    return
  end
  self.ended = failure
  if not self.handle:is_closing() then
    self.handle:kill("sigkill")
  end
  self.stdin:close()
  for id, callback in pairs(self.waiting) do
    self.waiting[id] = nil
    callback(nil, failure)
  end
end

---@param message any
function Process:receive(message)
  if type(message) ~= "table" then
    return
  elseif message[1] == REQUEST then
    -- The client opens by asking for the API's description, and uses only the channel number in it.
    self.ready = true
    self.stdin:write(wire.pack({ RESPONSE, message[2], vim.NIL, { 1 } }))
  elseif message[1] == RESPONSE and self.waiting[message[2]] then
    local callback = self.waiting[message[2]]
    self.waiting[message[2]] = nil
    if message[3] == vim.NIL then
      callback(message[4])
    else
      callback(nil, message[3])
    end
  end
end

---@param stdout uv.uv_pipe_t
---@param stderr uv.uv_pipe_t
function Process:listen(stdout, stderr)
  local unpack_next = wire.unpacker()
  stdout:read_start(function(_, data)
    if not data then
      return stdout:close()
    end
    local position = 1
    while position <= #data and not self.ended do
      local ok, message
      ok, message, position = pcall(unpack_next, data, position)
      if not ok then
        return self:stop({ kind = "lost", message = "the host sent something that is not a message" })
      end
      self:receive(message)
    end
  end)
  stderr:read_start(function(_, data)
    if data then
      self.errors = (self.errors .. data):sub(1, 4000)
    else
      stderr:close()
    end
  end)
end

---Sends a request. The callback runs in a fast event.
---@param method string
---@param params table
---@param callback comment-pane.Callback
function Process:send(method, params, callback)
  if self.ended then
    return callback(nil, self.ended)
  end
  self.last_id = self.last_id + 1
  self.waiting[self.last_id] = callback
  self.stdin:write(wire.pack({ REQUEST, self.last_id, method, { params } }))
end

---@return comment-pane.Failure
function Process:start_failure()
  local version, is_recent = install.node_version()
  local cause = self.errors:match("Error[^:\n]*: ([^\n]*)") or "no reason given"
  local text = ("the host did not start (%s): %s"):format(
    cause:gsub(" imported from .*", ""):sub(1, 60),
    install.build_advice()
  )
  return {
    kind = "unavailable",
    message = is_recent and text or ("Node is %s: %s"):format(version or "broken", install.node_advice()),
  }
end

---Sends a request and waits. A host that is too slow, or that the user gives up on, is ended.
---@param method string
---@param params table
---@param milliseconds integer
---@return any result
---@return comment-pane.Failure?
function Process:call(method, params, milliseconds)
  local done, result, failure
  self:send(method, params, function(...)
    done, result, failure = true, ...
  end)
  local _, why = vim.wait(milliseconds + (self.ready and 0 or START_MILLISECONDS), function()
    return done
  end, 20, true)
  if not done then
    self:stop(why == -2 and { kind = "interrupted", message = "interrupted" } or M.TIMED_OUT)
  end
  if failure and failure.kind == "lost" and not self.ready then
    return nil, self:start_failure()
  end
  return result, failure
end

---The environment, less what is meant for the user's own Node programs: preloads, debuggers and certificates.
---@return string[]
local function environment()
  local variables = {}
  for name, value in pairs(vim.uv.os_environ()) do
    if name ~= "NODE_OPTIONS" and name ~= "NODE_EXTRA_CA_CERTS" then
      variables[#variables + 1] = name .. "=" .. value
    end
  end
  return variables
end

---@return comment-pane.Process?
function M.running()
  return current and not current.ended and current or nil
end

---The running process, which is started if there is none.
---@return comment-pane.Process?
---@return comment-pane.Failure?
function M.get()
  if M.running() then
    return current
  end
  local problem = install.problem()
  if problem then
    return nil, { kind = "unavailable", message = problem }
  end
  local stdin, stdout, stderr = vim.uv.new_pipe(), vim.uv.new_pipe(), vim.uv.new_pipe()
  local process = setmetatable({ stdin = stdin, waiting = {}, last_id = 0, ready = false, errors = "" }, Process)
  -- V8's optimising compiler can take seconds over a large grammar. A small young generation keeps the memory flat.
  local args = { "--liftoff-only", "--max-semi-space-size=16", install.entry }
  local handle, why = vim.uv.spawn(
    vim.fn.exepath("node"),
    { args = args, stdio = { stdin, stdout, stderr }, cwd = install.root, env = environment(), hide = true },
    function()
      process.handle:close()
      process:stop({ kind = "lost", message = "the host ended" })
    end
  )
  if not handle then
    vim.iter({ stdin, stdout, stderr }):each(stdin.close)
    return nil, { kind = "unavailable", message = ("`node` did not run (%s): %s"):format(why, install.node_advice()) }
  end
  process.handle = handle
  process:listen(stdout, stderr)
  current = process
  return process
end

vim.api.nvim_create_autocmd("VimLeave", {
  group = vim.api.nvim_create_augroup("comment-pane.process", {}),
  callback = function()
    if current then
      current:stop({ kind = "interrupted", message = "Neovim is closing" })
    end
  end,
})

return M
