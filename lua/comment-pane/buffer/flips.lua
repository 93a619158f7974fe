-- gcc without a round trip. The host answers ahead for the lines near the one that it toggles: see toggle/flips.ts.
local get_line = require("comment-pane.base.get_line")
local journal = require("comment-pane.buffer.journal")
local source = require("comment-pane.buffer.source")
local tree = require("comment-pane.buffer.tree")

local M = {}

local api = vim.api

local NO_FLIP = -1
---How far the host looks ahead for each toggle of the run so far, so that a single gcc pays for no more than its line.
local REACH, MOST_REACH = 64, 16384

---A run of toggles in one buffer, with no other change between them.
---@class comment-pane.Run
---@field settings comment-pane.Settings
---@field buf integer
---@field version integer The one that the flips hold for.
---@field lines integer
---@field marker? string
---@field codes table<integer, integer> By row, as in `Flips` of the host.
---@field toggles integer
---@field last? { row: integer, code: integer, text: string } The last toggled line as it was, which `u` brings back.

---@type comment-pane.Run?
local run

---Whether the only change since the last toggle has taken that toggle back.
---@param current comment-pane.Run
---@return boolean
local function is_undone(current)
  local buf, untouched, last = current.buf, journal.untouched(current.buf, current.version), current.last
  return last ~= nil
    and untouched ~= nil
    and untouched.head == last.row
    and untouched.tail == api.nvim_buf_line_count(buf) - last.row - 1
    and current.lines == api.nvim_buf_line_count(buf)
    and get_line(buf, last.row + 1) == last.text
end

---@param buf integer
---@return comment-pane.Run
local function run_in(buf)
  local settings = source.settings(buf)
  if run and run.settings == settings then
    if is_undone(run) then
      run.codes[run.last.row] = run.last.code
      run.version = journal.version(buf)
    end
    if run.version == journal.version(buf) then
      return run
    end
  end
  run = { buf = buf, version = journal.version(buf), settings = settings, codes = {}, toggles = 0 }
  run.lines = api.nvim_buf_line_count(buf)
  return run
end

---@param current comment-pane.Run
---@param row integer
---@param ask fun(ahead?: comment-pane.Rows): table?
---@return comment-pane.Outcome?
---@return boolean? goes_on The other rows' flips hold after it.
local function answer(current, row, ask)
  local code = current.codes[row]
  if code and code ~= NO_FLIP then
    local at, marker = math.floor(code / 2), current.marker
    return { edits = code % 2 == 0 and { row, at, at, marker } or { row, at, at + #marker, "" } }, true
  end
  local reach = code and 0 or math.min(REACH * current.toggles, MOST_REACH)
  local ahead = { first = row, last = math.min(row + reach, current.lines - 1) }
  while ahead.first > math.max(0, row - reach / 2) and not current.codes[ahead.first - 1] do
    ahead.first = ahead.first - 1
  end
  local outcome = ask(ahead)
  local flips = outcome and outcome.flips
  if flips then
    current.marker = flips.marker
    for index, each in ipairs(flips.codes) do
      current.codes[ahead.first + index - 1] = each
    end
  end
  return outcome, flips ~= nil
end

---Toggles one line.
---@param buf integer
---@param row integer
---@param ask fun(ahead?: comment-pane.Rows): table? Asks the host for the toggle, and for the flips of some rows.
---@param apply fun(outcome?: comment-pane.Outcome): boolean
function M.toggle(buf, row, ask, apply)
  if tree.facts(buf, { first = row, last = row }) then
    apply(ask())
    return
  end
  local current = run_in(buf)
  local outcome, goes_on = answer(current, row, ask)
  local last, version = { row = row, code = current.codes[row], text = get_line(buf, row + 1) }, journal.version(buf)
  -- A listener may have made a change of its own.
  if apply(outcome) and goes_on and journal.version(buf) <= version + #outcome.edits / 4 then
    current.codes[row] = last.code == NO_FLIP and NO_FLIP or last.code + 1 - 2 * (last.code % 2)
    current.last, current.toggles = last, current.toggles + 1
    current.version = journal.version(buf)
  else
    run = nil
  end
end

return M
