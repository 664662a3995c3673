#include "ui/export/figure.h"

#include "ui/content/drawing/drawing_painter.h"
#include "ui/export/sheet_layout.h"
#include "ui/export/table_fit.h"

#include <QPainter>

namespace parsewalk::ui {
namespace {

Figure blank(qreal height) {
    return {{0, height}, [](QPainter &) {}};
}

Figure stacked(const QList<Figure> &figures, qreal margin = 0) {
    QSizeF size(0, 0);
    for (const Figure &figure : figures)
        size = {std::max(size.width(), figure.size.width()), size.height() + figure.size.height()};
    return {size + QSizeF(2 * margin, 2 * margin), [figures, margin](QPainter &painter) {
                qreal y = margin;
                for (const Figure &figure : figures) {
                    paintAt(painter, figure, {margin, y});
                    y += figure.size.height();
                }
            }};
}

Figure linesFigure(const Lines &lines, const Style &style, qreal width) {
    QList<Figure> figures;
    for (const Line &line : lines) figures << lineFigure(line, style, std::min(width, 52 * style.em()));
    return stacked(figures);
}

} // namespace

Text elided(const Text &text, qreal width, const Style &style) {
    if (style.measure(text).width() <= width) return text;
    Text kept;
    for (Run run : text.runs()) {
        const qsizetype whole = run.text.size();
        while (!run.text.isEmpty() && style.measure(kept + run + "…").width() > width)
            run.text.truncate(run.text.size() * 9 / 10);
        if (!run.text.isEmpty() && run.text.back().isHighSurrogate()) run.text.chop(1);
        kept += run;
        if (run.text.size() < whole) break;
    }
    return kept + Text("…", Tone::Muted);
}

Figure textFigure(const Text &text, const Style &style, qreal width, qreal scale, qreal indent) {
    const qreal room = (width - indent) / scale;
    return {style.measure(text, room) * scale + QSizeF(indent, 0), [=, &style](QPainter &painter) {
                painter.translate(indent, 0);
                painter.scale(scale, scale);
                style.paint(painter, {0, 0, room, 0}, text);
            }};
}

Figure lineFigure(const Line &line, const Style &style, qreal width) {
    Figure figure = textFigure(textOf(line), style, width, 1, std::min(line.indent * 1.4 * style.em(), width / 2));
    figure.size.rheight() += style.cellPadding().height();
    return figure;
}

Figure sheetFigure(const SheetPtr &sheet, const Style &style, qreal width, qreal mostArea, ExportTask &task,
                   std::vector<qreal> &least) {
    const auto layout = std::make_shared<SheetLayout>(*sheet, style, mostArea, task);
    TableFit fit{.widths = layout->widths()};
    if (const WritingSheet *form = asWritingSheet(*sheet)) {
        fit = fitTable(*form, layout->widths());
    } else {
        constexpr qreal narrowestEms = 16;
        narrow(fit.widths, width, narrowestEms * style.em());
    }
    least.resize(fit.widths.size());
    for (int column = 0; column < count(least); ++column) least[column] = std::max(least[column], fit.widths[column]);
    layout->resize(least, fit.rowHeight, task.options().stop);
    return {{layout->width(), layout->headerHeight() + layout->bodyHeight()},
            [sheet, layout, &task](QPainter &painter) {
                layout->paint(painter, allColumns(*sheet), 0, layout->bodyHeight(), task);
            }};
}

Figure partFigure(const Part &part, const Style &style, qreal width, qreal mostArea, ExportTask &task) {
    if (const auto *sheet = std::get_if<SheetPtr>(&part)) {
        std::vector<qreal> widths;
        return sheetFigure(*sheet, style, width, mostArea, task, widths);
    }
    task.step();
    if (const auto *lines = std::get_if<Lines>(&part)) return linesFigure(*lines, style, width);
    const auto &drawing = std::get<Drawing>(part);
    return {drawing.size, [drawing, &style](QPainter &painter) { paintDrawing(painter, drawing, style); }};
}

Figure exhibitFigure(const Exhibit &exhibit, const Style &style, qreal mostArea, ExportTask &task) {
    const qreal width = 100 * style.em();
    const qreal margin = 8;
    if (exhibit.parts.size() == 1) return stacked({partFigure(exhibit.parts[0], style, width, mostArea, task)}, margin);
    const Outline outline = outlineOf(exhibit);
    QList<Figure> figures;
    if (!outline.title.isEmpty()) figures << textFigure({outline.title, Tone::Strong}, style, width, 1.5);
    for (const Section &section : outline.sections) {
        if (!figures.isEmpty()) figures << blank(style.em());
        if (!section.heading.isEmpty())
            figures << textFigure(emphasised(section.heading), style, width, 1.2) << blank(style.em() / 3);
        figures << partFigure(section.part, style, width, mostArea, task);
    }
    return stacked(figures, 2 * margin);
}

void paintAt(QPainter &painter, const Figure &figure, QPointF corner, qreal scale) {
    const QTransform before = painter.worldTransform();
    painter.translate(corner);
    painter.scale(scale, scale);
    figure.paint(painter);
    painter.setWorldTransform(before);
}

} // namespace parsewalk::ui
