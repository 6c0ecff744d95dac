;;; Writes as JSON the attributes that Emacs gives each face of the theme in the file $THEME.
;;; Batch mode has no display, so there it poses as a true-colour one.

(require 'json)

(when noninteractive
  (fset 'window-system (lambda (&rest _) 'x))
  (fset 'display-graphic-p (lambda (&rest _) t))
  (fset 'display-color-cells (lambda (&rest _) 16777216))
  (fset 'display-supports-face-attributes-p (lambda (&rest _) t))
  (fset 'color-values (lambda (color &rest _) (tty-color-standard-values (tty-color-canonicalize color))))
  (fset 'frame-set-background-mode #'ignore)
  (set-frame-parameter nil 'display-type 'color))

;; One bad value would stop Emacs halfway through enabling a theme.
(advice-add 'set-face-attribute :around
            (lambda (set face frame &rest attributes)
              (while attributes (ignore-errors (funcall set face frame (pop attributes) (pop attributes))))))

(defun resolved (face)
  (mapcar (lambda (attribute)
            (let* ((value (face-attribute face attribute))
                   (channels (and (stringp value) (color-values value))))
              (cons (substring (symbol-name attribute) 1)
                    (cond (channels (apply #'format "#%02x%02x%02x" (mapcar (lambda (channel) (/ channel 256)) channels)))
                          ((and value (symbolp value) (not (eq value 'unspecified))) (symbol-name value))))))
          '(:foreground :background :weight :slant)))

(defun resolve-theme (file)
  (let ((theme (intern (replace-regexp-in-string "-theme[.]el$" "" (file-name-nondirectory file)))) faces)
    (push (file-name-directory file) custom-theme-load-path)
    ;; A theme that is confirmed is loaded from its source. A compiled one may hold colours mixed with no display.
    (fset 'custom-theme-load-confirm (lambda (_) t))
    (load-theme theme nil t)
    (dolist (setting (get theme 'theme-settings))
      (when (and (eq (car setting) 'theme-face) (nth 3 setting))
        (push (or (get (nth 1 setting) 'face-alias) (nth 1 setting)) faces)
        (make-empty-face (car faces))))
    (enable-theme theme)
    `((background . ,(frame-parameter nil 'background-mode))
      (faces . ,(mapcar (lambda (face) (cons face (resolved face))) (delete-dups faces))))))

(let ((answer (condition-case failure (resolve-theme (getenv "THEME"))
                (error `((error . ,(error-message-string failure)))))))
  (with-temp-file (getenv "OUTPUT") (insert (json-encode answer))))

(kill-emacs 0)
