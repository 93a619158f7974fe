-- Finds where a line has gone after a change that marks do not survive: a reload, a filter, a formatter.
local changes = require("comment-pane.buffer.changes")

local M = {}

local api = vim.api
---Neovim 0.12 renamed it.
local diff = vim.text and vim.text.diff or vim.diff
local MOST_COMPARED = 200

---@class comment-pane.Tracker
---@field watch comment-pane.Watch
---@field lines string[] The buffer's text before the changes in `watch`.
local Tracker = {}
Tracker.__index = Tracker

---@param buf integer
---@return comment-pane.Tracker
function M.start(buf)
  local watch = changes.start(buf, function() end)
  return setmetatable({ watch = watch, lines = api.nvim_buf_get_lines(buf, 0, -1, false) }, Tracker)
end

function Tracker:stop()
  self.watch.ended = true
end

---@return comment-pane.Untouched?
---@return string[] lines Those between the untouched ones, as they are now.
function Tracker:change()
  local untouched = self.watch.ended and { head = 0, tail = 0 } or self.watch.untouched
  return untouched,
    untouched and api.nvim_buf_get_lines(self.watch.buf, untouched.head, -1 - untouched.tail, false) or {}
end

---Takes the text as it is now for the one that lines are followed from.
function Tracker:catch_up()
  local untouched, lines = self:change()
  if untouched then
    self.lines = changes.spliced(self.lines, untouched, lines)
    self.watch = self.watch.ended and changes.start(self.watch.buf, function() end) or self.watch
    self.watch:reset()
  end
end

---How many bytes two lines share at their ends, spaces aside.
---@param a string
---@param b string
---@return integer
local function likeness(a, b)
  a, b = a:gsub("%s", ""), b:gsub("%s", "")
  local head, tail, most = 0, 0, math.min(#a, #b)
  while head < most and a:byte(head + 1) == b:byte(head + 1) do
    head = head + 1
  end
  while head + tail < most and a:byte(-1 - tail) == b:byte(-1 - tail) do
    tail = tail + 1
  end
  return head + tail
end

---@param line integer
---@return integer line
---@return boolean intact Its text is the same, spaces aside.
function Tracker:follow(line)
  local untouched, new = self:change()
  local head, tail = untouched and untouched.head or math.huge, untouched and untouched.tail or 0
  if line <= head then
    return line, true
  elseif line > #self.lines - tail then
    return line + head + #new + tail - #self.lines, true
  end
  local before, after = table.concat(self.lines, "\n", head + 1, #self.lines - tail), table.concat(new, "\n")
  local options = { result_type = "indices", ignore_whitespace = true, algorithm = "histogram" }
  local at, shift = line - head, 0
  for _, hunk in ipairs(diff(before .. "\n", after .. "\n", options)) do
    local old_first, removed, new_first, added = unpack(hunk)
    if at < old_first + (removed == 0 and 1 or 0) then
      break
    elseif at < old_first + removed then
      local best, most = added == 0 and new_first + 1 or new_first + math.min(at - old_first, added - 1), 2
      for index = math.max(new_first, best - MOST_COMPARED), math.min(new_first + added - 1, best + MOST_COMPARED) do
        local shared = likeness(self.lines[line], new[index] or "")
        if shared > most then
          best, most = index, shared
        end
      end
      return math.min(head + best, api.nvim_buf_line_count(self.watch.buf)), false
    end
    shift = shift + added - removed
  end
  return line + shift, true
end

return M
