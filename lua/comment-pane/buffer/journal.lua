-- The changes to each buffer. This is the plugin's only watcher: a reader keeps a version, and asks what came after it.
local last_where = require("comment-pane.base.last_where")

local M = {}

local api = vim.api

---Older than any text. To a reader that has it, all has changed.
M.NO_VERSION = 0

---How many lines the change that made a version left alone at one end of the buffer.
---@alias comment-pane.Margin { version: integer, lines: integer }

---A change that added or removed lines. `first` counts from 0.
---@alias comment-pane.Step { version: integer, first: integer, removed: integer, added: integer }

---@class comment-pane.Journal
---@field version integer Each change adds one. Unlike 'changedtick', it does not count writes.
---@field loaded integer The version at which the text was last read afresh.
---@field line_count integer The buffer may not have this many yet when it reports a change.
---@field heads comment-pane.Margin[]
---@field tails comment-pane.Margin[]
---@field steps? comment-pane.Step[] Since `keep_steps`.

---@type table<integer, comment-pane.Journal>
local journals = {}
---The highest version of any buffer. A new journal starts above it, so a buffer that is loaded again repeats none.
local highest = M.NO_VERSION

---Hears of a change as it is made, and may not touch the buffer. It gets no step after a reload or an unload.
---@alias comment-pane.Listener fun(step?: comment-pane.Step, is_unloaded?: boolean)

---By buffer, and then by any key that its owner chooses.
---@type table<integer, table<any, comment-pane.Listener>>
local listeners = {}

---An earlier margin that is no smaller says nothing new, since whoever has missed it has missed this one too.
---So the margins grow from the oldest to the newest, and are never more than the lines.
---@param margins comment-pane.Margin[]
---@param version integer
---@param lines integer
local function add_margin(margins, version, lines)
  while margins[1] and margins[#margins].lines >= lines do
    table.remove(margins)
  end
  table.insert(margins, { version = version, lines = lines })
end

---@param margins comment-pane.Margin[]
---@param since integer
---@return integer? lines The least of those after that version.
local function least_margin(margins, since)
  local seen = last_where(#margins, function(index)
    return margins[index].version <= since
  end)
  return margins[seen + 1] and margins[seen + 1].lines
end

---@param journal comment-pane.Journal
local function advance(journal)
  journal.version = journal.version + 1
  highest = math.max(highest, journal.version)
end

---@param journal comment-pane.Journal
---@param buf integer
local function start_afresh(journal, buf)
  advance(journal)
  journal.loaded = journal.version
  journal.line_count = api.nvim_buf_line_count(buf)
  journal.steps = nil
  add_margin(journal.heads, journal.version, 0)
  add_margin(journal.tails, journal.version, 0)
end

---@param buf integer
---@param step? comment-pane.Step
---@param is_unloaded? boolean
local function tell_listeners(buf, step, is_unloaded)
  for _, listener in pairs(listeners[buf] or {}) do
    listener(step, is_unloaded)
  end
end

---@param buf integer
---@return comment-pane.Journal
local function watch(buf)
  local journal = { version = highest, heads = {}, tails = {} }
  start_afresh(journal, buf)
  api.nvim_buf_attach(buf, false, {
    on_lines = function(_, _, _, first, old_end, new_end)
      advance(journal)
      add_margin(journal.heads, journal.version, first)
      add_margin(journal.tails, journal.version, math.max(0, journal.line_count - old_end))
      -- A buffer with no lines left still has an empty one.
      journal.line_count = math.max(1, journal.line_count + new_end - old_end)
      local step = { version = journal.version, first = first, removed = old_end - first, added = new_end - first }
      if journal.steps and step.removed ~= step.added then
        table.insert(journal.steps, step)
      end
      tell_listeners(buf, step)
    end,
    on_reload = function()
      M.note_reload(buf)
    end,
    on_detach = function()
      journals[buf] = nil
      tell_listeners(buf, nil, true)
    end,
  })
  return journal
end

---@param buf integer
---@return comment-pane.Journal? journal None while the buffer is not loaded.
local function journal_of(buf)
  if not journals[buf] and api.nvim_buf_is_loaded(buf) then
    journals[buf] = watch(buf)
  end
  return journals[buf]
end

---@param buf integer
---@return integer version For a buffer that is not loaded, one that no reader can have caught up with.
function M.version(buf)
  local journal = journal_of(buf)
  return journal and journal.version or -1
end

---@param buf integer
---@param since integer A version.
---@return comment-pane.Untouched? untouched Nil if no line has changed.
function M.untouched(buf, since)
  local journal = journal_of(buf)
  if not journal then
    return { head = 0, tail = 0 }
  end
  local head = since ~= journal.version and least_margin(journal.heads, since)
  return head and { head = head, tail = least_margin(journal.tails, since) } or nil
end

---@param buf integer
---@param since integer
---@return boolean
function M.was_reloaded(buf, since)
  local journal = journal_of(buf)
  return not journal or journal.loaded > since
end

---For a reload that Neovim tells no watcher of.
---@param buf integer
function M.note_reload(buf)
  start_afresh(assert(journal_of(buf)), buf)
  tell_listeners(buf)
end

---Has all readers look at a buffer again although no line has changed, as when its language has.
---@param buf integer
function M.request_refresh(buf)
  if journals[buf] then
    advance(journals[buf])
  end
end

---Lists the steps from now on, in place of any earlier ones, until the buffer is reloaded.
---@param buf integer
function M.keep_steps(buf)
  assert(journal_of(buf)).steps = {}
end

---@param buf integer
---@return comment-pane.Step[]
function M.steps(buf)
  return journals[buf] and journals[buf].steps or {}
end

---@param buf integer
---@param key any
---@param listener? comment-pane.Listener With none, the one of that key is removed.
function M.listen(buf, key, listener)
  local of_buffer = listeners[buf] or {}
  of_buffer[key] = listener
  listeners[buf] = next(of_buffer) and of_buffer or nil
end

return M
