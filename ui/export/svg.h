#pragma once

#include "ui/export/figure.h"

namespace parsewalk::ui {

/// Safe inside an XML or HTML element or attribute.
QByteArray xmlText(const QString &text);

/// One `svg` element, whose text stays text. Both throw TooLarge and Cancelled.
QByteArray svgElement(const Figure &figure, const QString &title);
QByteArray svgOf(const Exhibit &exhibit, ExportTask &task);

} // namespace parsewalk::ui
