-- Runs one long request in a host of its own, and answers that host's questions until it is done.
--
-- The usual host stays free and warm, also after CTRL-C, and the memory that the work took goes with the process. So
-- the request needs no time limit.
local process = require("comment-pane.host.process")

local M = {}

local WAKE_MILLISECONDS = 200
local INTERRUPTED = { kind = "interrupted", message = "interrupted" }
---What vim.wait() gives after CTRL-C.
local WAIT_INTERRUPTED = -2
local CTRL_C = 3

---@param problem string An error in answering the host.
---@return comment-pane.Failure
local function failure_of(problem)
  -- CTRL-C in one of Neovim's functions is an error.
  if problem:find("Keyboard interrupt", 1, true) then
    return INTERRUPTED
  end
  -- Such as a pattern that needs more than 'maxmempattern'.
  local vims = problem:match("E%d+: ([^\n]*)")
  return { kind = vims and "refused" or "fault", message = vims or problem:match("[^\n]*") }
end

---@param method string
---@param params table
---@param answers table<string, fun(params: table): any> By the name of the question.
---@param show_progress fun() Called a few times a second.
---@return comment-pane.Done?
---@return comment-pane.Failure?
function M.run(method, params, answers, show_progress)
  local host, failure = process.start_another()
  if not host then
    return nil, failure
  end
  local result
  host:send(method, params, function(...)
    result, failure = ...
  end, math.huge)

  local ok, problem = pcall(function()
    local shown_at = vim.uv.hrtime()
    while not (result or failure) do
      local _, why = vim.wait(WAKE_MILLISECONDS, function()
        return (result or failure or host.questions[1]) ~= nil
      end, 20, true)
      if why == WAIT_INTERRUPTED then
        return
      end
      local question = table.remove(host.questions, 1)
      if question then
        host:answer(question.id, answers[question.name](question.params))
        -- A filetype rule that CTRL-C stops only fails, but the key is still there.
        if vim.fn.getchar(1) == CTRL_C then
          vim.fn.getchar(0)
          return
        end
      end
      if vim.uv.hrtime() - shown_at > WAKE_MILLISECONDS * 1e6 then
        shown_at = vim.uv.hrtime()
        show_progress()
      end
    end
  end)
  host:stop(ok and INTERRUPTED or failure_of(tostring(problem)))
  return result, failure
end

return M
