/* Writes a finished scene. A failed write shows in ferror(file). */
#ifndef ATCERT_PICTURE_FILE_FILE_H
#define ATCERT_PICTURE_FILE_FILE_H

#include "present/picture/scene.h"

#include <stdio.h>

/* The scene must have one page. */
void write_svg(FILE *file, const scene_t *scene);

/* A file that LaTeX can compile alone, or \input into a document that has loaded TikZ. */
void write_tikz(FILE *file, const scene_t *scene);

/* Whether some page of that file may need more memory than pdfLaTeX has. */
bool tikz_is_too_large(const scene_t *scene);

void write_ipe(FILE *file, const scene_t *scene);
void write_pdf(FILE *file, const scene_t *scene);

#endif
