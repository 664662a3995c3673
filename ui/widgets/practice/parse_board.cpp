#include "ui/widgets/practice/parse_board.h"

#include "ui/content/practice/parse_exercise.h"
#include "ui/widgets/parse/stack_view.h"
#include "ui/widgets/parse/tape_view.h"
#include "ui/widgets/views/controls.h"

#include <QLineEdit>
#include <QTimer>

namespace parsewalk::ui {

ParseBoard::ParseBoard(Session &session, const Work &work)
    : Board(session, work, work.exercise->spec().method), stack_(new StackView(session)), tape_(new TapeView(session)),
      steps_(makeSheetView("stepsSoFar", {}, 0.93)), table_(makeSheetView("exerciseTable", {}, 0.87)),
      bar_(new AnswerBar(session.appearance())) {
    table_->setSheet(exercise<ParseExercise>().run()->table());
    QSplitter *machine = makeSplitter("practiceMachine", Qt::Horizontal,
                                      {{new Pane(session, "practiceStack", Tr::tr("Stack"), stack_), 24},
                                       {new Pane(session, "practiceWork", Tr::tr("Steps"), steps_), 76}});
    QSplitter *rows = makeSplitter("practiceParse", Qt::Vertical, {{machine, 69}, {bar_, 31}});
    arrange(makeColumn({tape_, rows}, rows), Tr::tr("Table"), table_);
    bar_->line().setPlaceholderText(exercise<ParseExercise>().answerForm());
    takeAnswersFrom(*bar_);
}

void ParseBoard::showWork() {
    const auto &parse = exercise<ParseExercise>();
    constexpr int animation = 450;
    stack_->showStep(parse.run(), parse.step(), animation);
    tape_->showStep(parse.run(), parse.step(), animation);
    // Later, since a table that is not on the screen yet cannot scroll.
    QTimer::singleShot(0, this, &ParseBoard::scrollTable);
    steps_->setSheet(parse.sheet(session().stepForm()));
    steps_->follow(parse.step());
    bar_->setChoices(parse.choices());
    bar_->setVisible(!parse.progress().finished);
}

void ParseBoard::scrollTable() {
    const auto &parse = exercise<ParseExercise>();
    table_->followTargets({parse.run()->consulted(parse.step())});
    table_->follow(none); // finding the cell is the student's part
}

QString ParseBoard::instructions() const { return Tr::tr("Click the parser's next action, or type it."); }

} // namespace parsewalk::ui
