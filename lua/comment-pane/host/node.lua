-- Finding Node, running it and ending it. build.lua loads this file before the plugin can be required.
local M = {}

M.LEAST_VERSION = 20
M.ADVICE = ("install Node %d or later, or name it in the `node` option"):format(M.LEAST_VERSION)

local IS_WINDOWS = vim.fn.has("win32") == 1

---@param path string
---@return boolean
local function is_absolute(path)
  return (IS_WINDOWS and (path:find("^%a:[/\\]") or path:find("^[/\\][/\\]")) or path:find("^/")) ~= nil
end

---@param path string
---@return string? program With its extension, on Windows.
local function program_at(path)
  local program = is_absolute(path) and vim.fn.exepath(path) or ""
  return program ~= "" and program or nil
end

---Node starts when a file is opened, so it must never be one that came with that file's project. exepath() would find
---such a one for a relative entry of the PATH, and on Windows before Neovim 0.12 without any.
---@param option? string A path, or a name to look for on the PATH.
---@return string? path An absolute one.
---@return string? problem
function M.find(option)
  if option and option:find("[/\\]") then
    local program = program_at(vim.fs.normalize(option))
    return program, not program and ('option "node" is not the absolute path of a program: %s'):format(option) or nil
  end
  local name = option or "node"
  for folder in vim.gsplit(vim.env.PATH or "", IS_WINDOWS and ";" or ":", { plain = true }) do
    local program = is_absolute(folder) and program_at(vim.fs.joinpath(folder, name))
    if program then
      return program
    end
  end
  return nil, ("`%s` is not on the PATH: %s"):format(name, M.ADVICE)
end

---@param version string Such as "v20.1.0".
---@return boolean
function M.is_recent(version)
  return tonumber(version:match("%d+")) >= M.LEAST_VERSION
end

---@param version string
---@return string problem
function M.too_old(version)
  return ("Node is %s: %s"):format(version, M.ADVICE)
end

---Where Node runs. A version manager chooses its Node by this folder, so it is not the project's. Nor is it the
---plugin's, which Windows could then not replace in an update.
---@return string
function M.folder()
  local home = vim.uv.os_homedir()
  if home and is_absolute(home) and vim.uv.fs_access(home .. "/.", "X") then
    return home
  end
  return vim.fs.dirname(vim.uv.exepath())
end

---The environment, less what is meant for the user's own Node programs: preloads, debuggers and certificates.
---@param folder string
---@param uses_network? boolean
---@return string[]
local function environment(folder, uses_network)
  local values = vim.uv.os_environ()
  -- A shim may trust this over the real folder.
  values.PWD = folder
  values.NODE_OPTIONS = nil
  if not uses_network then
    values.NODE_EXTRA_CA_CERTS = nil
  end
  local variables = {}
  for name, value in pairs(values) do
    variables[#variables + 1] = name .. "=" .. value
  end
  return variables
end

---@param path string
---@param options { args: string[], stdio: table<integer, uv.uv_pipe_t>, uses_network?: boolean }
---@param on_exit fun(status: integer, signal: integer)
---@return fun()? kill Ends its children too, for the program may be a shim with Node under it.
---@return string? problem
function M.spawn(path, options, on_exit)
  local folder = M.folder()
  local handle, pid
  handle, pid = vim.uv.spawn(path, {
    args = options.args,
    stdio = options.stdio,
    cwd = folder,
    env = environment(folder, options.uses_network),
    hide = true,
    -- Detached, it leads a process group of its own.
    detached = not IS_WINDOWS,
  }, function(status, signal)
    handle:close()
    on_exit(status, signal)
  end)
  if not handle then
    return nil, pid
  end
  return function()
    if not IS_WINDOWS then
      vim.uv.kill(-pid, "sigkill")
    elseif not handle:is_closing() then
      local taskkill = vim.uv.os_getenv("SystemRoot") .. "\\System32\\taskkill.exe"
      pcall(vim.system, { taskkill, "/T", "/F", "/PID", tostring(pid) })
    end
  end
end

return M
