#pragma once

#include "ui/widgets/transform/grammar_box.h"
#include "ui/widgets/views/lines_view.h"

namespace parsewalk::ui {

/// Compares the language of a pasted grammar with the document's, as the user types.
class CompareView : public QWidget {
    Q_OBJECT
public:
    explicit CompareView(Session &session);

    void compare();

private:
    Session &session_;
    GrammarBox *other_;
    TextLabel *outcome_;
    Job job_;
};

} // namespace parsewalk::ui
