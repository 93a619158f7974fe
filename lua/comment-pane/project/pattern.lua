-- A Vim pattern, matched by Neovim against the text that the host has found.
local buffer_text = require("comment-pane.buffer.text")
local scratch = require("comment-pane.project.scratch")

local M = {}

local api = vim.api

---@class comment-pane.Pattern
---@field text string With what 'ignorecase', 'smartcase' and 'magic' mean for it spelled out.
---@field multiline boolean It is matched against all the code of a file, and not line by line.
---@field private regex vim.regex
---@field private buf integer Current while it is matched, so that 'iskeyword' is the global one, as for :vimgrep.
local Pattern = {}
Pattern.__index = Pattern

---Lets a search decide, as it knows which capitals count for 'smartcase': it does if "a", put first, finds "A".
---@param text string
---@return boolean
local function ignores_case(text)
  local buf = scratch.create()
  api.nvim_buf_set_lines(buf, 0, -1, true, { "A" })
  local ignores = api.nvim_buf_call(buf, function()
    local ok, group = pcall(vim.fn.search, [[\(a\)\|]] .. text, "cnp")
    return ok and group == 2
  end)
  scratch.wipe(buf)
  return ignores
end

---Spells out 'ignorecase', 'smartcase' and 'magic', so that vim.regex() reads a pattern as a search does.
---@param text string
---@return string? spelled_out
---@return string? problem
function M.as_searched(text)
  local engine, body = text:match("^(\\%%#=%d)(.*)$")
  engine = engine or ""
  body = (vim.o.magic and "" or "\\M") .. (body or text)
  local ok, problem = pcall(vim.regex, engine .. body)
  if not ok then
    return nil, ('bad pattern "%s": %s'):format(text, tostring(problem):match("E%d+: (.*)") or problem)
  end
  return engine .. (ignores_case(body) and "\\c" or "\\C") .. body
end

---@param text string The last search, if it is empty.
---@param in_code boolean
---@return comment-pane.Pattern?
---@return string? problem
function M.new(text, in_code)
  text = text == "" and vim.fn.getreg("/") or text
  if text == "" then
    return nil, "the pattern is empty, and there is no last search"
  end
  local whole, problem = M.as_searched(text)
  if not whole then
    return nil, problem
  end
  local multiline = in_code and (text:find("\\[n_]") or text:find("%%[<>]?%d*[l^$]")) ~= nil
  local pattern = { text = whole, regex = vim.regex(whole), multiline = multiline, buf = scratch.create() }
  return setmetatable(pattern, Pattern)
end

---@param lines string[]
---@param wraps integer[]
---@return integer[]
function Pattern:matches_in_each(lines, wraps)
  local matches, wrap = {}, 1
  -- With \zs, a match that is listed after a wrap may begin before it.
  local may_look_ahead = self.text:find("\\zs", 1, true) ~= nil
  for index = 0, #lines - 1 do
    local line = lines[index + 1]
    local col = self.regex:match_str(line) or -1
    while col >= 0 do
      matches[#matches + 1] = index
      matches[#matches + 1] = col
      while wraps[wrap] and (wraps[wrap] < index or (wraps[wrap] == index and wraps[wrap + 1] <= col)) do
        wrap = wrap + 2
      end
      -- With a count, match() still sees the text before its start.
      col = wraps[wrap] == index and vim.fn.match(line, self.text, may_look_ahead and col + 1 or wraps[wrap + 1], 1)
        or -1
    end
  end
  return matches
end

---@param lines string[]
---@return integer[]
function Pattern:matches_across(lines)
  api.nvim_buf_set_lines(self.buf, 0, -1, true, lines)
  local matches, line = {}, 0
  while line < #lines do
    api.nvim_win_set_cursor(0, { line + 1, 0 })
    local found = vim.fn.searchpos(self.text, "cnW")
    if found[1] <= line then
      break
    end
    line = found[1]
    vim.list_extend(matches, { line - 1, found[2] - 1 })
  end
  return matches
end

---Answers the host's question of this name.
---@param params comment-pane.MatchesParams
---@return integer[]
function Pattern:matches(params)
  local lines, matches = buffer_text.lines(params.text), nil
  api.nvim_buf_call(self.buf, function()
    matches = self.multiline and self:matches_across(lines) or self:matches_in_each(lines, params.wraps)
  end)
  return matches
end

function Pattern:close()
  scratch.wipe(self.buf)
end

return M
