#pragma once

#include "ui/content/drawing/drawing.h"

namespace parsewalk::ui {

/// The book layout's first half: which box stands in which column, and how high.

inline constexpr qreal bookMargin = 6;
/// Between two states of a column.
inline constexpr qreal bookRowGap = 10;

struct BookColumn {
    /// From the top.
    std::vector<int> boxes;
    qreal width = 0;
    qreal height = 0;
    /// To its left, for the labelled arrows into its states.
    qreal approach = 0;
};

struct BookColumns {
    std::vector<BookColumn> columns;
    /// For each box: its column, and its height with its stubs.
    std::vector<int> columnOf;
    std::vector<qreal> heights;
    /// The width is a guess, since the trunks are not routed yet.
    QSizeF size;
};

std::vector<int> boxesByNumber(const Drawing &drawing);

inline qreal scaleToFit(QSizeF size, QSizeF room) {
    return std::min(room.width() / size.width(), room.height() / size.height());
}

/// One for each distance from the first state. It moves nothing.
BookColumns columnsOf(const Drawing &drawing);

/// Gives boxes and stubs their final sizes and heights, with every column's left side at x = 0. A few states go under
/// their parents if that suits the room much better.
BookColumns placeInColumns(Drawing &drawing, std::optional<QSizeF> room = {});

} // namespace parsewalk::ui
