#pragma once

#include "ui/text/text.h"

namespace parsewalk::ui {

/// One line of text as LaTeX, in the macros that latexPreamble() defines.
QString latexText(const Text &text);
/// About how wide TeX sets it, in ems; rather too wide than too narrow.
qreal latexWidth(const Text &text);
/// The packages, colours and macros that this body needs. Only a body beyond ASCII needs XeLaTeX.
QString latexPreamble(const QString &body);

} // namespace parsewalk::ui
