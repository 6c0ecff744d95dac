// The part of the tour that settings cannot give: messages, an ewoc and an xwidget. `npm start` loads it.
const vscode = require('vscode');

const SLIDER = '<slider>';
const SLIDER_PAGE = `<body style="background: honeydew; font: 13px sans-serif">
  <input type="range" value="30" oninput="this.nextElementSibling.value = this.value"> <output>30</output> litres`;
const CROPS = ['beans', 'leeks', 'radishes'];

async function water(client) {
  const reporter = client.makeProgressReporter('Watering', { max: 20 });
  for (let bed = 0; bed < 20; bed++) {
    reporter.update(bed);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  reporter.done();
}

function fillPage(client, buffer) {
  const actions = {
    'Say something': () => client.message('The beans are up'),
    'Show the log': () => client.displayBuffer(client.messagesBuffer()),
    'Give a warning': () => client.displayWarning('weather', 'Frost is due on Friday'),
    'Report progress': () => water(client),
    'Show a tooltip': () => client.tooltipShow('Sow in May'),
    'Show a momentary string': () => buffer.momentaryStringDisplay({ text: 'Until you move. ', face: 'warning' }, 0),
    'Ring the bell': () => client.ding(),
    'Sow a row': () => rows.enterLast(CROPS[rows.collect().length % CROPS.length]),
  };
  const buttons = Object.entries(actions).map(([label, action]) => [client.buttonize(label, action), '\n']);
  buffer.insert(0, ['Click a button in this help buffer.\n\n', buttons, '\n']);
  const header = { text: 'An ewoc keeps this list drawn:', face: 'bold' };
  const rows = buffer.ewocCreate((crop) => `- A row of ${crop}`, { header, position: buffer.length });
}

function showSlider(client, buffer) {
  const start = buffer.name === 'diary.txt' ? buffer.getText().indexOf(SLIDER) : -1;
  if (start < 0) return undefined;
  const xwidget = client.makeXwidget({ width: 240, height: 40, html: SLIDER_PAGE, title: 'Water' });
  buffer.makeOverlay(start, start + SLIDER.length, { display: { xwidget }, evaporate: true });
  return xwidget;
}

exports.activate = async (context) => {
  const display = await vscode.extensions.getExtension('emacs-display.emacs-display').activate();
  const client = display.createClient('Showcase');
  client.observeBuffers((buffer) => showSlider(client, buffer));
  const showPage = async () => {
    await client.withHelpWindow('*Try Messages*', (buffer) => fillPage(client, buffer));
  };
  context.subscriptions.push(client, vscode.commands.registerCommand('showcase.messages', showPage));
};
