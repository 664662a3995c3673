#include "ui/export/csv.h"

namespace parsewalk::ui {

QString spreadsheetText(const Text &text) {
    const QString cell = text.plain();
    // A space, unlike an apostrophe, does not show in the opened sheet.
    return cell.size() > 1 && QStringView(u"=+-@").contains(cell[0]) ? u' ' + cell : cell;
}

QByteArray csvOf(const Sheet &sheet, const std::stop_token &stop) {
    QByteArray out = "\xEF\xBB\xBF";
    for (int row = -1; row < sheet.rowCount(); ++row) {
        throwIfStopped(stop);
        for (int column = 0; column < sheet.columnCount(); ++column) {
            QByteArray cell =
                spreadsheetText(row < 0 ? sheet.column(column).title : sheet.cell(row, column).text).toUtf8();
            // Some locales split at a semicolon or tab as well.
            const bool quoted =
                std::ranges::any_of(cell, [](char c) { return std::string_view(",;\t\"\r\n").contains(c); }) ||
                cell.startsWith(' ');
            out += (column > 0 ? "," : "") + (quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
        }
        out += "\r\n";
    }
    return out;
}

} // namespace parsewalk::ui
