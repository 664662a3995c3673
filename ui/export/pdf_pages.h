#pragma once

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace parsewalk::ui {

/// A PDF in memory whose pages each have their own size, in pixels at 96 to the inch.
class PdfPages {
public:
    /// Readers show no page over 200 inches.
    static constexpr qreal longestSide = 200 * 96;
    static constexpr int mostPages = 2'000;

    explicit PdfPages(const QString &title);

    /// Throws TooLarge.
    void addPage(QSizeF size);
    int pageCount() const { return pages_; }
    QPainter &painter() { return painter_; }
    QByteArray finish();

private:
    QBuffer buffer_;
    QPdfWriter writer_{&buffer_};
    QPainter painter_;
    int pages_ = 0;
};

} // namespace parsewalk::ui
