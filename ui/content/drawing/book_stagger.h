#pragma once

#include "ui/content/drawing/drawing.h"

namespace parsewalk::ui {

/// The book layout of an automaton that is too tall for the room: some states of its tallest columns stand one column
/// further right, and their edges pass between the states that stay. Takes what layOutBook() takes.
Drawing staggeredBook(const Drawing &drawing, QSizeF room);

} // namespace parsewalk::ui
