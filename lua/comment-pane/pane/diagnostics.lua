-- Shows the diagnostics of hidden text on the same words in the pane, by the user's own settings.
--
-- They are set in the pane's buffer only while the user is there, for `]d` and the float. At other times they are just
-- shown, so that no list of all diagnostics has them twice.
local diagnostics = require("comment-pane.view.diagnostics")
local get_line = require("comment-pane.base.get_line")

local M = {}

local api = vim.api

---What was last copied for each mirror, and the namespaces that it was in.
---@type table<comment-pane.Mirror, { key: string, namespaces: integer[] }>
local copied = setmetatable({}, { __mode = "k" })

---@param text string
---@param word string
---@return integer[] starts From 0.
local function occurrences(text, word)
  local starts, at = {}, text:find(word, 1, true)
  while at do
    starts[#starts + 1], at = at - 1, text:find(word, at + 1, true)
  end
  return starts
end

---Finds a word of a comment in the pane. Its row has the words of its lines in the same order.
---@param mirror comment-pane.Mirror
---@param line integer
---@param col integer From 0, where the word starts.
---@param word string
---@return integer row
---@return integer? col
local function locate(mirror, line, col, word)
  local row, earlier = mirror.map:row(line), ""
  for each = mirror.map:lines(row), line do
    local text = get_line(mirror.source, each)
    earlier = earlier .. " " .. text:sub((mirror.looks:start(each) or 0) + 1, each == line and col + #word - 1 or -1)
  end
  return row, word ~= "" and occurrences(get_line(mirror.buf, row), word)[#occurrences(earlier, word) + 1] or nil
end

---@param mirror comment-pane.Mirror
---@param diagnostic vim.Diagnostic
---@return vim.Diagnostic? copy Only if it is on hidden text.
local function copy_of(mirror, diagnostic)
  local line, last = diagnostic.lnum + 1, diagnostic.end_lnum + 1
  local start, is_alone = mirror.looks:start(line), mirror.looks:is_alone(line)
  if not start or (diagnostic.col < start and not is_alone) then
    return nil
  end
  local row, col = locate(mirror, line, diagnostic.col, get_line(mirror.source, line):match("^%S*", diagnostic.col + 1))
  local before = get_line(mirror.source, last):sub(1, diagnostic.end_col):gsub("%s+$", "")
  local word = before:sub(last == line and diagnostic.col + 1 or 1):match("%S*$")
  local end_row, end_col = row, nil
  if mirror.looks:start(last) then
    end_row, end_col = locate(mirror, last, #before - #word, word)
  end
  if last == line and end_col and #word >= #before - diagnostic.col then
    col = end_col
  end
  return vim.tbl_extend("force", diagnostic, {
    bufnr = mirror.buf,
    lnum = row - 1,
    col = col or 0,
    end_lnum = end_row - 1,
    end_col = end_col and end_col + #word or #get_line(mirror.buf, end_row),
  })
end

---@param mirror comment-pane.Mirror
function M.copy(mirror)
  local last = copied[mirror] or { namespaces = {} }
  local key = ("%d %s"):format(diagnostics.version(mirror.source), mirror:is_current())
  if key == last.key or not mirror:is_in_step() or api.nvim_get_mode().mode:find("^[iR]") then
    return
  end
  local by_namespace = vim.defaulttable(function()
    return {}
  end)
  for _, diagnostic in ipairs(diagnostics.shown(mirror.source)) do
    local copy = copy_of(mirror, diagnostic)
    if copy then
      -- Neovim 0.12 would take the place from this mark of the source's.
      copy._extmark_id = nil
      table.insert(by_namespace[diagnostic.namespace], copy)
    end
  end
  for _, namespace in ipairs(last.namespaces) do
    vim.diagnostic.reset(namespace, mirror.buf)
  end
  for namespace, copies in pairs(by_namespace) do
    (mirror:is_current() and vim.diagnostic.set or vim.diagnostic.show)(namespace, mirror.buf, copies)
  end
  copied[mirror] = { key = key, namespaces = vim.tbl_keys(by_namespace) }
end

return M
