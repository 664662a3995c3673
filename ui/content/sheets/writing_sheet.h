#pragma once

#include "ui/content/sheets/sheet.h"

#include <stop_token>

namespace parsewalk::ui {

/// A key's table with its answers left out, which documents set with room for handwriting. All its rows get the same
/// room, so that none gives its answer away.
class WritingSheet final : public Sheet {
public:
    struct Form {
        /// So many cells of the first row stay filled, as a start.
        int given = 1;
        /// Numbered rows after the key's.
        int spareRows = 0;
        /// All columns get the same room too.
        bool evenColumns = false;
        /// Of handwriting in each row; 0 for as many as the longest answer has.
        int lines = 0;
    };

    /// Throws Cancelled.
    WritingSheet(SheetPtr key, Form form, const std::stop_token &stop = {});

    QString title() const override { return key_->title(); }
    int rowCount() const override { return key_->rowCount() + form_.spareRows; }
    int columnCount() const override { return key_->columnCount(); }
    Column column(int index) const override { return key_->column(index); }
    Cell cell(int row, int column) const override;

    /// The most that an answer has.
    int lines() const { return lines_; }
    /// In the longest line of an answer, a space counting as a half.
    int characters(int column) const { return characters_[column]; }

private:
    SheetPtr key_;
    Form form_;
    int lines_ = 1;
    std::vector<int> characters_;
};

/// Null for any other sheet.
inline const WritingSheet *asWritingSheet(const Sheet &sheet) { return dynamic_cast<const WritingSheet *>(&sheet); }

} // namespace parsewalk::ui
