-- The public Lua interface. Every other module is internal.
local M = {}

---Sets the options. Calling it is optional. See :help comment-pane-options.
---@param options? table
function M.setup(options)
  local config = require("comment-pane.base.config")
  config.set(options)
  if package.preload["comment-pane.keymaps"] then
    require("comment-pane.keymaps").use(config.global().keymaps)
    -- Under lazy loading, the buffer got its filetype before there was anyone to tell.
    local buf = vim.api.nvim_get_current_buf()
    vim.schedule(function()
      require("comment-pane.startup").source_opened(buf)
    end)
  end
end

---A 'formatexpr' that refills comments and leaves everything else to Neovim.
---@return 0|1
function M.formatexpr()
  return require("comment-pane.keys.format").formatexpr()
end

return M
