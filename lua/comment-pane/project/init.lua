-- `:Comment grep` and `:Comment changes`. The host reads the files, and their entries go to the quickfix list.
local buffer_text = require("comment-pane.buffer.text")
local config = require("comment-pane.base.config")
local editing = require("comment-pane.buffer.options")
local filetypes = require("comment-pane.project.filetypes")
local host = require("comment-pane.host")
local job = require("comment-pane.project.job")
local language = require("comment-pane.buffer.language")
local message = require("comment-pane.base.message")
local node = require("comment-pane.host.node")
local patterns = require("comment-pane.project.pattern")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api

---Work that ends sooner shows no progress.
local QUIET_NANOSECONDS = 5e8
---setqflist() first copies all that it is given, which takes a third less time in small parts.
local ITEMS_AT_ONCE = 1000

---What one entry of each list of `:Comment changes` is called, and what several are.
local ENTRY_NAMES = {
  comments = { "changed comment", "changed comments" },
  code = { "change of code", "changes of code" },
  removed = { "removed comment", "removed comments" },
  stale = { "comment on changed code", "comments on changed code" },
}

---@return comment-pane.LoadedBuffer[]
local function loaded_buffers()
  local buffers = {}
  for _, info in ipairs(vim.fn.getbufinfo({ bufloaded = 1 })) do
    if info.name ~= "" and vim.bo[info.bufnr].buftype == "" and not info.name:find("^%a[%w+.-]+://") then
      buffers[#buffers + 1] = { buffer = info.bufnr, path = info.name, modified = info.changed == 1 }
    end
  end
  return buffers
end

---@param params comment-pane.BufferParams
---@return comment-pane.BufferAnswer
local function loaded_text(params)
  local buf = params.buffer
  local text = not source.too_large(buf) and buffer_text.of(buf, 0, -1) or nil
  local encoding = vim.bo[buf].fileencoding
  return { text = text, hints = language.hints(buf, config.of(buf)), isUtf8 = encoding == "" or encoding == "utf-8" }
end

---@param params comment-pane.Utf8Params
---@return comment-pane.Utf8Answer
local function to_utf8(params)
  return { text = vim.iconv(params.bytes, vim.bo[params.buffer].fileencoding, "utf-8") }
end

---@param params comment-pane.CurrentFileParams
---@return string
local function current_file(params)
  return vim.fn.expand("%") == "" and "" or vim.fn.expand(params.word)
end

---@param items vim.quickfix.entry[]
---@param found comment-pane.Found
local function add_items(items, found)
  local texts, places, index = buffer_text.lines(found.text), found.places, 0
  for _, file in ipairs(found.files) do
    -- An entry needs a buffer, though not a loaded one. Making it now lets the host work meanwhile.
    local buf = file.buffer or vim.fn.bufadd(file.path)
    for _ = 1, file.count do
      index = index + 1
      local row, col, last = places[3 * index - 2], places[3 * index - 1], places[3 * index]
      -- Each key costs time in setqflist(), so the usual item has only four.
      local item = { bufnr = buf, lnum = row + 1, col = col + 1, text = texts[index] }
      if last > row then
        item.end_lnum = last + 1
      end
      if file.isElsewhere then
        item.valid = false
      end
      items[#items + 1] = item
    end
  end
end

---Has the host do the work, and gathers its entries.
---@param action string
---@param params table The arguments.
---@param pattern? comment-pane.Pattern
---@return { items: vim.quickfix.entry[], files: integer, remarks: string[] }?
---@return comment-pane.Failure?
local function gather(action, params, pattern)
  local started = vim.uv.hrtime()
  local items, files, progress = {}, 0, "listing files"
  local answers = {
    buffer = loaded_text,
    utf8 = to_utf8,
    currentFile = current_file,
    filetypes = filetypes.detector(),
    hints = filetypes.hints,
  }
  function answers.matches(asked)
    return assert(pattern):matches(asked)
  end
  function answers.found(found)
    add_items(items, found)
    files, progress = files + #found.files, ("%d of %d files, %d found"):format(found.done, found.total, #items)
    return true
  end

  local shown = ""
  local function show(text)
    if text ~= shown then
      shown = text
      api.nvim_echo({ { text:sub(1, vim.v.echospace) } }, false, {})
      vim.cmd.redraw()
    end
  end
  local project = {
    folder = vim.fn.getcwd(),
    git = node.find("git"),
    buffers = loaded_buffers(),
    limits = { lines = source.MOST_LINES, bytes = source.MOST_BYTES },
    options = editing.of(0, config.global()),
  }
  local done, failure = job.run(action, vim.tbl_extend("error", project, params), answers, function()
    if vim.uv.hrtime() - started > QUIET_NANOSECONDS then
      show(("comment-pane: %s (CTRL-C stops)"):format(progress))
    end
  end)
  show("")
  return done and { items = items, files = files, remarks = done.remarks }, failure
end

---@param title string
---@param items vim.quickfix.entry[]
local function set_list(title, items)
  for first = 1, math.max(1, #items), ITEMS_AT_ONCE do
    local some = vim.list_slice(items, first, first + ITEMS_AT_ONCE - 1)
    vim.fn.setqflist({}, first == 1 and " " or "a", { title = title, items = some })
  end
end

---@param count integer
---@param one string
---@param many string
---@return string
local function counted(count, one, many)
  return ("%s %s"):format(count == 0 and "no" or count, count == 1 and one or many)
end

---@param command comment-pane.Command One of grep and changes.
---@param win integer The window of the code, from which the list is opened.
function M.run(command, win)
  api.nvim_set_current_win(win)
  local params = command.grep or command.changes --[[@as table]]
  local pattern, problem
  if command.grep then
    pattern, problem = patterns.new(params.pattern, params.code)
    if not pattern then
      return message.warn(problem --[[@as string]])
    end
    params.pattern = pattern.text
    params.multiline = pattern.multiline
  end
  local found, failure = gather(command.action, params, pattern)
  if pattern then
    pattern:close()
  end
  if not found then
    return host.report(failure --[[@as comment-pane.Failure]])
  end

  set_list(vim.trim((":Comment %s %s"):format(command.action, command.text)), found.items)
  message.attempt(vim.cmd, found.items[1] and "botright copen" or "cclose")
  local what = counted(#found.items, unpack(pattern and { "match", "matches" } or ENTRY_NAMES[params.list]))
  local where = found.files > 0 and " in " .. counted(found.files, "file", "files") or ""
  message.tell(table.concat({ what .. where, unpack(found.remarks) }, "; "))
end

return M
