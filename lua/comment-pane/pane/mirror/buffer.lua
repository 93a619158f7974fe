-- The buffer that holds a pane's rows.
local M = {}

local api = vim.api

---@param buf integer
---@param source integer
---@return string
function M.name_for(buf, source)
  return ("commentpane://%d/%s"):format(buf, vim.fs.basename(api.nvim_buf_get_name(source)))
end

---Names the buffer after its source. The unloaded buffers that :file leaves under either name are wiped.
---@param buf integer
---@param source integer
function M.name(buf, source)
  local old, new = api.nvim_buf_get_name(buf), M.name_for(buf, source)
  local function forget(name)
    for _, other in ipairs(api.nvim_list_bufs()) do
      if other ~= buf and not api.nvim_buf_is_loaded(other) and api.nvim_buf_get_name(other) == name then
        vim.cmd("noautocmd bwipeout! " .. other)
      end
    end
  end
  if old ~= new then
    forget(new)
    api.nvim_buf_call(buf, function()
      vim.cmd("silent noautocmd keepalt file " .. vim.fn.fnameescape(new))
    end)
    if old ~= "" then
      forget(old)
    end
  end
end

---@param source integer
---@return integer buf
function M.create(source)
  local buf = api.nvim_create_buf(false, true)
  vim.bo[buf].buftype = "acwrite"
  M.name(buf, source)
  return buf
end

---Replaces rows, touching only those that differ so that the cursor and the marks stay.
---@param buf integer
---@param untouched comment-pane.Untouched
---@param rows string[]
function M.set_rows(buf, untouched, rows)
  local first = untouched.head
  local old = api.nvim_buf_get_lines(buf, first, api.nvim_buf_line_count(buf) - untouched.tail, false)
  local head, tail, most = 0, 0, math.min(#old, #rows)
  while head < most and old[head + 1] == rows[head + 1] do
    head = head + 1
  end
  while head + tail < most and old[#old - tail] == rows[#rows - tail] do
    tail = tail + 1
  end
  if head + tail == math.max(#old, #rows) then
    return
  end
  api.nvim_set_option_value("modifiable", true, { buf = buf })
  if #old == #rows and head + tail == #rows - 1 then
    -- Replacing the whole line would move its extmarks, and so its virtual lines, to the next.
    api.nvim_buf_set_text(buf, first + head, 0, first + head, #old[head + 1], { rows[head + 1] })
  else
    local differing = head + tail == 0 and rows or vim.list_slice(rows, head + 1, #rows - tail)
    api.nvim_buf_set_lines(buf, first + head, first + #old - tail, false, differing)
  end
end

---Makes an empty change, which brings a row into the draft and starts an undo step.
---@param buf integer
---@param row integer
function M.touch(buf, row)
  api.nvim_buf_set_text(buf, row - 1, 0, row - 1, 0, { "" })
end

---@param buf integer
function M.wipe(buf)
  local function wipe()
    return pcall(api.nvim_buf_delete, buf, { force = true })
  end
  -- In the middle of closing its window, Neovim does not allow this yet.
  local is_loaded = api.nvim_buf_is_loaded(buf)
  if not (is_loaded and #vim.fn.win_findbuf(buf) == 0 and wipe()) then
    if is_loaded then
      vim.bo[buf].modified, vim.bo[buf].bufhidden = false, "wipe"
    end
    vim.schedule(wipe)
  end
end

return M
