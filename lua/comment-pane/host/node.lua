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

---The environment, less what is meant for the user's own Node programs: preloads, debuggers and certificates. A shim
---may trust PWD over the real folder.
---@param folder string
---@return string[]
local function environment(folder)
  local variables = { "PWD=" .. folder }
  for name, value in pairs(vim.uv.os_environ()) do
    if name ~= "NODE_OPTIONS" and name ~= "NODE_EXTRA_CA_CERTS" and name ~= "PWD" then
      variables[#variables + 1] = name .. "=" .. value
    end
  end
  return variables
end

---@param path string
---@param options { args: string[], cwd: string, stdio: uv.uv_pipe_t[] } A version manager chooses its Node by `cwd`.
---@param on_exit fun()
---@return fun()? kill Ends its children too, for the program may be a shim with Node under it.
---@return string? problem
function M.spawn(path, options, on_exit)
  -- Detached, it leads a process group of its own.
  local own = { env = environment(options.cwd), hide = true, detached = not IS_WINDOWS }
  local handle, pid
  handle, pid = vim.uv.spawn(path, vim.tbl_extend("error", options, own), function()
    handle:close()
    on_exit()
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
