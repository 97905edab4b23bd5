-- A user's session in Neovim, in a copy of examples/. It exits with 1 at the first thing that is wrong.
--   FASE=/path/to/fase nvim --headless --clean -n -S session.lua
local PATIENCE = 120000
local client

local function check(what, expected, actual)
  if not vim.deep_equal(expected, actual) then
    error(what .. ': expected ' .. vim.inspect(expected) .. ', found ' .. vim.inspect(actual), 2)
  end
end

local function await(what, condition)
  check(what, true, (vim.wait(PATIENCE, condition, 20)))
end

local function lines(buffer)
  return vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, false)
end

local function open(file, text)
  vim.cmd('edit ' .. vim.fn.fnameescape(file))
  if text then vim.api.nvim_buf_set_lines(0, 0, -1, false, text) end
  vim.lsp.buf_attach_client(0, client.id)
  return vim.api.nvim_get_current_buf()
end

-- Puts the caret on the first match of the pattern. Neovim itself turns its bytes into the protocol's columns.
local function at(pattern)
  vim.fn.cursor(1, 1)
  check('a match of ' .. pattern, true, vim.fn.search(pattern, 'c') > 0)
  return vim.lsp.util.make_position_params(0, 'utf-16')
end

local function send(method, params)
  return assert(client.request_sync(method, params, PATIENCE, 0))
end

local function ask(method, params)
  local answer = send(method, params)
  check(method, nil, answer.err)
  return answer.result
end

local function find(items, wanted)
  return assert(vim.tbl_filter(wanted, items)[1], 'not among ' .. vim.inspect(items))
end

local function diagnostic(buffer, words)
  return vim.tbl_filter(function(each) return each.message:find(words, 1, true) end, vim.diagnostic.get(buffer))[1]
end

local function lens(title)
  return find(ask('textDocument/codeLens', at('.')), function(each) return each.command.title == title end).command
end

local function actions()
  local line = at('.')
  line.range = { start = line.position, ['end'] = line.position }
  line.context = { diagnostics = {} }
  return ask('textDocument/codeAction', line)
end

local function analyses_and_completes()
  open('buffers.pafas')
  ask('workspace/executeCommand', lens('Analyze Pipe'))
  await('the result beside Pipe', function() return diagnostic(0, 'rp(n) = 2n + 4') ~= nil end)
  open('mine.pafas', { 'import "buffers.pafas";', 'Mine = Fi;' })
  local fifo = find(ask('textDocument/completion', at('Fi\\zs;')), function(item) return item.label == 'Fifo' end)
  vim.lsp.util.apply_text_edits({ fifo.textEdit }, vim.api.nvim_get_current_buf(), 'utf-16')
  check('completion', 'Mine = Fifo;', lines()[2])
  check('definition', 'buffers.pafas', ask('textDocument/definition', at('Fifo'))[1].uri:match('[^/]*$'))
end

local function verifies()
  local claims = open('claims.pafas', { 'import "buffers.pafas";', 'assert Pipe answers in with out within 8;' })
  ask('workspace/executeCommand', lens('Verify'))
  await('the verdict', function() return diagnostic(claims, 'fails: latency 9') ~= nil end)
  check('its line', 1, diagnostic(claims, 'slowest run').lnum)
  vim.api.nvim_buf_set_lines(claims, 1, 2, false, { 'assert Pipe answers in with out within 9;' })
  await('an edit drops it', function() return #vim.diagnostic.get(claims) == 0 end)
  ask('workspace/executeCommand', lens('Verify'))
  await('the new verdict', function() return diagnostic(claims, 'holds: latency 9') ~= nil end)
end

local function follows_unsaved_imports()
  local main = open('main.pafas', { 'import "pièces.pafas";', '/* é 𝒜 */ Main = 𝒜é ||| Crème;' })
  await('an error on the import', function() return diagnostic(main, 'no such file') ~= nil end)
  local parts = open('pièces.pafas', { '𝒜é = a.𝒜é; // the first', '/* 😀 */ Crem = b.Crem;' })
  await('the import is found', function() return not diagnostic(main, 'no such file') and diagnostic(main, 'Crème') ~= nil end)
  local unknown = diagnostic(main, 'Crème')
  check('its place', 'Crème', lines(main)[2]:sub(unknown.col + 1, unknown.end_col))

  local params = at('Crem')
  params.newName = 'Crème'
  vim.lsp.util.apply_workspace_edit(ask('textDocument/rename', params), 'utf-16')
  await('no error is left', function() return #vim.diagnostic.get(main) == 0 end)

  vim.api.nvim_set_current_buf(main)
  params = at('𝒜é')
  check('hover', true, ask('textDocument/hover', params).contents.value:find('the first', 1, true) ~= nil)
  params.context = { includeDeclaration = true }
  check('references', 3, #ask('textDocument/references', params))
  params.newName = 'Main'
  check('a name that is taken', true, send('textDocument/rename', params).err.message:find('already') ~= nil)
  params.newName = 'Été𝒵'
  vim.lsp.util.apply_workspace_edit(ask('textDocument/rename', params), 'utf-16')
  check('the importer', '/* é 𝒜 */ Main = Été𝒵 ||| Crème;', lines(main)[2])
  check('the import', { 'Été𝒵 = a.Été𝒵; // the first', '/* 😀 */ Crème = b.Crème;' }, lines(parts))
end

local function repairs_and_formats()
  local buffer = open('typo.pafas', { '/* 𝒜 */ Server=in.out.Sever;' })
  local fix = find(actions(), function(action) return action.edit and action.title:find('Server') end)
  vim.lsp.util.apply_workspace_edit(fix.edit, 'utf-16')
  vim.lsp.util.apply_text_edits(ask('textDocument/formatting', vim.lsp.util.make_formatting_params()), buffer, 'utf-16')
  check('fix and format', { '/* 𝒜 */ Server = in.out.Server;' }, lines())
  check('symbols', 'Server', ask('textDocument/documentSymbol', at('.'))[1].name)
end

local function cancels()
  open('endless.pafas', { 'Count(n) = in.Count(n + 1) + if (n > 0) out.Count(n - 1);', 'Endless = Count(0);' })
  local reports = {}
  client.handlers['$/progress'] = function(_, progress) reports[progress.value.kind] = true end
  ask('workspace/executeCommand', lens('Analyze Endless'))
  await('progress', function() return reports.report == true end)
  check('other requests are answered meanwhile', 2, #ask('textDocument/documentSymbol', at('.')))
  ask('workspace/executeCommand', find(actions(), function(action) return action.title == 'Stop' end))
  await('the end of the progress', function() return reports['end'] == true end)
  ask('textDocument/documentSymbol', at('.'))
end

local function session()
  local exit
  vim.o.hidden = true
  client = vim.lsp.get_client_by_id(vim.lsp.start_client({
    -- With this limit, only cancelling ends the endless analysis in time.
    cmd = { 'sh', os.getenv('FASE'), 'lsp', '--max-terms', '1e9' },
    root_dir = vim.fn.getcwd(),
    capabilities = vim.tbl_deep_extend('force', vim.lsp.protocol.make_client_capabilities(), { window = { workDoneProgress = true } }),
    flags = { debounce_text_changes = 0 },
    on_exit = function(code) exit = code end,
  }))
  await('the start', function() return client.initialized == true end)
  analyses_and_completes()
  verifies()
  follows_unsaved_imports()
  repairs_and_formats()
  cancels()
  client.stop()
  await('the exit', function() return exit ~= nil end)
  check('the exit code', 0, exit)
end

local passed, failure = xpcall(session, debug.traceback)
io.stdout:write(passed and 'the session is complete\n' or failure .. '\n')
vim.cmd(passed and 'qall!' or 'cquit!')
