#pragma once

#include "ui/widgets/pages/watchable_page.h"

namespace parsewalk::ui {

class SheetView;

class SetsPage final : public WatchablePage {
    Q_OBJECT
public:
    explicit SetsPage(Session &session);

private:
    void refreshResult() override;

    SheetView *symbols_, *select_, *productions_;
};

} // namespace parsewalk::ui
