-- The text objects and the motions.
local builtin = require("comment-pane.keys.builtin")
local message = require("comment-pane.base.message")
local place = require("comment-pane.keys.place")

local M = {}

---@alias comment-pane.Object "lines"|"inner"|"around"|"statement"

---@param object comment-pane.Object
---@return { from: comment-pane.Position, to: comment-pane.Position, linewise: boolean }? selection
---@return comment-pane.Failure?
local function find(object)
  local result, failure = place.here():call("object", { object = object })
  return result and result.selection, failure
end

---Looks first, since only a mapping's keys can call off the operator when there is no comment.
---@param object comment-pane.Object
---@return string keys
function M.keys(object)
  local selection, failure = find(object)
  if failure and failure.kind == "unavailable" and object == "lines" then
    message.warn_once(failure.message)
    local keys = builtin.object_keys()
    if keys then
      return keys
    end
  elseif failure then
    message.warn(failure.message)
  end
  if selection then
    return vim.keycode(("<Cmd>lua require('comment-pane.keys.objects').select('%s')<CR>"):format(object))
  end
  return vim.fn.mode(true):find("^no") and vim.keycode("<Esc>") or ""
end

---@param object comment-pane.Object
function M.select(object)
  local selection = find(object)
  if not selection then
    return
  end
  if vim.fn.mode():find("^[vV\22]") then
    vim.cmd("normal! \27")
  end
  place.move_to(selection.from)
  vim.cmd("normal! " .. (selection.linewise and "V" or "v"))
  local to = selection.to
  if vim.o.selection ~= "exclusive" and to.col > 0 then
    local before = vim.fn.getline(to.row + 1):sub(1, to.col)
    to = { row = to.row, col = to.col - #vim.fn.matchstr(before, ".$") }
  end
  place.move_to(to)
end

---@param direction 1|-1
---@return string keys
function M.motion_keys(direction)
  return vim.keycode(("<Cmd>lua require('comment-pane.keys.objects').move(%d)<CR>"):format(direction))
end

---@param direction 1|-1
function M.move(direction)
  local count = direction * vim.v.count1
  local here = place.synced()
  local result = here and here:ask("motion", { count = count })
  if result and result.cursor then
    vim.cmd("normal! m'")
    place.move_to(result.cursor)
    vim.cmd("normal! zv")
  end
end

return M
