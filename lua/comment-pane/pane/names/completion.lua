-- Completes a name in the pane: with the file's own names, and with what the source's servers offer.
local get_line = require("comment-pane.base.get_line")
local inquiries = require("comment-pane.pane.names.inquiry")
local lookup = require("comment-pane.pane.names.lookup")
local places = require("comment-pane.pane.names.places")
local source = require("comment-pane.buffer.source")
local symbols = require("comment-pane.pane.names.symbols")

local M = {}

M.METHOD = "textDocument/completion"

---After this long, the file's names are offered without the server's.
local PATIENCE_MILLISECONDS = 1000
---A shorter word would match much of a workspace, and a completion plugin asks at each word of prose.
local SHORTEST_QUERY = 3
---Of `lsp.CompletionItemKind`.
local KIND = { reference = 18, snippet = 15 }
local INVOKED = { triggerKind = 1 }

---Makes plain words of a server's items, since a snippet or an import would land in the pane.
---@param items lsp.CompletionItem[]
---@param typed string
---@return lsp.CompletionItem[]? words Those that start with what was typed. Nothing, if none does.
local function words_among(items, typed)
  local words = {}
  for _, item in ipairs(items) do
    local word = (item.filterText or item.label):match("[%w_$\128-\255]+")
    if word and item.kind ~= KIND.snippet and vim.startswith(word:lower(), typed:lower()) then
      table.insert(words, { label = word, kind = item.kind, detail = item.detail, documentation = item.documentation })
    end
  end
  return words[1] and words or nil
end

---@param name comment-pane.PartialName
---@return comment-pane.Attempt[]
local function attempts_for(name)
  local attempts = vim.tbl_map(function(place)
    return function(inquiry, client, done)
      inquiry:request_at(client, M.METHOD, { context = INVOKED }, place, function(result)
        done(result and words_among(result.items or result, name.text))
      end)
    end
  end, name.toAsk)
  local function as_item(symbol)
    return { label = symbols.bare_name(symbol) }
  end
  local function among_symbols(inquiry, client, done)
    inquiry:request(client, "workspace/symbol", { query = name.text }, function(found)
      done(found and words_among(vim.tbl_map(as_item, found), name.text))
    end)
  end
  if #name.text >= SHORTEST_QUERY then
    table.insert(attempts, among_symbols)
  end
  return attempts
end

---The file's names and then the server's. After a qualifier, the server knows better.
---@param name comment-pane.PartialName
---@param range lsp.Range
---@param offered lsp.CompletionItem[]
---@return lsp.CompletionItem[]
local function items_for(name, range, offered)
  local own = vim.tbl_map(function(word)
    return { label = word }
  end, name.completions)
  local items, by_word = {}, {}
  for _, offer in ipairs(name.qualifier and vim.list_extend(offered, own) or vim.list_extend(own, offered)) do
    local item = by_word[offer.label]
    if not item then
      item = { sortText = ("%05d"):format(#items), textEdit = { range = range, newText = offer.label } }
      item.kind = KIND.reference
      by_word[offer.label] = item
      table.insert(items, item)
    end
    for field, value in pairs(offer) do
      item[field] = value
    end
  end
  return items
end

---@param request comment-pane.PaneRequest
---@return comment-pane.Inquiry?
function M.answer(request)
  local mirror, row = request.mirror, request.row
  mirror:sync()
  local place = places.for_host(mirror, row, request.col)
  local name = source.call(mirror.source, "partialName", place)
  if not name then
    return request.reply()
  end
  local range = lookup.range_of(mirror, row, name)
  local function reply(offered)
    -- The names still hold if the user has only typed on in the word.
    local typed = place.text:sub(1, request.col)
    if mirror:is_unloaded() or not vim.startswith(get_line(mirror.buf, row), typed) then
      return request.drop()
    end
    local is_incomplete = name.hasMore or #name.text < SHORTEST_QUERY
    request.reply({ isIncomplete = is_incomplete, items = items_for(name, range, offered or {}) })
  end
  local inquiry = inquiries.start(mirror.source, M.METHOD, attempts_for(name), reply)
  inquiry:give_up_after(PATIENCE_MILLISECONDS, reply)
  return inquiry
end

---The word that 'omnifunc' is completing. By the second call, Vim has taken it out of the row.
---@type comment-pane.PartialName?
local completing

---'omnifunc' with no server.
---@param mirror comment-pane.Mirror
---@param findstart integer
---@return integer|string[]
function M.from_file(mirror, findstart)
  if findstart == 0 then
    return completing and completing.completions or {}
  end
  local row, col = unpack(vim.api.nvim_win_get_cursor(0))
  completing = source.call(mirror.source, "partialName", places.for_host(mirror, row, col))
  return completing and completing.start or col
end

return M
