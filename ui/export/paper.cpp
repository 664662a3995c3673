#include "ui/export/paper.h"

#include "ui/export/drawing_pieces.h"

namespace parsewalk::ui {
namespace {

constexpr int mostShortRows = 30;

/// Under a title and a heading of one line each.
qreal tableRoom(bool turned) {
    constexpr qreal headings = 70;
    return a4::room(turned).height() - headings;
}

/// Smaller type is better than a page with the last two rows.
void shrinkToOnePage(PaperTable &table) {
    constexpr qreal rowHeight = 28;
    const qreal height = (table.sheet->rowCount() + 1 + int{table.sheet->hasGroups()}) * rowHeight;
    const qreal scale = (tableRoom(table.fit.turned) - 1) / height;
    if (table.fit.rowHeight == 0 && scale >= a4::leastScale) table.fit.scale = std::min(table.fit.scale, scale);
}

PaperDrawing scaledForPage(const Drawing &drawing, bool turned) {
    const QSizeF room = a4::drawingRoom(turned) * a4::leastScale;
    return {drawing,
            std::min({a4::usualScale, room.width() / drawing.size.width(), room.height() / drawing.size.height()})};
}

QList<PaperSection> sectionsOfDrawing(const Text &heading, const Drawing &drawing, const std::stop_token &stop) {
    if (a4::holds(drawing.size) || drawing.kind == Drawing::Kind::Stack) {
        const bool turned = !a4::holds(drawing.size, false) && drawing.size.width() > drawing.size.height();
        return {{heading, scaledForPage(drawing, turned), turned}};
    }
    constexpr QSizeF noteRoom(0, 50);
    QList<PaperSection> sections{{heading, Lines{{{piecesNote(drawing), Tone::Muted}}}, false, true}};
    for (const Drawing &piece : piecesOf(drawing, a4::drawingRoom(false) - noteRoom, stop))
        sections << PaperSection{{}, PaperDrawing{piece, a4::leastScale}};
    return sections;
}

bool isHandwritten(const PaperSection &section) {
    const auto *table = std::get_if<PaperTable>(&section.part);
    return table && table->fit.rowHeight > 0;
}

/// Lines go on a page as it lies, but a question's instruction goes with its table or drawing, which has no heading.
void placeLines(QList<PaperSection> &sections) {
    const auto isFree = [&](int at) {
        return std::holds_alternative<Lines>(sections[at].part) && !sections[at].leadsOn;
    };
    for (int at = 1; at < count(sections); ++at)
        if (isFree(at)) sections[at].turned = sections[at - 1].turned;
    for (int at = 1; at < count(sections); ++at) {
        if (!isFree(at - 1) || std::get<Lines>(sections[at - 1].part).size() != 1 || !sections[at].heading.isEmpty() ||
            std::holds_alternative<Lines>(sections[at].part))
            continue;
        for (int before = at - 1; before >= 0 && isFree(before); --before)
            sections[before].turned = sections[at].turned;
        sections[at - 1].leadsOn = true;
    }
}

/// A worksheet that leaves some of its one page free gets taller rows.
void fillPage(QList<PaperSection> &sections) {
    // Generous, since each format sets text in its own way.
    constexpr qreal lineHeight = 24;
    constexpr qreal sectionHeight = 50;
    constexpr int charactersInLine = 60;
    constexpr qreal tallestRow = 20 * a4::millimetre;
    qreal fixed = sectionHeight;
    qreal rows = 0;
    for (const PaperSection &section : sections) {
        if (std::holds_alternative<PaperDrawing>(section.part) || section.turned != sections[0].turned) return;
        fixed += section.heading.isEmpty() ? lineHeight : sectionHeight;
        if (const auto *lines = std::get_if<Lines>(&section.part))
            for (const Line &line : *lines) {
                const int wrapped = 1 + count(line.text.plain()) / charactersInLine;
                fixed += lineHeight * wrapped;
            }
        if (const auto *table = std::get_if<PaperTable>(&section.part)) {
            const int bands = count(table->fit.bands);
            fixed += bands * lineHeight * (2 + (isHandwritten(section) ? 0 : table->sheet->rowCount()));
            rows += bands * table->sheet->rowCount() * table->fit.rowHeight * table->fit.scale;
        }
    }
    if (rows == 0) return;
    const qreal stretch = (a4::room(sections[0].turned).height() - fixed) / rows;
    for (PaperSection &section : sections) {
        if (!isHandwritten(section)) continue;
        TableFit &fit = std::get<PaperTable>(section.part).fit;
        fit.rowHeight = std::max(fit.rowHeight, std::min(fit.rowHeight * stretch, tallestRow / fit.scale));
    }
}

} // namespace

Paper paperOf(const Exhibit &exhibit, const ColumnMeasure &measure, const std::stop_token &stop) {
    const Outline outline = outlineOf(exhibit);
    Paper paper{outline.title};
    bool hasTable = false;
    for (const Section &section : outline.sections) {
        if (const auto *sheet = std::get_if<SheetPtr>(&section.part)) {
            PaperTable table{*sheet, fitTable(**sheet, measure(**sheet))};
            table.opensWorksheet = !std::exchange(hasTable, true) && asWritingSheet(**sheet);
            shrinkToOnePage(table);
            paper.sections << PaperSection{section.heading, table, table.fit.turned};
        } else if (const auto *drawing = std::get_if<Drawing>(&section.part)) {
            paper.sections += sectionsOfDrawing(section.heading, *drawing, stop);
        } else {
            paper.sections << PaperSection{section.heading, std::get<Lines>(section.part)};
        }
    }
    placeLines(paper.sections);
    fillPage(paper.sections);
    return paper;
}

bool staysWhole(const PaperTable &table, qreal height) {
    const qreal room = tableRoom(table.fit.turned);
    return height <= (table.sheet->rowCount() <= mostShortRows && !table.opensWorksheet ? room : room / 2);
}

} // namespace parsewalk::ui
