-- The plugin builds itself, in the background, when a host finds its build missing or stale.
--
-- A stale build is never run: it may not mean what this Lua means by a request or an answer.
local config = require("comment-pane.base.config")
local install = require("comment-pane.host.install")
local message = require("comment-pane.base.message")
local node = require("comment-pane.host.node")

local M = {}

---@param text string
---@return comment-pane.Failure
local function unavailable(text)
  return { kind = "unavailable", message = text }
end

---What a request gets meanwhile. It fits beside 'showcmd' in 80 columns, so it brings no prompt.
M.UNDER_WAY = unavailable("building itself; gc and gq are Neovim's until then")

---@class comment-pane.Build
---@field is_running boolean
---@field is_announced? boolean
---@field kill? fun()
---@field failure? comment-pane.Failure

---The last build, until a host has found a fresh one. While it stands no other is started.
---@type comment-pane.Build?
local last

---@return boolean
function M.is_running()
  return last ~= nil and last.is_running
end

---@return boolean
function M.has_failed()
  return last ~= nil and last.failure ~= nil
end

---Says that the build is under way. The first time, a key that fell back on Neovim's own may just have said so.
function M.announce()
  local say = last and last.is_announced and message.warn or message.warn_once
  say(M.UNDER_WAY.message)
  if last then
    last.is_announced = true
  end
end

---A message that nobody asked for may bring a prompt, which would swallow a key of the text that is being typed.
---@param say fun(text: string)
---@param text string
local function say_in_normal_mode(say, text)
  if vim.api.nvim_get_mode().mode == "n" then
    return say(text)
  end
  vim.api.nvim_create_autocmd("ModeChanged", {
    pattern = "*:n",
    once = true,
    callback = vim.schedule_wrap(function()
      say_in_normal_mode(say, text)
    end),
  })
end

---Runs scripts/self-build.js.
---@param path string Node.
---@param on_end fun(problem: string?) A problem reads on as "... run `npm run setup`". It runs in a fast event.
---@return fun()? kill
local function run_script(path, on_end)
  local stderr = assert(vim.uv.new_pipe())
  local errors = ""
  local script = install.root .. "/scripts/self-build.js"
  local options = { args = { script }, stdio = { nil, nil, stderr }, uses_network = true }
  local kill, problem = node.spawn(path, options, function(status, signal)
    stderr:close()
    if status == 0 and signal == 0 then
      on_end()
    else
      on_end(errors:match("\ncomment%-pane cannot build: ([^\r\n]*)") or "the build was cut short;")
    end
  end)
  if kill then
    stderr:read_start(function(_, data)
      errors = errors .. (data or "")
    end)
  else
    stderr:close()
    on_end(("Node could not be run (%s);"):format(problem))
  end
  return kill
end

---@param path string Node.
---@param on_end fun()
local function start(path, on_end)
  local build = { is_running = true }
  last = build
  vim.schedule(function()
    if not build.is_announced then
      M.announce()
    end
  end)
  local function finish(problem)
    build.is_running = false
    if vim.v.exiting ~= vim.NIL then
      return
    end
    build.failure = problem and unavailable(("not built: %s %s"):format(problem, install.ADVICE))
    on_end()
    if build.failure then
      say_in_normal_mode(message.warn_once, build.failure.message)
    else
      say_in_normal_mode(message.tell, "built, and ready")
    end
  end
  build.kill = run_script(path, vim.schedule_wrap(finish))
end

---Judges the build of a host that has just greeted, and starts a new build if that is due. It runs in a fast event.
---@param process comment-pane.Process
---@param on_end fun() Called when that build has ended, well or not.
---@return comment-pane.Failure? failure Why this host must not be used.
function M.check(process, on_end)
  local state = process.build_state
  -- Sources that change under a running Neovim do not change the Lua that it has loaded.
  local is_known = process.build ~= nil and process.build == install.first_build
  if state == nil or state == "fresh" or is_known then
    last = nil
    return nil
  elseif not node.is_recent(process.node.version) then
    return unavailable(node.too_old(process.node.version))
  elseif not last and config.global().auto_build then
    start(process.path, on_end)
    return M.UNDER_WAY
  end
  local fault = state == "stale" and "the build is stale: " or "the plugin is not built: "
  return last and last.failure or unavailable(fault .. install.ADVICE)
end

---Lets the next host start a build again.
function M.forget_failure()
  if not M.is_running() then
    last = nil
  end
end

---Ends a build that is under way. The earlier one stays in place, and the next clears up after it.
function M.stop()
  if last and last.is_running and last.kill then
    last.kill()
  end
end

return M
