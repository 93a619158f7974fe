-- :checkhealth comment-pane
local build = require("comment-pane.host.build")
local host = require("comment-pane.host")
local install = require("comment-pane.host.install")
local marks = require("comment-pane.view.marks")
local node = require("comment-pane.host.node")
local process = require("comment-pane.host.process")
local source = require("comment-pane.buffer.source")

local M = {}

local health = vim.health

---Asks a new host, since the sources may have changed under the running one.
---@return string? state See `build_state` of a process.
local function build_state_now()
  local other = process.start_another({ checks_build = true })
  if other then
    other:call("status", { warm = true })
    other:stop({ kind = "interrupted", message = "it has answered" })
    return other.build_state
  end
end

---@param answers boolean Whether the host does.
---@param tried? comment-pane.Process The one that was asked.
local function check_build(answers, tried)
  local state = tried and tried.build_state
  if answers then
    state = build_state_now()
  end
  local advice = install.ADVICE
  if build.is_running() then
    advice = "wait while it builds itself, or " .. advice
  end
  if not vim.uv.fs_stat(install.built) then
    health.error("The build is missing", advice)
  elseif state == "stale" or build.is_running() then
    health.warn("The build is stale: the sources have changed", advice)
  elseif install.was_updated() then
    health.warn("The plugin was updated while Neovim ran", "restart Neovim")
  elseif answers or state then
    health.ok("The build is up to date")
  end
end

local function check_neovim()
  health.start("Installation")
  health.ok("Neovim " .. tostring(vim.version()))
  local no_marks = marks.why_unavailable()
  if no_marks then
    health.error("The pane cannot open: " .. no_marks)
  end
end

---Reports what the host's own Node has said of itself. In another folder, a version manager may give another one.
---@param running comment-pane.Process
local function check_node(running)
  local shim = running.path ~= running.node.path and ", through " .. running.path or ""
  local text = ("Node %s at %s%s"):format(running.node.version, running.node.path, shim)
  if node.is_recent(running.node.version) then
    health.ok(text)
  else
    health.error(text .. " is too old", node.ADVICE)
  end
end

---@return number milliseconds The least of a few tries.
local function round_trip()
  local least = math.huge
  for _ = 1, 10 do
    local start = vim.uv.hrtime()
    host.call("status", { warm = true })
    least = math.min(least, (vim.uv.hrtime() - start) / 1e6)
  end
  return least
end

---@param status? table The host's answer.
---@param failure? comment-pane.Failure
---@param running? comment-pane.Process The one that was asked.
local function check_host(status, failure, running)
  health.start("Host")
  if running and running.node then
    check_node(running)
  end
  if failure then
    local report = failure == build.UNDER_WAY and health.warn or health.error
    return report(failure.message)
  end
  health.ok(("A round trip takes %.2f ms"):format(round_trip()))
  health.info(("It uses %d MB, for %d buffers"):format(status.rss / 2 ^ 20, status.buffers))
  local missing = host.call("missingGrammars", { warm = true }) or {}
  if #missing > 0 then
    health.warn("The scanner stands in for grammars that do not load: " .. table.concat(missing, ", "), install.ADVICE)
  end
end

---The buffer that the user came from: the report has one of its own.
---@return integer?
local function last_source()
  local listed = vim.tbl_filter(function(info)
    return vim.bo[info.bufnr].buftype == ""
      and vim.bo[info.bufnr].filetype ~= "checkhealth"
      and info.bufnr ~= vim.api.nvim_get_current_buf()
  end, vim.fn.getbufinfo({ buflisted = 1, bufloaded = 1 }))
  local alternate = vim.fn.bufnr("#")
  table.sort(listed, function(a, b)
    return (a.bufnr == alternate and math.huge or a.lastused) > (b.bufnr == alternate and math.huge or b.lastused)
  end)
  return listed[1] and listed[1].bufnr
end

---@param buf integer
local function check_buffer(buf)
  health.start("Buffer " .. vim.fn.fnamemodify(vim.fn.bufname(buf), ":t"))
  local found, failure = source.call(buf, "describe", {})
  if failure then
    health.warn(failure.message)
  elseif #found.forms == 0 then
    health.warn(('No comment syntax is known for the filetype "%s"'):format(found.language), "set 'commentstring'")
  else
    health.ok(
      ("Language: %s. Comments are found by %s: %s"):format(
        found.language,
        found.method,
        table.concat(found.forms, "   ")
      )
    )
  end
end

---@param buf integer
local function check_keys(buf)
  health.start("Keys")
  if not package.preload["comment-pane.keymaps"] then
    return health.warn("plugin/comment-pane.lua has not been loaded, so there are no commands or keys")
  elseif not require("comment-pane.base.config").global().keymaps then
    return health.info("The default keys are turned off")
  end
  local all_ours = true
  for _, key in ipairs(require("comment-pane.keymaps").keys) do
    local map = vim.api.nvim_buf_call(buf, function()
      return vim.fn.maparg(key.lhs, key.mode, false, true)
    end)
    if map.rhs ~= key.plug then
      all_ours = false
      local holder = map.lhs and "is held by another mapping: " .. (map.desc or map.rhs or "a Lua function")
        or "is not mapped"
      health.warn(("%s (mode %s) %s"):format(key.lhs, key.mode, holder), "map another key to " .. key.plug)
    end
  end
  if all_ours then
    health.ok("All the default keys are mapped")
  end
end

function M.check()
  local buf = last_source()
  check_neovim()
  process.forget_failure()
  local running = process.get()
  local status, failure = host.call("status", { warm = true })
  running = process.running() or running
  check_build(not failure, running)
  check_host(status, failure, running)
  if not failure and buf then
    check_buffer(buf)
  end
  check_keys(buf or 0)
end

return M
