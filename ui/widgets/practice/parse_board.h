#pragma once

#include "ui/widgets/practice/answer_bar.h"
#include "ui/widgets/practice/board.h"

namespace parsewalk::ui {

class DrawingView;

/// The parser's stack and input, which move with each right action.
class ParseBoard final : public Board {
    Q_OBJECT
public:
    ParseBoard(Session &session, const Work &work);

private:
    void showWork() override;
    QString instructions() const override;

    DrawingView *stack_;
    SheetView *steps_;
    AnswerBar *bar_;
};

} // namespace parsewalk::ui
