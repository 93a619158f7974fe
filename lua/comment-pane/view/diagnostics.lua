-- The diagnostics that Neovim shows in a buffer, and when they change.
local M = {}

---@type table<integer, integer>
local versions = {}
local is_listening = false

---Until vim.diagnostic is loaded there are none, and the default status line is quicker to draw.
---@param buf integer
---@return integer version Changes with the buffer's diagnostics, and with how they are shown.
function M.version(buf)
  if not is_listening and package.loaded["vim.diagnostic"] then
    is_listening = true
    -- DiagnosticChanged does not tell of vim.diagnostic.enable() or config(). A handler's `hide` does.
    vim.diagnostic.handlers["comment-pane"] = {
      hide = function(_, changed)
        versions[changed] = M.version(changed) + 1
      end,
    }
  end
  return versions[buf] or (is_listening and 1 or 0)
end

---@param buf integer
---@return vim.Diagnostic[]
function M.shown(buf)
  return vim.tbl_filter(function(diagnostic)
    return vim.diagnostic.is_enabled({ bufnr = buf, ns_id = diagnostic.namespace })
  end, is_listening and vim.diagnostic.get(buf) or {})
end

return M
