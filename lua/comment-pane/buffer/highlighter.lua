-- Neovim's table of tree-sitter highlighters. It is private, so any part of it may be gone in another release.
local M = {}

---The tree that a buffer is highlighted from. This loads none of tree-sitter.
---@param buf integer
---@return vim.treesitter.LanguageTree?
function M.tree(buf)
  local ok, tree = pcall(function()
    local highlighters = package.loaded["vim.treesitter.highlighter"]
    local highlighter = highlighters and highlighters.active[buf]
    return highlighter and highlighter.tree
  end)
  return ok and tree or nil
end

return M
