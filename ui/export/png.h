#pragma once

#include "ui/export/figure.h"

#include <QImage>

namespace parsewalk::ui {

/// On white. All throw TooLarge and Cancelled.
QImage imageOf(const Figure &figure, qreal scale);
QImage imageOf(const Exhibit &exhibit, ExportTask &task);
QByteArray pngOf(const QImage &image);
QByteArray pngOf(const Exhibit &exhibit, ExportTask &task);

} // namespace parsewalk::ui
