-- Applies the fix of a vanishing term in one paper, and of a slipped sign in another. A failed assertion exits with status 1.
local function await(what, condition)
  assert(vim.wait(60000, condition, 20), 'waited in vain for ' .. what)
end

vim.cmd('filetype on')
vim.cmd.edit(vim.fn.fnameescape(arg[1]))
await('a finding', function() return #vim.diagnostic.get(0) > 0 end)

local finding = vim.diagnostic.get(0)[1]
assert(finding.code == 'vanishing-term', vim.inspect(finding))
vim.api.nvim_win_set_cursor(0, { finding.lnum + 1, finding.col })

local client = vim.lsp.get_clients({ name = 'canon' })[1]
local hover = client:request_sync('textDocument/hover', vim.lsp.util.make_position_params(0, client.offset_encoding), 60000, 0)
assert(not hover.result.contents.value:find('data:image', 1, true), 'Neovim was sent a picture')

vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.title:find('^Remove') ~= nil end })
await('the finding to go', function() return #vim.diagnostic.get(0) == 0 end)
vim.cmd.write()

vim.cmd.edit(vim.fn.fnameescape(arg[2]))
local function ticks() return #vim.lsp.inlay_hint.get({ bufnr = 0 }) end
await('the ticks', function() return ticks() == 3 end)

vim.cmd([[%s/- \\partial^/+ \\partial^/]])
await('the slip', function() return #vim.diagnostic.get(0) > 0 end)
local slip = vim.diagnostic.get(0)[1]
assert(slip.code == 'wrong-step', vim.inspect(slip))

vim.api.nvim_win_set_cursor(0, { slip.lnum + 1, slip.col })
vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.isPreferred end })
await('the slip to go', function() return #vim.diagnostic.get(0) == 0 and ticks() == 3 end)
vim.cmd.write()
