-- Where the plugin is, and the state of its build.
local M = {}

M.root = vim.fs.normalize(vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h:h"))
M.entry = M.root .. "/rplugin/node/comment-pane/index.js"
M.built = M.root .. "/dist/server.js"
M.ADVICE = "run `npm run setup` in " .. vim.fn.fnamemodify(M.root, ":~")

---@param path string
---@return string? stamp Changes when the file is replaced or written.
function M.stamp(path)
  local file = vim.uv.fs_stat(path)
  return file and table.concat({ file.ino, file.mtime.sec, file.mtime.nsec }, " ")
end

local first_build = M.stamp(M.built)

---Whether the build is newer than the Lua that this Neovim has loaded.
---@return boolean
function M.was_updated()
  return first_build ~= nil and first_build ~= M.stamp(M.built)
end

---Whether a source file is newer than the build. An installed package has no sources.
---@return boolean
function M.is_stale()
  local built = vim.uv.fs_stat(M.built)
  for name, kind in vim.fs.dir(M.root .. "/src", { depth = 4 }) do
    if built and kind == "file" and vim.uv.fs_stat(M.root .. "/src/" .. name).mtime.sec > built.mtime.sec then
      return true
    end
  end
  return false
end

return M
