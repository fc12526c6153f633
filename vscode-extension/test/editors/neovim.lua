-- Pastes a copy in Neovim and prints, as JSON, what Neovim then knows. neovim.test.ts judges it.
local function observe()
  vim.o.hidden = true
  local id = vim.lsp.start_client({
    name = 'refrain',
    cmd = { vim.env.REFRAIN, 'lsp' },
    root_dir = vim.fn.getcwd(),
  })
  vim.cmd('edit shop/Order.java')
  local buffer = vim.api.nvim_get_current_buf()
  vim.lsp.buf_attach_client(buffer, id)
  local client = vim.lsp.get_client_by_id(id)

  local function await(what, condition)
    assert(vim.wait(120000, condition, 20), 'gave up waiting for ' .. what)
  end
  local function ask(method, params)
    local reply = assert(client.request_sync(method, params, 30000, buffer))
    assert(not reply.err, vim.inspect(reply.err))
    return reply.result
  end
  local function diagnostics()
    return vim.diagnostic.get(buffer)
  end

  await('the server', function() return client.initialized end)
  vim.api.nvim_buf_set_lines(buffer, 6, 7, true, vim.split(vim.env.PASTED, '\n'))
  await('a diagnostic', function() return #diagnostics() > 0 end)
  local seen = { diagnostics = {}, references = {} }
  for _, found in ipairs(diagnostics()) do
    table.insert(seen.diagnostics, ('%d %s %s: %s'):format(found.lnum + 1, found.source, found.code, found.message))
  end

  vim.api.nvim_win_set_cursor(0, { 11, 9 })
  local here = vim.lsp.util.make_position_params()
  local hover = ask('textDocument/hover', here)
  seen.hover = table.concat(vim.lsp.util.convert_input_to_markdown_lines(hover.contents), '\n')
  here.context = { includeDeclaration = true }
  for _, place in ipairs(ask('textDocument/references', here)) do
    local name = vim.fn.fnamemodify(vim.uri_to_fname(place.uri), ':.')
    table.insert(seen.references, name .. ':' .. place.range.start.line + 1)
  end

  vim.ui.select = function(actions, options, choose)
    for _, action in ipairs(actions) do
      if options.format_item(action):find('Ignore this copy') then choose(action) end
    end
  end
  vim.lsp.buf.code_action()
  await('the diagnostic to go', function() return #diagnostics() == 0 end)
  seen.text = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), '\n')

  client.stop()
  await('the server to end', client.is_stopped)
  return seen
end

local ok, result = pcall(observe)
if ok then
  io.stdout:write(vim.fn.json_encode(result))
else
  io.stderr:write(result, '\n')
end
vim.cmd(ok and 'qall!' or 'cquit')
