;; Reads texts and faces as a line of JSON, and prints where Org hides each text and gives it those faces.  -*- lexical-binding: t -*-

(require 'org)
(setq org-hide-emphasis-markers t)

(defun stretches-where (test)
  "The stretches for whose starts TEST holds, in UTF-16 units from 0."
  (let ((position (point-min)) (offset 0) found)
    (while (< position (point-max))
      (let* ((next (next-property-change position nil (point-max)))
             (bytes (encode-coding-string (buffer-substring-no-properties position next) 'utf-16le))
             (end (+ offset (/ (length bytes) 2))))
        (when (funcall test position) (push (vector offset end) found))
        (setq position next offset end)))
    (vconcat (nreverse found))))

(defun answer (text faces)
  (with-temp-buffer
    (insert text)
    (let ((org-inhibit-startup t)) (org-mode))
    (font-lock-ensure)
    (cons (cons 'invisible (stretches-where #'invisible-p))
          (mapcar (lambda (face)
                    (cons face (stretches-where
                                (lambda (at) (memq face (flatten-tree (get-text-property at 'face)))))))
                  faces))))

(let* ((request (json-parse-string (read-from-minibuffer "")))
       (faces (mapcar #'intern (gethash "faces" request))))
  (princ (json-serialize (vconcat (mapcar (lambda (text) (answer text faces)) (gethash "texts" request))))))
