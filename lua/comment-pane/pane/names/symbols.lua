-- Finds a name among a server's workspace symbols, for one that the source's own code does not have.
local encodings = require("comment-pane.pane.names.encodings")
local inquiries = require("comment-pane.pane.names.inquiry")

local M = {}

---@param symbol lsp.SymbolInformation
---@return string name Some servers put its package or its type before it.
function M.bare_name(symbol)
  return symbol.name:match("([^.:]*)$")
end

---@param client vim.lsp.Client
---@param symbol lsp.SymbolInformation Its range may be that of the whole declaration.
---@param name string
---@return lsp.Location? location That of the name.
local function location_of_name(client, symbol, name)
  local uri, range, encoding = symbol.location.uri, symbol.location.range, client.offset_encoding
  local lines = encodings.lines_of(uri)
  local word = "%f[%w_$\128-\255]" .. vim.pesc(name) .. "%f[^%w_$\128-\255]"
  for line = range.start.line, range["end"].line do
    local text = lines[line + 1] or ""
    local from = line == range.start.line and encodings.column(text, range.start.character, encoding, "utf-8") or 0
    local first, last = (text .. " "):find(word, from + 1)
    if first then
      local start = { line = line, character = encodings.column(text, first - 1, "utf-8", encoding) }
      local finish = { line = line, character = encodings.column(text, last, "utf-8", encoding) }
      return { uri = uri, range = { start = start, ["end"] = finish } }
    end
  end
end

---Finds the symbols with just that name, and of those the ones that go with its qualifier, if any do.
---@param inquiry comment-pane.Inquiry
---@param client vim.lsp.Client
---@param name comment-pane.NameInRow
---@param done fun(locations: lsp.Location[])
function M.find(inquiry, client, name, done)
  inquiry:request(client, "workspace/symbol", { query = name.text }, function(symbols)
    local named, qualified = {}, {}
    for _, symbol in ipairs(symbols or {}) do
      local is_named = symbol.location.range and M.bare_name(symbol) == name.text
      local location = is_named and location_of_name(client, symbol, name.text) or nil
      local full_name = (type(symbol.containerName) == "string" and symbol.containerName or "") .. "." .. symbol.name
      named[#named + 1] = location
      if name.qualifier and full_name:find(name.qualifier, 1, true) then
        qualified[#qualified + 1] = location
      end
    end
    done(qualified[1] and qualified or named)
  end)
end

---Asks about a symbol. Some servers answer only for an open file, so one that has no buffer is opened for that long.
---@param inquiry comment-pane.Inquiry
---@param client vim.lsp.Client
---@param method string
---@param params table All but the place.
---@param location lsp.Location
---@param done fun(result?: table)
function M.request_at(inquiry, client, method, params, location, done)
  local uri, path = location.uri, vim.uri_to_fname(location.uri)
  local is_borrowed = vim.fn.bufloaded(path) == 0
  if is_borrowed then
    local language = vim.filetype.match({ filename = path }) or vim.bo[inquiry.source].filetype
    local text = table.concat(encodings.lines_of(uri), "\n") .. "\n"
    local document = { uri = uri, languageId = language, version = 0, text = text }
    inquiries.invoke(client, "notify", "textDocument/didOpen", { textDocument = document })
    inquiry:at_end(function()
      if vim.fn.bufloaded(path) == 0 then
        inquiries.invoke(client, "notify", "textDocument/didClose", { textDocument = { uri = uri } })
      end
    end)
  end
  local where = { textDocument = { uri = uri }, position = location.range.start }
  inquiry:request(client, method, vim.tbl_extend("force", params, where), done)
end

return M
