-- Follows the changes to a buffer as one range: how many lines at its head and at its tail are untouched.
local M = {}

---@class comment-pane.Watch
---@field buf integer
---@field untouched? comment-pane.Untouched Nil while nothing has changed.
---@field version integer Counts the changes. 'changedtick' also counts writes.
---@field ended boolean The buffer was unloaded, or the watch was stopped.
---@field private count integer The number of lines, which the buffer may not have yet when it reports a change.
local Watch = {}
Watch.__index = Watch

---@param head integer
---@param tail integer
function Watch:touch(head, tail)
  local old = self.untouched
  self.untouched = { head = math.min(head, old and old.head or head), tail = math.min(tail, old and old.tail or tail) }
  self.version = self.version + 1
end

function Watch:reset()
  self.untouched = nil
  self.count = vim.api.nvim_buf_line_count(self.buf)
end

---The lines that were last read as text, until the garbage collector takes them.
---@type { read?: { buf: integer, tick: integer, first: integer, lines: string[] } }
local recent = setmetatable({}, { __mode = "v" })

---The lines from `first` up to `last`. Those that an answer edits were often read for its request.
---@param buf integer
---@param first integer
---@param last integer
---@return string[]
function M.get_lines(buf, first, last)
  local read = recent.read
  local is_current = read and read.buf == buf and read.tick == vim.api.nvim_buf_get_changedtick(buf)
  if read and is_current and first >= read.first and last - read.first < #read.lines then
    return vim.list_slice(read.lines, first - read.first + 1, last - read.first)
  end
  return vim.api.nvim_buf_get_lines(buf, first, last, true)
end

---The lines from `first` up to `last` as one string, each with a newline after it.
---@param buf integer
---@param first integer
---@param last integer
---@return string
function M.text(buf, first, last)
  local lines = vim.api.nvim_buf_get_lines(buf, first, last, false)
  lines[#lines + 1] = ""
  recent.read = { buf = buf, tick = vim.api.nvim_buf_get_changedtick(buf), first = first, lines = lines }
  return table.concat(lines, "\n")
end

---@param text string As `M.text` gives it.
---@return string[]
function M.lines(text)
  local lines, from = {}, 1
  while from <= #text do
    local ending = text:find("\n", from, true)
    lines[#lines + 1] = text:sub(from, ending - 1)
    from = ending + 1
  end
  return lines
end

---Puts `items` in place of those between the untouched ones.
---@generic T
---@param list T[] It is changed, or else not used again.
---@param untouched comment-pane.Untouched
---@param items T[]
---@return T[]
function M.spliced(list, untouched, items)
  local head, tail, count = untouched.head, untouched.tail, #list
  if head + tail == 0 then
    return items
  end
  local wanted = head + #items + tail
  -- Filled in order, so that the table stays an array.
  for i = count + 1, wanted do
    list[i] = false
  end
  local from, to, step = 0, wanted == count and -1 or tail - 1, 1
  if wanted < count then
    from, to, step = to, from, -1
  end
  for i = from, to, step do
    list[wanted - i] = list[count - i]
  end
  for i = count, wanted + 1, -1 do
    list[i] = nil
  end
  for i, item in ipairs(items) do
    list[head + i] = item
  end
  return list
end

---@return { head: integer, tail: integer, text: string }?
function Watch:change()
  local untouched = self.untouched
  if untouched then
    local last = vim.api.nvim_buf_line_count(self.buf) - untouched.tail
    return { head = untouched.head, tail = untouched.tail, text = M.text(self.buf, untouched.head, last) }
  end
end

---@param buf integer
---@param on_change fun(first?: integer, removed?: integer, added?: integer) With none after a reload or an unload.
---@return comment-pane.Watch
function M.start(buf, on_change)
  local watch = setmetatable({ buf = buf, version = 0, ended = false }, Watch)
  watch:reset()
  vim.api.nvim_buf_attach(buf, false, {
    on_lines = function(_, _, _, first, old_last, new_last)
      if watch.ended then
        return true
      end
      watch:touch(first, math.max(0, watch.count - old_last))
      -- A buffer with no lines left still has an empty one.
      watch.count = math.max(1, watch.count + new_last - old_last)
      on_change(first, old_last - first, new_last - first)
    end,
    on_reload = function()
      watch:reset()
      watch:touch(0, 0)
      on_change()
    end,
    on_detach = function()
      if not watch.ended then
        watch.ended = true
        on_change()
      end
    end,
  })
  return watch
end

return M
