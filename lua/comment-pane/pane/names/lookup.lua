-- Asks the source's servers about a name in the pane: in the comment, then in the code, then as a workspace symbol.
local encodings = require("comment-pane.pane.names.encodings")
local inquiries = require("comment-pane.pane.names.inquiry")
local journal = require("comment-pane.buffer.journal")
local places = require("comment-pane.pane.names.places")
local source = require("comment-pane.buffer.source")
local symbols = require("comment-pane.pane.names.symbols")

local M = {}

M.DEFINITION = "textDocument/definition"
M.RENAME = "textDocument/rename"

---@param mirror comment-pane.Mirror
---@param row integer
---@param col integer
---@return comment-pane.FoundName? name The one there, or the next in the row.
---@return comment-pane.Failure?
function M.name_at(mirror, row, col)
  mirror:sync()
  local answer, failure = source.call(mirror.source, "name", places.for_host(mirror, row, col))
  return answer and answer.name, failure
end

---@param mirror comment-pane.Mirror
---@return boolean is_typing On either side. A picker's prompt does not count.
local function is_typing(mirror)
  local buf = vim.api.nvim_get_current_buf()
  return (buf == mirror.buf or buf == mirror.source) and vim.api.nvim_get_mode().mode:find("^[iR]") ~= nil
end

---After a late jump, the keys that the user is typing would land in other text.
---@param mirror comment-pane.Mirror
---@return fun(): boolean is_stale Whether either text has changed since, or the user has begun to type.
function M.watch(mirror)
  local source_version, pane_version = journal.version(mirror.source), journal.version(mirror.buf)
  local was_typing = is_typing(mirror)
  return function()
    local has_changed = journal.version(mirror.source) ~= source_version or journal.version(mirror.buf) ~= pane_version
    return has_changed or (is_typing(mirror) and not was_typing)
  end
end

---@param answer lsp.Location|lsp.Location[]|lsp.LocationLink[]
---@return lsp.Location[] locations A link would also have a range in the source, which means nothing in the pane.
function M.as_locations(answer)
  return vim.tbl_map(function(each)
    return { uri = each.uri or each.targetUri, range = each.range or each.targetSelectionRange }
  end, vim.islist(answer) and answer or { answer })
end

---@param name comment-pane.FoundName
---@param method string
---@param params table
---@return comment-pane.Attempt
local function as_workspace_symbol(name, method, params)
  return function(inquiry, client, done)
    symbols.find(inquiry, client, name, function(locations)
      -- Of several symbols with one name, none is renamed at a guess.
      local is_guess = #locations > 1 and method:find("[rR]ename$") ~= nil
      if #locations == 0 or is_guess then
        done()
      elseif method == M.DEFINITION then
        done(locations)
      else
        symbols.request_at(inquiry, client, method, params, locations[1], done)
      end
    end)
  end
end

---@param mirror comment-pane.Mirror
---@param name comment-pane.FoundName
---@param method string
---@param params table All but the place.
---@param on_end fun(answer?: table, encoding?: comment-pane.Encoding)
---@return comment-pane.Inquiry
function M.ask(mirror, name, method, params, on_end)
  local attempts = vim.tbl_map(function(place)
    return function(inquiry, client, done)
      inquiry:request_at(client, method, params, place, done)
    end
  end, name.toAsk)
  table.insert(attempts, as_workspace_symbol(name, method, params))
  return inquiries.start(mirror.source, method, attempts, function(answer, client)
    on_end(answer, client and client.offset_encoding)
  end)
end

---@param mirror comment-pane.Mirror
---@param name comment-pane.FoundName
---@return lsp.Location[]? locations Its declaration in the source, else its first use, in the pane's encoding.
function M.in_file(mirror, name)
  local position = name.definition and encodings.position(mirror.source, name.definition, encodings.OWN)
  return position and { { uri = vim.uri_from_bufnr(mirror.source), range = { start = position, ["end"] = position } } }
end

---@param mirror comment-pane.Mirror
---@param row integer
---@param name comment-pane.NameInRow
---@return lsp.Range range Of the name in the pane.
function M.range_of(mirror, row, name)
  return {
    start = encodings.position(mirror.buf, { row = row - 1, col = name.start }, encodings.OWN),
    ["end"] = encodings.position(mirror.buf, { row = row - 1, col = name.start + #name.text }, encodings.OWN),
  }
end

return M
