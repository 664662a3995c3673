#include "ui/export/csv.h"

namespace parsewalk::ui {

bool looksLikeFormula(const QString &cell) { return cell.size() > 1 && QStringView(u"=+-@").contains(cell[0]); }

QString spreadsheetText(const Text &text) {
    QString cell = text.plain();
    if (!looksLikeFormula(cell)) return cell;
    // Unlike an apostrophe, these do not show in the opened sheet. After a space, `-1` would still be a number.
    return (std::ranges::any_of(cell, [](QChar c) { return c.isDigit(); }) ? u'\t' : u' ') + cell;
}

QByteArray separatedValues(const Sheet &sheet, char separator, ExportTask &task) {
    // Some locales split a CSV file at a semicolon or tab as well.
    const std::string_view special = separator == ',' ? ",;\t\"\r\n" : "\t\"\r\n";
    task.expect(sheet.rowCount());
    QByteArray out;
    for (int row = -1; row < sheet.rowCount(); ++row) {
        for (int column = 0; column < sheet.columnCount(); ++column) {
            QByteArray cell =
                spreadsheetText(row < 0 ? sheet.column(column).title : sheet.cell(row, column).text).toUtf8();
            const bool quoted = std::ranges::any_of(cell, [&](char c) { return special.contains(c); }) ||
                                (separator == ',' && cell.startsWith(' '));
            if (column > 0) out += separator;
            out += quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
        }
        out += "\r\n";
        task.step(out.size());
    }
    return out;
}

QByteArray csvOf(const Sheet &sheet, ExportTask &task) { return "\xEF\xBB\xBF" + separatedValues(sheet, ',', task); }

QByteArray csvOf(const Sheet &sheet, const std::stop_token &stop) {
    ExportTask task({.stop = stop});
    return csvOf(sheet, task);
}

} // namespace parsewalk::ui
