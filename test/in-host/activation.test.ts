import assert from 'node:assert/strict';
import * as vscode from 'vscode';

describe('activation', () => {
  it('gives other extensions the API', async () => {
    const extension = vscode.extensions.getExtension('emacs-display.emacs-display');
    assert.ok(extension, 'the extension is installed');
    const api = await extension.activate();
    assert.ok(api instanceof Object);
    assert.equal(extension.exports, api);
  });
});
