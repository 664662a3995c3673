#include "ui/widgets/practice/parse_board.h"

#include "ui/drawing/stack_drawing.h"
#include "ui/practice/parse_exercise.h"
#include "ui/widgets/views/controls.h"
#include "ui/widgets/views/drawing_view.h"

#include <QLineEdit>

namespace parsewalk::ui {

ParseBoard::ParseBoard(Session &session, const Work &work)
    : Board(session, work, work.exercise->spec().method), stack_(new DrawingView(session)),
      steps_(makeSheetView("stepsSoFar", {}, 0.93)), bar_(new AnswerBar) {
    const TablePtr table = exercise<ParseExercise>().trace()->table;
    QSplitter *machine = makeSplitter("practiceMachine", Qt::Horizontal,
                                      {{new Pane(session, "practiceStack", Tr::tr("Stack"), stack_), 24},
                                       {new Pane(session, "practiceWork", Tr::tr("Steps"), steps_), 76}});
    arrange(makeSplitter("practiceParse", Qt::Vertical, {{machine, 74}, {bar_, 26}}), Tr::tr("Table"),
            makeSheetView("exerciseTable", tableSheet(table), 0.87));
    setFocusProxy(bar_);
    bar_->line().setPlaceholderText(table->isLl() ? Tr::tr("A production, match, accept or error")
                                                  : Tr::tr("An action, such as s5, r2, acc or error"));
    connect(bar_, &AnswerBar::typed, this, [this](const QString &text) {
        if (!text.trimmed().isEmpty()) bar_->settle(submit(text));
    });
    connect(bar_, &AnswerBar::chosen, this, [this](const QString &text) {
        if (submit(text)) bar_->line().clear();
    });
}

void ParseBoard::showWork() {
    const auto &parse = exercise<ParseExercise>();
    stack_->setDrawing(stackDrawing(*parse.trace(), parse.step()));
    steps_->setSheet(parse.sheet());
    steps_->follow(parse.step());
    bar_->setChoices(parse.choices());
    bar_->setVisible(!parse.progress().finished);
}

QString ParseBoard::instructions() const { return Tr::tr("Click the parser's next action, or type it."); }

} // namespace parsewalk::ui
