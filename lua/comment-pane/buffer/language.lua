-- What the editor knows of a buffer's language.
local config = require("comment-pane.base.config")

local M = {}

local SID_LUA = -8

---@type table<integer, boolean>
local ftplugins = {}

---Whether a script is a filetype plugin that the user did not write.
---@param sid integer
---@return boolean
local function is_ftplugin(sid)
  if ftplugins[sid] == nil then
    local script = vim.fn.getscriptinfo({ sid = sid })[1]
    local path = vim.fs.normalize(script and script.name or "")
    local function under(folder)
      return vim.startswith(path, vim.fs.normalize(folder) .. "/")
    end
    local is_users = under(vim.fn.stdpath("config")) or path:find("/after/", 1, true) ~= nil
    ftplugins[sid] = under(vim.env.VIMRUNTIME) or (path:find("/ftplugin/", 1, true) ~= nil and not is_users)
  end
  return ftplugins[sid]
end

---What a filetype sets an option to. Plugins override `vim.filetype.get_option`, which is the public way to ask.
---@param filetype string
---@param name string
---@return string
function M.usual(filetype, name)
  local ok, value = pcall(function()
    return require("vim.filetype.options").get_option(filetype, name)
  end)
  return ok and value or ""
end

---Whether an option has a value that came from the user or a plugin, and not from the filetype.
---@param buf integer
---@param name string
---@param value? string Its value, which is slow to get for an option that may be global.
---@return boolean
function M.is_users(buf, name, value)
  value = value or vim.api.nvim_buf_call(buf, function()
    return vim.o[name]
  end)
  local sid = vim.api.nvim_get_option_info2(name, { buf = buf }).last_set_sid
  if value == "" then
    return false
  elseif sid == SID_LUA and value == "/*%s*/" and vim.fn.has("nvim-0.11") == 0 then
    -- Neovim 0.10 does not record which Lua script set an option. This is the value that its own scripts set.
    return M.usual(vim.bo[buf].filetype, name) ~= value
  end
  return sid <= 0 or not is_ftplugin(sid)
end

---@param options comment-pane.Config
---@param name string
---@return table?
local function custom_language(options, name)
  local entry = options.languages[name]
  return entry and next(entry) and entry or nil
end

---@type table<string, string|false>
local likely = {}

---Neovim knows `beep.asm`, and not `BEEP.ASM`.
---@param name string Without its folder.
---@return string?
local function likely_filetype(name)
  local lower = name:lower()
  if likely[lower] == nil then
    -- Some names are told apart by the text, and their detectors fail without a buffer.
    local ok, filetype = pcall(vim.filetype.match, { filename = lower })
    likely[lower] = ok and filetype or false
  end
  return likely[lower] or nil
end

---@param buf integer
---@param options comment-pane.Config
---@param path? string The file's, if the buffer only stands in for it.
---@return table hints `LanguageHints` in the host.
function M.hints(buf, options, path)
  -- This runs for every request, and `vim.bo` is several times slower.
  local get, scope = vim.api.nvim_get_option_value, { buf = buf }
  local filetype, commentstring, comments = get("filetype", scope), get("commentstring", scope), get("comments", scope)
  local name = (path or vim.api.nvim_buf_get_name(buf)):match("[^/\\]*$")
  local is_unknown = filetype == "" or (filetype == "conf" and name:find("%u") ~= nil)
  return {
    filetype = filetype,
    name = name,
    extension = name:match("%.(%w+)$"),
    likelyFiletype = is_unknown and likely_filetype(name) or nil,
    commentstring = commentstring,
    userCommentstring = M.is_users(buf, "commentstring", commentstring),
    comments = comments ~= get("comments", { scope = "global" }) and comments or "",
    language = options.language,
    custom = custom_language(options, options.language or filetype),
  }
end

---The hints for a filetype that is not the buffer's.
---@param buf integer
---@param filetype string
---@return table hints
function M.other_language(buf, filetype)
  local known = filetype:find("^[%w_-]+$")
    and #vim.api.nvim_get_runtime_file("ftplugin/" .. filetype .. ".*", false) > 0
  local ok, commentstring = pcall(function()
    return known and vim.filetype.get_option(filetype, "commentstring") or ""
  end)
  return {
    filetype = filetype,
    commentstring = ok and commentstring or "",
    userCommentstring = false,
    comments = "",
    custom = custom_language(config.of(buf), filetype),
  }
end

return M
