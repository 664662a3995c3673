#pragma once

#include "ui/content/style/style.h"
#include "ui/export/export_task.h"

namespace parsewalk::ui {

/// Something measured, to be painted in one piece at the origin.
struct Figure {
    QSizeF size;
    std::function<void(QPainter &)> paint;
};

/// Cut short with "…" if it is wider.
Text elided(const Text &text, qreal width, const Style &style);

/// The style and the task must outlive these figures. All throw TooLarge and Cancelled, in painting too.

Figure textFigure(const Text &text, const Style &style, qreal width, qreal scale = 1, qreal indent = 0);
Figure lineFigure(const Line &line, const Style &style, qreal width);
/// Text wraps at `width` where it can.
Figure partFigure(const Part &part, const Style &style, qreal width, qreal mostArea, ExportTask &task);
/// The same, with columns at least as wide as `least` says, which grows to the widths that they got.
Figure sheetFigure(const SheetPtr &sheet, const Style &style, qreal width, qreal mostArea, ExportTask &task,
                   std::vector<qreal> &least);
/// The parts under each other, with a margin. A single part has no title.
Figure exhibitFigure(const Exhibit &exhibit, const Style &style, qreal mostArea, ExportTask &task);

void paintAt(QPainter &painter, const Figure &figure, QPointF corner, qreal scale = 1);

} // namespace parsewalk::ui
