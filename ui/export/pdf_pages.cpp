#include "ui/export/pdf_pages.h"

#include "ui/export/export_task.h"

namespace parsewalk::ui {

PdfPages::PdfPages(const QString &title) {
    buffer_.open(QIODevice::WriteOnly);
    writer_.setTitle(title);
    writer_.setCreator("Parsewalk " PARSEWALK_VERSION);
    writer_.setResolution(96);
}

void PdfPages::addPage(QSizeF size) {
    if (++pages_ > mostPages || buffer_.size() > ExportTask::mostBytes) throw TooLarge();
    const QPageSize points(size * 72 / 96, QPageSize::Point, {}, QPageSize::ExactMatch);
    writer_.setPageLayout(QPageLayout(points, QPageLayout::Portrait, {}));
    if (pages_ == 1)
        painter_.begin(&writer_);
    else
        writer_.newPage();
}

QByteArray PdfPages::finish() {
    painter_.end();
    return buffer_.data();
}

} // namespace parsewalk::ui
