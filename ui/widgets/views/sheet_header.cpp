#include "ui/widgets/views/sheet_header.h"

#include <QPainter>

namespace parsewalk::ui {

SheetHeader::SheetHeader(Qt::Orientation orientation, const SheetModel &model, const Style &style, QWidget *parent)
    : QHeaderView(orientation, parent), model_(model), style_(style) {
    setSectionsClickable(true);
    setSectionResizeMode(Fixed);
    setMinimumSectionSize(8);
}

void SheetHeader::setThickness(int pixels, bool grouped) {
    grouped_ = grouped;
    if (std::exchange(thickness_, pixels) != pixels) emit geometriesChanged();
}

void SheetHeader::setActive(int section) {
    if (std::exchange(active_, section) != section) viewport()->update();
}

void SheetHeader::paintSection(QPainter *painter, const QRect &rect, int section) const {
    const bool across = orientation() == Qt::Horizontal;
    const QRect own = grouped_ ? rect.adjusted(0, rect.height() / 2, 0, 0) : rect;
    painter->fillRect(own, section == active_ ? style_.theme().active : style_.theme().header);
    painter->setPen(style_.theme().line);
    painter->drawLine(own.topRight(), own.bottomRight());
    painter->drawLine(own.bottomLeft(), own.bottomRight());
    const Column column = model_.column(across ? section : -1);
    const qreal padding = style_.cellPadding().width();
    style_.paint(*painter, QRectF(own).adjusted(padding, 0, -padding - 1, -1),
                 across ? column.title : model_.cell(section, -1).text, column.align, !across);
}

void SheetHeader::paintEvent(QPaintEvent *event) {
    QHeaderView::paintEvent(event);
    QPainter painter(viewport());
    const int end = length() - offset();
    painter.fillRect(rect().translated(orientation() == Qt::Horizontal ? QPoint(end, 0) : QPoint(0, end)),
                     style_.theme().paper);
    if (!grouped_ || count() == 0) return;
    const int lastVisible = logicalIndexAt(width() - 1) < 0 ? count() - 1 : logicalIndexAt(width() - 1);
    for (int first = std::max(logicalIndexAt(0), 0), last = first; first <= lastVisible; first = ++last) {
        const QString group = model_.column(first).group;
        while (last < lastVisible && model_.column(last + 1).group == group) ++last;
        const QRect band = QRect(QPoint(sectionViewportPosition(first), 0),
                                 QPoint(sectionViewportPosition(last) + sectionSize(last) - 1, height() / 2 - 1)) &
                           viewport()->rect();
        painter.fillRect(band, style_.theme().header);
        painter.setPen(style_.theme().line);
        painter.drawLine(band.bottomLeft(), band.bottomRight());
        painter.drawLine(band.topRight(), band.bottomRight());
        style_.paint(painter, band, {group, Tone::Strong}, Align::Centre, false);
    }
}

} // namespace parsewalk::ui
