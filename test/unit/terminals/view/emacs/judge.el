;;; judge.el --- Says what keys do to a text  -*- lexical-binding: t -*-

;; It reads a JSON list of scripts from the file that SCRIPTS names, and writes to ANSWERS the text, point, the mark
;; and whether the region is active, as `execute-kbd-macro' leaves them.

(setq blink-matching-paren nil)
(put 'upcase-region 'disabled nil)
(put 'downcase-region 'disabled nil)

(define-derived-mode judge-code-mode prog-mode "Code"
  "A language with the strings and comments of JavaScript, and no rules of indentation."
  (dolist (entry '((?/ . ". 124b") (?* . ". 23") (?\n . "> b") (?' . "\"") (?$ . "_")))
    (modify-syntax-entry (car entry) (cdr entry)))
  (dolist (char (string-to-list "+-=<>&|%"))
    (modify-syntax-entry char "."))
  (setq-local comment-start "// " comment-end "" comment-start-skip "\\(?://+\\|/\\*+\\)\\s *")
  (setq-local parse-sexp-ignore-comments t indent-line-function (lambda () 'noindent)))

(defvar judge-keys nil "The keys of the script that is running.")
(defvar judge-macro-start nil "Where in the keys the definition of a macro has started.")
(defvar judge-command-start 0 "Where in the keys the current command has started.")

(defun judge-typed-p ()
  "Whether the current key stands for one that a person types, and is not from a macro of theirs."
  (eq executing-kbd-macro judge-keys))

;; Emacs records no keys while it runs a macro, so a definition is cut out of the script.
(defun judge-end-macro ()
  (when (and judge-macro-start (< judge-macro-start judge-command-start))
    (setq last-kbd-macro (substring judge-keys judge-macro-start judge-command-start)))
  (setq judge-macro-start nil))
(keymap-global-set "C-x (" (lambda () (interactive) (setq judge-macro-start executing-kbd-macro-index)))
(keymap-global-set "C-x )" (lambda () (interactive) (judge-end-macro)))
(add-hook 'post-command-hook
          (lambda ()
            (when (and (judge-typed-p) (not prefix-arg) (not (minibufferp)))
              (setq judge-command-start executing-kbd-macro-index))))

;; An error or a bell would end the script, where a person types on.
(advice-add 'ding :around (lambda (_ &optional goes-on) (unless (or goes-on (judge-typed-p)) (user-error "Bell"))))
(advice-add 'command-execute :around
            (lambda (execute &rest arguments)
              (if (not (judge-typed-p))
                  (apply execute arguments)
                (condition-case nil
                    (apply execute arguments)
                  ((error quit) (judge-end-macro))))))

(defun judge-answer (script)
  (let-alist script
    (switch-to-buffer (generate-new-buffer "script"))
    (if (equal .languageId "plaintext") (text-mode) (judge-code-mode))
    (insert .text)
    (goto-char (1+ .point))
    (setq fill-column .fillColumn tab-width 4 truncate-lines t indent-tabs-mode .usesTabs)
    (setq kill-ring nil kill-ring-yank-pointer nil killed-rectangle nil search-ring nil regexp-search-ring nil
          query-replace-defaults nil query-replace-history nil last-kbd-macro nil judge-macro-start nil
          this-command nil last-command nil prefix-arg nil overriding-terminal-local-map nil unread-command-events nil)
    (setq judge-keys (vconcat (kbd .keys)))
    (execute-kbd-macro judge-keys)
    (prog1 (vector (buffer-substring-no-properties (point-min) (point-max)) (1- (point))
                   (and (mark t) (1- (mark t))) (if mark-active t :false))
      (when isearch-mode (isearch-done))
      (deactivate-mark)
      (kill-buffer))))

(defun judge-all ()
  (let ((scripts (with-temp-buffer
                   (insert-file-contents (getenv "SCRIPTS"))
                   (json-parse-buffer :object-type 'alist :array-type 'list :false-object nil)))
        (coding-system-for-write 'utf-8-unix)
        (inhibit-message t))
    (write-region (json-serialize (vconcat (mapcar #'judge-answer scripts)) :null-object nil) nil (getenv "ANSWERS"))))

;; In batch mode Emacs moves between lines in another way, so it starts a second Emacs on a terminal.
(if noninteractive
    (let* ((process-environment (cons "TERM=vt100" process-environment))
           (emacs (make-process :name "emacs" :connection-type 'pty :filter #'ignore
                                :command (list (expand-file-name invocation-name invocation-directory)
                                               "-Q" "-nw" "-l" load-file-name))))
      (while (process-live-p emacs) (accept-process-output emacs 0.1)))
  (unwind-protect (judge-all) (kill-emacs)))
