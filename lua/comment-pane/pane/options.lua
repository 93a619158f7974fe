-- The options and keys of a pane's window and buffer.
local config = require("comment-pane.base.config")

local M = {}

local api = vim.api

local LEAST_WIDTH = 24

-- stylua: ignore
local WINDOW_OPTIONS = {
  wrap = true, linebreak = true, breakindent = true, breakindentopt = "list:-1,min:12", showbreak = "NONE",
  number = false, relativenumber = false, signcolumn = "no", foldcolumn = "0", statuscolumn = " ", colorcolumn = "",
  cursorline = false, cursorcolumn = false, list = false, conceallevel = 0, winfixwidth = true, smoothscroll = false,
  diff = false, scrollbind = false, cursorbind = false,
  foldmethod = "manual", foldenable = true, foldminlines = 0, foldlevel = 0, foldtext = "getline(v:foldstart)",
  fillchars = "eob: ,fold: ,diff: ",
}

-- stylua: ignore
local BUFFER_OPTIONS = {
  textwidth = 0, wrapmargin = 0, formatoptions = "qn", comments = "", commentstring = "", indentexpr = "",
  autoindent = true, smartindent = false, cindent = false, modeline = false,
  formatlistpat = [[^\s*\%([-*+•]\|\d\+[.)]\|(\=\a)\|[@\\]\a\+\)\s\+]],
}

---Prepares the pane's window for the buffer that it has just been given. A user's FileType autocommand comes last.
---@param pane comment-pane.Pane
function M.dress(pane)
  local win, buf, source = pane.comments.win, pane.mirror.buf, pane.mirror.source
  for name, value in pairs(WINDOW_OPTIONS) do
    vim.wo[win][0][name] = value
  end
  vim.wo[win][0].spell = vim.wo[pane.code.win].spell
  for name, value in pairs(BUFFER_OPTIONS) do
    vim.bo[buf][name] = value
  end
  for _, name in ipairs({ "tabstop", "expandtab", "spelllang", "spellfile", "suffixesadd", "path" }) do
    vim.bo[buf][name] = vim.bo[source][name]
  end
  api.nvim_win_call(win, function()
    vim.bo.filetype = "commentpane"
  end)
end

---The width that the options ask for, or else the one that fits the comments.
---@param mirror comment-pane.Mirror
---@param room integer The columns of both windows together.
---@return integer
function M.width(mirror, room)
  local wanted = config.of(mirror.source).pane.width
  if wanted then
    return math.max(1, math.min(room - 2, math.floor(wanted < 1 and wanted * room or wanted)))
  end
  local most, widest = math.floor(room / 2), LEAST_WIDTH
  for first = 0, api.nvim_buf_line_count(mirror.buf) - 1, 1000 do
    for _, row in ipairs(api.nvim_buf_get_lines(mirror.buf, first, first + 1000, false)) do
      -- One column of margin, and one for the cursor after the text.
      if #row + 2 > widest then
        widest = math.max(widest, api.nvim_strwidth((row:gsub("%z", "^@"):gsub("\t", "        "))) + 2)
      end
    end
    if widest >= most then
      break
    end
  end
  return math.max(1, math.min(most, widest))
end

return M
