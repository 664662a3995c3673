#pragma once

#include "ui/export/figure.h"

#include <map>

namespace parsewalk::ui {

/// The steps of a show as 16:9 slides, on which each part keeps its place and scale. The show must outlive it.
class SlideDeck {
public:
    static constexpr QSizeF size{1280, 720};

    /// Measures every step, each a step of the task. Throws TooLarge and Cancelled.
    SlideDeck(const Show &show, ExportTask &task);

    Figure slide(int step);

private:
    struct Place {
        /// The largest that the part gets.
        QSizeF size{1, 1};
        /// The widest that a table's columns get, by their number, which tells the tables of one place apart.
        std::map<int, std::vector<qreal>> columns;
        QPointF corner;
        /// 0 for a part that there is no room for.
        qreal scale = 1;
    };

    QList<Figure> figuresAt(int step);
    void arrange();

    const Show &show_;
    Style style_;
    /// Rows of sheets are no steps of the export.
    ExportTask uncounted_;
    QList<Place> places_;
};

} // namespace parsewalk::ui
