-- One question to the language servers of a source. Each is asked in several ways in turn, and the first answer wins.
-- Nothing waits, so a server that is slow or dead holds up neither the user nor the other servers.
local encodings = require("comment-pane.pane.names.encodings")

local M = {}

---From 0.11 on, a client's functions are methods.
local HAS_METHODS = vim.fn.has("nvim-0.11") == 1

---One way to ask a server. It calls `done` with the answer, or with nothing to have the next way tried.
---@alias comment-pane.Attempt fun(inquiry: comment-pane.Inquiry, client: vim.lsp.Client, done: fun(answer?: table))

---@class comment-pane.Inquiry
---@field source integer
---@field private pending table<vim.lsp.Client, integer> The request that each server is working on.
---@field private endings fun()[]
---@field private is_over? boolean
local Inquiry = {}
Inquiry.__index = Inquiry

---@param client vim.lsp.Client
---@param name "request"|"notify"|"cancel_request"
---@return any ...
function M.invoke(client, name, ...)
  if HAS_METHODS then
    return client[name](client, ...)
  end
  return client[name](...)
end

---This does not load `vim.lsp`: until something else has, there is no server.
---@param buf integer
---@param method? string
---@return vim.lsp.Client[]
function M.servers(buf, method)
  return package.loaded["vim.lsp"] and vim.lsp.get_clients({ bufnr = buf, method = method }) or {}
end

---@param result any
---@return boolean
local function says_something(result)
  if type(result) ~= "table" then
    return false
  end
  local content = result.contents or result.items or result.documentChanges or result.changes or result
  content = type(content) == "table" and content.value or content
  return content ~= "" and content ~= vim.NIL and not (type(content) == "table" and vim.tbl_isempty(content))
end

---An error counts as no answer, since that is how some servers say that a place has no name.
---@param client vim.lsp.Client
---@param method string
---@param params table
---@param done fun(result?: table)
function Inquiry:request(client, method, params, done)
  local is_answered = false
  local function on_answer(_, result)
    is_answered = true
    self.pending[client] = nil
    done(says_something(result) and result or nil)
  end
  local is_supported = not self.is_over and vim.list_contains(M.servers(self.source, method), client)
  if not is_supported then
    return done()
  end
  local is_sent, id = M.invoke(client, "request", method, params, on_answer, self.source)
  if not is_sent then
    done()
  elseif not is_answered then
    self.pending[client] = id
  end
end

---Asks about a place in the source.
---@param client vim.lsp.Client
---@param method string
---@param params table All but the place.
---@param place comment-pane.Position
---@param done fun(result?: table)
function Inquiry:request_at(client, method, params, place, done)
  local where = {
    textDocument = { uri = vim.uri_from_bufnr(self.source) },
    position = encodings.position(self.source, place, client.offset_encoding),
  }
  self:request(client, method, vim.tbl_extend("force", params, where), done)
end

---@param ending fun() Is called when the inquiry has its answer, or is cancelled.
function Inquiry:at_end(ending)
  table.insert(self.endings, ending)
end

---Gives up on the answers that have not come.
function Inquiry:cancel()
  if self.is_over then
    return
  end
  self.is_over = true
  for client, id in pairs(self.pending) do
    M.invoke(client, "cancel_request", id)
  end
  for _, ending in ipairs(self.endings) do
    ending()
  end
end

---@param milliseconds integer
---@param instead fun() Is called if the inquiry is still open then.
function Inquiry:give_up_after(milliseconds, instead)
  vim.defer_fn(function()
    if not self.is_over then
      self:cancel()
      instead()
    end
  end, milliseconds)
end

---@param source integer
---@param method string The servers that have it are asked.
---@param attempts comment-pane.Attempt[]
---@param on_end fun(answer?: table, client?: vim.lsp.Client) Is called once, unless the inquiry is cancelled.
---@return comment-pane.Inquiry
function M.start(source, method, attempts, on_end)
  local inquiry = setmetatable({ source = source, pending = {}, endings = {} }, Inquiry)
  local clients = M.servers(source, method)
  local still_asked = #clients
  local function try(client, index)
    attempts[index](inquiry, client, function(answer)
      if inquiry.is_over or not vim.api.nvim_buf_is_loaded(source) then
        return
      elseif not answer and attempts[index + 1] then
        return try(client, index + 1)
      end
      still_asked = still_asked - 1
      if answer or still_asked == 0 then
        inquiry:cancel()
        on_end(answer, client)
      end
    end)
  end
  for _, client in ipairs(clients) do
    try(client, 1)
  end
  if #clients == 0 then
    inquiry:cancel()
    on_end()
  end
  return inquiry
end

return M
