#include "ui/export/slide_deck.h"

#include "ui/content/runs/parse_run.h"
#include "ui/content/stage/arrangement.h"

#include <QPainter>

namespace parsewalk::ui {
namespace {

constexpr QRectF titleArea(40, 18, 1200, 44);
constexpr QRectF stage(40, 76, 1200, 520);
constexpr QRectF captionArea(40, 616, 1200, 92);

/// A slide's worth of a sheet, around the first of the targets that it has. It lights them all.
class Excerpt final : public Sheet {
public:
    Excerpt(SheetPtr sheet, const QList<Target> &targets) : sheet_(std::move(sheet)) {
        for (const Target &target : targets)
            if (const auto place = sheet_->locate(target); place.first != none) lit_ << place;
        const auto [row, column] = lit_.value(0);
        firstRow_ = std::clamp(row - mostRows / 2, 0, sheet_->rowCount() - rowCount());
        skippedColumns_ = std::clamp(column - mostColumns / 2, 0, sheet_->columnCount() - columnCount());
    }

    QString title() const override { return sheet_->title(); }
    int rowCount() const override { return std::min(sheet_->rowCount(), int{mostRows}); }
    int columnCount() const override { return std::min(sheet_->columnCount(), int{mostColumns}); }
    Column column(int index) const override { return sheet_->column(original(index)); }
    Cell cell(int row, int column) const override {
        const std::pair at{firstRow_ + row, original(column)};
        Cell result = sheet_->cell(at.first, at.second);
        if ((lit_.contains(at) || lit_.contains(std::pair{at.first, 0})) && result.fill == Fill::None)
            result.fill = Fill::Changed;
        return result;
    }

private:
    static constexpr int mostRows = 30;
    static constexpr int mostColumns = 30;
    int original(int column) const { return column == 0 ? 0 : column + skippedColumns_; }

    SheetPtr sheet_;
    /// Column 0 stands for the row.
    QList<std::pair<int, int>> lit_;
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

/// A parse's slides show only the input that is left, so their title has the sentence.
Text slideTitle(const Show &show) {
    constexpr int mostTokens = 16;
    Text title(show.title, Tone::Strong);
    const int tokens = show.run ? show.run->tokenCount() : 0;
    for (int at = 0; at < std::min(tokens, mostTokens); ++at)
        title += Text(at == 0 ? "\u2003" : " ") + show.run->token(at);
    return tokens > mostTokens ? title + Text(" …", Tone::Muted) : title;
}

} // namespace

SlideDeck::SlideDeck(const Show &show, ExportTask &task) : show_(show), uncounted_({.stop = task.options().stop}) {
    for (int step = 0; step < show.stepCount; ++step) {
        const QList<Figure> figures = figuresAt(step);
        for (int i = 0; i < count(figures); ++i) places_[i].size = places_[i].size.expandedTo(figures[i].size);
        task.step();
    }
    arrange();
}

QList<Figure> SlideDeck::figuresAt(int step) {
    constexpr qreal mostArea = 1e8;
    const qreal width = stage.width() / 2;
    const QList<Part> parts = show_.parts(step);
    places_.resize(std::max(places_.size(), parts.size()));
    QList<Figure> figures;
    for (int i = 0; i < count(parts); ++i) {
        const auto *sheet = std::get_if<SheetPtr>(&parts[i]);
        if (!sheet) {
            figures << partFigure(parts[i], style_, width, mostArea, uncounted_);
            continue;
        }
        const auto excerpt = std::make_shared<Excerpt>(*sheet, show_.targets(step));
        // The columns of a wider table pass by, so they have no width to keep.
        std::vector<qreal> passing;
        const int columns = excerpt->columnCount();
        figures << sheetFigure(excerpt, style_, width, mostArea, uncounted_,
                               columns == (*sheet)->columnCount() ? places_[i].columns[columns] : passing);
    }
    return figures;
}

void SlideDeck::arrange() {
    constexpr int gap = 24;
    constexpr TypeRange type{16, 20, 32};
    QList<Claim> claims;
    for (int i = 0; i < count(places_); ++i)
        claims.append({needInEms(places_[i].size / style_.em()), show_.ranks.value(i, Rank::First)});
    const Arrangement made = ui::arrange(claims, stage.size().toSize(), type, gap);
    for (int i = 0; i < count(places_); ++i) {
        Place &place = places_[i];
        const QRectF room = QRectF(made.placements[i].rect).translated(stage.topLeft());
        // A slide cannot scroll, so what does not fit is made smaller.
        place.scale = std::min({made.placements[i].typeSize / style_.em(), room.width() / place.size.width(),
                                room.height() / place.size.height()});
        place.corner = room.center() - QPointF(place.size.width(), place.size.height()) * place.scale / 2;
    }
}

Figure SlideDeck::slide(int step) {
    return {size, [this, step](QPainter &painter) {
                const Figure counter =
                    textFigure({num(step + 1) + " / " + num(show_.stepCount), Tone::Muted}, style_, 200, 1.3);
                paintFitted(painter, slideTitle(show_), style_, titleArea.adjusted(0, 0, -160, 0), 1.7);
                paintAt(painter, counter,
                        {titleArea.right() - counter.size.width(), titleArea.center().y() - counter.size.height() / 2});
                const QList<Figure> figures = figuresAt(step);
                for (int i = 0; i < count(figures); ++i)
                    if (places_[i].scale > 0) paintAt(painter, figures[i], places_[i].corner, places_[i].scale);
                painter.fillRect(QRectF(QPointF(0, captionArea.top() - 8), QPointF(size.width(), size.height())),
                                 style_.theme().header);
                paintFitted(painter, show_.caption(step), style_, captionArea, 1.6);
            }};
}

} // namespace parsewalk::ui
