-- Answers the requests about a whole name in the pane: its definition and the like, a hover, references, a rename.
local encodings = require("comment-pane.pane.names.encodings")
local inquiries = require("comment-pane.pane.names.inquiry")
local lookup = require("comment-pane.pane.names.lookup")
local message = require("comment-pane.base.message")

local M = {}

local PREPARE_RENAME = "textDocument/prepareRename"
local REFERENCES = "textDocument/references"
---From 0.11 on, Neovim says by itself that it has found no definition.
local IS_SILENT_ON_NO_LOCATION = vim.fn.has("nvim-0.11") == 0

---A request to the pane's server.
---@class comment-pane.PaneRequest
---@field mirror comment-pane.Mirror
---@field row integer
---@field col integer
---@field method string
---@field params table
---@field reply fun(result?: table)
---@field drop fun() Replies that the text has changed.

---Makes a server's answer one for the pane, given the name and its range there.
---@alias comment-pane.Adapter fun(answer: table, from: comment-pane.Encoding, name: string, range: lsp.Range): table

---@type comment-pane.Adapter
local function locations(answer, encoding)
  local found = lookup.as_locations(answer)
  encodings.convert(found, encoding, encodings.OWN)
  return found
end

---@type table<string, comment-pane.Adapter>
local ADAPTERS = {
  [lookup.DEFINITION] = locations,
  ["textDocument/declaration"] = locations,
  ["textDocument/typeDefinition"] = locations,
  ["textDocument/implementation"] = locations,
  [REFERENCES] = locations,
  ["textDocument/hover"] = function(answer, _, _, range)
    return { contents = answer.contents, range = range }
  end,
  [PREPARE_RENAME] = function(_, _, name, range)
    return { range = range, placeholder = name }
  end,
  [lookup.RENAME] = function(edit, encoding)
    encodings.convert(edit, encoding, encodings.OWN)
    return edit
  end,
}

---@param method string
---@return boolean
function M.answers(method)
  return ADAPTERS[method] ~= nil
end

---@param name? comment-pane.NameInRow
function M.say_not_found(name)
  message.warn(name and ('"%s" was not found'):format(name.text) or "there is no name under the cursor")
end

---@param request comment-pane.PaneRequest
---@param name? comment-pane.FoundName
local function reply_with_nothing(request, name)
  if IS_SILENT_ON_NO_LOCATION and ADAPTERS[request.method] == locations and request.method ~= REFERENCES then
    M.say_not_found(name)
  end
  request.reply()
end

---@param request comment-pane.PaneRequest
---@return comment-pane.Inquiry?
function M.answer(request)
  local mirror, method = request.mirror, request.method
  local name = lookup.name_at(mirror, request.row, request.col)
  if not name then
    return reply_with_nothing(request)
  end
  local range = lookup.range_of(mirror, request.row, name)
  local has_server = inquiries.servers(mirror.source, method)[1] ~= nil
  if not has_server and method == PREPARE_RENAME and inquiries.servers(mirror.source, lookup.RENAME)[1] then
    return request.reply({ range = range, placeholder = name.text })
  elseif not has_server and method == lookup.DEFINITION and name.definition then
    return request.reply(lookup.in_file(mirror, name))
  end
  local is_stale = lookup.watch(mirror)
  local params = { context = request.params.context, newName = request.params.newName }
  return lookup.ask(mirror, name, method, params, function(answer, encoding)
    if is_stale() then
      request.drop()
    elseif answer then
      request.reply(ADAPTERS[method](answer, assert(encoding), name.text, range))
    else
      reply_with_nothing(request, name)
    end
  end)
end

return M
