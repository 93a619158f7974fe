-- One Node process, and msgpack-RPC with it.
--
-- The pipes belong to libuv and not to a channel of Neovim's. rpcrequest() can be neither timed out nor interrupted,
-- and waiting for a channel's events would let other clients and timers change the buffer in the middle of an operator.
local install = require("comment-pane.host.install")
local node = require("comment-pane.host.node")
local wire = require("comment-pane.host.wire")

local M = {}

M.PATIENCE_MILLISECONDS = 3000

---@alias comment-pane.Callback fun(result: any, failure: comment-pane.Failure?)

---@class comment-pane.StartOptions
---@field patience integer How many milliseconds it may take to start.
---@field flags? string[] More options for Node.
---@field arguments? string[] Those of the host itself.
---@field check? fun(process: comment-pane.Process): comment-pane.Failure? Can end it, as soon as it has greeted.

---@class comment-pane.Process
---@field path string The program that was run.
---@field build? string The stamp of the build that it loads.
---@field build_state? "fresh"|"stale"|"missing" Beside the sources. An installed package has none.
---@field node? { version: string, path: string } What Node says of itself, once it runs.
---@field ready boolean The build is loaded.
---@field waiting table<integer, { callback: comment-pane.Callback, patience: integer }>
---@field questions { id: integer, name: string, params: table }[] What the host has asked, and waits to be told.
---@field ended? comment-pane.Failure "unavailable" if it never got ready.
---@field ended_at? integer By vim.uv.now().
---@field private check? fun(process: comment-pane.Process): comment-pane.Failure?
---@field private kill? fun()
---@field private stdin uv.uv_pipe_t
---@field private clock uv.uv_timer_t
---@field private starting { patience: integer }
---@field private last_id integer
---@field private banner string The end of what it has printed before its greeting.
---@field private errors string The start of its standard error.
local Process = {}
Process.__index = Process

local REQUEST, RESPONSE = 0, 1
local TICK_MILLISECONDS = 100
local FOREVER = 2 ^ 31 - 1

---@param failure comment-pane.Failure
function Process:stop(failure)
  if self.ended then
    return
  end
  self.ended, self.ended_at = failure, vim.uv.now()
  if self.kill then
    self.kill()
  end
  self.stdin:close()
  self.clock:close()
  for id, request in pairs(self.waiting) do
    self.waiting[id] = nil
    request.callback(nil, failure)
  end
end

---@param what string What it did wrong.
---@return string
function Process:why_not_started(what)
  local cause = self.errors:match("Error[^:\n]*: ([^\n]*)") or self.errors:match("%S[^\r\n]*") or "it " .. what
  cause = cause:gsub(" imported from .*", ""):sub(1, 60)
  if not self.node then
    return ("%s did not start (%s): %s"):format(self.path, cause, node.ADVICE)
  elseif not node.is_recent(self.node.version) then
    return node.too_old(self.node.version)
  elseif not self.build then
    return "the plugin is not built: " .. install.ADVICE
  end
  return ("the host did not start (%s): %s"):format(cause, install.ADVICE)
end

---@param what string What it did wrong.
function Process:fail(what)
  if self.ready then
    self:stop({ kind = "lost", message = "the host " .. what })
  else
    self:stop({ kind = "unavailable", message = self:why_not_started(what) })
  end
end

---Counts down the patience for what the host should be doing: starting, or answering the oldest request.
---
---Time is counted in ticks and not read from a clock. While Neovim is busy or suspended it neither writes requests nor
---reads answers, which is no fault of the host's, and such a stretch is one tick however long it is.
function Process:tick()
  local oldest = math.huge
  for id in pairs(self.waiting) do
    oldest = math.min(oldest, id)
  end
  local task = self.ready and self.waiting[oldest] or not self.ready and self.starting
  if not task then
    self.clock:stop()
  elseif task.patience > 0 then
    task.patience = task.patience - TICK_MILLISECONDS
  else
    self:fail("did not answer in time")
  end
end

function Process:start_clock()
  if not self.clock:is_active() then
    self.clock:start(TICK_MILLISECONDS, TICK_MILLISECONDS, function()
      self:tick()
    end)
  end
end

---@param id integer Of the host's question.
---@param value any
function Process:answer(id, value)
  if not self.ended then
    self.stdin:write(wire.pack({ RESPONSE, id, vim.NIL, value }))
  end
end

---@param message any
function Process:receive(message)
  if type(message) ~= "table" then
    return
  elseif message[1] == REQUEST and self.ready then
    table.insert(self.questions, { id = message[2], name = message[3], params = message[4][1] })
  elseif message[1] == REQUEST then
    -- The client opens by asking for the API's description, and uses only the channel number in it.
    self.ready = true
    install.first_build = install.first_build or self.build
    self:answer(message[2], { 1 })
  elseif message[1] == RESPONSE and self.waiting[message[2]] then
    local id, failure, result = message[2], message[3], message[4]
    if failure ~= vim.NIL and failure.kind == "fault" and self.build ~= install.stamp(install.built) then
      -- It loads parts of its build when it needs them, and they are gone.
      return self:fail("was replaced by an update")
    end
    local callback = self.waiting[id].callback
    self.waiting[id] = nil
    if failure == vim.NIL then
      callback(result)
    else
      callback(nil, failure)
    end
  end
end

---Looks for the lines with which the host's entry opens. A shim may print anything before them.
---@param data string
---@return string rest What follows those lines.
function Process:after_greeting(data)
  local text = self.banner .. data
  local version, path, rest = text:match("\ncomment%-pane on Node (v%d%S*) at ([^\n]*)\n(.*)")
  if not version then
    self.banner = text:sub(-4000)
    return ""
  end
  self.node = { version = version, path = path }
  self.build_state = text:match("\ncomment%-pane's build is (%l+)\n")
  self.starting.patience = math.max(self.starting.patience, M.PATIENCE_MILLISECONDS)
  local failure = self.check and self.check(self)
  if failure then
    self:stop(failure)
  end
  return rest
end

---@param stdout uv.uv_pipe_t
---@param stderr uv.uv_pipe_t
function Process:listen(stdout, stderr)
  local unpack_next = wire.unpacker()
  stdout:read_start(function(_, data)
    if not data then
      return stdout:close()
    elseif not self.node then
      data = self:after_greeting(data)
    end
    local position = 1
    while position <= #data and not self.ended do
      local ok, message
      ok, message, position = pcall(unpack_next, data, position)
      if not ok then
        return self:fail("sent something that is not a message")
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

---Sends a request. A host that is too slow with it is ended. The callback runs in a fast event.
---@param method string
---@param params table
---@param callback comment-pane.Callback
---@param milliseconds? integer
function Process:send(method, params, callback, milliseconds)
  if self.ended then
    return callback(nil, self.ended)
  end
  self.last_id = self.last_id + 1
  self.stdin:write(wire.pack({ REQUEST, self.last_id, method, { params } }))
  self.waiting[self.last_id] = { callback = callback, patience = milliseconds or M.PATIENCE_MILLISECONDS }
  self:start_clock()
end

---Sends a request and waits. A host that the user gives up on is ended too.
---@param method string
---@param params table
---@param milliseconds? integer
---@return any result
---@return comment-pane.Failure?
function Process:call(method, params, milliseconds)
  local done, result, failure
  self:send(method, params, function(...)
    done, result, failure = true, ...
  end, milliseconds)
  vim.wait(FOREVER, function()
    return done
  end, 20, true)
  if not done then
    self:stop({ kind = "interrupted", message = "interrupted" })
  end
  return result, failure
end

---@param path string Node.
---@param options comment-pane.StartOptions
---@return comment-pane.Process process Already ended, if Node could not be run.
function M.start(path, options)
  local stdin, stdout, stderr = vim.uv.new_pipe(), vim.uv.new_pipe(), vim.uv.new_pipe()
  local process = setmetatable({
    path = path,
    build = install.stamp(install.built),
    ready = false,
    waiting = {},
    questions = {},
    stdin = stdin,
    clock = vim.uv.new_timer(),
    starting = { patience = options.patience },
    check = options.check,
    last_id = 0,
    banner = "",
    errors = "",
  }, Process)
  -- V8's optimising compiler can take seconds over a large grammar. A small young generation keeps the memory flat.
  local args = vim.list_extend({ "--liftoff-only", "--max-semi-space-size=16" }, options.flags or {})
  table.insert(args, install.entry)
  vim.list_extend(args, options.arguments or {})
  local kill, problem = node.spawn(path, { args = args, stdio = { stdin, stdout, stderr } }, function()
    process:fail("ended")
  end)
  if kill then
    process.kill = kill
    process:listen(stdout, stderr)
    process:start_clock()
  else
    stdout:close()
    stderr:close()
    process:fail("could not be run: " .. problem)
  end
  return process
end

return M
