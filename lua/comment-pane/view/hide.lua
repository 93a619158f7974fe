-- :Comment hide. The comments of a buffer are concealed in one window, with no pane.
local outline = require("comment-pane.view.comments")
local veil = require("comment-pane.view.hiding")

local M = {}

---@type table<integer, comment-pane.Outline>
local hidden = {}

---@param win integer
local function show(win)
  if hidden[win] then
    hidden[win]:release()
    hidden[win] = nil
    veil.set(win, "hide", nil)
  end
end

---@param win integer
function M.toggle(win)
  local buf = vim.api.nvim_win_get_buf(win)
  local was_hidden = hidden[win] ~= nil and hidden[win].buf == buf
  show(win)
  if was_hidden then
    return
  end
  hidden[win] = outline.hold(buf)
  if hidden[win]:refresh() then
    veil.set(win, "hide", buf)
  else
    show(win)
  end
end

vim.api.nvim_create_autocmd("WinClosed", {
  group = vim.api.nvim_create_augroup("comment-pane.hide", {}),
  callback = function(event)
    show(tonumber(event.match) --[[@as integer]])
  end,
})

return M
