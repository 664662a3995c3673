#pragma once

#include "ui/content/drawing/drawing.h"

namespace parsewalk::ui {

/// What a projector of 1024 × 768 shows in type that the back row can read.
inline constexpr QSizeF projectorRoom(880, 535);

/// The stub of a transition out of this box: `id → I₅`, or `id → 5` under a circle.
Stub stubOf(const Drawing &drawing, int box, const Text &symbol, StateId target);

/// Keeps the edges of the breadth-first tree, and gives every other edge a stub. Stubs that are there stay.
void stubCrossEdges(Drawing &drawing);

/// Places measured boxes and labels, after stubCrossEdges(): a column for each distance from the first state, and no
/// crossings. Where that suits the projector much better, a few states go under their parents instead, or one column
/// further right.
void layOutBook(Drawing &drawing);

} // namespace parsewalk::ui
