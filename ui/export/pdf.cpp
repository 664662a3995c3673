#include "ui/export/pdf.h"

#include "ui/export/figure.h"
#include "ui/export/pdf_pages.h"
#include "ui/export/sheet_layout.h"

namespace parsewalk::ui {
namespace {

constexpr QSizeF upright(794, 1123);
constexpr qreal margin = 56;
constexpr qreal gap = 18;
/// These make the type 9.5 and 6.5 points.
constexpr qreal usualScale = 0.85;
constexpr qreal leastScale = 0.58;
constexpr qreal mostArea = PdfPages::mostPages * upright.width() * upright.height();

QSizeF inside(QSizeF page) { return page - QSizeF(2 * margin, 2 * margin); }
qreal scaleToFit(QSizeF size, QSizeF room) {
    return std::min(room.width() / size.width(), room.height() / size.height());
}

/// Lets sections flow down the pages.
class Flow {
public:
    Flow(const QString &title, ExportTask &task) : pdf_(title), task_(task) {
        if (!title.isEmpty()) addHeading({title, Tone::Strong}, 1.45);
    }

    void add(const Section &section) {
        if (!section.heading.isEmpty()) addHeading(emphasised(section.heading), 1.05);
        std::visit([this](const auto &part) { place(part); }, section.part);
        y_ += gap;
    }

    QByteArray finish() {
        if (pdf_.pageCount() == 0 || !headings_.isEmpty()) makeRoom(upright, 0);
        return pdf_.finish();
    }

private:
    static constexpr qreal headingGap = 6;

    /// Headings wait for what follows them, so that none ends a page.
    void addHeading(const Text &text, qreal scale) {
        headings_ << textFigure(text, style_, inside(upright).width(), scale);
        headingsHeight_ += headings_.back().size.height() + headingGap;
    }

    qreal roomLeft() const { return page_.height() - margin - y_; }
    QSizeF roomOn(QSizeF page) const { return inside(page) - QSizeF(0, headingsHeight_); }

    void turnPage(QSizeF page) {
        pdf_.addPage(page);
        page_ = page;
        y_ = margin;
        const Figure number = textFigure({num(pdf_.pageCount()), Tone::Muted}, style_, margin, 0.7);
        paintAt(pdf_.painter(), number, {(page.width() - number.size.width()) / 2, page.height() - margin * 0.7});
    }

    void makeRoom(QSizeF page, qreal height) {
        if (page != page_ || headingsHeight_ + height > roomLeft()) turnPage(page);
        for (const Figure &heading : std::exchange(headings_, {})) put(heading, 1, headingGap);
        headingsHeight_ = 0;
    }

    void put(const Figure &figure, qreal scale, qreal after = 0) {
        paintAt(pdf_.painter(), figure, {margin, y_}, scale);
        y_ += figure.size.height() * scale + after;
    }

    void place(const Lines &lines) {
        for (const Line &line : lines) {
            throwIfStopped(task_.options().stop);
            const Figure figure = lineFigure(line, style_, inside(upright).width() / usualScale);
            const qreal scale = std::min(usualScale, roomOn(upright).height() / figure.size.height());
            makeRoom(upright, figure.size.height() * scale + (line.heading ? style_.lineHeight() : 0));
            put(figure, scale);
        }
        task_.step();
    }

    void place(const Drawing &drawing) {
        QSizeF page = upright;
        const auto fit = [&] { return std::min(usualScale, scaleToFit(drawing.size, roomOn(page))); };
        if (fit() < leastScale && drawing.size.width() > drawing.size.height()) page.transpose();
        // Rather a larger page than type that nobody can read.
        if (fit() < leastScale * 0.7)
            page = (drawing.size * leastScale + page - roomOn(page))
                       .expandedTo({upright.width(), 0})
                       .boundedTo({PdfPages::longestSide, PdfPages::longestSide});
        const qreal scale = fit();
        makeRoom(page, drawing.size.height() * scale);
        put(partFigure(drawing, style_, 0, mostArea, task_), scale);
    }

    void place(const SheetPtr &sheet) {
        SheetLayout layout(*sheet, style_, mostArea, task_);
        const qreal wrappedScale = 0.7;
        const bool wide = layout.width() * leastScale > inside(upright).width();
        const QSizeF page = wide ? upright.transposed() : upright;
        const qreal room = inside(page).width();
        if (wide) layout.wrap(room / wrappedScale, task_.options().stop);
        for (const Band &band : bandsOf(layout.widths(), room / leastScale)) {
            const qreal scale =
                std::min(std::clamp(room / layout.width(), leastScale, usualScale), room / layout.width(band));
            placeBand(layout, band, page, scale);
        }
    }

    void placeBand(const SheetLayout &layout, const Band &band, QSizeF page, qreal scale) {
        const qreal whole = (layout.headerHeight() + layout.bodyHeight()) * scale;
        const bool keptWhole = whole < inside(page).height() / 2;
        makeRoom(page, keptWhole ? whole : inside(page).height() / 5);
        for (qreal from = 0;; turnPage(page)) {
            const qreal to = layout.pageEnd(from, roomLeft() / scale - layout.headerHeight() + 0.01);
            put({{layout.width(band), layout.headerHeight() + to - from},
                 [&](QPainter &painter) { layout.paint(painter, band, from, to, task_); }},
                scale, gap / 2);
            if (to >= layout.bodyHeight()) return;
            from = to;
        }
    }

    Style style_;
    PdfPages pdf_;
    ExportTask &task_;
    QSizeF page_;
    qreal y_ = 0;
    QList<Figure> headings_;
    qreal headingsHeight_ = 0;
};

QByteArray croppedPdf(const Exhibit &exhibit, const QString &title, ExportTask &task) {
    const Style style;
    const Figure figure = exhibitFigure(exhibit, style, mostArea, task);
    const qreal scale = std::min(1.0, scaleToFit(figure.size, {PdfPages::longestSide, PdfPages::longestSide}));
    if (scale < 0.2) throw TooLarge();
    PdfPages pdf(title);
    pdf.addPage(figure.size * scale);
    paintAt(pdf.painter(), figure, {}, scale);
    return pdf.finish();
}

} // namespace

QByteArray pdfOf(const Exhibit &exhibit, ExportTask &task) {
    const Outline outline = outlineOf(exhibit);
    task.expect(2 * stepsOf(exhibit));
    if (exhibit.parts.size() == 1 && std::holds_alternative<Drawing>(exhibit.parts[0]))
        return croppedPdf(exhibit, outline.title, task);
    Flow flow(outline.title, task);
    for (const Section &section : outline.sections) flow.add(section);
    return flow.finish();
}

} // namespace parsewalk::ui
