-- The diagnostics that Neovim shows in a buffer, and when they change.
local M = {}

---@type table<integer, integer>
local versions = {}

-- DiagnosticChanged does not tell of vim.diagnostic.enable() or config(). A handler's `hide` does.
vim.diagnostic.handlers["comment-pane"] = {
  hide = function(_, buf)
    versions[buf] = M.version(buf) + 1
  end,
}

---@param buf integer
---@return integer version Changes with the buffer's diagnostics, and with how they are shown.
function M.version(buf)
  return versions[buf] or 0
end

---@param buf integer
---@return vim.Diagnostic[]
function M.shown(buf)
  return vim.tbl_filter(function(diagnostic)
    return vim.diagnostic.is_enabled({ bufnr = buf, ns_id = diagnostic.namespace })
  end, vim.diagnostic.get(buf))
end

return M
