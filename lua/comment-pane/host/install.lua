-- Where the plugin is, and whether it can run.
local M = {}

M.root = vim.fs.normalize(vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h:h"))
M.entry = M.root .. "/rplugin/node/comment-pane/index.js"
M.built = M.root .. "/dist/server.js"
M.NODE_VERSION = 20

---@return string
function M.build_advice()
  return "run `npm ci` in " .. vim.fn.fnamemodify(M.root, ":~")
end

---@return string
function M.node_advice()
  return ("install Node %d or later, then %s"):format(M.NODE_VERSION, M.build_advice())
end

---@return string? problem What keeps the host from starting, and what to run.
function M.problem()
  if vim.fn.executable("node") == 0 then
    return "`node` is not on the PATH: " .. M.node_advice()
  elseif not vim.uv.fs_stat(M.built) then
    return "the plugin is not built: " .. M.build_advice()
  end
end

---@return string? version
---@return boolean is_recent
function M.node_version()
  local ok, process = pcall(vim.system, { "node", "--version" })
  local version = ok and (process:wait(5000).stdout or ""):match("^v[%d.]+") or nil
  return version, version ~= nil and tonumber(version:match("%d+")) >= M.NODE_VERSION
end

---Whether a source file is newer than the build. An installed package has no sources.
---@return boolean
function M.is_stale()
  local built = vim.uv.fs_stat(M.built).mtime.sec
  for name, kind in vim.fs.dir(M.root .. "/src", { depth = 4 }) do
    if kind == "file" and vim.uv.fs_stat(M.root .. "/src/" .. name).mtime.sec > built then
      return true
    end
  end
  return false
end

return M
