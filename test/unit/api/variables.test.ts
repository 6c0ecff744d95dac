import assert from 'node:assert/strict';
import { createHeadlessDisplay } from '../../../src/api/headless';

describe('variables that several clients share', () => {
  let display, buffer, other, problems;
  beforeEach(() => {
    display = createHeadlessDisplay();
    buffer = display.createClient('test').createBuffer('a');
    other = display.createClient('other');
    problems = [];
    display.onProblem(({ message }) => problems.push(message));
  });
  afterEach(() => display.dispose());

  it('tell a window of each change of the value in force, at any level', () => {
    const window = buffer.openTextWindow();
    const heard = [];
    window.onDidChangeVariables((names) => heard.push(`${names} ${window.getVariable('tabWidth')}`));
    other.setDefaultVariables({ tabWidth: 2 });
    other.bufferOf(buffer).setVariables({ tabWidth: 3 });
    other.setDefaultVariables({ tabWidth: 5 });
    window.setVariables({ tabWidth: 4 });
    assert.deepEqual(heard, ['tabWidth 2', 'tabWidth 3', 'tabWidth 4']);
  });

  it('keep an amendment over what is set later, until it is disposed', () => {
    const doubled = buffer.amendVariable('tabWidth', (width) => width * 2);
    other.bufferOf(buffer).setVariables({ tabWidth: 3 });
    assert.equal(buffer.getVariable('tabWidth'), 6);
    doubled.dispose();
    assert.equal(buffer.getVariable('tabWidth'), 3);
  });

  it('refuse to amend an unknown variable, and switch off an amendment that gives a bad value', () => {
    assert.throws(() => buffer.amendVariable('tabWdith', Number), /Did you mean "tabWidth"/);
    buffer.amendVariable('tabWidth', () => 'wide');
    assert.equal(buffer.getVariable('tabWidth'), 8);
    assert.match(problems.join(), /^Its amendment of tabWidth failed and is switched off: tabWidth: Expected a number/);
  });
});
