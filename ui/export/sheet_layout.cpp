#include "ui/export/sheet_layout.h"

#include <QPainter>
#include <QScopeGuard>

namespace parsewalk::ui {
namespace {

/// Setting text is what takes the time, and a run is its unit.
constexpr qint64 mostRuns = 1'500'000;
constexpr qreal narrowestEms = 2.8;

} // namespace

SheetLayout::SheetLayout(const Sheet &sheet, const Style &style, qreal mostArea, ExportTask &task)
    : sheet_(sheet), style_(style), padding_(style.cellPadding()), grouped_(sheet.hasGroups()) {
    const auto widthOf = [&](const Text &text) { return style.measure(text).width() + 2 * padding_.width(); };
    for (int column = 0; column < sheet.columnCount(); ++column) {
        columns_ << sheet.column(column);
        widths_.push_back(std::max(widthOf(emphasised(columns_.back().title)), std::round(narrowestEms * style.em())));
    }
    int first = 0;
    for (const Group &group : groupsOf(sheet, allColumns(sheet))) {
        const qreal share = std::ceil(widthOf({group.title, Tone::Strong}) / group.size);
        for (int i = 0; i < group.size; ++i, ++first) widths_[first] = std::max(widths_[first], share);
    }
    qint64 runs = 0;
    for (int row = 0; row < sheet.rowCount(); ++row) {
        const qreal leastHeight = bodyHeight() + (sheet.rowCount() - row) * rowHeight(1);
        if (width() * leastHeight > mostArea || runs > mostRuns) throw TooLarge();
        qreal height = style.lineHeight();
        for (int column = 0; column < count(widths_); ++column) {
            const Text text = sheet.cell(row, column).text;
            const QSizeF size = style.measure(text);
            widths_[column] = std::max(widths_[column], size.width() + 2 * padding_.width());
            height = std::max(height, size.height());
            runs += text.runs().size();
        }
        tops_.push_back(bodyHeight() + height + 2 * padding_.height());
        task.step();
    }
}

void SheetLayout::resize(const std::vector<qreal> &widths, qreal leastRowHeight, const std::stop_token &stop) {
    const std::vector<qreal> natural = std::exchange(widths_, widths);
    const auto heightIn = [this](int column, const Text &text) {
        return style_.measure(text, widths_[column] - 2 * padding_.width()).height() + 2 * padding_.height();
    };
    std::vector<int> narrowed;
    for (int column = 0; column < count(widths_); ++column) {
        if (widths_[column] >= natural[column]) continue;
        titlesHeight_ = std::max(titlesHeight_, heightIn(column, emphasised(columns_[column].title)));
        narrowed.push_back(column);
    }
    handwritten_ = leastRowHeight > 0;
    const std::vector<qreal> before = tops_;
    for (int row = 0; row < sheet_.rowCount(); ++row) {
        throwIfStopped(stop);
        qreal height = std::max(before[row + 1] - before[row], leastRowHeight);
        for (const int column : narrowed) height = std::max(height, heightIn(column, sheet_.cell(row, column).text));
        tops_[row + 1] = tops_[row] + height;
    }
}

qreal SheetLayout::width(const Band &band) const {
    qreal total = 0;
    for (const int column : band) total += widths_[column];
    return total;
}

int SheetLayout::rowAt(qreal y) const {
    return static_cast<int>(std::ranges::upper_bound(tops_, y) - tops_.begin()) - 1;
}

qreal SheetLayout::pageEnd(qreal from, qreal room) const {
    if (from + room >= bodyHeight()) return bodyHeight();
    const qreal top = tops_[rowAt(from + room)];
    if (top - from > room / 2 || (handwritten_ && top > from)) return top;
    const qreal text = top + padding_.height();
    return text + std::floor((from + room - text) / style_.lineHeight()) * style_.lineHeight();
}

void SheetLayout::paintHeader(QPainter &painter, const Band &band) const {
    painter.fillRect(QRectF(0, 0, width(band), headerHeight()), style_.theme().header);
    auto column = band.begin();
    qreal x = 0;
    for (const Group &group : groupsOf(sheet_, band)) {
        const qreal left = x;
        const qreal top = group.title.isEmpty() ? 0 : rowHeight(1);
        for (int i = 0; i < group.size; ++i, x += widths_[*column++]) {
            const QRectF rect(x + padding_.width(), top, widths_[*column] - 2 * padding_.width(), headerHeight() - top);
            style_.paint(painter, rect, emphasised(columns_[*column].title), columns_[*column].align);
        }
        if (group.title.isEmpty()) continue;
        style_.paint(painter, {left, 0, x - left, top}, {group.title, Tone::Strong}, Align::Centre, false);
        painter.setPen(QPen(style_.theme().line, 1));
        painter.drawLine(QLineF(left, top, x, top));
    }
}

void SheetLayout::paintRow(QPainter &painter, const Band &band, int row) const {
    QRectF rect(0, tops_[row], 0, tops_[row + 1] - tops_[row]);
    painter.setPen(QPen(ruleColor(), 1));
    painter.drawLine(QLineF(0, rect.bottom(), width(band), rect.bottom()));
    QList<Cell> cells;
    for (const int column : band) cells << sheet_.cell(row, column);
    // A row that is lit gets one frame, not one for each cell.
    const bool isLit = std::ranges::all_of(cells, [](const Cell &cell) { return cell.fill == Fill::Changed; });
    if (isLit) style_.paintFill(painter, rect.adjusted(0.5, 0.5, width(band) - 0.5, -0.5), Fill::Changed);
    for (int at = 0; at < count(band); ++at) {
        const int column = band[at];
        const Cell &cell = cells[at];
        rect = {rect.right(), rect.top(), widths_[column], rect.height()};
        if (!isLit) style_.paintFill(painter, rect.adjusted(0.5, 0.5, -0.5, -0.5), cell.fill);
        QRectF inside = rect.adjusted(padding_.width(), padding_.height(), -padding_.width(), -padding_.height());
        if (!handwritten_ && (columns_[column].align != Align::Centre || rect.height() > rowHeight(2)))
            inside.setHeight(0); // from the top
        style_.paint(painter, inside, cell.text, columns_[column].align);
    }
}

void SheetLayout::paintRules(QPainter &painter, const Band &band, qreal height) const {
    const QPen strong(style_.theme().muted, 1.2, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin);
    qreal x = 0;
    for (int i = 1; i < count(band); ++i) {
        x += widths_[band[i - 1]];
        const QString &group = columns_[band[i]].group;
        const bool parts = group != columns_[band[i - 1]].group;
        painter.setPen(parts ? strong : QPen(ruleColor(), 1, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(QLineF(x, parts || group.isEmpty() ? 0 : rowHeight(1), x, height));
    }
    painter.setPen(strong);
    painter.setBrush(Qt::NoBrush);
    painter.drawLine(QLineF(0, headerHeight(), width(band), headerHeight()));
    painter.drawRect(QRectF(0, 0, width(band), height));
}

void SheetLayout::paint(QPainter &painter, const Band &band, qreal from, qreal to, ExportTask &task) const {
    paintHeader(painter, band);
    {
        painter.save();
        const auto restore = qScopeGuard([&] { painter.restore(); });
        painter.translate(0, headerHeight() - from);
        if (to - from < bodyHeight()) painter.setClipRect(QRectF(0, from, width(band), to - from));
        for (int row = rowAt(from); tops_[row] < to; ++row) {
            paintRow(painter, band, row);
            task.step();
        }
    }
    paintRules(painter, band, headerHeight() + to - from);
}

} // namespace parsewalk::ui
