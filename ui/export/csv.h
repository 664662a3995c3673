#pragma once

#include "ui/sheets/sheet.h"

namespace parsewalk::ui {

/// A cell's text, made safe from being read as a formula.
QString spreadsheetText(const Text &text);

/// UTF-8 with a mark, RFC 4180, one header row. Throws Cancelled.
QByteArray csvOf(const Sheet &sheet, const std::stop_token &stop = {});

} // namespace parsewalk::ui
