// How a SheetView sizes its rows and columns, from the cells that have come into view.

#include "ui/widgets/views/sheet_view.h"

#include <QScopedValueRollback>
#include <QScrollBar>

namespace parsewalk::ui {
namespace {

constexpr int fewColumns = 7;

/// The widest columns give way until all fit in `room`, but none below its floor. If even that is too wide, wrapping
/// gains little, and they keep their width up to `roomy`.
std::vector<int> squeezed(const std::vector<int> &natural, std::span<const int> floors, int room, int roomy) {
    const auto at = [&](int level) {
        std::vector<int> widths;
        for (int i = 0; i < count(natural); ++i) widths.push_back(std::min(natural[i], std::max(level, floors[i])));
        return widths;
    };
    for (int level = room; level >= 0; level -= 2)
        if (std::vector<int> widths = at(level); std::reduce(widths.begin(), widths.end()) <= room) return widths;
    return at(roomy);
}

Text longestSymbol(const Text &text) {
    Run longest;
    for (const Run &run : text.runs())
        if (run.symbol != none && run.text.size() > longest.text.size()) longest = run;
    return longest;
}

} // namespace

void SheetView::forgetSizes() {
    sizes_.clear();
    widths_.assign(model_.columnCount() + 1, 0);
    floors_.assign(model_.columnCount(), qRound(style_.em() * 5));
    const QScopedValueRollback guard(fitting_, true);
    const int line = qCeil(style_.lineHeight() + 2 * style_.cellPadding().height()) + 1;
    const bool grouped = sheet() && sheet()->hasGroups();
    rowHeader_->setDefaultSectionSize(line);
    columnHeader_->setDefaultSectionSize(qRound(style_.em() * 3));
    columnHeader_->setThickness(sheet() ? line * (grouped ? 2 : 1) : 0, grouped);
    verticalScrollBar()->setSingleStep(line);
    horizontalScrollBar()->setSingleStep(line);
    fitting_ = false;
    fit();
}

QSizeF SheetView::naturalSize(int row, int column) {
    constexpr int mostRemembered = 50'000;
    if (sizes_.size() > mostRemembered) sizes_.clear();
    QSizeF &size = sizes_[{row, column}];
    if (!size.isValid()) size = style_.measure(row < 0 ? model_.column(column).title : model_.cell(row, column).text);
    return size;
}

void SheetView::fit() {
    constexpr int smallSheet = 500; // measured whole, so that nothing moves while it scrolls
    if (fitting_ || !sheet() || !isVisible() || count(widths_) != model_.columnCount() + 1) return;
    const QScopedValueRollback guard(fitting_, true);
    const bool whole = std::int64_t{model_.rowCount()} * model_.columnCount() <= smallSheet &&
                       (model_.columnCount() > fewColumns || model_.rowCount() < 40);
    const auto range = [whole](const QHeaderView *header, int sections, int extent, bool all) {
        // Just after a reset the view may stand past the end.
        const int top = header->logicalIndexAt(0) == none ? std::max(sections - 1, 0) : header->logicalIndexAt(0);
        const int first = whole || all ? 0 : top;
        const int last = whole || all ? none : header->logicalIndexAt(extent);
        return std::pair{first, last == none ? sections - 1 : std::min(last, sections - 1)};
    };
    const auto [firstRow, lastRow] = range(rowHeader_, model_.rowCount(), viewport()->height(), false);
    const auto [firstColumn, lastColumn] =
        range(columnHeader_, model_.columnCount(), viewport()->width(), model_.columnCount() <= fewColumns);
    fitColumns(firstRow, lastRow, firstColumn, lastColumn);
    fitRows(firstRow, lastRow, firstColumn, lastColumn);
    updateGeometries();
}

void SheetView::fitColumns(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    const int padding = qCeil(2 * style_.cellPadding().width()) + 2;
    const bool squeezes = wraps_ && model_.columnCount() <= fewColumns;
    const auto widen = [&](int column) {
        qreal widest = naturalSize(-1, column).width();
        qreal height = 0;
        Text symbols;
        for (int row = firstRow; row <= lastRow && height < 2 * viewport()->height() + 1000; ++row) {
            widest = std::max(widest, naturalSize(row, column).width());
            height += naturalSize(row, column).height();
            if (squeezes && column >= 0) symbols += longestSymbol(model_.cell(row, column).text);
        }
        if (!symbols.isEmpty())
            floors_[column] = std::max(floors_[column],
                                       qCeil(style_.measure(longestSymbol(symbols)).width() + style_.em()) + padding);
        widths_[column + 1] = std::max({widths_[column + 1], qCeil(widest) + padding, qRound(style_.em() * 2.2)});
    };
    widen(-1);
    for (int column = firstColumn; column <= lastColumn; ++column) widen(column);
    const int head = std::min(widths_[0], std::max(width() * 2 / 5, 40));
    rowHeader_->setThickness(head);
    if (model_.columnCount() == 0) return;

    // The scroll bar's width is kept free even without one, lest its coming and going resize the columns for ever.
    const int room = width() - head - verticalScrollBar()->sizeHint().width();
    const std::vector<int> natural(widths_.begin() + 1, widths_.end());
    const bool few = model_.columnCount() <= fewColumns;
    const std::vector<int> allowed =
        squeezes ? squeezed(natural, floors_, room, std::min(room, qRound(style_.em() * 12))) : natural;
    const int most = squeezes ? QWIDGETSIZE_MAX : qRound(style_.em() * (wraps_ ? 30 : 200));
    const bool allMeasured = !has(natural, 0);
    const int spare = allMeasured ? std::max(room - std::reduce(natural.begin(), natural.end()), 0) : 0;
    const int extra = std::min(spare / count(natural), qRound(style_.em() * 3));
    for (int column = firstColumn; column <= lastColumn; ++column) {
        int size = std::min(allowed[column], most) + extra;
        if (few && spare > 0 && column + 1 == count(natural) && model_.column(column).align == Align::Left)
            size += spare - extra * count(natural) +
                    (verticalScrollBar()->isVisible() ? 0 : verticalScrollBar()->sizeHint().width());
        if (columnWidth(column) != size) columnHeader_->resizeSection(column, size);
    }
}

void SheetView::fitRows(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    const qreal padding = 2 * style_.cellPadding().width() + 1;
    const bool small = model_.rowCount() < 40;
    for (int row = firstRow; row <= lastRow && (small || rowViewportPosition(row) < viewport()->height()); ++row) {
        qreal tallest = style_.lineHeight();
        for (int column = -1; column <= lastColumn; column = std::max(column + 1, firstColumn)) {
            const qreal room = (column < 0 ? rowHeader_->thickness() : columnWidth(column)) - padding;
            const QSizeF size = naturalSize(row, column);
            tallest =
                std::max(tallest, size.width() <= room ? size.height()
                                                       : style_.measure(model_.cell(row, column).text, room).height());
        }
        const int size = qCeil(tallest + 2 * style_.cellPadding().height()) + 1;
        const bool seesWholeRow = firstColumn == 0 && lastColumn == model_.columnCount() - 1;
        if (size > rowHeight(row) || (size < rowHeight(row) && seesWholeRow)) rowHeader_->resizeSection(row, size);
    }
}

} // namespace parsewalk::ui
