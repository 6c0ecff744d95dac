// The Lisp that is sent to the user's Emacs. Each program is a function whose value
// is a list of plain data, which `emacs-answers.ts` reads.

/**
 * Gives the folders in which people keep libraries and themes, with the one to search first at the front. Of two versions
 * of a package, the later comes first.
 */
const LIBRARY_FOLDERS = `
(lambda ()
  (let ((inside (lambda (root patterns)
                  (when (and root (file-directory-p root))
                    (let ((default-directory (file-name-as-directory (expand-file-name root))))
                      (mapcan (lambda (pattern)
                                (nreverse (sort (seq-filter #'file-directory-p (file-expand-wildcards pattern t))
                                                #'string-version-lessp)))
                              patterns)))))
        (config (or (getenv "XDG_CONFIG_HOME") "~/.config"))
        (data (or (getenv "XDG_DATA_HOME") "~/.local/share")))
    (delete-dups
     (append
      (mapcan (lambda (root)
                (funcall inside root '("themes" "themes/*" "lisp" "site-lisp" "site-lisp/*"
                                       "elpa/*" "elpa/*/develop/*" "straight/build*/*" "elpaca/builds/*"
                                       ".local/straight/build*/*" ".local/elpa/*")))
              (list (getenv "DOOMDIR") (expand-file-name "doom" config) "~/.doom.d"
                    (getenv "EMACSDIR") user-emacs-directory "~/.emacs.d" (expand-file-name "emacs" config)
                    (getenv "DOOMLOCALDIR") (expand-file-name "doom" data)))
      (seq-filter (lambda (folder) (and folder (string-match-p "site-lisp" folder))) load-path)))))`;

/** Gives the folders that may hold themes: those of the libraries, their `themes` folders, and Emacs's own. */
const THEME_FOLDERS = `
(lambda (libraries)
  (seq-filter #'file-accessible-directory-p
              (append (list custom-theme-directory)
                      (mapcan (lambda (folder) (list folder (expand-file-name "themes" folder))) libraries)
                      (seq-filter #'stringp custom-theme-load-path)
                      (list (expand-file-name "themes" data-directory)))))`;

/** Gives `(NAME FILE)` for each theme. It runs the code of no theme or package. */
export const LIST_THEMES = `
(lambda ()
  (require 'seq)
  (require 'subr-x)
  (mapcan (lambda (folder)
            (mapcar (lambda (file) (list (string-remove-suffix "-theme.el" (file-name-nondirectory file)) file))
                    (directory-files folder t "^[^.].*-theme[.]el$")))
          (funcall ${THEME_FOLDERS} (funcall ${LIBRARY_FOLDERS}))))`;

const ATTRIBUTES = `'(:family :width :height :weight :slant :foreground :distant-foreground :background :underline
  :overline :strike-through :box :inverse-video :extend :inherit)`;

/** Gives a spec of the attributes that a face has on a frame, or with `t` for a frame, on all new frames. */
const SPEC_ON_FRAME = `
(lambda (face frame)
  (list (cons t (mapcan (lambda (attribute)
                          (let ((value (ignore-errors (face-attribute face attribute frame))))
                            (unless (memq value '(unspecified :ignore-defface)) (list attribute value))))
                        ${ATTRIBUTES}))))`;

/**
 * Gives `(FACE THEMED SPEC...)` for each face, with the specs in the order that Emacs would apply them to a new frame.
 * The display clauses are left for us to choose from, since this Emacs has no graphic display to test them against.
 */
const FACE_SPECS = `
(lambda ()
  (let (faces)
    (mapatoms
     (lambda (face)
       (let ((themed (reverse (mapcar #'cadr (get face 'theme-face)))))
         (when (and (or themed (facep face)) (not (get face 'face-alias)))
           (push (append (list face (and themed t))
                         (or themed (list (face-default-spec face)))
                         (list (get face 'face-override-spec))
                         (and (facep face) (list (funcall ${SPEC_ON_FRAME} face t))))
                 faces)))))
    faces))`;

/**
 * Loads the theme in a file, and gives the faces as `FACE_SPECS` does. The last place to search for a library is the
 * user's folders beside the theme's own, where a second clone would be. Batch mode has no display, so the functions by
 * which themes ask about one, or mix colours for it, are told to assume true colour. All of a theme's entries for
 * `default` count, since on a frame that face keeps whatever a later entry leaves out.
 */
export const LOAD_THEME = `
(lambda (file)
  (require 'seq)
  (let* ((folder (file-name-directory file))
         (project (replace-regexp-in-string "/themes/$" "/" folder))
         (own (list folder project))
         (libraries (append own (funcall ${LIBRARY_FOLDERS})))
         (neighbours (seq-filter (lambda (each) (and (file-directory-p each) (file-ownership-preserved-p each)))
                                 (ignore-errors (directory-files (expand-file-name ".." project) t "^[^.]"))))
         (named (intern (replace-regexp-in-string "-theme[.]el$" "" (file-name-nondirectory file))))
         (known custom-known-themes))
    (package-initialize)
    (setq load-path (append libraries load-path neighbours)
          custom-theme-load-path (append own (funcall ${THEME_FOLDERS} libraries))
          custom-safe-themes t
          window-system 'x)
    (fset 'display-graphic-p (lambda (&rest _) t))
    (fset 'display-color-cells (lambda (&rest _) 16777216))
    (fset 'color-values (lambda (color &rest _) (tty-color-standard-values (tty-color-canonicalize color))))
    (fset 'frame-set-background-mode #'ignore)
    (modify-frame-parameters nil '((display-type . color) (background-mode . light)))
    (dolist (face (face-list)) (face-spec-recalc face (selected-frame)))
    (set-face-attribute 'default (selected-frame) :foreground "black" :background "white")
    (let ((custom--inhibit-theme-enable t)) (load file nil t t))
    (when (eq known custom-known-themes) (error "The file defines no theme"))
    (let ((theme (if (memq named custom-known-themes) named (car custom-known-themes))))
      (put theme 'theme-settings (seq-filter (lambda (setting) (eq (car setting) 'theme-face)) (get theme 'theme-settings)))
      (fset 'custom-theme-recalc-face #'ignore)
      (enable-theme theme)
      (dolist (setting (reverse (get theme 'theme-settings)))
        (when (eq (cadr setting) 'default) (put 'default 'theme-face (append (get 'default 'theme-face) (list (cddr setting)))))))
    (funcall ${FACE_SPECS})))`;

/** Gives the faces of a running Emacs as they are on a graphic frame, or as they would be if it has none. It changes nothing there. */
export const RUNNING_FACES = `
(lambda ()
  (require 'seq)
  (let ((frame (seq-find (lambda (frame) (and (display-graphic-p frame) (not (frame-parameter frame 'parent-frame))))
                         (cons (selected-frame) (frame-list)))))
    (if frame
        (mapcar (lambda (face) (list face t (funcall ${SPEC_ON_FRAME} face frame)))
                (seq-remove (lambda (face) (get face 'face-alias)) (face-list)))
      (mapcar (lambda (entry) (cons (car entry) (cons t (cddr entry)))) (funcall ${FACE_SPECS})))))`;

/** Escapes all but plain ASCII, so that neither the locale nor the command line can change a path. */
function lispString(text: string): string {
  const escape = (char: string): string => `\\U${(char.codePointAt(0) ?? 0).toString(16).padStart(8, '0')}`;
  return `"${text.replace(/[^\w ./:-]/gu, escape)}"`;
}

/**
 * The form that calls a program and writes its value to `answerFile`. A file is used because themes print to the
 * standard output, and `emacsclient` garbles long values. A failure is written as `(:library NAME)` or `(:error MESSAGE)`.
 */
export function callOf(program: string, args: readonly string[], answerFile: string): string {
  return `
(let ((answer (condition-case failure (funcall ${program} ${args.map(lispString).join(' ')})
                (error (if (equal (cadr failure) "Cannot open load file")
                           (list :library (car (last failure)))
                         (list :error (error-message-string failure))))))
      (coding-system-for-write 'utf-8-unix)
      (print-length nil) (print-level nil) (print-circle nil))
  (write-region (prin1-to-string answer) nil ${lispString(answerFile)} nil 'quiet)
  nil)`.replace(/\n\s*/g, ' ');
}
