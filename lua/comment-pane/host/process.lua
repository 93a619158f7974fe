-- Which process is the host, and when to start another.
local build = require("comment-pane.host.build")
local config = require("comment-pane.base.config")
local connection = require("comment-pane.host.connection")
local install = require("comment-pane.host.install")
local node = require("comment-pane.host.node")

local M = {}

M.RETRY_AFTER_MILLISECONDS = 10000
---Nobody waits for a retry, so a Node that is only slow gets its time.
local RETRY_PATIENCE_MILLISECONDS = 30000
---A host that lives for seconds gains less from V8's helper threads than they take from Neovim, which works beside it.
---It also needs its young generation at full size from the start.
local FOR_ONE_JOB = { "--no-turbo-inlining", "--single-threaded-gc", "--min-semi-space-size=16" }

---@class comment-pane.Attempt
---@field process comment-pane.Process
---@field option? string The `node` option at the time.
---@field files string The stamps of Node and of the build.
---@field retries? comment-pane.Failure The failure before it, which stands until this process is ready.

---@type comment-pane.Attempt?
local last

---@return comment-pane.Failure? failure Why the last attempt has not led to a host.
local function start_failure()
  if last and not last.process.ready then
    local ended = last.process.ended
    return ended and ended.kind == "unavailable" and ended or last.retries
  end
end

---@param failure comment-pane.Failure
local function drop(failure)
  if last then
    last.process:stop(failure)
    last = nil
  end
end

local REPLACED = { kind = "lost", message = "the host was replaced" }

---@return comment-pane.Process?
function M.running()
  return last and not last.process.ended and not start_failure() and last.process or nil
end

---Makes the next `get` start Node afresh.
local function forget_start_failure()
  if start_failure() then
    drop(REPLACED)
  end
end

local function after_build()
  forget_start_failure()
  M.get()
end

---@param path string Node.
---@param patience integer
---@return comment-pane.Process
local function start(path, patience)
  return connection.start(path, {
    patience = patience,
    check = function(process)
      return build.check(process, after_build)
    end,
  })
end

---The running process, which is started if there is none. After a start has failed, this fails at once, until Node or
---the build has changed or a retry in the background has succeeded.
---@return comment-pane.Process?
---@return comment-pane.Failure?
function M.get()
  local option = config.global().node
  if last and last.option ~= option then
    drop(REPLACED)
  elseif M.running() then
    return last.process
  end
  if build.is_running() then
    return nil, build.UNDER_WAY
  end
  local path, problem = node.find(option)
  if not path then
    return nil, { kind = "unavailable", message = problem }
  end
  local files = ("%s, %s"):format(install.stamp(path), install.stamp(install.built))
  local failure = last and last.files == files and start_failure()
  if not failure then
    drop(REPLACED)
    last = { process = start(path, connection.PATIENCE_MILLISECONDS), option = option, files = files }
    return last.process
  elseif last.process.ended and vim.uv.now() - last.process.ended_at >= M.RETRY_AFTER_MILLISECONDS then
    last.process, last.retries = start(path, RETRY_PATIENCE_MILLISECONDS), failure
  end
  return nil, failure
end

---A second host, for long work that must not hold up the first. The caller ends it.
---@param how? { checks_build: boolean } Otherwise the first host's check of the build stands.
---@return comment-pane.Process?
---@return comment-pane.Failure?
function M.start_another(how)
  local path, problem = node.find(config.global().node)
  if not path then
    return nil, { kind = "unavailable", message = problem }
  end
  local arguments = how and how.checks_build and {} or { "--one-job" }
  return connection.start(path, { patience = RETRY_PATIENCE_MILLISECONDS, flags = FOR_ONE_JOB, arguments = arguments })
end

---Makes the next `get` try afresh, with the build too.
function M.forget_failure()
  build.forget_failure()
  forget_start_failure()
end

vim.api.nvim_create_autocmd("VimLeave", {
  group = vim.api.nvim_create_augroup("comment-pane.process", {}),
  callback = function()
    drop({ kind = "interrupted", message = "Neovim is closing" })
    build.stop()
  end,
})

return M
