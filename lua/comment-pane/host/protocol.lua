---@meta
-- Written by scripts/lua-protocol.js from src/host/protocol/index.ts.
-- luacheck: no max line length

---@alias comment-pane.GeneralCall
---| fun(method: "status", params: table): comment-pane.StatusAnswer?, comment-pane.Failure?
---| fun(method: "missingGrammars", params: table): string[]?, comment-pane.Failure?
---| fun(method: "close", params: comment-pane.CloseParams): table?, comment-pane.Failure?
---| fun(method: "parse", params: comment-pane.ParseParams): comment-pane.Command?, comment-pane.Failure?
---| fun(method: "grep", params: comment-pane.GrepParams): comment-pane.Done?, comment-pane.Failure?
---| fun(method: "changes", params: comment-pane.ChangesParams): comment-pane.Done?, comment-pane.Failure?
---| fun(method: "complete", params: comment-pane.ToComplete): comment-pane.Completed?, comment-pane.Failure?

---@alias comment-pane.BufferCall
---| fun(buf: integer, method: "prepare", params: table): table?, comment-pane.Failure?
---| fun(buf: integer, method: "describe", params: table): comment-pane.DescribeAnswer?, comment-pane.Failure?
---| fun(buf: integer, method: "act", params: comment-pane.Act): (comment-pane.Outcome|{ rule: comment-pane.Rule })?, comment-pane.Failure?
---| fun(buf: integer, method: "start", params: comment-pane.StartParams): comment-pane.Start?, comment-pane.Failure?
---| fun(buf: integer, method: "again", params: comment-pane.AgainParams): comment-pane.Outcome?, comment-pane.Failure?
---| fun(buf: integer, method: "written", params: comment-pane.WrittenParams): comment-pane.WrittenAnswer?, comment-pane.Failure?
---| fun(buf: integer, method: "object", params: comment-pane.ObjectParams): comment-pane.ObjectAnswer?, comment-pane.Failure?
---| fun(buf: integer, method: "motion", params: comment-pane.MotionParams): comment-pane.MotionAnswer?, comment-pane.Failure?
---| fun(buf: integer, method: "list", params: comment-pane.Place): { row: integer, col: integer, text: string }[]?, comment-pane.Failure?
---| fun(buf: integer, method: "export", params: comment-pane.ExportParams): comment-pane.ExportAnswer?, comment-pane.Failure?
---| fun(buf: integer, method: "rendering", params: comment-pane.RenderingParams): comment-pane.Rendering?, comment-pane.Failure?
---| fun(buf: integer, method: "contents", params: comment-pane.Place): comment-pane.Contents?, comment-pane.Failure?
---| fun(buf: integer, method: "paragraph", params: comment-pane.Place): comment-pane.Rows?, comment-pane.Failure?
---| fun(buf: integer, method: "typed", params: comment-pane.TypedParams): comment-pane.Outcome?, comment-pane.Failure?
---| fun(buf: integer, method: "entered", params: comment-pane.Place): comment-pane.Outcome?, comment-pane.Failure?
---| fun(buf: integer, method: "survey", params: table): comment-pane.Survey?, comment-pane.Failure?
---| fun(buf: integer, method: "sync", params: comment-pane.SyncParams): (comment-pane.DraftAnswer|comment-pane.RowsAnswer)?, comment-pane.Failure?
---| fun(buf: integer, method: "fromParagraph", params: comment-pane.Place): comment-pane.Position?, comment-pane.Failure?
---| fun(buf: integer, method: "toParagraph", params: comment-pane.Place): comment-pane.Position?, comment-pane.Failure?
---| fun(buf: integer, method: "name", params: comment-pane.RowPlace): comment-pane.NameAnswer?, comment-pane.Failure?
---| fun(buf: integer, method: "partialName", params: comment-pane.RowPlace): comment-pane.PartialName?, comment-pane.Failure?

---@alias comment-pane.Question
---| fun(method: "buffer", params: comment-pane.BufferParams): comment-pane.BufferAnswer?, comment-pane.Failure?
---| fun(method: "utf8", params: comment-pane.Utf8Params): comment-pane.Utf8Answer?, comment-pane.Failure?
---| fun(method: "currentFile", params: comment-pane.CurrentFileParams): string?, comment-pane.Failure?
---| fun(method: "filetypes", params: comment-pane.FiletypesParams): { filetype?: string }[]?, comment-pane.Failure?
---| fun(method: "hints", params: comment-pane.HintsParams): comment-pane.LanguageHints?, comment-pane.Failure?
---| fun(method: "matches", params: comment-pane.MatchesParams): integer[]?, comment-pane.Failure?
---| fun(method: "found", params: comment-pane.FoundParams): boolean?, comment-pane.Failure?

---@class comment-pane.StatusAnswer
---@field buffers integer
---@field rss integer

---@class comment-pane.CloseParams
---@field buffer integer

---@class comment-pane.ParseParams
---@field args string

---@class comment-pane.Command
---@field action string
---@field keys comment-pane.Keys
---@field text string
---@field grep? comment-pane.GrepArguments
---@field changes? comment-pane.ChangesArguments

---@class comment-pane.Keys
---@field as? string
---@field begin? string
---@field end? string
---@field count? integer
---@field col? integer
---@field width? integer

---@class comment-pane.GrepArguments
---@field code boolean
---@field pattern string
---@field paths string[]

---@class comment-pane.ChangesArguments
---@field list ("comments"|"code"|"removed"|"stale")
---@field revision string

---@class comment-pane.GrepParams
---@field folder string
---@field git? string
---@field buffers comment-pane.LoadedBuffer[]
---@field limits comment-pane.Limits
---@field pattern string
---@field multiline boolean
---@field paths string[]
---@field code boolean
---@field options table

---@class comment-pane.LoadedBuffer
---@field buffer integer
---@field path string
---@field modified boolean

---@class comment-pane.Limits
---@field lines integer
---@field bytes integer

---@class comment-pane.Done
---@field remarks string[]

---@class comment-pane.ChangesParams
---@field folder string
---@field git? string
---@field buffers comment-pane.LoadedBuffer[]
---@field limits comment-pane.Limits
---@field revision string
---@field list ("comments"|"code"|"removed"|"stale")
---@field options table

---@class comment-pane.ToComplete
---@field args string
---@field folder string
---@field git? string
---@field ignoresCase boolean

---@class comment-pane.Completed
---@field words string[]
---@field isFile? boolean

---@class comment-pane.DescribeAnswer
---@field language string
---@field method string
---@field forms string[]

---@class comment-pane.Act
---@field action string
---@field text? string
---@field keys? comment-pane.Keys
---@field inserting? { indent: string }
---@field ahead? comment-pane.Rows
---@field as? comment-pane.LanguageHints
---@field tree? { last: integer, injected?: comment-pane.LanguageHints, commentstring?: string }
---@field cursor comment-pane.Position
---@field pane? boolean
---@field rows? comment-pane.Rows
---@field span? comment-pane.Span
---@field columns? { left: integer, right: integer }

---@class comment-pane.Rows
---@field first integer
---@field last integer

---@class comment-pane.LanguageHints
---@field filetype string
---@field name? string
---@field extension? string
---@field likelyFiletype? string
---@field commentstring string
---@field userCommentstring boolean
---@field comments string
---@field language? string
---@field custom? comment-pane.UserLanguage

---@class comment-pane.UserLanguage
---@field line? string[]
---@field block? string[][]
---@field nested? boolean
---@field strings? string[]
---@field directives? string[]

---@class comment-pane.Position
---@field row integer
---@field col integer

---@class comment-pane.Span
---@field from comment-pane.Position
---@field to comment-pane.Position

---@class comment-pane.Outcome
---@field edits (string|integer)[]
---@field cursor? comment-pane.Position
---@field yank? { text: string, linewise: boolean }
---@field report? string
---@field flips? comment-pane.Flips

---@class comment-pane.Flips
---@field marker string
---@field codes integer[]

---@class comment-pane.Rule
---@field first integer
---@field start integer
---@field end integer
---@field text string
---@field bare string
---@field lines integer[]

---@class comment-pane.StartParams
---@field cursor comment-pane.Position
---@field pane? boolean
---@field rows? comment-pane.Rows
---@field span? comment-pane.Span
---@field columns? { left: integer, right: integer }
---@field where ("below"|"above"|"end"|"doc")
---@field inProse? boolean

---@class comment-pane.Start
---@field column integer
---@field after string
---@field isWholeBody boolean
---@field typeFirst? string
---@field edits (string|integer)[]
---@field cursor? comment-pane.Position
---@field yank? { text: string, linewise: boolean }
---@field report? string
---@field flips? comment-pane.Flips

---@class comment-pane.AgainParams
---@field cursor comment-pane.Position
---@field pane? boolean
---@field rows? comment-pane.Rows
---@field span? comment-pane.Span
---@field columns? { left: integer, right: integer }
---@field where ("below"|"above"|"end"|"doc")
---@field typed string[]

---@class comment-pane.WrittenParams
---@field rows comment-pane.Rows
---@field earlier string
---@field original? string

---@class comment-pane.WrittenAnswer
---@field typed string[]
---@field edits? (string|integer)[]

---@class comment-pane.ObjectParams
---@field tree? { last: integer, injected?: comment-pane.LanguageHints, commentstring?: string }
---@field cursor comment-pane.Position
---@field pane? boolean
---@field rows? comment-pane.Rows
---@field span? comment-pane.Span
---@field columns? { left: integer, right: integer }
---@field object ("lines"|"inner"|"around"|"statement")

---@class comment-pane.ObjectAnswer
---@field selection? comment-pane.Selection

---@class comment-pane.Selection
---@field linewise boolean
---@field from comment-pane.Position
---@field to comment-pane.Position

---@class comment-pane.MotionParams
---@field cursor comment-pane.Position
---@field pane? boolean
---@field rows? comment-pane.Rows
---@field span? comment-pane.Span
---@field columns? { left: integer, right: integer }
---@field count integer

---@class comment-pane.MotionAnswer
---@field cursor? comment-pane.Position

---@class comment-pane.Place
---@field cursor comment-pane.Position
---@field pane? boolean
---@field rows? comment-pane.Rows
---@field span? comment-pane.Span
---@field columns? { left: integer, right: integer }

---@class comment-pane.ExportParams
---@field cursor comment-pane.Position
---@field pane? boolean
---@field rows? comment-pane.Rows
---@field span? comment-pane.Span
---@field columns? { left: integer, right: integer }
---@field title string

---@class comment-pane.ExportAnswer
---@field html string

---@class comment-pane.RenderingParams
---@field rows comment-pane.Rows

---@class comment-pane.Rendering
---@field rows comment-pane.RenderedRow[]
---@field listings comment-pane.Listing[]

---@class comment-pane.RenderedRow
---@field line integer
---@field text string
---@field marks comment-pane.Mark[]
---@field hidden? boolean
---@field gap? boolean
---@field opens? boolean
---@field inset? boolean
---@field code? { listing: integer, index: integer }

---@class comment-pane.Mark
---@field from integer
---@field to integer
---@field style? ("code"|"bold"|"italic"|"strike"|"sub"|"sup"|"link"|"heading"|"tag"|"table"|"example"|"output"|"list")
---@field shown? string
---@field url? string

---@class comment-pane.Listing
---@field language string
---@field lines string[]

---@class comment-pane.Contents
---@field comments boolean
---@field code boolean
---@field source boolean
---@field prose comment-pane.Rows[]

---@class comment-pane.TypedParams
---@field cursor comment-pane.Position
---@field pane? boolean
---@field rows? comment-pane.Rows
---@field span? comment-pane.Span
---@field columns? { left: integer, right: integer }
---@field known comment-pane.Rows

---@class comment-pane.Survey
---@field trailing boolean
---@field columns integer

---@class comment-pane.SyncParams
---@field shape? ("lines"|"paragraphs")
---@field state? string
---@field sourceChange? comment-pane.WireSourceChange
---@field paneChange? { untouchedLines: comment-pane.Untouched, draft?: comment-pane.WireDraft }
---@field typingRow? integer

---@class comment-pane.WireSourceChange
---@field before? string
---@field cursors? integer[]
---@field head integer
---@field tail integer

---@class comment-pane.Untouched
---@field head integer
---@field tail integer

---@class comment-pane.WireDraft
---@field yanked? { text: string, gaps: integer[] }
---@field cursorRow integer
---@field paragraphs? comment-pane.Whereabouts
---@field head integer
---@field tail integer
---@field steps integer[][]
---@field onlyRow? { row: integer, lines: comment-pane.Rows }
---@field isPut? boolean
---@field obstacle? string
---@field gapless? integer[]
---@field text string

---@class comment-pane.Whereabouts
---@field lines? comment-pane.Rows
---@field count integer

---@class comment-pane.DraftAnswer
---@field state string
---@field sourceEdits (string|integer)[]
---@field looks? comment-pane.ChangedLooks
---@field mayStay boolean
---@field isRefused boolean
---@field map comment-pane.DraftMap

---@class comment-pane.ChangedLooks
---@field looks (integer|integer[])[]
---@field head integer
---@field tail integer

---@class comment-pane.DraftMap
---@field downwards boolean
---@field gaps? boolean[]

---@class comment-pane.RowsAnswer
---@field state string
---@field paneEdits? comment-pane.Change
---@field looks? comment-pane.ChangedLooks
---@field map? integer[]
---@field refused? comment-pane.Refused
---@field cursors? integer[]
---@field cursorRow? integer
---@field retyped? { line: integer, text: string }

---@class comment-pane.Change
---@field text string
---@field head integer
---@field tail integer

---@class comment-pane.Refused
---@field reason string
---@field texts string[]

---@class comment-pane.RowPlace
---@field text string
---@field col integer
---@field cursor comment-pane.Position

---@class comment-pane.NameAnswer
---@field name? comment-pane.FoundName

---@class comment-pane.FoundName
---@field definition? comment-pane.Position
---@field text string
---@field qualifier? string
---@field start integer
---@field toAsk comment-pane.Position[]

---@class comment-pane.PartialName
---@field completions string[]
---@field hasMore boolean
---@field text string
---@field qualifier? string
---@field start integer
---@field toAsk comment-pane.Position[]

---@class comment-pane.BufferParams
---@field buffer integer

---@class comment-pane.BufferAnswer
---@field text? string
---@field hints comment-pane.LanguageHints
---@field isUtf8 boolean

---@class comment-pane.Utf8Params
---@field buffer integer
---@field bytes string

---@class comment-pane.Utf8Answer
---@field text? string

---@class comment-pane.CurrentFileParams
---@field word string

---@class comment-pane.FiletypesParams
---@field files { path: string, text?: string, hasModeline?: boolean }[]

---@class comment-pane.HintsParams
---@field path string
---@field filetype string
---@field isInTable boolean

---@class comment-pane.MatchesParams
---@field text string
---@field wraps integer[]

---@class comment-pane.FoundParams
---@field files { path: string, buffer?: integer, isElsewhere?: boolean, count: integer }[]
---@field places integer[]
---@field text string
---@field done integer
---@field total integer

---@class comment-pane.About
---@field buffer integer
---@field hints? comment-pane.LanguageHints
---@field options? table
---@field change? comment-pane.Change
---@field whole? boolean
---@field offset? integer

---@class comment-pane.Failure
---@field kind ("refused"|"fault"|"lost"|"interrupted"|"unavailable")
---@field message string
