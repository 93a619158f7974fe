-- The named marks are the source's, on whichever side they are set.
local M = {}

local api = vim.api

---For each mirror, the rows that its marks were last seen on, and the version of the source then.
---@type table<comment-pane.Mirror, { rows: table<string, integer>, version: integer }>
local seen = setmetatable({}, { __mode = "k" })

---@param buf integer
---@return table<string, integer> lines
local function marks_of(buf)
  local lines = {}
  for _, mark in ipairs(vim.fn.getmarklist(buf)) do
    local name = mark.mark:match("^'(%l)$")
    if name then
      lines[name] = mark.pos[2]
    end
  end
  return lines
end

---Gives the pane the source's marks. The mirror must be in step.
---@param mirror comment-pane.Mirror
function M.copy_from_source(mirror)
  local rows, lines = marks_of(mirror.buf), marks_of(mirror.source)
  for name in pairs(rows) do
    if not lines[name] then
      api.nvim_buf_del_mark(mirror.buf, name)
    end
  end
  for name, line in pairs(lines) do
    local row = math.min(mirror.map:row(line), api.nvim_buf_line_count(mirror.buf))
    if rows[name] ~= row then
      api.nvim_buf_set_mark(mirror.buf, name, row, 0, {})
    end
  end
  seen[mirror] = { rows = marks_of(mirror.buf), version = mirror.looks:version() }
end

---Gives the source the marks that were set in the pane, or takes its own after an edit has moved them.
---@param mirror comment-pane.Mirror
function M.sync(mirror)
  local last = seen[mirror]
  if not last then
    return M.copy_from_source(mirror)
  end
  local is_unedited = last.version == mirror.looks:version()
  for name, row in pairs(marks_of(mirror.buf)) do
    if last.rows[name] ~= row and (is_unedited or not last.rows[name]) then
      last.rows[name] = row
      api.nvim_buf_set_mark(mirror.source, name, (mirror.map:lines(row)), 0, {})
    end
  end
  if not is_unedited then
    M.copy_from_source(mirror)
  end
end

---Moves the marks A to Z from the pane to the source, since they would be lost with the pane's buffer.
---@param mirror comment-pane.Mirror
function M.move_file_marks(mirror)
  M.sync(mirror)
  for _, mark in ipairs(vim.fn.getmarklist()) do
    if mark.pos[1] == mirror.buf and mark.mark:find("%u") then
      pcall(api.nvim_buf_set_mark, mirror.source, mark.mark:sub(2), (mirror.map:lines(mark.pos[2])), 0, {})
    end
  end
end

return M
