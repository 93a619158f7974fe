-- A language server in this process, for the buffers of all panes. See :help lsp-server.
local completion = require("comment-pane.pane.names.completion")
local encodings = require("comment-pane.pane.names.encodings")
local get_line = require("comment-pane.base.get_line")
local mirrors = require("comment-pane.pane.mirror")
local requests = require("comment-pane.pane.names.requests")

local M = {}

---It needs no copy of the text, and offers nothing that would format the pane or draw in it.
local CAPABILITIES = {
  positionEncoding = encodings.OWN,
  textDocumentSync = { openClose = false, change = 0 },
  definitionProvider = true,
  declarationProvider = true,
  typeDefinitionProvider = true,
  implementationProvider = true,
  referencesProvider = true,
  hoverProvider = true,
  renameProvider = { prepareProvider = true },
  completionProvider = { triggerCharacters = {} },
  -- The answer is always empty. Many configurations ask at each CursorHold, and would get an error each time.
  documentHighlightProvider = true,
}

---Of `lsp.ErrorCodes`.
local CONTENT_MODIFIED = -32801
local INTERNAL_ERROR = -32603

---@param uri? string
---@return comment-pane.Mirror?
local function mirror_at(uri)
  for buf, mirror in pairs(mirrors.all) do
    if not mirror:is_unloaded() and vim.uri_from_bufnr(buf) == uri then
      return mirror
    end
  end
end

---@param method string
---@param params? table
---@param respond fun(err?: lsp.ResponseError, result?: table)
---@return comment-pane.Inquiry? inquiry If the source's servers are being asked.
local function handle(method, params, respond)
  if method == "initialize" then
    return respond(nil, { capabilities = vim.deepcopy(CAPABILITIES) })
  end
  local answer = method == completion.METHOD and completion.answer or requests.answers(method) and requests.answer
  local mirror = answer and mirror_at(vim.tbl_get(params or {}, "textDocument", "uri"))
  if not (params and mirror) then
    return respond()
  end
  local row = params.position.line + 1
  return answer({
    mirror = mirror,
    row = row,
    col = encodings.column(get_line(mirror.buf, row), params.position.character, encodings.OWN, "utf-8"),
    method = method,
    params = params,
    reply = function(result)
      respond(nil, result)
    end,
    drop = function()
      respond({ code = CONTENT_MODIFIED, message = "the text has changed" })
    end,
  })
end

---The `cmd` of the client.
---@param dispatchers vim.lsp.rpc.Dispatchers
---@return vim.lsp.rpc.PublicClient
function M.start(dispatchers)
  ---The requests that have no response yet.
  ---@type table<integer, { inquiry?: comment-pane.Inquiry, on_reply?: fun(id: integer) }>
  local open = {}
  local last_id, is_closing = 0, false

  ---@param id integer
  ---@return boolean was_open
  local function close(id)
    local request = open[id]
    open[id] = nil
    if request and request.inquiry then
      request.inquiry:cancel()
    end
    if request and request.on_reply then
      request.on_reply(id)
    end
    return request ~= nil
  end

  local function request(method, params, callback, on_reply)
    last_id = last_id + 1
    local id, state = last_id, { on_reply = on_reply }
    open[id] = state
    -- Like any server's, the response comes later. The caller may be where the text is locked, as in 'omnifunc'.
    local respond = vim.schedule_wrap(function(err, result)
      if close(id) then
        callback(err, result, id)
      end
    end)
    vim.schedule(function()
      local ok, outcome = pcall(function()
        return open[id] and handle(method, params, respond)
      end)
      if ok then
        state.inquiry = outcome
      else
        respond({ code = INTERNAL_ERROR, message = tostring(outcome) })
      end
    end)
    return true, id
  end

  local function terminate()
    if not is_closing then
      is_closing = true
      vim.tbl_map(close, vim.tbl_keys(open))
      dispatchers.on_exit(0, 0)
    end
  end

  return {
    request = request,
    notify = function(method, params)
      if method == "$/cancelRequest" then
        close(params.id)
      elseif method == "exit" then
        terminate()
      end
      return true
    end,
    is_closing = function()
      return is_closing
    end,
    terminate = terminate,
  }
end

return M
