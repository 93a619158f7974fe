-- The parts of the benchmark that run inside Neovim, so that no round trip from outside is timed.
local M = {}

---@param action fun()
---@return number milliseconds
local function timed(action)
  local start = vim.uv.hrtime()
  action()
  return (vim.uv.hrtime() - start) / 1e6
end

---Types keys, and returns how long that took.
---@param keys string
---@return number milliseconds
function M.keys(keys)
  return timed(function()
    vim.api.nvim_feedkeys(vim.keycode(keys), "mtx", false)
  end)
end

---The time of each of `runs` uses of `keys` on a line. `restore` runs after each, untimed.
---@param keys string
---@param line integer
---@param runs integer
---@param restore? string
---@return number[]
function M.repeated(keys, line, runs, restore)
  local times = {}
  for run = 1, runs do
    vim.api.nvim_win_set_cursor(0, { line, 0 })
    times[run] = M.keys(keys)
    M.keys(restore or "")
  end
  return times
end

---@return integer bytes
function M.host_memory()
  return require("comment-pane.host").call("status", { bench = true }).rss
end

---Notes in `delays` the milliseconds from each key to the next change of the current buffer.
function M.watch_changes()
  local typed_at
  M.delays = {}
  vim.on_key(function()
    typed_at = vim.uv.hrtime()
  end)
  vim.api.nvim_buf_attach(0, false, {
    on_lines = function()
      M.delays[#M.delays + 1] = typed_at and (vim.uv.hrtime() - typed_at) / 1e6
      typed_at = nil
    end,
  })
end

---Attaches a language server to the current buffer. It takes each change and does nothing, so only the editor is timed.
function M.attach_server()
  local capabilities = { textDocumentSync = { openClose = true, change = 2 }, definitionProvider = true }
  local server = {
    request = function(method, _, callback)
      callback(nil, method == "initialize" and { capabilities = capabilities } or nil)
      return true, 1
    end,
    notify = function()
      return true
    end,
    is_closing = function()
      return false
    end,
    terminate = function() end,
  }
  vim.lsp.start({
    name = "idle",
    cmd = function()
      return server
    end,
  })
end

return M
