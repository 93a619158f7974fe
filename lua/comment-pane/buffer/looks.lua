-- Where the comments of a buffer are, as far as that is known for its text as it is now. Lines count from 1.
local buffer_text = require("comment-pane.buffer.text")
local codes = require("comment-pane.host.codes")
local journal = require("comment-pane.buffer.journal")
local redraw = require("comment-pane.buffer.redraw")

local M = {}

local api = vim.api
local LOOK = codes.LOOK

---For how long the other lines keep their looks while one is being typed, and the host has not seen it.
local TRUST_MILLISECONDS = 100

---@alias comment-pane.Look integer|integer[] See src/pane/looks.ts.

---@class comment-pane.Looks
---@field buf integer
---@field private sync comment-pane.Sync It brings the looks.
---@field private by_line comment-pane.Look[]
---@field private seen integer The version that they hold for.
---@field private trusted? integer The version at which one line is being typed.
---@field private outlines integer Counts the changes to which lines hide a comment.
---@field private timer uv.uv_timer_t
local Looks = {}
Looks.__index = Looks

---Called when a line that is being typed is trusted no more.
---@type fun()
M.on_doubt = function() end

---@param buf integer
---@param sync comment-pane.Sync
---@return comment-pane.Looks
function M.new(buf, sync)
  local looks = setmetatable({ buf = buf, sync = sync, by_line = {}, seen = journal.NO_VERSION, outlines = 0 }, Looks)
  looks.timer = assert(vim.uv.new_timer())
  journal.listen(buf, looks, function(step)
    if step and step.removed == 1 and step.added == 1 then
      looks:trust_typing()
    end
  end)
  return looks
end

function Looks:stop()
  journal.listen(self.buf, self, nil)
  if not self.timer:is_closing() then
    self.timer:close()
  end
end

---A number that changes with the text, and with the options that it is read by.
---@return integer
function Looks:version()
  return journal.version(self.buf)
end

---@return boolean
function Looks:is_current()
  return self.seen == self:version()
end

---Whether the looks of all lines are known, or trusted.
---@return boolean
function Looks:is_known()
  return self:is_current() or self.trusted == self:version()
end

---A string that changes whenever other lines hide a comment.
---@return string
function Looks:key()
  return self.outlines .. (self:is_known() and "" or "?" .. self:version())
end

---@private
---@return integer? line The first that has changed since the looks came.
function Looks:first_changed()
  local untouched = journal.untouched(self.buf, self.seen)
  return untouched and untouched.head + 1
end

---A change can turn any line below it into code, so those hide nothing until the host has seen it.
---@param line integer
---@return comment-pane.Look
function Looks:look(line)
  local changed = self:first_changed()
  if changed and (line == changed or (line > changed and not self:is_known())) then
    return 0
  end
  return self.by_line[line] or 0
end

---@param look comment-pane.Look
---@return integer
local function hidden_part(look)
  return type(look) == "table" and look[1] or look --[[@as integer]]
end

---@param line integer
---@return integer? start The byte, from 0, where the line's hidden comment starts.
function Looks:start(line)
  local look = hidden_part(self:look(line))
  return look > 0 and math.floor(look / LOOK.FLAGS) or nil
end

---Whether the line holds a hidden comment and no code.
---@param line integer
---@return boolean
function Looks:is_alone(line)
  return bit.band(hidden_part(self:look(line)), LOOK.ALONE) > 0
end

---The lines of the comment on `line`, followed for at most `reach` lines each way.
---@param line integer
---@param reach? integer
---@return integer? first
---@return integer? last
function Looks:around(line, reach)
  if not self:start(line) then
    return nil
  end
  local function continues(at)
    return bit.band(hidden_part(self:look(at)), LOOK.CONTINUES) > 0
  end
  local first, last = line, line
  reach = reach or math.huge
  while first > line - reach and first > 1 and continues(first) do
    first = first - 1
  end
  while last < line + reach and continues(last + 1) do
    last = last + 1
  end
  return first, last
end

---Whether new looks hide what the old ones did. On a line that is being typed, the comment may have moved along.
---@private
---@param changed comment-pane.ChangedLooks
---@return boolean
function Looks:has_same_outline(changed)
  if not self:is_known() or #self.by_line ~= changed.head + #changed.looks + changed.tail then
    return false
  end
  local typed_line = self:first_changed()
  for index, look in ipairs(changed.looks) do
    local line = changed.head + index
    local old = self.by_line[line]
    if line == typed_line and type(old) == "number" and type(look) == "number" then
      old, look = old % LOOK.FLAGS, look % LOOK.FLAGS
    end
    if not vim.deep_equal(old, look) then
      return false
    end
  end
  return true
end

---Takes the looks for the text as it is now.
---@param changed? comment-pane.ChangedLooks With none, they are as they were.
function Looks:take(changed)
  if changed then
    if not self:has_same_outline(changed) then
      self.outlines = self.outlines + 1
    end
    self.by_line = buffer_text.spliced(self.by_line, changed, changed.looks)
  end
  local typed_line = self.trusted and self:first_changed()
  if typed_line and not api.nvim_get_mode().mode:find("^[iR]") then
    redraw(self.buf, typed_line, typed_line)
  end
  self.seen = self:version()
  self.trusted = nil
  self.timer:stop()
end

---Whether the host has been too slow for the screen, which now shows the lines that it has not read.
---@private
---@return boolean
function Looks:is_host_late()
  return self.sync:is_waiting() and not self.trusted
end

---Lets one line that is being typed stand for a moment, so that keys neither wait nor flicker.
---@private
function Looks:trust_typing()
  local is_typing = api.nvim_get_current_buf() == self.buf and api.nvim_get_mode().mode:find("^[iR]")
  if not is_typing or self:is_host_late() then
    return
  end
  local untouched = assert(journal.untouched(self.buf, self.seen))
  if untouched.head + 1 + untouched.tail ~= #self.by_line then
    return
  end
  if not self.trusted then
    self.timer:start(TRUST_MILLISECONDS, 0, function()
      self.trusted = nil
      vim.schedule(M.on_doubt)
    end)
  end
  self.trusted = self:version()
end

---Brings the looks up to date for a command that depends on them. A host that has already been too slow for the
---screen is not waited for, since the lines that it has not read are in view. A macro always waits.
function Looks:wait()
  if self:is_current() then
    return
  end
  local is_macro = vim.fn.reg_executing() ~= "" or vim.fn.reg_recording() ~= ""
  if is_macro or not self:is_host_late() then
    self.sync:fetch_looks()
  end
end

-- These change how the text is read. What is hidden stays hidden until the host has answered.
local group = api.nvim_create_augroup("comment-pane.looks", {})
api.nvim_create_autocmd({ "FileType", "BufFilePost" }, {
  group = group,
  callback = function(event)
    journal.request_refresh(event.buf)
  end,
})
api.nvim_create_autocmd("OptionSet", {
  group = group,
  pattern = { "commentstring", "comments", "textwidth", "tabstop" },
  callback = function()
    journal.request_refresh(api.nvim_get_current_buf())
  end,
})

return M
