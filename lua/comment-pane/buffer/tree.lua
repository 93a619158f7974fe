-- What the user's tree-sitter set-up says about comments at a place: injections, queries and hooks, as Neovim's gc
-- reads them.
local get_line = require("comment-pane.base.get_line")
local highlighter = require("comment-pane.buffer.highlighter")
local language = require("comment-pane.buffer.language")

local M = {}

local api = vim.api

---@class comment-pane.TreeFacts
---@field last integer The last row that they hold for.
---@field injected? table The hints for the language that is injected there.
---@field commentstring? string From a query or a hook.

---@param buf integer
---@param row integer
---@return integer? col Of the first non-blank.
local function text_start(buf, row)
  local found = get_line(buf, row + 1):find("[^ \t]")
  return found and found - 1
end

---The last row that starts in the piece of `tree` which holds a position.
---@param buf integer
---@param tree vim.treesitter.LanguageTree
---@param row integer
---@param col integer
---@return integer?
local function last_row(buf, tree, row, col)
  for _, parsed in pairs(tree:trees()) do
    local last, last_col
    for _, range in ipairs(parsed:included_ranges(false)) do
      local starts_by = range[1] < row or (range[1] == row and range[2] <= col)
      local ends_after = range[3] > row or (range[3] == row and range[4] > col)
      -- An example in a help file, or a fence in a list, has a range for each line.
      if (starts_by and ends_after) or (last and range[1] <= last + 1) then
        last, last_col = range[3], range[4]
      end
    end
    if last then
      local reaches_text = last < api.nvim_buf_line_count(buf) and last_col > (text_start(buf, last) or 0)
      return math.max(row, reaches_text and last or last - 1)
    end
  end
end

---@param filetype string
---@return string?
local function commentstring_of(filetype)
  local ok, value = pcall(vim.filetype.get_option, filetype, "commentstring")
  return ok and type(value) == "string" and value ~= "" and value or nil
end

---The deepest injection at a position that has comments. Regular expressions and the like have none.
---@param buf integer
---@param tree vim.treesitter.LanguageTree
---@param row integer
---@param col integer
---@return string? filetype
---@return integer? last
local function injection(buf, tree, row, col)
  for lang, child in pairs(tree:children()) do
    -- ts-comments.nvim gives the language "comment" the marker of the file.
    local last = lang ~= "comment" and last_row(buf, child, row, col)
    if last then
      local deeper, deeper_last = injection(buf, child, row, col)
      local filetypes = vim.list_extend({ lang }, vim.treesitter.language.get_filetypes(lang))
      local filetype = deeper or (lang ~= tree:lang() and vim.iter(filetypes):find(commentstring_of))
      if filetype then
        return filetype, deeper_last or last
      end
    end
  end
end

---@param buf integer
---@param row integer
---@param col integer
---@return string?
local function from_query(buf, row, col)
  if not highlighter.tree(buf) then
    return nil
  end
  for capture in vim.iter(vim.treesitter.get_captures_at_pos(buf, row, col)):rev() do
    local value = capture.metadata["bo.commentstring"]
    for id, metadata in pairs(capture.metadata) do
      -- Neovim 0.10 does not give the capture's number.
      value = value or (type(id) == "number" and id == (capture.id or id) and metadata["bo.commentstring"])
    end
    if value then
      return value
    end
  end
end

---What an override of `vim.filetype.get_option` says, where that is not what the filetype says anyway.
---@param filetype string
---@return string?
local function from_hook(filetype)
  if debug.getinfo(vim.filetype.get_option, "S").source:find("vim[/\\]filetype") then
    return nil
  end
  local hooked = commentstring_of(filetype)
  local usual = language.usual(filetype, "commentstring")
  -- ts-comments.nvim pads the usual marker, which is no reason to prefer `;` to the marker of an assembly dialect.
  return hooked ~= usual and hooked ~= usual:gsub("%%s$", " %%s") and hooked or nil
end

---The filetypes that have no parser. Looking for one searches all of 'runtimepath' each time.
---@type table<string, boolean>
local unparsed = {}

---@param buf integer
---@return vim.treesitter.LanguageTree?
local function parser_of(buf)
  if not package.loaded["vim.treesitter.languagetree"] then
    return nil
  end
  local highlighted, filetype = highlighter.tree(buf), vim.bo[buf].filetype
  if highlighted or unparsed[filetype] then
    return highlighted
  end
  local ok, parser = pcall(vim.treesitter.get_parser, buf, nil, { error = false })
  unparsed[filetype] = not (ok and parser)
  return ok and parser or nil
end

---The facts at the first text in some rows. Like Neovim's gc, this takes the tree as it is and parses nothing.
---@param buf integer
---@param rows comment-pane.Rows
---@return comment-pane.TreeFacts?
function M.facts(buf, rows)
  local parser = parser_of(buf)
  if not (parser and next(parser:trees())) then
    return nil
  end
  local row, col = rows.first, text_start(buf, rows.first)
  while not col and row < rows.last do
    row = row + 1
    col = text_start(buf, row)
  end
  local filetype, last_injected = injection(buf, parser, row, col or 0)
  local commentstring = from_query(buf, row, col or 0) or from_hook(filetype or vim.bo[buf].filetype)
  if filetype or commentstring then
    return {
      last = last_injected or rows.last,
      injected = filetype and language.other_language(buf, filetype),
      commentstring = commentstring,
    }
  end
end

return M
