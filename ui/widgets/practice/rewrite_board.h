#pragma once

#include "ui/widgets/practice/board.h"
#include "ui/widgets/transform/grammar_box.h"

namespace parsewalk::ui {

/// An editor for transforming the grammar by hand.
class RewriteBoard final : public Board {
    Q_OBJECT
public:
    RewriteBoard(Session &session, const Work &work);

    QWidget &answerField() const override { return *text_; }

private:
    void showWork() override;
    QString instructions() const override;
    void check();

    GrammarBox *text_;
    QToolButton *check_;
    Job job_;
};

} // namespace parsewalk::ui
