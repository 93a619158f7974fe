-- The options: their defaults, their checks, and a buffer's overrides.
local message = require("comment-pane.base.message")

local M = {}

---@class comment-pane.Config
---@field keymaps boolean
---@field auto_build boolean
---@field comment_column? integer
---@field language? string
---@field node? string
---@field pane { layout: string, side: "left"|"right", width?: number|"fit", auto_open: string[], search: "all"|"code" }
---@field toggle { padding?: boolean, blank_lines?: boolean, mark?: string, column?: integer }
---@field reflow { width?: integer, while_typing: boolean, sentence_per_line?: boolean }
---@field languages table<string, table>

---Those of the options that only the host reads are in src/tools/options.ts, which the command line shares.
---@type comment-pane.Config
local defaults = {
  keymaps = true,
  auto_build = true,
  pane = { layout = "aligned", side = "right", auto_open = {}, search = "all" },
  toggle = {},
  reflow = { while_typing = false },
  languages = {},
}

---Returns the value to use; or nil, what was expected, and perhaps a line more.
---@alias comment-pane.Check fun(value: any, name: string, problems: string[]): any, string?, string?

---@param expected string
---@param accepts fun(value: any): any
---@return comment-pane.Check
local function plain(expected, accepts)
  return function(value)
    if accepts(value) then
      return value
    end
    return nil, expected
  end
end

---@param value any
---@return boolean
local function is_marker(value)
  return type(value) == "string" and value:find("^%S") ~= nil and not value:find("[\n\r]")
end

---@type comment-pane.Check
local function boolean(value)
  -- Vim script has only numbers for these.
  if type(value) == "boolean" or value == 0 or value == 1 then
    return value == true or value == 1
  end
  return nil, "true or false"
end

local count = plain("a whole number from 1 to 10000", function(value)
  return type(value) == "number" and value >= 1 and value <= 10000 and value % 1 == 0
end)

---@param a string
---@param b string
---@return comment-pane.Check
local function either(a, b)
  return plain(('"%s" or "%s"'):format(a, b), function(value)
    return value == a or value == b
  end)
end

---@type comment-pane.Check
local function layout(value)
  if value == "prose" or value == "brief" or value == "auto" then
    return value
  end
  local accepted, expected = either("aligned", "flow")(value)
  return accepted, expected, 'The layouts are "aligned" and "flow", and for paragraphs "prose", "brief" and "auto"'
end

---A list, or one item that stands for the list of it.
---@param expected string
---@param is_item fun(value: any): any
---@return comment-pane.Check
local function list_of(expected, is_item)
  return function(value)
    if is_item(value) then
      return { value }
    elseif type(value) == "table" and vim.islist(value) and vim.iter(value):all(is_item) then
      return #value > 0 and value or {}
    end
    return nil, expected
  end
end

---@param check_for fun(key: any): comment-pane.Check?
---@param known? string The keys, for a message.
---@return comment-pane.Check
local function table_of(check_for, known)
  return function(value, name, problems)
    if type(value) ~= "table" then
      return nil, "a table"
    end
    local accepted = {}
    for key, item in pairs(value) do
      local path = name == "" and tostring(key) or name .. "." .. tostring(key)
      local check, expected, hint = check_for(key), nil, nil
      if not check then
        problems[#problems + 1] = ('unknown option "%s"; use %s'):format(path, known or "a filetype as the key")
      elseif item ~= vim.NIL then
        accepted[key], expected, hint = check(item, path, problems)
      end
      if expected then
        local given = vim.inspect(item, { newline = " ", indent = "" })
        problems[#problems + 1] = ('option "%s" must be %s, not %s'):format(path, expected, given)
          .. (hint and "\n" .. hint or "")
      end
    end
    return accepted
  end
end

---The order of the options in a message: by name, and what the plugin does by itself last.
---@param a string
---@param b string
---@return boolean
local function is_listed_before(a, b)
  local a_is_auto, b_is_auto = vim.startswith(a, "auto_"), vim.startswith(b, "auto_")
  if a_is_auto ~= b_is_auto then
    return b_is_auto
  end
  return a < b
end

---@param fields table<string, comment-pane.Check>
---@return comment-pane.Check
local function record(fields)
  local names = vim.tbl_keys(fields)
  table.sort(names, is_listed_before)
  return table_of(function(key)
    return fields[key]
  end, table.concat(names, ", "))
end

local markers = list_of("a list of strings", is_marker)
local language = record({
  line = markers,
  block = list_of('a list of pairs like { "/*", "*/" }', function(pair)
    return type(pair) == "table" and #pair == 2 and is_marker(pair[1]) and is_marker(pair[2])
  end),
  nested = boolean,
  strings = markers,
  directives = markers,
})

local check_options = record({
  keymaps = boolean,
  auto_build = boolean,
  comment_column = count,
  language = plain("the name of a language", is_marker),
  node = plain("the path of a Node program", is_marker),
  pane = record({
    layout = layout,
    side = either("left", "right"),
    width = plain('a number of columns, a fraction below 1, or "fit"', function(value)
      return value == "fit"
        or type(value) == "number" and value > 0 and value <= 10000 and (value < 1 or value % 1 == 0)
    end),
    search = either("all", "code"),
    auto_open = list_of("a list of filetypes", is_marker),
  }),
  toggle = record({
    padding = boolean,
    blank_lines = boolean,
    column = count,
    mark = plain("a string with no space in it", function(value)
      return type(value) == "string" and not value:find("%s")
    end),
  }),
  reflow = record({ width = count, while_typing = boolean, sentence_per_line = boolean }),
  languages = table_of(function(key)
    return type(key) == "string" and language or nil
  end),
})

---`base` with the good values of `options`. Each bad one gets a message.
---@param base comment-pane.Config
---@param options any
---@param say fun(text: string)
---@return comment-pane.Config
local function merged(base, options, say)
  local problems = {}
  local accepted = check_options(options, "", problems)
  if not accepted then
    problems = { "the options must be a table, not a " .. type(options) }
  end
  table.sort(problems)
  vim.iter(problems):each(say)
  local result = vim.tbl_extend("force", base, accepted or {})
  for _, group in ipairs({ "pane", "toggle", "reflow", "languages" }) do
    result[group] = vim.tbl_extend("force", base[group], result[group])
  end
  return result
end

local global = defaults

---@param options? table
function M.set(options)
  global = merged(defaults, options or {}, message.warn)
end

---@return comment-pane.Config
function M.global()
  return global
end

---@param buf integer
---@return comment-pane.Config
function M.of(buf)
  local overrides = vim.b[buf].comment_pane
  return overrides == nil and global or merged(global, overrides, message.warn_once)
end

return M
