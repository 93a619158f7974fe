-- Whether there is room for a pane that gives way. A pane's room is the columns of both windows together.
local width = require("comment-pane.pane.width")

local M = {}

local api = vim.api

---What the answer depends on. Nothing else counts, so that neither typing nor a new sign column moves a window.
---@class comment-pane.Setting
---@field room integer
---@field is_diff boolean
---@field buf? integer With none, it stands for any buffer.

---For each choice: the setting that was judged last, and the answer.
---@type table<comment-pane.Choice, { setting: comment-pane.Setting, is_enough: boolean }>
local judged = setmetatable({}, { __mode = "k" })

---For each choice: the last setting that had room, or in which a command opened the pane. So much is enough again.
---@type table<comment-pane.Choice, comment-pane.Setting>
local accepted = setmetatable({}, { __mode = "k" })

---@param win integer
---@param choice comment-pane.Choice
---@param setting comment-pane.Setting
---@return boolean
local function judge(win, choice, setting)
  local earlier = accepted[choice]
  if earlier and not setting.is_diff then
    earlier.is_diff = false
  end
  -- Beside a pane, comments would be blank on one side of a diff only.
  if setting.is_diff and not (earlier and earlier.is_diff) then
    return false
  end
  if setting.room >= width.least_room(win, choice, setting.room) then
    accepted[choice] = setting
    return true
  end
  return earlier ~= nil and setting.room >= earlier.room and (earlier.buf == nil or earlier.buf == setting.buf)
end

---@param win integer The code window.
---@param choice comment-pane.Choice
---@param room integer
---@return boolean
function M.is_enough(win, choice, room)
  local buf, is_diff = api.nvim_win_get_buf(win), vim.wo[win].diff
  local last = judged[choice]
  if not (last and last.setting.room == room and last.setting.buf == buf and last.setting.is_diff == is_diff) then
    local setting = { room = room, buf = buf, is_diff = is_diff }
    last = { setting = setting, is_enough = judge(win, choice, setting) }
    judged[choice] = last
  end
  return last.is_enough
end

---Makes do with the room that there is, for a pane that a command has asked for.
---@param win integer The code window.
---@param choice comment-pane.Choice
---@param room integer
function M.accept(win, choice, room)
  accepted[choice] = { room = room, is_diff = vim.wo[win].diff }
  judged[choice] = nil
end

return M
