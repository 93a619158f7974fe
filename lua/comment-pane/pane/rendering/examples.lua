-- The highlights of an example, from Neovim's own parser or syntax file for its language.
local highlighter = require("comment-pane.buffer.highlighter")

local M = {}

local api = vim.api

---For each line, three values a run: its first byte from 0, its end, and its highlight group.
---@alias comment-pane.Runs (integer|string)[][]

---Examples are read again after each edit of their comment, and mostly unchanged.
---@type table<string, comment-pane.Runs>
local cache = {}
local cached, MOST_CACHED = 0, 500
---@type table<comment-pane.Listing, comment-pane.Runs>
local by_listing = setmetatable({}, { __mode = "k" })

---@param listing comment-pane.Listing
---@param text string
---@return comment-pane.Runs? runs Nothing if there is no parser.
local function parsed(listing, text)
  local language = vim.treesitter.language.get_lang(listing.language) or listing.language
  local has_query, query = pcall(vim.treesitter.query.get, language, "highlights")
  if not (has_query and query) then
    return nil
  end
  local runs = {}
  for index = 1, #listing.lines do
    runs[index] = {}
  end
  local root = vim.treesitter.get_string_parser(text, language, { injections = { [language] = "" } }):parse()[1]:root()
  for id, node in query:iter_captures(root, text) do
    local name, first, from, last, to = query.captures[id], node:range()
    if not (name:find("^_") or name:find("spell$")) then
      for index = first + 1, math.min(last + 1, #runs) do
        local ending = index == last + 1 and to or #listing.lines[index]
        vim.list_extend(runs[index], { index == first + 1 and from or 0, ending, ("@%s.%s"):format(name, language) })
      end
    end
  end
  return runs
end

---A hidden buffer for each syntax, since loading one takes longer than highlighting an example.
---@type table<string, integer>
local buffers = {}

---@param language string
---@param pane_buf integer The buffer goes with this one.
---@return integer buf
local function buffer_for(language, pane_buf)
  local buf = buffers[language]
  if buf and api.nvim_buf_is_loaded(buf) then
    return buf
  end
  buf = api.nvim_create_buf(false, true)
  buffers[language], vim.bo[buf].undolevels = buf, -1
  api.nvim_create_autocmd("BufWipeout", {
    buffer = pane_buf,
    callback = vim.schedule_wrap(function()
      pcall(api.nvim_buf_delete, buf, { force = true })
    end),
  })
  return buf
end

---@param line integer
---@param text string
---@return integer[]
local function syntax_runs(line, text)
  local runs, synID, count, before = {}, vim.fn.synID, 0, 0
  -- A word has one highlight, and a blank needs none.
  local from = text:find("%S")
  while from do
    local to = select(2, text:find("^[%w_\128-\255]+", from)) or from
    local id = synID(line, from, 1)
    if id > 0 and id == before then
      runs[count - 1] = to
    elseif id > 0 then
      runs[count + 1], runs[count + 2], runs[count + 3], count = from - 1, to, id, count + 3
    end
    from, before = text:find("%S", to + 1), id
  end
  return runs
end

---@param listing comment-pane.Listing
---@param pane_buf integer
---@return comment-pane.Runs
local function by_syntax(listing, pane_buf)
  local buf, runs = buffer_for(listing.language, pane_buf), {}
  api.nvim_buf_set_lines(buf, 0, -1, false, listing.lines)
  api.nvim_buf_call(buf, function()
    if not vim.b.current_syntax then
      vim.cmd("silent! runtime! syntax/" .. listing.language .. ".{vim,lua}")
    end
    for line, text in ipairs(vim.b.current_syntax and listing.lines or {}) do
      runs[line] = syntax_runs(line, text)
    end
  end)
  return runs
end

---A parser is used if the code has one at work, as that shows that the user wants them.
---@param listing comment-pane.Listing
---@param mirror comment-pane.Mirror
---@return comment-pane.Runs
function M.highlights(listing, mirror)
  if by_listing[listing] then
    return by_listing[listing]
  end
  local has_parser = highlighter.tree(mirror.source) ~= nil
  local text = table.concat(listing.lines, "\n")
  local key = ("%s %s %s\n"):format(listing.language, has_parser, vim.g.syntax_on) .. text
  if not cache[key] then
    if cached >= MOST_CACHED then
      cache, cached = {}, 0
    end
    local runs = has_parser and parsed(listing, text) or vim.g.syntax_on and by_syntax(listing, mirror.buf) or {}
    cache[key], cached = runs, cached + 1
  end
  by_listing[listing] = cache[key]
  return cache[key]
end

return M
