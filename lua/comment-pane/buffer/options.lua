-- The options that the host needs to edit a buffer.
local M = {}

local get = vim.api.nvim_get_option_value
local GLOBAL = {}
local DRAWS_CLUSTERS = vim.fn.has("nvim-0.11") == 1

---This runs for every request, so it spares the tables that `vim.bo` makes, and sends no empty list.
---@param buf integer
---@param options comment-pane.Config
---@return table
function M.of(buf, options)
  local scope = { buf = buf }
  local stops, cellwidths = get("vartabstop", scope), vim.fn.getcellwidths()
  return {
    tabstop = get("tabstop", scope),
    vartabstop = stops:find("^[1-9]") and vim.tbl_map(tonumber, vim.split(stops, ",", { trimempty = true })) or nil,
    textwidth = get("textwidth", scope),
    joinspaces = get("joinspaces", GLOBAL),
    ambiwidth = get("ambiwidth", GLOBAL),
    emoji = get("emoji", GLOBAL),
    arabicshape = get("arabicshape", GLOBAL) and not get("termbidi", GLOBAL),
    cellwidths = cellwidths[1] and cellwidths,
    clusters = DRAWS_CLUSTERS,
    comment_column = options.comment_column,
    toggle = options.toggle,
    reflow = options.reflow,
  }
end

return M
