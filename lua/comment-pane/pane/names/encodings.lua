-- Converts the columns of the Language Server Protocol, which each server counts in units of its own choice.
local get_line = require("comment-pane.base.get_line")

local M = {}

---@alias comment-pane.Encoding "utf-8"|"utf-16"|"utf-32"

---That of the pane's client. Most servers use it too, and then their answers need no converting.
M.OWN = "utf-16"

---@param bytes integer The size of a character.
---@param encoding comment-pane.Encoding
---@return integer
local function units_of(bytes, encoding)
  if encoding == "utf-8" then
    return bytes
  end
  return encoding == "utf-16" and bytes == 4 and 2 or 1
end

---Neovim's own functions for this take other arguments in 0.10 than later.
---@param text string
---@param col integer
---@param from comment-pane.Encoding
---@param to comment-pane.Encoding
---@return integer
function M.column(text, col, from, to)
  local passed, converted = 0, 0
  for character in text:gmatch(".[\128-\191]*") do
    if passed >= col then
      break
    end
    passed = passed + units_of(#character, from)
    converted = converted + units_of(#character, to)
  end
  return converted
end

---@param buf integer
---@param place comment-pane.Position
---@param encoding comment-pane.Encoding
---@return lsp.Position
function M.position(buf, place, encoding)
  return { line = place.row, character = M.column(get_line(buf, place.row + 1), place.col, "utf-8", encoding) }
end

---@param uri string
---@return string[] lines Those of its buffer if that is loaded, else of its file.
function M.lines_of(uri)
  local path = vim.uri_to_fname(uri)
  local buf = vim.fn.bufloaded(path) == 1 and vim.uri_to_bufnr(uri)
  if buf then
    return vim.api.nvim_buf_get_lines(buf, 0, -1, false)
  end
  return vim.fn.filereadable(path) == 1 and vim.fn.readfile(path) or {}
end

---Converts, in place, every position in a server's locations or workspace edit.
---@param answer table
---@param from comment-pane.Encoding
---@param to comment-pane.Encoding
function M.convert(answer, from, to)
  local files = vim.defaulttable(M.lines_of)
  local function visit(value, uri)
    uri = value.uri or vim.tbl_get(value, "textDocument", "uri") or uri
    local text = uri and value.character and files[uri][value.line + 1]
    if text then
      value.character = M.column(text, value.character, from, to)
    end
    for key, part in pairs(value) do
      if type(part) == "table" then
        visit(part, value == answer.changes and key or uri)
      end
    end
  end
  if from ~= to then
    visit(answer)
  end
end

return M
