// What `vscode` resolves to in the layers that must not use it.
export {};
