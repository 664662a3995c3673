#include "ui/content/sheets/writing_sheet.h"

#include "core/support/limits.h"

namespace parsewalk::ui {
namespace {

int handwrittenLength(const QString &line) {
    constexpr char16_t firstChinese = 0x2E80;
    int halves = 0;
    for (const QChar c : line) halves += c == u' ' ? 1 : c.unicode() >= firstChinese ? 4 : 2;
    return (halves + 1) / 2;
}

} // namespace

WritingSheet::WritingSheet(SheetPtr key, Form form, const std::stop_token &stop)
    : key_(std::move(key)), form_(form), characters_(key_->columnCount()) {
    // No one fills in more by hand, so these speak for the rest.
    constexpr int mostMeasuredRows = 300;
    for (int row = 0; row < std::min(key_->rowCount(), mostMeasuredRows); ++row) {
        throwIfStopped(stop);
        for (int column = 1; column < count(characters_); ++column) {
            const QStringList lines = key_->cell(row, column).text.plain().split(u'\n');
            lines_ = std::max(lines_, count(lines));
            for (const QString &line : lines)
                characters_[column] = std::max(characters_[column], handwrittenLength(line));
        }
    }
    if (form_.lines > 0) lines_ = form_.lines;
    if (form_.evenColumns) std::ranges::fill(characters_, std::ranges::max(characters_));
}

Cell WritingSheet::cell(int row, int column) const {
    if (column >= (row == 0 ? form_.given : 1)) return {};
    const int last = key_->rowCount() - 1;
    if (row <= last) return {key_->cell(row, column).text};
    return {num(key_->cell(last, 0).text.plain().toInt() + row - last)};
}

} // namespace parsewalk::ui
