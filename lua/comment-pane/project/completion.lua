-- Completes the arguments of `:Comment grep` and `:Comment changes`.
local arguments = require("comment-pane.project.arguments")
local node = require("comment-pane.host.node")

local M = {}

local GIT_MILLISECONDS = 2000

---@param typed string
---@param choices string[]
---@return string[]
local function starting_with(typed, choices)
  return vim.tbl_filter(function(choice)
    return vim.startswith(choice, typed)
  end, choices)
end

---Not getcompletion(), which would run a command in backticks.
---@param typed string
---@return string[]
local function paths(typed)
  local folder, start = typed:match("^(.-)([^/]*)$")
  local path = arguments.path_of((folder:gsub("\\ ", " ")))
  local choices = {}
  -- vim.fs.dir() would expand variables in the name.
  local names = vim.uv.fs_scandir(path == "" and "." or path)
  for name in names and vim.uv.fs_scandir_next or function() end, names do
    if not name:find("^%.") or start:find("^%.") then
      choices[#choices + 1] = folder .. name:gsub(" ", "\\ ") .. (vim.fn.isdirectory(path .. name) == 1 and "/" or "")
    end
  end
  table.sort(choices)
  return starting_with(typed, choices)
end

---@return string[] names Those of branches and tags.
local function revisions()
  local git = node.find("git")
  local command = { git, "for-each-ref", "--format=%(refname:short)", "refs/heads", "refs/tags", "refs/remotes" }
  local result = git and vim.system(command, { text = true }):wait(GIT_MILLISECONDS)
  return result and result.code == 0 and vim.split("HEAD\n" .. result.stdout, "\n", { trimempty = true }) or {}
end

---@param typed string The word being completed.
---@param before string The arguments before it.
---@return string[]
function M.grep(typed, before)
  if before == "" then
    return starting_with(typed, { "in=code" })
  end
  return arguments.grep(before) and paths(typed) or {}
end

---@param typed string
---@param before string
---@return string[]
function M.changes(typed, before)
  if before ~= "" and not before:find("^in=%S+%s+$") then
    return {}
  end
  return starting_with(typed, vim.list_extend(before == "" and { "in=code" } or {}, revisions()))
end

return M
