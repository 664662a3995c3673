#pragma once

#include "ui/widgets/pages/watchable_page.h"

class QComboBox;
class QLineEdit;

namespace parsewalk::ui {

class Pane;
class SheetView;

class TablePage final : public WatchablePage {
    Q_OBJECT
public:
    explicit TablePage(Session &session);

    void nextConflict();

private:
    void refreshResult() override;
    void filter();
    void jump();
    CellRef selectedCell() const;

    SheetView *view_, *productions_;
    Pane *pane_;
    QComboBox *compared_;
    QLineEdit *filter_, *destination_;
    QToolButton *synch_, *onlyConflicts_, *nextConflict_;
    Job sheetJob_, filterJob_;
};

} // namespace parsewalk::ui
