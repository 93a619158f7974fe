-- Lines as the host takes and gives them: one string, or a part of a list between its untouched ends.
local M = {}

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
function M.of(buf, first, last)
  local lines = vim.api.nvim_buf_get_lines(buf, first, last, false)
  lines[#lines + 1] = ""
  recent.read = { buf = buf, tick = vim.api.nvim_buf_get_changedtick(buf), first = first, lines = lines }
  return table.concat(lines, "\n")
end

---@param text string As `M.of` gives it.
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

---@param buf integer
---@param untouched comment-pane.Untouched
---@return comment-pane.Change change With the lines that the buffer now has between the untouched ones.
function M.between(buf, untouched)
  local last = vim.api.nvim_buf_line_count(buf) - untouched.tail
  return { head = untouched.head, tail = untouched.tail, text = M.of(buf, untouched.head, last) }
end

return M
