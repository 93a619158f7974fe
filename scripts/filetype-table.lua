-- `nvim --clean -l scripts/filetype-table.lua` writes down what this Neovim knows of filetypes, for the command line.
-- src/cli/filetypes/table.ts says how to read the result. It needs Neovim 0.12.
local TARGET = vim.fs.joinpath(vim.fs.dirname(arg[0]), "../src/cli/filetypes/table.json")

---Given to a rule, this makes it fail if it reads the text.
local NO_BUFFER = 2 ^ 30
---Programs on a `#!` line that are not called after their filetype.
local INTERPRETERS = [[ash bash bun dash deno escript gawk gforth gmake guile instantfpc itclsh itkwish js ksh luajit
  mawk nawk nix-shell node nodejs pypy regina rhino Rscript runhaskell tclsh texlua wish execlineb jruby]]
local LUA_CLASSES = { a = "A-Za-z", d = "0-9", l = "a-z", s = " \\t", u = "A-Z", w = "A-Za-z0-9", x = "0-9A-Fa-f" }

local empty = vim.api.nvim_create_buf(false, true)

---@param pattern string A Lua pattern.
---@return string source The same as a regular expression of JavaScript.
local function regexp_of(pattern)
  local source, in_set, escaped = "", false, false
  for char in pattern:gmatch(".") do
    if escaped then
      local class = LUA_CLASSES[char]
      assert(class or char:find("%p"), "cannot translate " .. pattern)
      source = source .. (class and (in_set and class or "[" .. class .. "]") or "\\" .. char)
    elseif char == "-" and not in_set then
      source = source .. "*?"
    elseif char ~= "%" then
      in_set = char == "[" or (in_set and char ~= "]")
      source = source .. char:gsub("[{}|\\]", "\\%0")
    end
    escaped = not escaped and char == "%"
  end
  return source
end

---@param rule vim.filetype.mapping.value
---@param path string A file that the rule applies to.
---@return string? answer
local function answer_of(rule, path)
  if type(rule) == "table" then
    return answer_of(rule[1], path)
  elseif type(rule) == "string" then
    return rule
  end
  local by_name, filetype = pcall(rule, path, NO_BUFFER)
  if by_name then
    return filetype or nil
  end
  local usual = rule(path, empty)
  return usual and usual .. "?"
end

---@param answers table<string, string>
---@return table<string, string[]>
local function by_answer(answers)
  local keys = {}
  for key, answer in vim.spairs(answers) do
    keys[answer] = vim.list_extend(keys[answer] or {}, { key })
  end
  return keys
end

---@param rules vim.filetype.mapping
---@param prefix string What makes a path of a key.
---@return table<string, string>
local function answers_of(rules, prefix)
  local answers = {}
  for key, rule in pairs(rules) do
    answers[key] = answer_of(rule, prefix .. key)
  end
  return answers
end

---@param groups table<string, vim.filetype.mapping>
---@return table<string, table[]>
local function patterns_of(groups)
  local result = {}
  for shared, rules in pairs(groups) do
    local list = {}
    for pattern, rule in vim.spairs(rules) do
      local answer = not pattern:find("${", 1, true) and answer_of(rule, "/folder/file")
      local priority = type(rule) == "table" and rule[2] and rule[2].priority or 0
      list[#list + 1] = answer and { pattern = regexp_of(pattern), answer = answer, late = priority < 0 or nil } or nil
    end
    result[regexp_of(shared)] = list
  end
  return result
end

---@param filetypes string[]
---@return table<string, string>
local function interpreters_among(filetypes)
  local answers = {}
  for _, name in ipairs(vim.list_extend(vim.split(INTERPRETERS, "%s+"), filetypes)) do
    answers[name] = vim.filetype.match({ filename = "/folder/file", contents = { "#!/bin/" .. name } })
  end
  return answers
end

---@param filetype string
---@return table? options Those that the filetype's plugins change.
local function options_of(filetype)
  -- Some plugins set the global values too.
  vim.cmd("bwipeout! | set textwidth& tabstop& commentstring& comments&")
  vim.cmd.setlocal({ "filetype=" .. filetype, mods = { emsg_silent = true, silent = true } })
  local options = {}
  for _, name in ipairs({ "textwidth", "tabstop", "commentstring", "comments" }) do
    options[name] = vim.bo[name] ~= vim.api.nvim_get_option_info2(name, {}).default and vim.bo[name] or nil
  end
  return next(options) and options
end

---With one entry on a line, so that a newer Neovim gives a diff that can be read.
---@param sections table<string, table>
---@return string
local function json_of(sections)
  local parts = {}
  for name, section in vim.spairs(sections) do
    local lines = {}
    for key, value in vim.spairs(section) do
      lines[#lines + 1] = ("    %s: %s"):format(vim.json.encode(key), vim.json.encode(value, { sort_keys = true }))
    end
    parts[#parts + 1] = ('  "%s": {\n%s\n  }'):format(name, table.concat(lines, ",\n"))
  end
  return "{\n" .. table.concat(parts, ",\n") .. "\n}"
end

vim.cmd("filetype plugin indent on")
local rules = vim.filetype.inspect()
local filetypes = vim.fn.getcompletion("", "filetype")

local extensions = answers_of(rules.extension, "/folder/file.")
for extension, rule in pairs(rules.extension) do
  if not extensions[extension] and answer_of(rule, "/folder/file.py." .. extension) == "python" then
    extensions[extension] = "*"
  end
end

local options = {}
for _, filetype in ipairs(filetypes) do
  options[filetype] = options_of(filetype)
end

local text = json_of({
  source = { neovim = tostring(vim.version()):match("^[%d.]+") },
  extensions = by_answer(extensions),
  names = by_answer(answers_of(rules.filename, "/folder/")),
  patterns = patterns_of(rules.pattern),
  interpreters = by_answer(interpreters_among(filetypes)),
  options = options,
})
vim.fn.writefile(vim.split(text, "\n"), TARGET)
