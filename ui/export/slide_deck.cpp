#include "ui/export/slide_deck.h"

#include <QPainter>

namespace parsewalk::ui {
namespace {

constexpr QRectF titleArea(40, 18, 1200, 44);
constexpr QRectF stage(40, 76, 1200, 520);
constexpr QRectF captionArea(40, 616, 1200, 92);

/// A slide's worth of a sheet, around the cell in focus, which it lights.
class Excerpt final : public Sheet {
public:
    Excerpt(SheetPtr sheet, const Target &focus) : sheet_(std::move(sheet)), focus_(sheet_->locate(focus)) {
        firstRow_ = std::clamp(focus_.first - mostRows / 2, 0, sheet_->rowCount() - rowCount());
        skippedColumns_ = std::clamp(focus_.second - mostColumns / 2, 0, sheet_->columnCount() - columnCount());
    }

    QString title() const override { return sheet_->title(); }
    int rowCount() const override { return std::min(sheet_->rowCount(), int{mostRows}); }
    int columnCount() const override { return std::min(sheet_->columnCount(), int{mostColumns}); }
    Column column(int index) const override { return sheet_->column(original(index)); }
    Cell cell(int row, int column) const override {
        const std::pair at{firstRow_ + row, original(column)};
        Cell result = sheet_->cell(at.first, at.second);
        if (at == focus_ && result.fill == Fill::None) result.fill = Fill::Changed;
        return result;
    }

private:
    static constexpr int mostRows = 30;
    static constexpr int mostColumns = 30;
    int original(int column) const { return column == 0 ? 0 : column + skippedColumns_; }

    SheetPtr sheet_;
    std::pair<int, int> focus_;
    int firstRow_ = 0;
    int skippedColumns_ = 0;
};

/// As large as fits, up to `scale`, and in the middle of the area's height.
void paintFitted(QPainter &painter, const Text &text, const Style &style, const QRectF &area, qreal scale) {
    Figure figure = textFigure(text, style, area.width(), scale);
    while (figure.size.height() > area.height() && scale > 0.4)
        figure = textFigure(text, style, area.width(), scale *= 0.85);
    paintAt(painter, figure, {area.left(), area.center().y() - figure.size.height() / 2});
}

} // namespace

SlideDeck::SlideDeck(const Show &show, ExportTask &task) : show_(show), uncounted_({.stop = task.options().stop}) {
    for (int step = 0; step < show.stepCount; ++step) {
        const QList<Figure> figures = figuresAt(step);
        places_.resize(std::max(places_.size(), figures.size()));
        for (int i = 0; i < count(figures); ++i) places_[i].size = places_[i].size.expandedTo(figures[i].size);
        task.step();
    }
    arrange();
}

QList<Figure> SlideDeck::figuresAt(int step) {
    constexpr qreal mostArea = 1e8;
    QList<Part> parts = show_.parts(step);
    QList<Figure> figures;
    for (Part &part : parts) {
        if (auto *sheet = std::get_if<SheetPtr>(&part))
            *sheet = std::make_shared<Excerpt>(*sheet, show_.focus ? show_.focus(step) : Target());
        figures << partFigure(part, style_, stage.width() / count(parts), mostArea, uncounted_);
    }
    return figures;
}

void SlideDeck::arrange() {
    constexpr qreal gap = 24;
    qreal width = 0;
    // One scale for all, but for parts that are too tall for it.
    for (qreal scale = 2; width == 0 || width > stage.width() + gap; scale *= 0.98) {
        width = gap / 2;
        for (Place &place : places_) {
            place.scale = std::min(scale, stage.height() / place.size.height());
            width += place.size.width() * place.scale + gap * std::min(scale, 1.0);
        }
    }
    qreal spare = stage.width();
    for (const Place &place : places_) spare -= place.size.width() * place.scale;
    const qreal between = spare / (count(places_) + 1);
    qreal x = stage.left() + between;
    for (Place &place : places_) {
        place.corner = {x, stage.center().y() - place.size.height() * place.scale / 2};
        x += place.size.width() * place.scale + between;
    }
}

Figure SlideDeck::slide(int step) {
    return {size, [this, step](QPainter &painter) {
                const Figure counter =
                    textFigure({num(step + 1) + " / " + num(show_.stepCount), Tone::Muted}, style_, 200, 1.3);
                paintFitted(painter, {show_.title, Tone::Strong}, style_, titleArea.adjusted(0, 0, -160, 0), 1.7);
                paintAt(painter, counter,
                        {titleArea.right() - counter.size.width(), titleArea.center().y() - counter.size.height() / 2});
                const QList<Figure> figures = figuresAt(step);
                for (int i = 0; i < count(figures); ++i)
                    paintAt(painter, figures[i], places_[i].corner, places_[i].scale);
                painter.fillRect(QRectF(QPointF(0, captionArea.top() - 8), QPointF(size.width(), size.height())),
                                 style_.theme().header);
                paintFitted(painter, show_.caption(step), style_, captionArea, 1.6);
            }};
}

} // namespace parsewalk::ui
