-- Where the comments of a buffer are, as far as that is known for its text as it is now. Lines count from 1.
local changes = require("comment-pane.buffer.changes")
local message = require("comment-pane.base.message")
local process = require("comment-pane.host.process")
local redraw = require("comment-pane.buffer.redraw")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api

---The flags of a look. See `Look` in src/pane/looks.ts.
local CONTINUES, ALONE, FLAGS = 2, 4, 8
---How long a redraw waits for the host, rather than show the comments for a moment.
local PATIENCE_MILLISECONDS = 50

---@alias comment-pane.Look integer|integer[]
---@alias comment-pane.Shape "lines"|"paragraphs"

---@class comment-pane.Comments
---@field buf integer
---@field shape? comment-pane.Shape Of the pane's rows that come with each answer.
---@field watch comment-pane.Watch The changes that `looks` does not account for.
---@field looks comment-pane.Look[]
---@field seen? string The last answer whose rows were taken.
---@field asking? table The request under way in the background.
---@field trusted? integer The version at which one line is being typed. The others keep their looks for a moment.
---@field outlines integer Counts the changes to which lines hide a comment.
---@field listeners table<table, function> Each hears of the changes to the buffer, with its key as `self`.
---@field timer uv.uv_timer_t
local Comments = {}
Comments.__index = Comments

---@type table<comment-pane.Comments, true>
local followed = {}

---Called when an answer has come in the background, or the wait for one is over.
---@type fun()
M.on_answer = function() end

function Comments:start_watching()
  local version = self.watch and self.watch.version or 0
  self.watch = changes.start(self.buf, function(first, removed, added)
    self:trust_typing(removed == 1 and added == 1)
    for owner, listener in pairs(self.listeners) do
      listener(owner, first, removed, added)
    end
  end)
  self.watch.version = version
  self.watch:touch(0, 0)
end

---@param buf integer
---@param shape? comment-pane.Shape
---@return comment-pane.Comments
function M.follow(buf, shape)
  local comments = setmetatable({ buf = buf, shape = shape, looks = {}, outlines = 0, listeners = {} }, Comments)
  comments.timer = assert(vim.uv.new_timer())
  comments:start_watching()
  followed[comments] = true
  return comments
end

function Comments:stop()
  if followed[self] then
    self.watch.ended, self.asking, followed[self] = true, nil, nil
    self.timer:close()
  end
end

---A number that changes with the text, and with the options that it is read by.
---@return integer
function Comments:version()
  if self.watch.ended and followed[self] and api.nvim_buf_is_loaded(self.buf) then
    self:start_watching()
  end
  return self.watch.version
end

---@return boolean
function Comments:is_current()
  return self:version() and not self.watch.untouched and not self.watch.ended
end

---A string that changes whenever other lines hide a comment.
---@return string
function Comments:key()
  return self.outlines .. (self:is_known() and "" or "?" .. self.watch.version)
end

---A change can turn any line below it into code, so those hide nothing until the host has seen it.
---@param line integer
---@return comment-pane.Look
function Comments:look(line)
  local watch = self.watch
  local changed = watch.untouched and watch.untouched.head + 1
  if watch.ended or (changed and line >= changed and (line == changed or self.trusted ~= watch.version)) then
    return 0
  end
  return self.looks[line] or 0
end

---@param look comment-pane.Look
---@return integer
local function hidden_part(look)
  return type(look) == "table" and look[1] or look --[[@as integer]]
end

---@param line integer
---@return integer? start The byte, from 0, where the line's hidden comment starts.
function Comments:start(line)
  local look = hidden_part(self:look(line))
  return look > 0 and math.floor(look / FLAGS) or nil
end

---Whether the line holds a hidden comment and no code.
---@param line integer
---@return boolean
function Comments:is_alone(line)
  return bit.band(hidden_part(self:look(line)), ALONE) > 0
end

---The lines of the comment on `line`, followed for at most `reach` lines each way.
---@param line integer
---@param reach? integer
---@return integer? first
---@return integer? last
function Comments:around(line, reach)
  if not self:start(line) then
    return nil
  end
  local function continues(at)
    return bit.band(hidden_part(self:look(at)), CONTINUES) > 0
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

---@param rows comment-pane.ChangedRows
function Comments:take_looks(rows)
  local old, new = self.looks, rows.looks
  local is_same = #old == rows.head + #new + rows.tail
  for i = 1, is_same and #new or 0 do
    local was = old[rows.head + i]
    local is_typed = self:is_known() and self.watch.untouched and self.watch.untouched.head + 1 == rows.head + i
    if is_typed and type(was) == "number" and type(new[i]) == "number" then
      is_same = is_same and was % FLAGS == new[i] % FLAGS
    else
      is_same = is_same and vim.deep_equal(was, new[i])
    end
  end
  self.looks = changes.spliced(old, rows, new)
  if not (is_same and self:is_known()) then
    self.outlines = self.outlines + 1
  end
end

---Takes the looks as right for the text as it is.
function Comments:vouch()
  self.watch:reset()
  self.asking, self.trusted = nil, nil
  self.timer:stop()
end

---@param answer comment-pane.RowsAnswer
function Comments:take(answer)
  if answer.rows then
    self:take_looks(answer.rows)
  end
  local typed = self.trusted and self.watch.untouched and self.watch.untouched.head + 1
  if typed and not api.nvim_get_mode().mode:find("^[iR]") then
    redraw(self.buf, typed, typed)
  end
  self:vouch()
  if not self.shape then
    self.seen = answer.revision
  end
end

---Brings the looks up to date. Whoever takes the answer's rows sets `seen`; otherwise they come again.
---@param also? comment-pane.Untouched More lines to give the rows of.
---@return comment-pane.RowsAnswer?
---@return comment-pane.Failure?
function Comments:refresh(also)
  self:version()
  local answer, failure = source.call(self.buf, "rows", { shape = self.shape, seen = self.seen, also = also })
  if answer then
    self:take(answer)
  end
  return answer, failure
end

---Lets one line that is being typed stand for a moment, so that keys neither wait nor flicker.
---@param is_one_line boolean The last change was.
function Comments:trust_typing(is_one_line)
  local watch = self.watch
  local is_typing = is_one_line
    and watch.untouched.head + watch.untouched.tail == #self.looks - 1
    and api.nvim_get_current_buf() == self.buf
    and api.nvim_get_mode().mode:find("^[iR]")
  if is_typing and (self.trusted or not self.asking) then
    if not self.trusted then
      self.timer:start(2 * PATIENCE_MILLISECONDS, 0, function()
        self.trusted = nil
        vim.schedule(M.on_answer)
      end)
    end
    self.trusted = watch.version
  end
end

---Whether the looks of all lines are known, or trusted.
---@return boolean
function Comments:is_known()
  return self:is_current() or self.trusted == self.watch.version
end

---@return boolean
local function host_is_idle()
  local running = process.running()
  return running ~= nil and next(running.waiting) == nil
end

---Like `refresh`, but a slow host holds nothing up.
---@param on_answer fun(answer: comment-pane.RowsAnswer)
---@param tries? integer
function Comments:refresh_soon(on_answer, tries)
  if self:is_current() or self.watch.ended or (self.asking and self.asking.version == self.watch.version) then
    return
  end
  if not self:is_known() and not self.asking then
    -- A small answer shows that the host is awake and has read the change.
    source.send(self.buf, "describe", {}, function() end)
    local answer = vim.wait(PATIENCE_MILLISECONDS, host_is_idle, 1, true) and self:refresh()
    if answer then
      return on_answer(answer)
    end
  end
  local asking = { version = self.watch.version }
  self.asking = asking
  local function take(answer, failure)
    if self.asking ~= asking or asking.version ~= self:version() then
      return
    elseif answer then
      self:take(answer)
      on_answer(answer)
      M.on_answer()
    elseif failure.kind == "lost" and tries ~= 1 then
      self.asking = {}
      self:refresh_soon(on_answer, 1)
    else
      message.warn_once(failure.message)
    end
  end
  -- The key is drawn first.
  vim.schedule(function()
    if self.asking == asking and api.nvim_buf_is_loaded(self.buf) then
      source.send(self.buf, "rows", { shape = self.shape, seen = self.seen }, take)
    end
  end)
end

---Brings the looks up to date for a command that depends on them. A host that has already been too slow for the
---screen is not waited for, since the lines that it has not read are in view. A macro always waits.
function Comments:wait()
  local is_late = self.asking and not self.trusted and vim.fn.reg_executing() .. vim.fn.reg_recording() == ""
  if not self:is_current() and not is_late then
    self:refresh()
  end
end

---The host is asked again. The text is as it was, so what is hidden stays hidden meanwhile.
---@param event vim.api.keyset.create_autocmd.callback_args
local function reconsider(event)
  local buf = event.event == "OptionSet" and api.nvim_get_current_buf() or event.buf
  for comments in pairs(followed) do
    if comments.buf == buf then
      comments.watch:touch(#comments.looks, #comments.looks)
    end
  end
end

local group = api.nvim_create_augroup("comment-pane.comments", {})
api.nvim_create_autocmd({ "FileType", "BufFilePost" }, { group = group, callback = reconsider })
api.nvim_create_autocmd(
  "OptionSet",
  { group = group, pattern = { "commentstring", "comments", "textwidth", "tabstop" }, callback = reconsider }
)

return M
