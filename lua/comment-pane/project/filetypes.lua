-- The language that a file would have if it were opened.
local buffer_text = require("comment-pane.buffer.text")
local config = require("comment-pane.base.config")
local language = require("comment-pane.buffer.language")
local scratch = require("comment-pane.project.scratch")

local M = {}

local api = vim.api

---Given to vim.filetype.match(), this makes every rule that reads the text fail.
local NO_BUFFER = 2 ^ 30
local SETS_FILETYPE = vim.regex([[\v<setf%[iletype]>|<%(ft|filetype)\s*\=[^=~]@=]])
local QUIETLY = { silent = true, emsg_silent = true }

---An autocommand of the user's or a plugin's that may set the filetype.
---@alias comment-pane.FiletypeRule { files: vim.regex, autocmd: vim.api.keyset.get_autocmds.ret }

---@param autocmd vim.api.keyset.get_autocmds.ret
---@return boolean
local function is_neovims(autocmd)
  local script = type(autocmd.callback) == "function" and debug.getinfo(autocmd.callback, "S").source or ""
  return vim.fs.normalize(script:sub(2)) == vim.fs.normalize("$VIMRUNTIME/filetype.lua")
    or (autocmd.command or ""):find("runtime! scripts.vim", 1, true) ~= nil
end

---Those of ftdetect/, and those elsewhere that look like them. Other autocommands are meant for a real buffer.
---@return comment-pane.FiletypeRule[]
local function autocmd_rules()
  local for_new_files, rules = {}, {}
  for _, autocmd in ipairs(api.nvim_get_autocmds({ event = "BufNewFile" })) do
    for_new_files[autocmd.id or 0] = true
  end
  for _, autocmd in ipairs(api.nvim_get_autocmds({ event = "BufRead" })) do
    local is_rule
    if autocmd.group_name == "filetypedetect" then
      is_rule = not is_neovims(autocmd)
    elseif autocmd.callback then
      is_rule = autocmd.pattern ~= "*" and for_new_files[autocmd.id]
    else
      is_rule = SETS_FILETYPE:match_str(autocmd.command) ~= nil
    end
    if is_rule and not autocmd.buflocal then
      local case = vim.o.fileignorecase and "\\c" or "\\C"
      rules[#rules + 1] = { files = vim.regex(case .. vim.fn.glob2regpat(autocmd.pattern)), autocmd = autocmd }
    end
  end
  return rules
end

---@param rule comment-pane.FiletypeRule
---@param path string
---@return boolean
local function applies(rule, path)
  if not rule.autocmd.pattern:find("/", 1, true) then
    return rule.files:match_str(vim.fs.basename(path)) ~= nil
  end
  return (rule.files:match_str(path) or rule.files:match_str(vim.fn.fnamemodify(path, ":."))) ~= nil
end

---@param path string
---@param text string
---@param rules comment-pane.FiletypeRule[] Those that apply.
---@return string filetype
local function filetype_by_text(path, text, rules)
  return scratch.run("FileType", function(buf)
    api.nvim_buf_set_lines(buf, 0, -1, true, buffer_text.lines(text))
    -- A scratch buffer starts with its modelines off.
    vim.bo.modeline = vim.go.modeline
    vim.cmd.doautocmd({
      args = { "filetypedetect", "BufRead", path },
      magic = { file = false, bar = false },
      mods = QUIETLY,
    })
    for _, rule in ipairs(rules) do
      local autocmd = rule.autocmd
      if autocmd.group_name ~= "filetypedetect" then
        local event = { id = autocmd.id, event = "BufReadPost", buf = buf, file = path, match = path }
        pcall(autocmd.callback or vim.cmd --[[@as function]], autocmd.callback and event or autocmd.command)
      end
    end
    return vim.bo[buf].filetype
  end)
end

---What vim.filetype.match() is sure of. It costs a fraction of the autocommands.
---@param path string
---@param buf integer
---@return string?
local function matched_filetype(path, buf)
  local ok, filetype, _, is_fallback = pcall(vim.filetype.match, { filename = path, buf = buf })
  return ok and not is_fallback and filetype or nil
end

---@return fun(params: comment-pane.FiletypesParams): { filetype?: string }[] # Answers the host's question.
function M.detector()
  local all_rules = autocmd_rules()
  return function(params)
    local buf
    local answers = vim.tbl_map(function(file)
      local rules = vim.tbl_filter(function(rule)
        return applies(rule, file.path)
      end, all_rules)
      local filetype
      if #rules == 0 and not file.hasModeline then
        if file.text then
          buf = buf or scratch.create()
          api.nvim_buf_set_lines(buf, 0, -1, true, buffer_text.lines(file.text))
        end
        filetype = matched_filetype(file.path, file.text and buf or NO_BUFFER)
      end
      return { filetype = filetype or file.text and filetype_by_text(file.path, file.text, rules) }
    end, params.files)
    if buf then
      scratch.wipe(buf)
    end
    return answers
  end
end

---In the current buffer.
---@param filetype string
---@param is_in_table boolean
local function set_filetype(filetype, is_in_table)
  local ftplugin = api.nvim_get_runtime_file("ftplugin/" .. filetype .. ".*", false)[1] or ""
  -- The table wins over Neovim's own ftplugin, which may take a second to look for Python or Ruby.
  if is_in_table and vim.startswith(vim.fs.normalize(ftplugin), vim.fs.normalize("$VIMRUNTIME")) then
    vim.b.did_ftplugin = 1
  end
  vim.b.did_indent = 1
  vim.cmd.setlocal({ args = { "filetype=" .. filetype }, mods = QUIETLY })
end

---@param params comment-pane.HintsParams
---@return comment-pane.LanguageHints
function M.hints(params)
  return scratch.run("Syntax", function(buf)
    if params.filetype ~= "" then
      set_filetype(params.filetype, params.isInTable)
    end
    return language.hints(buf, config.of(buf), params.path)
  end)
end

return M
