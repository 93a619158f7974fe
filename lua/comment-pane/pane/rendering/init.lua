-- Renders the doc comments near the view of a pane in the prose layout. The rows keep their text: only marks are added.
local host = require("comment-pane.host")
local journal = require("comment-pane.buffer.journal")
local links = require("comment-pane.pane.rendering.links")
local marks = require("comment-pane.pane.rendering.marks")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api

---Rows are read ahead of a scroll in steps of so many, each of which holds up a key for a few milliseconds at most.
local STEP = 40
---Beyond those that are wanted, at most so many.
local MOST_AHEAD = 240
---Only this many rows on each side of the view are rendered, however many are laid out.
local MOST_AROUND = 1000
---Inside one long comment, about this many times the window's height.
local WINDOWS_AROUND = 2
---When more rows than this have marks, those far from the view lose theirs.
local MOST_ROWS = 2000

---@class comment-pane.Drawn
---@field first integer The rows that have their marks. There are none if `last` is less.
---@field last integer
---@field count integer How many rows the pane had then.
---@field filetype string The source's, then.
---@field pane_version integer The versions then.
---@field source_version integer
---@field wanted { first: integer, last: integer } The rows that were last asked for.
---@field heading integer Which way they last moved: down if it is above zero.
---@field has_read_ahead? boolean Rows have got marks that `draw` has not told of.
---@field asking? boolean An answer for rows ahead is awaited.

---By the pane's buffer.
---@type table<integer, comment-pane.Drawn>
local drawn = {}

---@param buf integer
local function stop(buf)
  journal.listen(buf, drawn, nil)
  drawn[buf] = nil
end

---@param mirror comment-pane.Mirror
---@return comment-pane.Drawn
local function state_of(mirror)
  local buf = mirror.buf
  if drawn[buf] and not journal.was_reloaded(mirror.source, drawn[buf].source_version) then
    return drawn[buf]
  end
  drawn[buf] = {
    first = 1,
    last = 0,
    count = -1,
    filetype = "",
    pane_version = journal.version(buf),
    source_version = journal.version(mirror.source),
    wanted = { first = 1, last = 0 },
    heading = 0,
  }
  journal.listen(buf, drawn, function(step)
    if not step then
      stop(buf)
    end
  end)
  links.map(buf)
  return drawn[buf]
end

---@param mirror comment-pane.Mirror
---@param state comment-pane.Drawn
---@return comment-pane.Untouched? rows Nil if none has changed since they got their marks.
---@return comment-pane.Untouched? lines
local function changes_since(mirror, state)
  return journal.untouched(mirror.buf, state.pane_version), journal.untouched(mirror.source, state.source_version)
end

---@param mirror comment-pane.Mirror
---@param first integer
---@param last integer
---@return comment-pane.RenderingParams
local function request_for(mirror, first, last)
  return { rows = { first = mirror.map:lines(first) - 1, last = select(2, mirror.map:lines(last)) - 1 } }
end

---Gives some rows their marks. One whose text is not what the host read gets none.
---@param mirror comment-pane.Mirror
---@param first integer
---@param last integer
---@param answer? comment-pane.Rendering
---@return boolean changed
local function take(mirror, first, last, answer)
  local map = mirror.map
  local by_line, by_text = {}, {}
  for _, rendered in ipairs(answer and answer.rows or {}) do
    by_line[rendered.line + 1], by_text[rendered.text] = rendered, rendered
  end
  local changed = marks.clear(mirror.buf, first, last)
  -- The lines of rows that are being typed are only known roughly.
  local typed = mirror:typed_rows()
  local last_typed = typed and api.nvim_buf_line_count(mirror.buf) - typed.tail
  for index, text in ipairs(next(by_line) and api.nvim_buf_get_lines(mirror.buf, first - 1, last, false) or {}) do
    local row = first + index - 1
    local rendered = typed and row > typed.head and row <= last_typed and by_text[text] or by_line[(map:lines(row))]
    if rendered and rendered.text == text then
      changed = marks.add(mirror, row, rendered, answer.listings) or changed
    end
  end
  return changed
end

---@param mirror comment-pane.Mirror
---@param first integer
---@param last integer
---@return boolean changed
local function read(mirror, first, last)
  local answer, failure = source.call(mirror.source, "rendering", request_for(mirror, first, last))
  if failure and failure.kind == "fault" then
    host.report(failure)
  end
  return take(mirror, first, last, answer)
end

---Reads on between keys, the way the view last moved, so that the next scroll finds its rows drawn.
---@param mirror comment-pane.Mirror
---@param state comment-pane.Drawn
local function read_ahead(mirror, state)
  local wanted, old_first, old_last = state.wanted, state.first, state.last
  local ahead = math.min(MOST_AHEAD, wanted.last - wanted.first + STEP)
  local first, last = old_last + 1, math.min(old_last + STEP, state.count)
  if state.heading < 0 then
    first, last = math.max(old_first - STEP, 1), old_first - 1
  end
  if
    state.asking
    or state.heading == 0
    or first > last
    or first > wanted.last + ahead
    or last < wanted.first - ahead
  then
    return
  end
  local pane_version, source_version = journal.version(mirror.buf), journal.version(mirror.source)
  state.asking = true
  source.send(mirror.source, "rendering", request_for(mirror, first, last), function(answer)
    state.asking = nil
    local is_same = drawn[mirror.buf] == state
      and pane_version == journal.version(mirror.buf)
      and source_version == journal.version(mirror.source)
    if not (answer and is_same) then
      return
    end
    -- A mapping that waits for a key may have locked the text, which highlighting an example needs to change.
    if state.first == old_first and state.last == old_last then
      if not pcall(take, mirror, first, last, answer) then
        return
      end
      state.first, state.last, state.has_read_ahead = math.min(first, old_first), math.max(last, old_last), true
    end
    read_ahead(mirror, state)
  end)
end

---The rows whose marks may be wrong after the changes, if the number of rows is the same.
---@param mirror comment-pane.Mirror
---@param state comment-pane.Drawn
---@return integer first
---@return integer last Less than `first` if there are none.
local function stale_rows(mirror, state)
  local first, last = math.huge, 0
  local rows, lines = changes_since(mirror, state)
  if rows then
    -- The marks of a row that was replaced are now on the next.
    first, last = rows.head + 1, state.count - rows.tail + 1
  end
  if lines then
    -- A new leader or a new blank line changes no row's text. Typing in a line of code changes nothing.
    local count = api.nvim_buf_line_count(mirror.source)
    local top, bottom = math.min(count, lines.head + 1), math.max(1, count - lines.tail)
    if top ~= bottom or mirror.looks:is_alone(top) then
      first, last = math.min(first, mirror.map:row(top) - 1), math.max(last, mirror.map:row(bottom) + 1)
    end
  end
  first, last = math.max(first, 1), math.min(last, state.count)
  if first <= last then
    -- One fence or definition changes how the rest of its comment reads.
    first, last = mirror.map:comment(first, MOST_ROWS) or first, select(2, mirror.map:comment(last, MOST_ROWS)) or last
  end
  return math.max(first, state.first), math.min(last, state.last)
end

---Reads what has changed, and the rows from `first` to `last` that have no marks yet.
---@param mirror comment-pane.Mirror
---@param state comment-pane.Drawn
---@param first integer
---@param last integer
---@param keeps_rows boolean The rows that have marks are where they were, and in the same language.
---@return boolean changed
local function cover(mirror, state, first, last, keeps_rows)
  local from, to = 1, 0
  if keeps_rows then
    from, to = stale_rows(mirror, state)
  end
  state.pane_version = journal.version(mirror.buf)
  state.source_version = journal.version(mirror.source)
  local is_far = first > state.last + STEP or last < state.first - STEP
  if not keeps_rows or is_far or to - from > last - first or state.last - state.first > MOST_ROWS + last - first then
    local changed = marks.clear(mirror.buf, 1, -1)
    state.first, state.last = first, last
    return read(mirror, first, last) or changed
  end
  local changed = from <= to and read(mirror, from, to)
  if first < state.first then
    changed, state.first = read(mirror, first, state.first - 1) or changed, first
  end
  if last > state.last then
    changed, state.last = read(mirror, state.last + 1, last) or changed, last
  end
  return changed
end

---The cursor's row shows its markup, so what is typed there need not be read yet.
---@param mirror comment-pane.Mirror
---@param state comment-pane.Drawn
---@return boolean
local function only_cursor_row_is_typed(mirror, state)
  local rows = journal.untouched(mirror.buf, state.pane_version)
  return rows ~= nil
    and rows.head + 1 + rows.tail == state.count
    and mirror:is_typing()
    and api.nvim_win_get_cursor(0)[1] == rows.head + 1
end

---@param buf integer
---@return boolean
local function is_concealed_anywhere(buf)
  return vim.iter(vim.fn.win_findbuf(buf)):any(function(win)
    return vim.wo[win].conceallevel == 2
  end)
end

---Takes all rendering off a pane's buffer.
---@param buf integer
---@return boolean changed
function M.clear(buf)
  if not drawn[buf] then
    return false
  end
  stop(buf)
  return marks.clear(buf, 1, -1)
end

---Makes the marks of some rows right. It costs next to nothing if they are, so it can run at every update.
---@param pane comment-pane.Pane
---@param first integer
---@param last integer
---@return boolean changed
local function draw_rows(pane, first, last)
  local mirror = pane.mirror
  local buf = mirror.buf
  if api.nvim_get_option_value("conceallevel", { win = pane.comments.win }) ~= 2 then
    return drawn[buf] ~= nil and not is_concealed_anywhere(buf) and M.clear(buf)
  end
  local state, count = state_of(mirror), api.nvim_buf_line_count(buf)
  first, last = math.max(first, 1), math.min(last, count)
  local wanted, filetype = state.wanted, api.nvim_get_option_value("filetype", { buf = mirror.source })
  local keeps_rows = count == state.count and filetype == state.filetype
  local changed_rows, changed_lines = changes_since(mirror, state)
  local is_unchanged = not (changed_rows or changed_lines) or only_cursor_row_is_typed(mirror, state)
  if first > last or (first == wanted.first and last == wanted.last and keeps_rows and is_unchanged) then
    return false
  end
  if not mirror:is_synced() then
    return false
  end
  local changed = cover(mirror, state, first, last, keeps_rows) or state.has_read_ahead == true
  state.has_read_ahead = nil
  state.count, state.filetype, state.wanted = count, filetype, { first = first, last = last }
  state.heading = keeps_rows and (first ~= wanted.first and first - wanted.first or state.heading) or 0
  read_ahead(mirror, state)
  return changed
end

---Leaves out the rows that are far from the pane's view, since one comment may have thousands.
---@param pane comment-pane.Pane
---@param first integer
---@param last integer
---@return integer first
---@return integer last
local function near_view(pane, first, last)
  local reach = WINDOWS_AROUND * api.nvim_win_get_height(pane.comments.win) + STEP
  if last - first <= 2 * reach then
    return first, last
  end
  local top = math.max(first, math.min(last, pane.comments:view().topline))
  local above, below = MOST_AROUND, MOST_AROUND
  -- In `brief` the rows of a comment may be folded, and those of the next be in view.
  local is_unfolded = pane.choice.layout ~= "brief" or pane.comments:is_current()
  if is_unfolded then
    local start, ending = pane.mirror.map:comment(top, reach)
    -- In steps, so that not every scroll brings new rows and a new layout.
    above = start == top - reach and reach + top % STEP or above
    below = ending == top + reach and reach - top % STEP or below
  end
  return math.max(first, top - above), math.min(last, top + below)
end

---Renders the comments of the lines near the view.
---@param pane comment-pane.Pane
---@param near comment-pane.NearbyLines
---@return boolean changed A row may have another height.
function M.draw(pane, near)
  if pane.layout ~= "prose" or api.nvim_get_mode().mode:find("^[cr]") then
    return false
  end
  local first, last = pane.mirror.map:span(near.first, near.last)
  return draw_rows(pane, near_view(pane, first, last))
end

M.is_hidden, M.opens_paragraph = marks.is_hidden, marks.opens_paragraph

return M
