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

---@param name comment-pane.PartialName
---@return comment-pane.Attempt[]
local function attempts_for(name)
  local attempts = vim.tbl_map(function(place)
    return function(inquiry, client, done)
      inquiry:request_at(client, M.METHOD, { context = INVOKED }, place, function(result)
        done(result and (result.items or result))
      end)
    end
  end, name.toAsk)
  if #name.text >= SHORTEST_QUERY then
    table.insert(attempts, function(inquiry, client, done)
      inquiry:request(client, "workspace/symbol", { query = name.text }, function(found)
        done(found and vim.tbl_map(function(symbol)
          return { label = symbols.bare_name(symbol) }
        end, found))
      end)
    end)
  end
  return attempts
end

---The file's names and then the server's, as plain words: a snippet or an import would land in the pane.
---@param name comment-pane.PartialName
---@param range lsp.Range
---@param offered lsp.CompletionItem[]
---@return lsp.CompletionItem[]
local function items_for(name, range, offered)
  local items, by_word = {}, {}
  local function item_for(word)
    if not by_word[word] then
      local edit = { range = range, newText = word }
      by_word[word] = { label = word, kind = KIND.reference, sortText = ("%05d"):format(#items), textEdit = edit }
      table.insert(items, by_word[word])
    end
    return by_word[word]
  end
  for _, word in ipairs(name.completions) do
    item_for(word)
  end
  local typed = name.text:lower()
  for _, offer in ipairs(offered) do
    local word = (offer.filterText or offer.label):match("[%w_$\128-\255]+")
    if word and offer.kind ~= KIND.snippet and vim.startswith(word:lower(), typed) then
      local item = item_for(word)
      item.kind = offer.kind or item.kind
      item.detail = offer.detail
      item.documentation = offer.documentation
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
