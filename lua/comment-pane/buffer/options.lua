-- The options that the host needs to edit a buffer.
local M = {}

---@param buf integer
---@param options comment-pane.Config
---@return table
function M.of(buf, options)
  local bo = vim.bo[buf]
  return {
    tabstop = bo.tabstop,
    textwidth = bo.textwidth,
    ambiwidth = vim.o.ambiwidth,
    joinspaces = vim.o.joinspaces,
    comment_column = options.comment_column,
    toggle = options.toggle,
    reflow = options.reflow,
  }
end

return M
