-- gcc without a round trip. The host answers ahead for the lines near the one that it toggles: see toggle/flips.ts.
local codes = require("comment-pane.host.codes")
local edits = require("comment-pane.buffer.edits")
local journal = require("comment-pane.buffer.journal")
local source = require("comment-pane.buffer.source")
local tree = require("comment-pane.buffer.tree")

local M = {}

local api = vim.api

local FLIP = codes.FLIP
---How far the host looks ahead for each toggle of the run so far, so that a single gcc pays for no more than its line.
local REACH, MOST_REACH = 64, 16384

---A run of toggles in one buffer, with no other change between them.
---@class comment-pane.Run
---@field settings comment-pane.Settings
---@field buf integer
---@field version integer The one that the flips hold for.
---@field marker? string
---@field flips table<integer, integer> By row. See `FLIP` in the host.
---@field toggles integer

---@type comment-pane.Run?
local run

---@param flip integer
---@return boolean
local function is_marked(flip)
  return flip % FLIP.COLUMN == FLIP.MARKED
end

---@param flip integer
---@return integer flip That of the same line after a toggle.
local function opposite(flip)
  if flip == FLIP.NONE then
    return flip
  end
  return is_marked(flip) and flip - FLIP.MARKED or flip + FLIP.MARKED
end

---@param row integer
---@param flip integer
---@param marker string
---@return comment-pane.Edits
local function edits_of(row, flip, marker)
  local col = math.floor(flip / FLIP.COLUMN)
  return is_marked(flip) and { row, col, col + #marker, "" } or { row, col, col, marker }
end

---@param buf integer
---@return comment-pane.Run
local function run_in(buf)
  local settings, version = source.settings(buf), journal.version(buf)
  if not (run and run.buf == buf and run.settings == settings and run.version == version) then
    run = { buf = buf, version = version, settings = settings, flips = {}, toggles = 0 }
  end
  return run
end

---@param current comment-pane.Run
---@param row integer
---@return comment-pane.Rows rows Those to answer ahead for.
local function rows_ahead(current, row)
  local reach = current.flips[row] and 0 or math.min(REACH * current.toggles, MOST_REACH)
  local first = row
  while first > math.max(0, row - reach / 2) and not current.flips[first - 1] do
    first = first - 1
  end
  return { first = first, last = math.min(row + reach, api.nvim_buf_line_count(current.buf) - 1) }
end

---@param current comment-pane.Run
---@param row integer
---@param ask fun(ahead?: comment-pane.Rows): table?
---@return comment-pane.Outcome?
---@return boolean? goes_on The other rows' flips hold after it.
local function answer(current, row, ask)
  local flip = current.flips[row]
  if flip and flip ~= FLIP.NONE then
    return { edits = edits_of(row, flip, current.marker) }, true
  end
  local ahead = rows_ahead(current, row)
  local outcome = ask(ahead)
  local flips = outcome and outcome.flips
  if flips then
    current.marker = flips.marker
    for index, each in ipairs(flips.codes) do
      current.flips[ahead.first + index - 1] = each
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
  if not (apply(outcome) and goes_on) then
    return
  end
  current.flips[row] = opposite(current.flips[row])
  current.toggles = current.toggles + 1
  -- If an autocommand has made a change of its own, the buffer is past this version, and the run ends.
  current.version = current.version + edits.count(outcome.edits)
end

return M
