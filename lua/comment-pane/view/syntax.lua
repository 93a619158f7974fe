-- What a buffer's own highlighting does to its text.
local highlighter = require("comment-pane.buffer.highlighter")

local M = {}

local api = vim.api

---The highlight group of a character of the current buffer.
---@param line integer
---@param col integer From 0.
---@return string
function M.group_at(line, col)
  local buf = api.nvim_get_current_buf()
  local captures = highlighter.tree(buf) and vim.treesitter.get_captures_at_pos(buf, line - 1, col) or {}
  for i = #captures, 1, -1 do
    local name = captures[i].capture
    if not (name:find("^_") or name:find("spell$") or name == "conceal") then
      return ("@%s.%s"):format(name, captures[i].lang)
    end
  end
  return vim.fn.synIDattr(vim.fn.synID(line, col + 1, 1), "name")
end

---By the name of a tree-sitter language, and of a syntax.
---@type table<string, boolean>, table<string, boolean>
local queries, syntaxes = {}, {}

---@param tree vim.treesitter.LanguageTree
---@return boolean
local function query_conceals(tree)
  local name = tree:lang()
  if queries[name] == nil then
    local query = vim.treesitter.query.get(name, "highlights")
    queries[name] = query ~= nil and vim.inspect(query.info.patterns):find('"conceal[_"]') ~= nil
  end
  return queries[name] or vim.iter(vim.tbl_values(tree:children())):any(query_conceals)
end

---Whether tree-sitter would conceal something in a buffer, if 'conceallevel' let it.
---@param buf integer
---@return boolean
function M.tree_conceals(buf)
  local tree = highlighter.tree(buf)
  return tree ~= nil and query_conceals(tree)
end

---Whether the current buffer's syntax has any item that conceals. Most such items never match in code.
---@return boolean
function M.may_conceal()
  local name = vim.b.current_syntax
  if name and syntaxes[name] == nil then
    syntaxes[name] = vim.fn.execute("syntax list", "silent!"):find("%sconceal") ~= nil
  end
  return name ~= nil and syntaxes[name]
end

---Whether the syntax conceals some of `code`, the start of a line of the current buffer. 'conceallevel' must be raised.
---@param line integer
---@param code string
---@return boolean
function M.conceals(line, code)
  -- What is concealed is markup, which has punctuation in it.
  for col in code:sub(1, 400):gmatch("()%p") do
    if vim.fn.synconcealed(line, col)[1] == 1 then
      return true
    end
  end
  return false
end

---Counts the calls of `read_ahead`. A new one ends the one before.
local readings = 0

---To highlight a line, the syntax must have parsed those above it, collapsed or not, and it loses its place whenever
---another buffer is drawn. This has it parse on between keys, a piece at a time. Neovim keeps what it finds.
---@param win integer
---@param lines { first: integer, last: integer }[] Those that may come into view next.
function M.read_ahead(win, lines)
  readings = readings + 1
  local reading = readings
  local function read_from(index)
    while index > 1 and lines[index] and lines[index].first == lines[index - 1].last + 1 do
      index = index + 1
    end
    if reading == readings and lines[index] and api.nvim_win_is_valid(win) then
      api.nvim_win_call(win, function()
        return vim.b.current_syntax and vim.fn.synstack(lines[index].first, 1)
      end)
      vim.schedule_wrap(read_from)(index + 1)
    end
  end
  read_from(1)
end

return M
