-- Reads the arguments of `:Comment grep` and `:Comment changes`. None of them is ever run or given to a shell.
local M = {}

---A pattern between slashes, in which a slash may follow a backslash or stand in a collection.
local BETWEEN_SLASHES = [=[\v^/(\\.|\[\^?\]?(\\.|\[:\a+:\]|[^]\\])*\]|[^/\\])*/]=]

---@param text string
---@return boolean? code Nil if the value is bad.
---@return string rest Or else the problem.
local function key_of(text)
  local value, rest = text:match("^in=(%S*)%s*(.*)$")
  if value and value ~= "code" and value ~= "comments" then
    return nil, ('bad value "%s" for in; use code or comments'):format(value)
  end
  return value == "code", rest or text
end

---Words, in which a space is written after a backslash.
---@param text string
---@return string[]
local function words_of(text)
  return vim.tbl_map(function(word)
    return (word:gsub("\\ ", " "))
  end, vim.fn.split(text, [[\\\@1<! \+]]))
end

---@param word string
---@return string path With `~` for the home folder and `%` for the current file, unless a file has that very name.
function M.path_of(word)
  if vim.uv.fs_lstat(word) then
    return word
  elseif (word == "%" or word:find("^%%:[:phtre]+$")) and vim.fn.expand("%") ~= "" then
    return vim.fn.expand(word)
  end
  return (word == "~" or word:find("^~/")) and vim.uv.os_homedir() .. word:sub(2) or word
end

---@param text string
---@return { code: boolean, pattern: string, paths: string[] }?
---@return string? problem
function M.grep(text)
  local code, rest = key_of(text)
  if code == nil then
    return nil, rest
  elseif rest == "" then
    return nil, "grep needs a word or a /pattern/"
  end
  local pattern, after = rest:match("^(%S+)(.*)$")
  if rest:find("^/") then
    local length = vim.fn.matchend(rest, [[\%#=1]] .. BETWEEN_SLASHES)
    if length < 0 then
      return nil, ("the pattern %s has no closing slash"):format(rest)
    end
    pattern, after = rest:sub(2, length - 1), rest:sub(length + 1)
    pattern = pattern == "" and vim.fn.getreg("/") or pattern
  end
  if pattern == "" then
    return nil, "the pattern is empty, and there is no last search"
  elseif after:find("^%S") then
    return nil, ('"%s" follows the pattern; write a slash in it as \\/'):format(after:match("%S+"))
  end
  local paths = words_of(after)
  if vim.list_contains(paths, "in=code") then
    return nil, "in=code goes before the pattern"
  end
  return { code = code, pattern = pattern, paths = vim.tbl_map(M.path_of, paths) }
end

---@param text string
---@return { code: boolean, revision: string }?
---@return string? problem
function M.changes(text)
  local code, rest = key_of(text)
  if code == nil then
    return nil, rest
  elseif rest:find("%sin=code%s*$") then
    return nil, "in=code goes before the revision"
  end
  -- A revision may hold spaces, as `main@{2 days ago}` does.
  return { code = code, revision = rest == "" and "HEAD" or vim.trim(rest) }
end

return M
