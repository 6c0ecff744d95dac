// Shows Markdown and Org as they read. Marks and link targets are hidden until point reaches them.

import type {
  ActionContext,
  Disposable,
  FontLockRun,
  ImageSpec,
  LineInfo,
  OverlayProperties,
  PutOverlay,
  Span,
} from '../../api/types';
import { remember } from '../../engine/remember';
import { startOfNext } from '../lines';
import type { ModeContext } from '../mode';
import { ProseDocument } from '../prose/document';
import type { Code, ReadLine, Style, Token } from '../prose/format';
import { MARKDOWN_STYLE } from '../prose/markdown';
import { ORG_STYLE } from '../prose/org';
import { codeOf, facesUpTo } from './code';
import type { Options } from './declaration';
import { actionOf, fileOf } from './links';
import { Tables } from './tables';

const IMAGE: ImageSpec = { maxWidth: { em: 40 }, maxHeight: { em: 24 }, ascent: 'center' };
const QUOTE_BAR = '▎';
const BOXES: Readonly<Record<string, string>> = { ' ': '☐', '-': '⊟', x: '☑', X: '☑' };
/** A ground lies beneath the faces of markup and of headings. */
const GROUND = -2;

const blank = (width: number) => ({ space: { width } });

class Markup {
  private readonly style: Style;
  private readonly tables: Tables;

  constructor(
    private readonly context: ModeContext<Options>,
    private readonly document: ProseDocument,
  ) {
    this.style = document.isOrg ? ORG_STYLE : MARKDOWN_STYLE;
    this.tables = new Tables({
      face: this.style.table,
      maxWidth: context.options.tableWidth,
      widthOf: (line, span) => this.widthOf(line, span),
      stringWidth: (text) => context.client.stringWidth(text, context.buffer),
    });
  }

  paint(lines: readonly LineInfo[], put: PutOverlay): void {
    const { buffer } = this.context;
    const codeFaces = new Map<Code, Map<number, FontLockRun[]>>();
    this.document.scanNear(lines[0].start);
    // Going upwards, the first line that is met of a source block brings the faces of all the others.
    for (const line of lines.toReversed()) {
      const next = startOfNext(buffer, line) - line.start;
      const putInLine: PutOverlay = (start, end, properties) => put(line.start + start, line.start + end, properties);
      const margin = this.paintLevel(line, next, putInLine);
      const place = this.document.read(line);
      if (!place) continue;
      const read = place.lines[place.index];
      for (const token of read.tokens) {
        const { start, meaning } = token;
        const properties = this.propertiesOf(token, read, margin);
        // A ground that extends takes in the whole line, so that the lines of a block make one shape.
        const isWhole = meaning.kind === 'ground' && meaning.extends;
        const end = isWhole ? next : token.end;
        if (properties && start < end) putInLine(isWhole ? 0 : start, end, properties);
      }
      this.tables.paint(place, margin, putInLine);
      const code = codeOf(read);
      const runs = code && remember(codeFaces, code, () => facesUpTo(buffer, place, code)).get(place.index);
      for (const { start, end, faces } of runs ?? []) putInLine(start, end, { face: faces });
    }
  }

  /** Whether an option for Org is on. A word of the file's `#+STARTUP:` wins over the setting. */
  private isOn(option: 'indent' | 'hideLeadingStars' | 'prettyEntities', on: string, off: string): boolean {
    if (!this.document.isOrg) return false;
    const word = this.document.startup([on, off]);
    return word ? word === on : this.context.options[option];
  }

  /** Hides a heading's leading stars and indents a line by its level, if options say so. Returns the indentation. */
  private paintLevel(line: LineInfo, length: number, put: PutOverlay): number {
    const indents = this.isOn('indent', 'indent', 'noindent');
    if (!indents && !this.isOn('hideLeadingStars', 'hidestars', 'showstars')) return 0;
    const level = this.document.headingAt(line)?.level;
    if (level !== undefined && level > 1) put(0, level - 1, { face: 'org-hide', priority: 1 });
    if (!indents || !this.document.knows(line)) return 0;
    const text = 2 * this.document.levelAt(line);
    const margin = level === undefined ? text : level - 1;
    if (text > 0 && length > 0)
      put(0, length, { ...(margin > 0 && { linePrefix: blank(margin) }), wrapPrefix: blank(text), priority: GROUND });
    return margin;
  }

  /** What shows in place of a token until point reaches it. Undefined if it shows as written. */
  private shownFor({ start, meaning }: Token, { text }: ReadLine): string | undefined {
    switch (meaning.kind) {
      case 'entity':
        return this.isOn('prettyEntities', 'entitiespretty', 'entitiesplain') ? (meaning.shown ?? '') : undefined;
      case 'mark':
        return meaning.shown ?? '';
      case 'image':
        return '';
      case 'bullet':
        return this.context.options.bullet || undefined;
      case 'quote':
        return QUOTE_BAR;
      case 'box':
        return BOXES[text[start + 1]];
      default:
        return undefined;
    }
  }

  private shownText(line: ReadLine, { start, end }: Span): string {
    let [text, reached] = ['', start];
    const inside = line.tokens.filter((token) => token.start >= start && token.end <= end);
    for (const token of inside.sort((a, b) => a.start - b.start)) {
      const shown = token.start < reached ? undefined : this.shownFor(token, line);
      if (shown === undefined) continue;
      text += line.text.slice(reached, token.start) + shown;
      reached = token.end;
    }
    return text + line.text.slice(reached, end);
  }

  private widthOf(line: ReadLine, span: Span): number {
    return this.context.client.stringWidth(this.shownText(line, span), this.context.buffer);
  }

  private propertiesOf(token: Token, line: ReadLine, margin: number): OverlayProperties | undefined {
    const { meaning } = token;
    const { reveal, images } = this.context.options;
    const shown = this.shownFor(token, line);
    // Text that is `invisible` would take the strings at its start with it, such as the padding of a cell.
    const hidden = { face: this.style.mark, display: '', reveal };
    const replaced = shown !== undefined && { display: shown, reveal };
    switch (meaning.kind) {
      case 'face':
        return { face: meaning.face };
      case 'ground':
        return { face: meaning.face, priority: GROUND };
      case 'group':
        // This overlay hides nothing. When point opens it, the marks inside open with it.
        return { reveal };
      case 'mark':
      case 'entity':
        return shown === '' ? hidden : replaced || undefined;
      case 'script':
        return this.isOn('prettyEntities', 'entitiespretty', 'entitiesplain')
          ? { display: { raise: meaning.raise, height: 0.8 }, reveal }
          : undefined;
      case 'image': {
        // How wide a picture is depends on the terminal, so one in a table would push its row out of line.
        const isInTable = line.tokens.some((each) => each.meaning.kind === 'row');
        const file = images && !isInTable ? fileOf(meaning.target) : undefined;
        if (file === undefined) return hidden;
        return { ...hidden, beforeString: [{ text: ' ', display: { image: { ...IMAGE, file } } }, ' '] };
      }
      case 'link': {
        const { face, target } = meaning;
        return {
          face,
          category: 'button',
          action: actionOf(target, this.document, this.tellMissing),
          helpEcho: target,
        };
      }
      case 'bullet':
        return { face: this.style.bullet, ...replaced };
      case 'quote':
        return { face: meaning.face, ...replaced };
      case 'box':
        return {
          face: this.style.box,
          ...replaced,
          category: 'button',
          followLink: 'always',
          action: this.tick,
          mouseAction: this.tickByMouse,
        };
      case 'hang':
        return { wrapPrefix: this.hangingPrefix(line, token.start, margin) };
      default:
        return undefined;
    }
  }

  /** A blank as wide as what stands before a line's text, in which the bars of its quotations go on. */
  private hangingPrefix(line: ReadLine, text: number, margin: number): OverlayProperties['wrapPrefix'] {
    let prefix = ' '.repeat(margin);
    let face = 'default';
    for (const { start, meaning } of line.tokens) {
      if (meaning.kind !== 'quote') continue;
      prefix = prefix.padEnd(this.widthOf(line, { start: 0, end: start })) + QUOTE_BAR;
      face = meaning.face;
    }
    return { text: prefix.padEnd(margin + this.widthOf(line, { start: 0, end: text })), face };
  }

  private readonly tellMissing = (target: string): void =>
    this.context.client.message(`Nothing in this file is named ${target}`);

  /** A click has put the cursor on the box, where it would reveal the brackets, so it goes on to the task's text. */
  private readonly tickByMouse = (event: ActionContext): Promise<void> => {
    const { buffer, button, position, window } = event;
    window?.gotoChar(Math.min((button?.end ?? position) + 1, buffer.lineAt(position).end));
    return this.tick(event);
  };

  private readonly tick = async ({ buffer, button, position }: ActionContext): Promise<void> => {
    const { tick } = await import('./tick');
    if (!(await tick(buffer, button?.start ?? position, this.style.tick)))
      this.context.client.message('The box is not ticked, because this file cannot be changed');
  };
}

export default function markup(context: ModeContext<Options>): Disposable {
  const document = ProseDocument.of(context.shared);
  const painter = new Markup(context, document);
  const painting = context.buffer.addLinePainter((lines, put) => painter.paint(lines, put), { conceals: true });
  return document.addReader({ redraw: (span) => painting.flush(span) });
}
