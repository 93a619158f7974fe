-- Which comments a window shows because the cursor is in them, so that nothing is edited unseen.
local frames = require("comment-pane.view.scheduler")

local M = {}

local api = vim.api

---@param keys string
---@param value any
---@param set? table
---@return table<string, any>
local function key_set(keys, value, set)
  set = set or {}
  for key in keys:gmatch("%S+") do
    set[vim.keycode(key)] = value
  end
  return set
end

local STEPS = key_set("k <Up> <C-p> -", -1, key_set("j <Down> <C-n> <C-j> + <CR>", 1))
local SCROLLS = key_set(
  "<C-e> <C-y> <C-d> <C-u> <C-f> <C-b> <PageUp> <PageDown> <S-Up> <S-Down> <ScrollWheelUp> <ScrollWheelDown> H M L",
  true
)
---After these, a key is a name or a character.
local TAKES_ARGUMENT = key_set("' ` \" @ f F t T m q r z [ ] <C-w>", true)

---What the keys since the last update asked for: a step of one line, a scroll, or neither.
---@type 1|-1|"scroll"|nil
local motion
---The command under way was typed, and is no macro, Ex command or call from a plugin.
local is_typed = false
local last_key = ""

---@class comment-pane.Cursor
---@field window comment-pane.Window
---@field comments comment-pane.Comments
---@field collapses boolean Lines that hold only a comment are passed over.
---@field line integer Where it was at the last update.
---@field first? integer The lines that show their comments.
---@field last? integer
---@field resting? integer A line of a comment that it was left on, as by a scroll. The rest of that comment stays shut.
local Cursor = {}
Cursor.__index = Cursor

---@type table<integer, comment-pane.Cursor>
local collapsing = {}

---@param line integer
---@return boolean
function Cursor:shows(line)
  return self.first ~= nil and line >= self.first and line <= self.last
end

---Whether a line holds nothing that the window shows.
---@param line integer
---@return boolean
function Cursor:is_shut(line)
  if not self.comments:is_alone(line) or (self:shows(line) and not self.resting) then
    return false
  end
  local fold_end = vim.fn.foldclosedend(line)
  return fold_end < 0 or (self.comments:is_alone(fold_end) and self.comments:is_alone(vim.fn.foldclosed(line)))
end

---@param line integer
---@param step 1|-1
---@param limit? integer
---@return integer? line The nearest from `line` on that is not shut.
function Cursor:next_open(line, step, limit)
  for at = line, limit or (step > 0 and vim.fn.line("$") or 1), step do
    if not self:is_shut(at) then
      return at
    end
  end
end

---Goes to a line as `j` would, keeping the column that is wanted.
---@param line integer
local function go_to(line)
  local wanted = vim.fn.winsaveview().curswant
  local col = math.max(0, vim.fn.virtcol2col(0, line, math.min(wanted, vim.v.maxcol - 1) + 1) - 1)
  vim.fn.winrestview({ lnum = line, col = col, curswant = wanted })
end

---Takes the cursor off a shut line that a step or a scroll has put it on.
---@param line integer
function Cursor:pass_over(line)
  local to
  if motion == "scroll" then
    local step, edges = line < self.line and -1 or 1, { [-1] = vim.fn.line("w0"), [1] = vim.fn.line("w$") }
    -- Going back into the 'scrolloff' would undo the scroll.
    local back = self.window:height(line) > 0 and edges[-step] + step * vim.wo.scrolloff or nil
    to = self:next_open(line, step, edges[step]) or self:next_open(line, -step, back)
    self.resting = not to and line or nil
  elseif motion then
    to = self:next_open(line, motion) or self:next_open(line, -motion)
  end
  if to then
    go_to(to)
  end
end

---@param line integer
---@param col integer
---@return boolean
function Cursor:is_on_comment(line, col)
  local start = self.comments:start(line)
  if not start or col ~= start - 1 then
    return start ~= nil and col >= start
  end
  -- J leaves the cursor on the space before the comment that it pulled up.
  return api.nvim_buf_get_text(self.comments.buf, line - 1, col, line - 1, start, {})[1]:find("%s") ~= nil
end

---@return integer? first
---@return integer? last
function Cursor:lines_to_show()
  local mode = api.nvim_get_mode().mode
  local line = self.window:cursor_line()
  if self.resting and (self.resting ~= line or not mode:find("^[nc]")) then
    self.first, self.last, self.resting = nil, nil, nil
  end
  if self.collapses and mode == "n" and line ~= self.line and self:is_shut(line) then
    self:pass_over(line)
  end
  local cursor = api.nvim_win_get_cursor(0)
  line = cursor[1]
  local is_selecting = mode:find("^[vVsS\22\19]")
  local is_there = is_selecting
    or mode:find("^[iR]")
    or (self.collapses and self.comments:is_alone(line))
    or self:is_on_comment(line, cursor[2])
  if not is_there then
    return nil
  elseif not self.collapses or self.resting then
    return line, line
  end
  local other = is_selecting and vim.fn.line("v") or line
  local first, last = math.min(line, other), math.max(line, other)
  return self.comments:around(first) or first, select(2, self.comments:around(last)) or last
end

function Cursor:update()
  if self.window:is_current() then
    self.first, self.last = self:lines_to_show()
  else
    self.first, self.last, self.resting = nil, nil, nil
  end
  self.line = self.window:cursor_line()
end

---`dj` takes the next line that is in view, and not the first line of a comment that is not.
---@param step 1|-1
---@return string? key Empty, if the key gave way to others.
local function stretch_motion(step)
  local cursor = collapsing[api.nvim_get_current_win()]
  local line = cursor and vim.fn.line(".")
  if
    not cursor
    or vim.v.count > 0
    or cursor.window:height(math.max(1, math.min(line + step, vim.fn.line("$")))) > 0
  then
    return nil
  end
  local to = cursor:next_open(line + step, step)
  if to ~= line + step then
    api.nvim_feedkeys(to and math.abs(to - line) .. (step > 0 and "j" or "k") or "\27", "in", false)
    return ""
  end
end

---@type comment-pane.Listener
local listener = {
  finish = function(moment)
    if moment ~= "drawing" then
      is_typed, motion = false, nil
    end
  end,
  on_key = function(key, typed)
    local mode, is_argument = api.nvim_get_mode().mode, TAKES_ARGUMENT[last_key]
    last_key = not is_argument and mode:find("^n") and key or ""
    if typed ~= "" then
      is_typed, motion = mode == "n" and not is_argument, nil
    end
    if mode == "no" and typed ~= "" and (key == "j" or key == "k") and not is_argument then
      return stretch_motion(STEPS[key])
    elseif mode == "n" and not is_argument then
      motion = SCROLLS[key] and "scroll" or is_typed and STEPS[key] or motion
    end
  end,
}

---@param window comment-pane.Window
---@param comments comment-pane.Comments
---@param collapses boolean
---@return comment-pane.Cursor
function M.follow(window, comments, collapses)
  local cursor =
    setmetatable({ window = window, comments = comments, collapses = collapses, line = window:cursor_line() }, Cursor)
  -- A file is opened on its header, and nobody has asked for that to be opened too.
  cursor.resting = collapses and cursor.line == 1 and comments:is_alone(1) and 1 or nil
  collapsing[window.win], motion = collapses and cursor or nil, nil
  frames.listen("cursor", next(collapsing) and listener or nil)
  return cursor
end

function Cursor:stop()
  collapsing[self.window.win] = nil
  frames.listen("cursor", next(collapsing) and listener or nil)
end

return M
