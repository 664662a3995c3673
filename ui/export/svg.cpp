#include "ui/export/svg.h"

#include "ui/export/outline.h"

#include <QFontMetricsF>
#include <QPaintEngine>
#include <QPainterPath>

namespace parsewalk::ui {
namespace {

QByteArray number(qreal value) { return QByteArray::number(std::round(value * 100) / 100, 'g', 9); }
QByteArray pair(QPointF point) { return number(point.x()) + ' ' + number(point.y()) + ' '; }
QByteArray attribute(const char *name, const QByteArray &value) { return ' ' + (name + ("=\"" + value)) + '"'; }
QByteArray paintOf(const QBrush &brush) {
    return brush.style() == Qt::NoBrush || brush.color().alpha() == 0 ? "none" : brush.color().name().toLatin1();
}

/// QSvgGenerator names one font a run, so text overlaps or gapes on a machine without it, and it repeats the painter's
/// whole state for each. This names fallbacks and pins each run's width.
class SvgEngine final : public QPaintEngine {
public:
    SvgEngine() : QPaintEngine(AllFeatures) {}

    QByteArray body;

    bool begin(QPaintDevice * /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    // The painter is asked for its state at each shape, and figures hold no bitmaps.
    void updateState(const QPaintEngineState & /*state*/) override {}
    void drawPixmap(const QRectF & /*to*/, const QPixmap & /*pixmap*/, const QRectF & /*from*/) override {}

    void drawPath(const QPainterPath &path) override { addPath(path, painter()->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF *points, int pointCount, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + pointCount));
        if (mode != PolylineMode) path.closeSubpath();
        addPath(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }

    void drawTextItem(const QPointF &origin, const QTextItem &item) override {
        // Viewers drop spaces at the ends of a text, so those move it instead.
        const QString text = item.text().trimmed();
        if (text.isEmpty()) return;
        const QFont font = item.font();
        const qsizetype spaces = item.text().size() - text.size();
        const qreal space = spaces > 0 ? QFontMetricsF(font).horizontalAdvance(u' ') : 0;
        const QPointF at = painter()->worldTransform().map(origin + QPointF(item.text().indexOf(text) * space, 0));
        const bool mono = font.families() == Style::monospaceFamilies();
        body += "<text" + attribute("x", number(at.x())) + attribute("y", number(at.y())) +
                attribute("font-size", number(font.pixelSize() * scale())) +
                attribute("fill", paintOf(painter()->pen().brush()));
        if (text.size() > 1) body += attribute("textLength", number((item.width() - spaces * space) * scale()));
        if (mono) body += attribute("font-family", "DejaVu Sans Mono,Consolas,Menlo,Noto Sans CJK SC,monospace");
        if (font.italic())
            body += R"( font-family="Noto Serif,DejaVu Serif,Georgia,Noto Sans CJK SC,serif" font-style="italic")";
        if (font.bold()) body += attribute("font-weight", "bold");
        body += '>' + xmlText(text) + "</text>\n";
    }

private:
    qreal scale() const { return painter()->worldTransform().m11(); }

    void addPath(const QPainterPath &path, const QBrush &brush) {
        const QPen pen = painter()->pen();
        if (pen.style() == Qt::NoPen && paintOf(brush) == "none") return;
        QByteArray data;
        for (int i = 0; i < path.elementCount(); ++i) {
            const QPainterPath::Element element = path.elementAt(i);
            data +=
                std::array{"M", "L", "C", ""}[element.type] + pair(painter()->worldTransform().map(QPointF(element)));
        }
        body += "<path" + attribute("d", data.trimmed()) + attribute("fill", paintOf(brush));
        if (pen.style() != Qt::NoPen) {
            const qreal width = std::max(pen.widthF(), 1.0) * scale();
            body += attribute("stroke", paintOf(pen.brush())) + attribute("stroke-width", number(width));
            if (const QList<qreal> dashes = pen.dashPattern(); dashes.size() >= 2)
                body += attribute("stroke-dasharray", pair(QPointF(dashes[0], dashes[1]) * width).trimmed());
        }
        body += "/>\n";
    }
};

class SvgDevice final : public QPaintDevice {
public:
    explicit SvgDevice(QSize size) : size_(size) {}

    QPaintEngine *paintEngine() const override { return &engine_; }
    const QByteArray &body() const { return engine_.body; }

protected:
    int metric(PaintDeviceMetric which) const override {
        switch (which) {
        case PdmWidth: return size_.width();
        case PdmHeight: return size_.height();
        case PdmDepth: return 32;
        case PdmDevicePixelRatio: return 1;
        case PdmDevicePixelRatioScaled: return static_cast<int>(devicePixelRatioFScale());
        default: return 96; // the resolutions
        }
    }

private:
    QSize size_;
    mutable SvgEngine engine_;
};

} // namespace

QByteArray xmlText(const QString &text) {
    QString escaped = text.toHtmlEscaped();
    for (QChar &c : escaped)
        if ((c < u' ' && c != u'\n' && c != u'\t') || c.unicode() >= 0xFFFE) c = QChar::ReplacementCharacter;
    return escaped.toUtf8();
}

QByteArray svgElement(const Figure &figure, const QString &title) {
    const QSize size(qCeil(figure.size.width()), qCeil(figure.size.height()));
    SvgDevice device(size);
    {
        QPainter painter(&device);
        painter.fillRect(QRectF({}, size), Theme::light().paper);
        paintAt(painter, figure, {});
    }
    return R"(<svg xmlns="http://www.w3.org/2000/svg" role="img")" + attribute("width", number(size.width())) +
           attribute("height", number(size.height())) +
           attribute("viewBox", "0 0 " + pair(QPointF(size.width(), size.height())).trimmed()) +
           attribute("font-family", "Noto Sans,DejaVu Sans,Segoe UI,Noto Sans CJK SC,sans-serif") + ">\n<title>" +
           xmlText(title) + "</title>\n" + device.body() + "</svg>\n";
}

QByteArray svgOf(const Exhibit &exhibit, ExportTask &task) {
    constexpr qreal mostArea = 1e9;
    const Style style;
    task.expect(2 * stepsOf(exhibit));
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" +
           svgElement(exhibitFigure(exhibit, style, mostArea, task), outlineOf(exhibit).title);
}

} // namespace parsewalk::ui
