// Connects to the test harness and runs the functions that it sends, one JSON message a line.
const net = require('node:net');
const readline = require('node:readline');
const vscode = require('vscode');

const state = {};
const subscriptions = [];

// tsx wraps named functions in a helper, which their source text refers to but does not contain.
const compile = (source) => new Function('__name', `return (${source});`)((named) => named);

async function answer({ id, source, argument }) {
  try {
    const api = await vscode.extensions.getExtension('emacs-display.emacs-display')?.activate();
    const value = await compile(source)({ vscode, api, state, subscriptions, require }, argument);
    return JSON.stringify({ id, value });
  } catch (error) {
    return JSON.stringify({ id, error: { message: String(error?.message ?? error), stack: error?.stack } });
  }
}

exports.activate = (context) => {
  const socket = net.connect(process.env.COMPANION_SOCKET);
  readline.createInterface({ input: socket }).on('line', async (line) => {
    const reply = await answer(JSON.parse(line));
    socket.write(`${reply.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')}\n`);
  });
  context.subscriptions.push({ dispose: () => socket.destroy() });
};
