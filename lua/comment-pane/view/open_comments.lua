-- Which comments a window shows in place, so that nothing is edited unseen: the one that the cursor is in, and those
-- that an edit has touched. This follows from the commands alone, so it is the same in a macro as when they are typed.
local get_line = require("comment-pane.base.get_line")
local journal = require("comment-pane.buffer.journal")
local redraw = require("comment-pane.buffer.redraw")

local M = {}

local api = vim.api

---A command such as :global makes thousands of changes, and only the last few are near the cursor.
local MOST_SEAMS = 8
---The comments at a seam stay open while the cursor is within so many lines.
local SEAM_REACH = 2

---@class comment-pane.OpenComments
---@field window comment-pane.Window
---@field looks comment-pane.Looks
---@field collapses boolean The window leaves out the lines that hold only a comment.
---@field ranges { first: integer, last: integer }[] The lines that show their comments.
---@field flagged table<integer, true> The lines of comments that show for their diagnostics.
---@field differing table<integer, true> Those that show because a diff marks them.
---@field resting? integer[] Where the opening or a scroll has left the cursor on a comment, which stays hidden.
---@field seams integer[] The lines under which an edit has put other lines.
---@field edited_at? integer The cursor's line since the last of those edits; nil until that command has ended.
local Open = {}
Open.__index = Open

---@param step? comment-pane.Step
function Open:note_change(step)
  self.resting = nil
  if not step then
    self.seams = {}
    return
  elseif not self.collapses or (step.removed == 1 and step.added == 1) then
    return
  end
  local first = step.first
  local seams = self.window:is_current() and { first, first + step.added } or {}
  for _, seam in ipairs(vim.list_slice(self.seams, 1, MOST_SEAMS - #seams)) do
    table.insert(seams, seam > first and math.max(first, seam + step.added - step.removed) or seam)
  end
  self.seams = seams
  self.edited_at = nil
end

---@param window comment-pane.Window
---@param looks comment-pane.Looks
---@param collapses boolean
---@return comment-pane.OpenComments
function M.follow(window, looks, collapses)
  local open = setmetatable({
    window = window,
    looks = looks,
    collapses = collapses,
    ranges = {},
    flagged = {},
    differing = {},
    seams = {},
  }, Open)
  journal.listen(looks.buf, open, function(step)
    open:note_change(step)
  end)
  -- A file opens on its header, and nobody has asked to see that twice.
  if window:cursor_line() == 1 and window:line_count() > 1 and looks:is_alone(1) then
    open:rest()
  end
  return open
end

function Open:stop()
  journal.listen(self.looks.buf, self, nil)
end

---Keeps the comment under the cursor hidden until the cursor moves.
function Open:rest()
  self.resting = api.nvim_win_get_cursor(self.window.win)
end

---@param line integer
---@return boolean
function Open:shows(line)
  for i = 1, #self.ranges do
    if line >= self.ranges[i].first and line <= self.ranges[i].last then
      return true
    end
  end
  return self.flagged[line] or self.differing[line] or false
end

---Whether a line holds nothing that the window shows.
---@param line integer
---@return boolean
function Open:is_closed(line)
  return self.collapses and self.looks:is_alone(line) and not self:shows(line)
end

---@param line integer
---@param col integer
---@return boolean
function Open:is_on_comment(line, col)
  local start = self.looks:start(line)
  -- J leaves the cursor on the space before the comment that it pulled up.
  return start ~= nil
    and (col >= start or (col == start - 1 and get_line(self.looks.buf, line):find("^%s", start) ~= nil))
end

---@param line integer
---@param col integer
---@param mode string
---@return { first: integer, last: integer }?
function Open:range_at_cursor(line, col, mode)
  local is_selecting, is_typing = mode:find("^[vVsS\22\19]"), mode:find("^[iR]")
  if self.resting and self.resting[1] == line and self.resting[2] == col and not (is_selecting or is_typing) then
    return nil
  end
  self.resting = nil
  local is_there = is_selecting or is_typing or self:is_on_comment(line, col)
  if not self.collapses then
    return is_there and { first = line, last = line } or nil
  elseif is_there or self.looks:is_alone(line) then
    local other = is_selecting and vim.fn.line("v") or line
    local first, last = math.min(line, other), math.max(line, other)
    return { first = self.looks:around(first) or first, last = select(2, self.looks:around(last)) or last }
  end
end

---Adds the comments at the seams to `ranges`, and forgets the seams that the cursor has left.
---@param ranges { first: integer, last: integer }[]
---@param line integer The cursor's.
function Open:add_edited(ranges, line)
  local looks, kept = self.looks, {}
  local has_moved = self.edited_at ~= nil and self.edited_at ~= line
  if has_moved then
    looks:wait()
  end
  for _, seam in ipairs(self.seams) do
    local first = looks:is_alone(seam) and looks:around(seam) or seam + 1
    local last = looks:is_alone(seam + 1) and select(2, looks:around(seam + 1)) or seam
    if not has_moved or (line >= first - SEAM_REACH and line <= last + SEAM_REACH) then
      table.insert(kept, seam)
      if first <= last then
        table.insert(ranges, { first = first, last = last })
      end
    end
  end
  self.seams = kept
  self.edited_at = line
end

---Catches up with the cursor and the mode.
function Open:update()
  local old, new = self.ranges, {}
  if self.window:is_current() then
    local line, col = unpack(api.nvim_win_get_cursor(0))
    new[1] = self:range_at_cursor(line, col, api.nvim_get_mode().mode)
    if self.seams[1] then
      self:add_edited(new, line)
    end
  else
    self.resting, self.seams = nil, {}
  end
  if #old + #new == 0 or vim.deep_equal(old, new) then
    return
  end
  self.ranges = new
  for _, range in ipairs(vim.list_extend(old, new)) do
    redraw(self.looks.buf, range.first, range.last)
  end
end

---A string that changes whenever other lines are collapsed.
---@return string
function Open:key()
  if not self.collapses then
    return ""
  end
  local key = self.resting and "@" .. self.resting[1] or ""
  for _, range in ipairs(self.ranges) do
    local first, last = range.first, range.last
    while first <= last and not self.looks:is_alone(first) do
      first = first + 1
    end
    while first <= last and not self.looks:is_alone(last) do
      last = last - 1
    end
    if first <= last then
      key = ("%s %d-%d"):format(key, first, last)
    end
  end
  return key
end

return M
