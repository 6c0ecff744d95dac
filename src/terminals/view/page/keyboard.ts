import { builtInKeymap } from '../keys/built-in';
import { meaningOf } from '../keys/keymap';
import { CANCEL, COPY, CUT, PASTE } from '../keys/names';
import { keyOf, spellingsOf } from '../keys/spellings';
import type { Command } from '../protocol';
import { type Box, create, IS_MAC, place, PLATFORM } from './dom';
import type { EchoArea } from './echo-area';
import type { Screen, View } from './view';

/** The first key of VS Code's own chords. */
const CHORD = IS_MAC ? 'cmd+k' : 'ctrl+k';
/** The keys that are looked up in keymaps even if the last matrix had no binding for them. */
const OFTEN_BOUND = new Set(['tab', 'shift+tab', 'enter']);
/** Keys can come before the host has said what the person has bound. */
const FIRST_KEYMAP = builtInKeymap(document.body.dataset.keymap, PLATFORM);
const TYPES = /^(?:shift\+)?(?:.|space)$/u;
const MODIFIER_KEYS = new Set(['Control', 'Shift', 'Alt', 'AltGraph', 'Meta', 'CapsLock']);

/** The cursor's line as it is shown, and the cursor's index in that. */
function spokenLine({
  sheet,
  content: {
    selection: { head },
  },
}: Screen): { text: string; index: number } {
  const placed = sheet.cursorAt(head)?.placed;
  let [text, index] = ['', 0];
  if (!placed) return { text, index };
  const offset = head - placed.lineStart;
  for (const element of placed.line.elements) {
    const own = element.kind === 'text' ? element.text : element.kind === 'tab' || element.kind === 'space' ? ' ' : '';
    if (element.end <= offset) index = text.length + own.length;
    else if (element.origin === 'buffer' && element.start < offset)
      index = text.length + Math.min(offset - element.start, own.length);
    text += own;
  }
  return { text, index };
}

export interface KeyboardNeeds {
  readonly echoArea: EchoArea;
  repaint(): void;
  /** Runs a command that must act before the next key, such as one that moves the focus. It says whether this is one. */
  runInPage(name: string): boolean;
}

/**
 * An unseen text area at the cursor takes the keys, so that input methods and dead keys work as anywhere else. It holds
 * the current line for screen readers. Keys that the view does not use go on to VS Code.
 */
export class Keyboard {
  private readonly input: HTMLTextAreaElement;

  private isComposing = false;
  /** The chord that has begun. VS Code has seen a shared one too, and waits for its next key. */
  private prefix: { readonly chord: string; readonly isShared: boolean } | undefined;

  constructor(
    parent: HTMLElement,
    private readonly view: View,
    private readonly needs: KeyboardNeeds,
  ) {
    const input = (this.input = Object.assign(create('textarea', 'input', parent), {
      wrap: 'off',
      spellcheck: false,
      autocapitalize: 'off',
      ariaLabel: 'Emacs View',
    }));
    input.addEventListener('keydown', (event) => this.keyDown(event));
    // VS Code does not see the keys that we take with Alt, so it would take Alt for pressed alone and focus its menu bar.
    for (const kind of ['keydown', 'keyup'] as const)
      document.addEventListener(kind, (event) => event.key === 'Alt' && event.stopPropagation());
    input.addEventListener('beforeinput', (event) => this.beforeInput(event));
    input.addEventListener('compositionstart', () => this.startComposing());
    input.addEventListener('compositionupdate', ({ data }) => view.compose(data));
    input.addEventListener('compositionend', ({ data }) => this.endComposing(data));
    input.addEventListener('paste', (event) => this.paste(event));
    input.addEventListener('blur', () => this.setPrefix(undefined));
    for (const [kind, name] of Object.entries({ copy: COPY, cut: CUT })) {
      input.addEventListener(kind, (event) => {
        event.preventDefault();
        view.run({ kind: 'named', name });
      });
    }
  }

  get hasFocus(): boolean {
    return document.hasFocus() && document.activeElement === this.input;
  }

  /** Also commits what is being composed, which would otherwise move with the cursor. */
  focus(): void {
    if (this.isComposing) this.input.blur();
    this.input.focus({ preventScroll: true });
  }

  paint(screen: Screen, caret: Box): void {
    const { input } = this;
    if (this.isComposing) return;
    place(input, { x: caret.x, y: caret.y, height: caret.height });
    const { text, index } = spokenLine(screen);
    input.ariaReadOnly = String(screen.setup.isReadOnly);
    if (input.value !== text) input.value = text;
    if (input.selectionStart !== index || input.selectionEnd !== index) input.setSelectionRange(index, index);
  }

  private keyDown(event: KeyboardEvent): void {
    if (event.isComposing || event.key === 'Process' || MODIFIER_KEYS.has(event.key)) return;
    const { prefix, view, needs } = this;
    const spellings = spellingsOf(event, IS_MAC);
    const { bindings } = view.screen?.setup.keymap ?? FIRST_KEYMAP;
    const meaning = meaningOf(bindings, prefix?.chord ?? '', spellings);
    const take = (isShared = false): void => {
      event.preventDefault();
      if (!isShared) event.stopPropagation();
    };
    const opensChord = !prefix && spellings[0] === CHORD && meaning?.kind === 'free';
    this.setPrefix(meaning?.kind === 'prefix' ? meaning : opensChord ? { chord: CHORD, isShared: true } : undefined);
    const binding = meaning?.kind === 'command' ? meaning.binding : undefined;
    if (this.prefix ?? (binding && needs.runInPage(binding.name))) {
      take((this.prefix ?? prefix)?.isShared);
      return;
    }

    const own: Command | undefined = binding && { kind: 'named', ...binding };
    const step = prefix ? own : this.stepFor(keyOf(event), event.key, own);
    if (prefix && !step && !prefix.isShared) needs.echoArea.message = `${prefix.chord} ${spellings[0]} is undefined`;
    // With nothing to cancel here, Escape also does what it does in the workbench, such as closing a notification.
    if (prefix || step) take(prefix?.isShared ?? (event.key === 'Escape' && binding?.name === CANCEL && this.isIdle));
    if (step) this.run(step);
    // The browser pastes at once, where VS Code would take a detour. On macOS the menu has to do it.
    else if (!meaning && spellings[0] === 'ctrl+v' && !IS_MAC) event.stopPropagation();
  }

  private get isIdle(): boolean {
    const { screen, outbox } = this.view;
    if (!screen || outbox.pending.length > 0) return false;
    const { selection, otherSelections, takesTyping } = screen.matrix;
    return selection.anchor === selection.head && otherSelections.length === 0 && !takesTyping;
  }

  private setPrefix(prefix: Keyboard['prefix']): void {
    const { echoArea } = this.needs;
    if (prefix ?? this.prefix ?? echoArea.message) this.needs.repaint();
    this.prefix = prefix;
    // VS Code shows a shared prefix in its status bar.
    echoArea.prefix = prefix?.isShared === false ? prefix.chord : '';
    echoArea.message = '';
  }

  /** Point may move before a key takes effect, so it is the host that decides between a keymap and the usual command. */
  private stepFor(key: string, character: string, own: Command | undefined): Command | undefined {
    const isBound = this.view.screen?.matrix.boundKeys.includes(key) ?? false;
    if (!isBound && !OFTEN_BOUND.has(key)) return own;
    const usual = own ?? (TYPES.test(key) ? { kind: 'insert', text: character, isTyped: true } : undefined);
    return { kind: 'key', key, usual, isBound };
  }

  private beforeInput(event: InputEvent): void {
    if (event.isComposing || this.isComposing) return;
    event.preventDefault();
    if (event.inputType === 'insertText' && event.data) this.type(event.data);
    // On-screen keyboards send these with no key of a name.
    else if (event.inputType === 'insertLineBreak') this.view.run({ kind: 'named', name: 'newline' });
    else if (event.inputType === 'deleteContentBackward') this.view.run({ kind: 'named', name: 'deleteLeft' });
  }

  private type(text: string): void {
    this.run({ kind: 'insert', text, isTyped: true });
  }

  /** A key that follows a command of VS Code may be meant for what that opens. It counts only if the focus stays here. */
  private run(command: Command): void {
    const { outbox, screen } = this.view;
    const mayLeave = outbox.holds(...(screen?.setup.foreignCommands ?? []));
    this.view.run(mayLeave ? () => (document.hasFocus() ? command : undefined) : command);
  }

  private startComposing(): void {
    const selection = this.view.screen?.content.selection;
    this.isComposing = true;
    // A command that is still on its way may be making a selection.
    if (selection?.anchor !== selection?.head || this.view.outbox.pending.length > 0) this.type('');
  }

  private endComposing(text: string): void {
    this.isComposing = false;
    this.view.compose('');
    if (text !== '') this.type(text);
  }

  private paste(event: ClipboardEvent): void {
    event.preventDefault();
    const text = event.clipboardData?.getData('text/plain');
    // VS Code's editor notes beside the text how it was copied.
    const isWholeLine = event.clipboardData?.getData('vscode-editor-data').includes('"isFromEmptySelection":true');
    // The clipboard does not have a copy that is still on its way.
    if (this.view.outbox.holds(COPY, CUT)) this.view.run({ kind: 'named', name: PASTE });
    else if (text) this.run({ kind: 'insert', text, isTyped: false, isWholeLine });
  }
}
