#include "ui/export/png.h"

#include <QBuffer>
#include <QPainter>

namespace parsewalk::ui {
namespace {

constexpr qreal mostPixels = 120e6;
/// Qt paints nothing beyond 32,767 pixels.
constexpr qreal longestSide = 32'000;

} // namespace

QImage imageOf(const Figure &figure, qreal scale) {
    const QSizeF size = figure.size * scale;
    if (size.width() * size.height() > mostPixels || std::max(size.width(), size.height()) > longestSide)
        throw TooLarge();
    QImage image(qCeil(size.width()), qCeil(size.height()), QImage::Format_RGB32);
    if (image.isNull()) throw TooLarge();
    image.fill(Theme::light().paper);
    {
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        paintAt(painter, figure, {}, scale);
    }
    // So that a word processor places it at its size on screen, whatever the scale.
    const int dotsPerMeter = qRound(96 * scale / 0.0254);
    image.setDotsPerMeterX(dotsPerMeter);
    image.setDotsPerMeterY(dotsPerMeter);
    return image;
}

QImage imageOf(const Exhibit &exhibit, ExportTask &task) {
    const Style style;
    const qreal scale = task.options().scale;
    task.expect(2 * stepsOf(exhibit));
    return imageOf(exhibitFigure(exhibit, style, mostPixels / (scale * scale), task), scale);
}

QByteArray pngOf(const QImage &image) {
    QBuffer buffer;
    if (!image.save(&buffer, "PNG")) throw TooLarge();
    return buffer.data();
}

QByteArray pngOf(const Exhibit &exhibit, ExportTask &task) { return pngOf(imageOf(exhibit, task)); }

} // namespace parsewalk::ui
