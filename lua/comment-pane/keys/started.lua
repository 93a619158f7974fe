-- The Insert in a comment that a key has started. At its end `.` gets the text, or an empty doc comment is taken back.
local buffer_text = require("comment-pane.buffer.text")
local edits = require("comment-pane.buffer.edits")
local place = require("comment-pane.keys.place")
local repeating = require("comment-pane.keys.repeating")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api

---How many lines on each side of a new comment are kept, to tell later what was typed.
local REACH = 100
local GROUP = "comment-pane.started"

---@class comment-pane.Started
---@field where comment-pane.Where
---@field buf integer The source.
---@field head integer How many lines are above those that are kept,
---@field tail integer and how many below.
---@field original string Those lines before the key,
---@field earlier? string and when the Insert began.
---@field step_before integer The source's |changenr()| before the key,
---@field step? integer and when the Insert began.
---@field win integer Where the key was typed.
---@field cursor integer[]

---@type comment-pane.Started?
local current

---@param buf integer
---@return integer
local function undo_step(buf)
  return api.nvim_buf_call(buf, vim.fn.changenr)
end

---@param started { buf: integer, head: integer, tail: integer }
---@return string
local function kept_lines(started)
  return buffer_text.of(started.buf, started.head, api.nvim_buf_line_count(started.buf) - started.tail)
end

---Call it before the comment is made.
---@param where comment-pane.Where
---@param buf integer The source.
---@param line integer The line that the comment is to be on.
---@return comment-pane.Started
function M.new(where, buf, line)
  local started = {
    where = where,
    buf = buf,
    head = math.max(0, line - REACH),
    tail = math.max(0, api.nvim_buf_line_count(buf) - line - REACH),
    step_before = undo_step(buf),
    win = api.nvim_get_current_win(),
    cursor = api.nvim_win_get_cursor(0),
  }
  started.original = kept_lines(started)
  return started
end

---@param started comment-pane.Started
---@param removal comment-pane.Edits
local function take_back(started, removal)
  local buf = started.buf
  -- An undo also gives 'modified' back. But under :global or in a macro, the step may hold earlier changes too.
  if started.step ~= started.step_before and started.step == undo_step(buf) then
    api.nvim_buf_call(buf, function()
      vim.cmd("silent undo!")
    end)
  else
    edits.apply(buf, removal)
  end
  place.synced()
  -- In the pane, the cursor would be left in some other comment.
  if pcall(api.nvim_set_current_win, started.win) then
    place.move_to({ row = started.cursor[1] - 1, col = started.cursor[2] })
  end
end

function M.finish()
  local started = current
  if not started or api.nvim_get_mode().mode ~= "n" then
    return
  end
  current = nil
  api.nvim_create_augroup(GROUP, {})
  local here = place.synced()
  local written = here
    and api.nvim_buf_is_loaded(started.buf)
    and source.call(started.buf, "written", {
      rows = { first = started.head, last = api.nvim_buf_line_count(started.buf) - started.tail - 1 },
      earlier = started.earlier,
      original = started.where == "doc" and started.original or nil,
    })
  local has_edits = written and written.edits and #written.edits > 0
  if has_edits and #written.typed == 0 then
    take_back(started, written.edits)
  elseif has_edits and here and here.buf == started.buf then
    here:apply({ edits = written.edits }, { join = true })
  end
  repeating.record(started.where, written and written.typed or {})
end

---Call it when the comment is there, just before the Insert begins.
---@param started comment-pane.Started
function M.watch(started)
  started.earlier = kept_lines(started)
  started.step = undo_step(started.buf)
  current = started
  -- After CTRL-C there is no InsertLeave.
  api.nvim_create_autocmd({ "InsertLeave", "SafeState" }, {
    group = api.nvim_create_augroup(GROUP, {}),
    callback = function()
      if api.nvim_get_mode().mode == "n" then
        api.nvim_feedkeys(vim.keycode("<Cmd>lua require'comment-pane.keys.started'.finish()<CR>"), "in", false)
      end
    end,
  })
end

return M
