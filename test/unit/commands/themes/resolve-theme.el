;;; Prints as JSON the attributes that Emacs gives each face of the theme named by $THEME.
;;; Batch mode has no display, so there it poses as a true-colour one.

(require 'json)

(when noninteractive
  (fset 'window-system (lambda (&rest _) 'x))
  (fset 'display-graphic-p (lambda (&rest _) t))
  (fset 'display-color-cells (lambda (&rest _) 16777216))
  (fset 'display-supports-face-attributes-p (lambda (&rest _) t))
  (fset 'frame-set-background-mode #'ignore)
  (set-frame-parameter nil 'display-type 'color))

(defun resolved-color (face attribute)
  (let* ((color (face-attribute face attribute))
         (channels (and (stringp color) (tty-color-standard-values (tty-color-canonicalize color)))))
    (and channels (apply #'format "#%02x%02x%02x" (mapcar (lambda (channel) (/ channel 256)) channels)))))

(defun resolved-symbol (face attribute)
  (let ((value (face-attribute face attribute)))
    (and (not (eq value 'unspecified)) (format "%s" value))))

(let ((theme (intern (getenv "THEME"))) faces)
  (load-theme theme t t)
  (dolist (setting (get theme 'theme-settings))
    (when (eq (car setting) 'theme-face)
      (push (nth 1 setting) faces)
      (make-empty-face (nth 1 setting))))
  (enable-theme theme)
  (with-temp-file (getenv "OUTPUT")
    (insert (json-encode
             `((background . ,(frame-parameter nil 'background-mode))
               (faces . ,(mapcar (lambda (face)
                                   `(,face (foreground . ,(resolved-color face :foreground))
                                           (background . ,(resolved-color face :background))
                                           (weight . ,(resolved-symbol face :weight))
                                           (slant . ,(resolved-symbol face :slant))))
                                 (delete-dups faces))))))))

(kill-emacs 0)
