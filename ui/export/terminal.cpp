#include "ui/export/terminal.h"

namespace parsewalk::ui {
namespace {

/// East Asian Wide and Fullwidth (Unicode Standard Annex 11), by block.
bool isWide(char32_t c) {
    constexpr std::array<std::pair<char32_t, char32_t>, 9> blocks{{{0x1100, 0x115F},
                                                                   {0x2E80, 0xA4CF},
                                                                   {0xAC00, 0xD7A3},
                                                                   {0xF900, 0xFAFF},
                                                                   {0xFE30, 0xFE6F},
                                                                   {0xFF00, 0xFF60},
                                                                   {0xFFE0, 0xFFE6},
                                                                   {0x1F300, 0x1FAFF},
                                                                   {0x20000, 0x3FFFD}}};
    return std::ranges::any_of(blocks, [c](const auto &block) { return c >= block.first && c <= block.second; });
}

QString padded(const QString &text, int width, Align align) {
    const QString gap(std::max(width - displayWidth(text), 0), u' ');
    return align == Align::Right ? gap + text : text + gap;
}

} // namespace

int displayWidth(const QString &text) {
    int width = 0;
    for (const char32_t c : text.toUcs4())
        if (c < 0x300 || QChar::category(c) != QChar::Mark_NonSpacing) width += c >= 0x1100 && isWide(c) ? 2 : 1;
    return width;
}

QString terminalText(const Sheet &sheet) {
    constexpr int widestAligned = 100; // one huge set must not push every row off the screen
    const int columns = sheet.columnCount();
    const auto textsOf = [&](int row) {
        QStringList texts;
        for (int index = 0; index < columns; ++index) {
            if (row >= 0)
                texts << sheet.cell(row, index).text.plain();
            else if (row == -1)
                texts << sheet.column(index).title.plain();
            else
                texts << (index > 0 && sheet.column(index - 1).group == sheet.column(index).group
                              ? QString()
                              : sheet.column(index).group);
        }
        return texts;
    };
    std::vector<int> widths(columns);
    std::vector<Align> aligns;
    for (int index = 0; index < columns; ++index) aligns.push_back(sheet.column(index).align);
    const int firstRow = sheet.hasGroups() ? -2 : -1;
    for (int row = firstRow; row < sheet.rowCount(); ++row) {
        const QStringList texts = textsOf(row);
        for (int index = 0; index < columns; ++index)
            if (!texts[index].isEmpty())
                for (const QString &line : texts[index].split(u'\n'))
                    widths[index] = std::max(widths[index], std::min(displayWidth(line), widestAligned));
    }
    QString out;
    for (int row = firstRow; row < sheet.rowCount(); ++row) {
        QList<QStringList> cells;
        qsizetype height = 1;
        for (const QString &text : textsOf(row)) {
            cells << (text.isEmpty() ? QStringList() : text.split(u'\n'));
            height = std::max(height, cells.back().size());
        }
        for (qsizetype line = 0; line < height; ++line) {
            for (int index = 0; index < columns; ++index)
                out += padded(cells[index].value(line), widths[index], aligns[index]) + "  ";
            while (out.endsWith(u' ')) out.chop(1);
            out += u'\n';
        }
        if (row != -1) continue;
        for (int index = 0; index < columns; ++index)
            out += QString(widths[index], u'-') + (index + 1 < columns ? "  " : "\n");
    }
    return out;
}

} // namespace parsewalk::ui
