-- Lets gx follow a rendered link on Neovim 0.10. From 0.11 on, it reads the URL of an extmark by itself.
local marks = require("comment-pane.pane.rendering.marks")
local message = require("comment-pane.base.message")

local M = {}

local api = vim.api

---A mapping of the user's is left alone.
---@param buf integer
function M.map(buf)
  local own = vim.fn.has("nvim-0.11") == 0
    and api.nvim_buf_call(buf, function()
      return vim.fn.maparg("gx", "n", false, true)
    end)
  if not own or own.buffer == 1 or not (own.desc or ""):find("^Opens filepath or URI under cursor") then
    return
  end
  vim.keymap.set("n", "gx", function()
    local url = marks.url_at(buf, unpack(api.nvim_win_get_cursor(0)))
    if not url then
      return own.callback()
    end
    local _, failure = vim.ui.open(url)
    if failure then
      message.warn(failure)
    end
  end, { buffer = buf, desc = own.desc })
end

return M
