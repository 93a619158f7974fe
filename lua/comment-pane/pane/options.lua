-- The options of a pane's window and buffer.
local dotted_names = require("comment-pane.pane.dotted_names")
local status_line = require("comment-pane.pane.status_line")

local M = {}

local api = vim.api

-- stylua: ignore
local WINDOW_OPTIONS = {
  wrap = true, linebreak = true, breakindent = true, breakindentopt = "list:-1,min:12", showbreak = "NONE",
  number = false, relativenumber = false, signcolumn = "no", colorcolumn = "",
  -- The fold column only keeps the room. Neovim would find the width of the 'statuscolumn' anew after each added row.
  statuscolumn = " ", foldcolumn = "1",
  cursorline = false, cursorcolumn = false, list = false, conceallevel = 0, winfixwidth = true, smoothscroll = false,
  diff = false, scrollbind = false, cursorbind = false,
  foldmethod = "manual", foldenable = true, foldminlines = 0, foldlevel = 0, foldtext = "getline(v:foldstart)",
  fillchars = "eob: ,fold: ,diff: ,lastline:.",
}

---What the prose layout adds.
local PROSE_OPTIONS = {
  -- Three columns, because Neovim writes "<<<" there when a paragraph is scrolled halfway out.
  signcolumn = "yes:1",
  statuscolumn = "%s ",
  smoothscroll = true,
  conceallevel = 2,
  concealcursor = "",
  foldtext = "'… ' . (v:foldend - v:foldstart + 1) . ' more'",
}

-- stylua: ignore
local BUFFER_OPTIONS = {
  textwidth = 0, wrapmargin = 0, formatoptions = "qn", comments = "", commentstring = "", indentexpr = "",
  autoindent = true, smartindent = false, cindent = false, modeline = false,
}

---What the further rows of a paragraph hang under. Neovim compiles this for each row that it wraps, so it is kept short
---and for the old engine. Elements hang by the width that they are rendered in.
local LIST_PATTERN = [[\%#=1^\s*\%(\%([-*+•]\|\d\+[.)]\|(\=\a)\|[@\\]\a\+\|:\a\+:\=\)\s\+\|<l\zei>\)]]
---An entry of a Google-style section, `name (type): text`, hangs by four columns as it does in the file.
local GOOGLE_ENTRY = [[\|^ \+\%([*[:alnum:]_.]\+\%( (.\{-})\)\=: \)\@=....]]
local XML_ENTRY = [[\|^\s*<\%(\%(type\)\=param\|returns\|exception\)\>]]
local HAS_XML_DOCS = { cs = true, fsharp = true, vb = true, vbnet = true }

-- stylua: ignore
local INHERITED = {
  "spell", "spelllang", "spellfile", "spelloptions", "spellcapcheck", "dictionary", "thesaurus", "infercase",
  "tabstop", "vartabstop", "expandtab", "shiftwidth", "softtabstop", "suffixesadd", "path", "keymap",
}

---The values that each pane last took from its code.
---@type table<comment-pane.Pane, table<string, any>>
local inherited = setmetatable({}, { __mode = "k" })

---Takes those of the code's options that have changed there. One that was set in the pane stays until then.
---@param pane comment-pane.Pane
function M.inherit(pane)
  local taken = inherited[pane]
  for _, name in ipairs(INHERITED) do
    local value = pane.code:call(function()
      return api.nvim_get_option_value(name, { scope = "local" })
    end)
    if name == "spelloptions" then
      -- Tree-sitter sets this, to check nothing but comments.
      value = value:gsub(",?noplainbuffer", ""):gsub("^,", "")
    end
    if taken[name] ~= value then
      taken[name] = value
      pane.comments:call(function()
        api.nvim_set_option_value(name, value, { scope = "local" })
      end)
    end
  end
  status_line.update(pane)
end

---Prepares the pane's window for the buffer that it has just been given. A user's FileType autocommand comes last.
---@param pane comment-pane.Pane
function M.apply(pane)
  local win, buf = pane.comments.win, pane.mirror.buf
  for name, value in pairs(vim.tbl_extend("force", WINDOW_OPTIONS, pane.layout == "prose" and PROSE_OPTIONS or {})) do
    vim.wo[win][0][name] = value
  end
  for name, value in pairs(BUFFER_OPTIONS) do
    vim.bo[buf][name] = value
  end
  local xml_entry = HAS_XML_DOCS[vim.bo[pane.mirror.source].filetype] and XML_ENTRY or ""
  vim.bo[buf].formatlistpat = LIST_PATTERN .. GOOGLE_ENTRY .. xml_entry
  dotted_names.keep_whole(buf)
  inherited[pane] = {}
  M.inherit(pane)
  api.nvim_win_call(win, function()
    vim.bo.filetype = "commentpane"
  end)
end

return M
