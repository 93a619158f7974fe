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

---The stamp of the build that this Neovim ran first, which goes with the Lua that it has loaded.
---@type string?
M.first_build = nil

---Whether the build is newer than the Lua that this Neovim has loaded.
---@return boolean
function M.was_updated()
  return M.first_build ~= nil and M.first_build ~= M.stamp(M.built)
end

return M
