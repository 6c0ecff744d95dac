// A full window of faces, hidden text and strings, drawn from nothing by the text terminal and by Emacs.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createHeadlessDisplay } from '../../../src/api/headless';
import { runInTmux } from '../../conformance/tmux.mjs';
import { seeded } from '../../seeded';
import { median, race } from '../figures';

const [WIDTH, HEIGHT] = [80, 50];
const WORDS = 'the fox line text point window buffer overlay redisplay if (x) {y} 42 foo_bar end.'.split(' ');
const COLORS = ['#cc3333', '#33cc33', '#3366ff', '#cccc33', '#cc33cc'];

/** Every third word has a face. One in ten has an overlay, by turns hidden, replaced, coloured and with a string. */
function makeScene() {
  const random = seeded(4);
  const line = () =>
    Array.from({ length: 20 }, () => WORDS[random(WORDS.length)])
      .join(' ')
      .slice(0, WIDTH - 6);
  const text = Array.from({ length: HEIGHT + 10 }, line).join('\n');
  const overlays = [
    { invisible: true },
    { display: 'λ' },
    { face: { background: '#333333' } },
    { afterString: { text: '!', face: 'f0' } },
  ];
  const steps = [...text.matchAll(/\S+/g)].flatMap(({ index: start, 0: word }, id) => [
    ...(id % 3 === 0
      ? [{ op: 'addTextProperties', start, end: start + word.length, props: { face: `f${random(COLORS.length)}` } }]
      : []),
    ...(id % 10 === 0
      ? [{ op: 'makeOverlay', id, start, end: start + word.length, props: overlays[(id / 10) % overlays.length] }]
      : []),
  ]);
  return {
    text,
    width: WIDTH,
    height: HEIGHT,
    faces: Object.fromEntries(COLORS.map((foreground, index) => [`f${index}`, { foreground }])),
    steps,
  };
}

const lisp = (input, output) => `(run-at-time 0.2 nil (lambda () (unwind-protect
  (let ((scene (with-temp-buffer (insert-file-contents "${input}") (json-parse-buffer :null-object nil :false-object nil)))
        (scene-overlays (make-hash-table)) (gc-cons-threshold most-positive-fixnum))
    (menu-bar-mode -1)
    (setq-default mode-line-format nil)
    (switch-to-buffer "scene")
    (maphash #'scene-define-face (gethash "faces" scene))
    (insert (gethash "text" scene))
    (goto-char 1)
    (mapc #'scene-step (gethash "steps" scene))
    (write-region (json-serialize (vconcat (cl-loop repeat 200 collect (car (benchmark-run 1 (scene-redisplay)))))) nil "${output}"))
  (kill-emacs 0))))`;

/** The median microseconds of a redraw in `emacs -nw`. */
function emacsTime(scene) {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  const [input, output, program] = ['in.json', 'out.json', 'time.el'].map((name) => join(folder, name));
  try {
    writeFileSync(input, JSON.stringify(scene));
    writeFileSync(program, lisp(input, output));
    const emacs = ['emacs', '-Q', '-l', join(process.cwd(), 'test/conformance/play.el'), '-l', program];
    runInTmux(emacs, { folder, width: WIDTH, height: HEIGHT, timeout: 120_000 });
    return median(JSON.parse(readFileSync(output, 'utf8'))) * 1e6;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function measure() {
  if (spawnSync('emacs', ['--version']).error || spawnSync('tmux', ['-V']).error) {
    console.error('Skipped the comparison with Emacs, which needs emacs and tmux.');
    return [];
  }
  const scene = makeScene();
  const client = createHeadlessDisplay().createClient('bench');
  for (const [name, spec] of Object.entries(scene.faces)) client.defineFace(name, spec);
  const buffer = client.createBuffer(scene.text);
  for (const { op, start, end, props } of scene.steps) buffer[op](start, end, props);
  const window = buffer.openTextWindow({ width: WIDTH, height: HEIGHT });
  const redraw = () => (client.redrawDisplay(), window.screen());
  const turns = Array.from({ length: 7 }, () => [...race([redraw], { batch: 10, warmUp: 20 }), emacsTime(scene)]);
  const [ours, theirs] = [0, 1].map((side) => median(turns.map((turn) => turn[side])));
  return [
    {
      measure: `A full ${WIDTH}×${HEIGHT} window on the text terminal`,
      against: 'Emacs redrawing the same scene',
      ours: ours / 1000,
      theirs: theirs / 1000,
      unit: 'ms',
      target: 1,
    },
  ];
}
