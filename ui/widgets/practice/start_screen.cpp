#include "ui/widgets/practice/start_screen.h"

#include "ui/text/typeset.h"
#include "ui/text/words/transform_words.h"
#include "ui/widgets/transform/advice_view.h"
#include "ui/widgets/views/controls.h"

#include <QButtonGroup>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>

namespace parsewalk::ui {
namespace {

QString descriptionOf(const ExerciseSpec &spec) {
    switch (spec.kind) {
    case ExerciseKind::Sets: return Tr::tr("Nullable, FIRST, FOLLOW and SELECT, cell by cell.");
    case ExerciseKind::Table: return Tr::tr("The %1 table, cell by cell.").arg(methodName(spec.method));
    case ExerciseKind::Automaton:
        return Tr::tr("The %1 item sets: close each state, take its gotos, spot those you already have.")
            .arg(methodName(spec.method));
    case ExerciseKind::Parse: return Tr::tr("Each %1 action on this sentence:").arg(methodName(spec.method));
    case ExerciseKind::VtSets: return Tr::tr("FIRSTVT and LASTVT, cell by cell.");
    case ExerciseKind::Relations: return Tr::tr("The precedence relations, cell by cell.");
    case ExerciseKind::OperatorParse: return Tr::tr("Each operator-precedence action on this sentence:");
    case ExerciseKind::Derive: return Tr::tr("Rule by rule, with the tree growing:");
    case ExerciseKind::Phrases: return Tr::tr("Phrases and handle of this form:");
    case ExerciseKind::Language: return Tr::tr("For this language, or a teacher's task:");
    case ExerciseKind::Transform: break;
    }
    return Tr::tr("The same language, with this goal:");
}

ExerciseKind forOperators(ExerciseKind kind) {
    switch (kind) {
    case ExerciseKind::Sets: return ExerciseKind::VtSets;
    case ExerciseKind::Table: return ExerciseKind::Relations;
    case ExerciseKind::Parse: return ExerciseKind::OperatorParse;
    default: return kind;
    }
}

/// `wide` takes the room that `narrow` leaves.
QWidget *makeSettingPair(QWidget *wide, QWidget *narrow) {
    wide->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    narrow->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    auto *pair = new QWidget;
    auto *layout = new QHBoxLayout(pair);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(wide, 1);
    layout->addWidget(narrow);
    return pair;
}

} // namespace

StartScreen::StartScreen(Session &session)
    : session_(session), message_(new TextLabel(session)),
      sentence_(new StringChoice("exerciseSentence", Tr::tr("The sentence to parse"))),
      derived_(new StringChoice("derivedForm", Tr::tr("The form to derive"))),
      phrased_(new StringChoice("phrasedForm", Tr::tr("The form whose phrases are asked for"))),
      order_(named(new QComboBox, "derivationOrder", Tr::tr("The order of the derivation"))),
      goal_(named(new QComboBox, "exerciseGoal", Tr::tr("The goal of the transformation"))),
      task_(named(new QComboBox, "exerciseTask", Tr::tr("The language"))), job_(session.jobs()) {
    message_->setObjectName("practiceMessage");
    order_->addItems({Tr::tr("leftmost"), Tr::tr("rightmost")});
    goal_->setPlaceholderText(Tr::tr("Nothing to transform"));
    for (const BuiltInTask &each : builtInTasks()) task_->addItem(each.title);
    auto *maker = new GrammarMaker(session);
    teacher_ = new TeacherTools(session, *maker);
    marker_ = new ClassMarker(session);
    QWidget *exercises = makeCard(makeExercises());
    QWidget *setting = makeCard(teacher_, Tr::tr("Set an exercise"),
                                Tr::tr("Tick the questions. They follow the method that is selected."));
    QWidget *marking = makeCard(marker_, Tr::tr("Mark a class"),
                                Tr::tr("One file a student, under their name: a spreadsheet, a Word file or text."));
    auto *content = new QWidget;
    auto *layout = new QVBoxLayout(content);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(makeAudiences());
    for (QWidget *part : std::initializer_list<QWidget *>{message_, exercises, makeCard(maker), setting, marking})
        layout->addWidget(part);
    layout->addStretch();
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setWidget(content);

    connect(forStudents_, &QToolButton::toggled, this, [=](bool forStudents) {
        exercises->setVisible(forStudents);
        setting->setHidden(forStudents);
        marking->setHidden(forStudents);
    });
    forStudents_->setChecked(true);
    connect(maker, &GrammarMaker::told, this, &StartScreen::tell);
    connect(teacher_, &TeacherTools::told, this, &StartScreen::tell);
    connect(marker_, &ClassMarker::told, this, &StartScreen::tell);
    for (const auto &[choice, kind] : {std::pair{sentence_, ExerciseKind::Parse},
                                       {derived_, ExerciseKind::Derive},
                                       {phrased_, ExerciseKind::Phrases}})
        connect(choice->lineEdit(), &QLineEdit::returnPressed, entries_[kind].button, &QToolButton::click);
    connect(&session, &Session::methodChanged, this, &StartScreen::describe);
    connect(&session, &Session::readChanged, this, &StartScreen::describe);
    tell({});
    offerResuming(nullptr);
    describe();
}

QWidget *StartScreen::makeAudiences() {
    forStudents_ = makeButton("forStudents", Tr::tr("Work it by hand, and have each answer marked"), {}, "title");
    QToolButton *forTeachers = makeButton("forTeachers", Tr::tr("For teachers"), {}, "title");
    auto *group = new QButtonGroup(this);
    for (QToolButton *button : {forStudents_, forTeachers}) {
        button->setCheckable(true);
        button->setProperty("tab", true);
        group->addButton(button);
    }
    return makeRow({forStudents_, forTeachers, nullptr});
}

QWidget *StartScreen::makeCard(QWidget *content, const QString &title, const QString &note) {
    auto *card = new QFrame;
    card->setProperty("role", "pane");
    auto *layout = new QVBoxLayout(card);
    layout->setContentsMargins(16, 12, 16, 14);
    layout->setSpacing(10);
    if (!title.isEmpty()) {
        auto *heading = new TextLabel(session_);
        heading->setText(Text(title, Tone::Strong) + Text("\u2003" + note, Tone::Muted));
        layout->addWidget(heading);
    }
    layout->addWidget(content);
    return card;
}

StartScreen::Entry StartScreen::addEntry(QGridLayout &grid, const char *name, const QString &title, QWidget *setting) {
    const Entry entry{makeButton(name, title), new TextLabel(session_, 0.93)};
    entry.button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    entry.button->setStyleSheet("font-weight: bold");
    const int row = grid.rowCount();
    grid.addWidget(entry.button, row, 0);
    grid.addWidget(entry.description, row, 1, 1, setting ? 1 : 2);
    if (setting) {
        setting->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        grid.addWidget(setting, row, 2);
    }
    return entry;
}

QWidget *StartScreen::makeExercises() {
    auto *list = new QWidget;
    auto *grid = new QGridLayout(list);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(14);
    grid->setVerticalSpacing(10);
    resume_ = addEntry(*grid, "resumeExercise", Tr::tr("Go On"));
    connect(resume_.button, &QToolButton::clicked, this, &StartScreen::resumed);
    const auto add = [&](ExerciseKind kind, const char *name, QWidget *setting = nullptr) {
        entries_[kind] = addEntry(*grid, name, exerciseName(kind), setting);
        connect(entries_[kind].button, &QToolButton::clicked, this, [this, kind] {
            if (kind == ExerciseKind::Language)
                emit taskChosen(builtInTasks().at(task_->currentIndex()).task);
            else
                emit started(specOf(kind));
        });
    };
    add(ExerciseKind::Sets, "startSets");
    add(ExerciseKind::Table, "startTable");
    add(ExerciseKind::Automaton, "startAutomaton");
    add(ExerciseKind::Parse, "startParse", sentence_);
    add(ExerciseKind::Derive, "startDerive", makeSettingPair(derived_, order_));
    add(ExerciseKind::Phrases, "startPhrases", phrased_);
    add(ExerciseKind::Transform, "startTransform", goal_);
    add(ExerciseKind::Language, "startLanguage",
        makeSettingPair(task_, makeButton("openTask", Tr::tr("Open a Task…"), [this] { chooseTaskFile(); })));
    grid->setColumnStretch(1, 1);
    grid->setColumnStretch(2, 1);
    return list;
}

ExerciseSpec StartScreen::specOf(ExerciseKind kind) const {
    Method method = session_.method();
    if (kind == ExerciseKind::Automaton && method != Method::Lr1) method = Method::Lr0;
    const QComboBox *given = kind == ExerciseKind::Derive    ? derived_
                             : kind == ExerciseKind::Phrases ? phrased_
                                                             : sentence_;
    return {session_.usesOperators() ? forOperators(kind) : kind, method, given->currentText(),
            static_cast<Goal>(goal_->currentData().toInt()), static_cast<DerivationOrder>(order_->currentIndex())};
}

void StartScreen::chooseTaskFile() {
    auto *dialog = new QFileDialog(this, Tr::tr("Language task"), {}, taskFileFilter());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, &StartScreen::taskFileChosen, Qt::QueuedConnection);
    dialog->open();
}

void StartScreen::describe() {
    const bool hasGrammar = session_.analysis() && !session_.isStale();
    for (const auto &[kind, entry] : entries_) {
        entry.description->setText(descriptionOf(specOf(kind)));
        entry.button->setAccessibleDescription(entry.description->text().plain());
        entry.button->setEnabled(kind == ExerciseKind::Language ||
                                 (hasGrammar && (kind != ExerciseKind::Transform || goal_->count() > 0)));
    }
    if (!hasGrammar)
        entries_[ExerciseKind::Sets].description->setText(
            {Tr::tr("An exercise needs a grammar. Type one on the left, or have one made up below."), Tone::Strong});
}

void StartScreen::suggest() {
    struct Found {
        Suggestions strings;
        std::vector<MissedGoal> goals;
    };
    const auto take = [this](Found found) {
        sentence_->suggest(found.strings.sentences);
        derived_->suggest(found.strings.toDerive);
        phrased_->suggest(found.strings.withPhrases);
        teacher_->suggest(found.strings);
        marker_->suggest(found.strings.sentences);
        goal_->clear();
        std::ranges::sort(found.goals, {}, &MissedGoal::goal);
        for (const MissedGoal &each : found.goals) goal_->addItem(goalName(each.goal), static_cast<int>(each.goal));
        goal_->setCurrentIndex(0);
        describe();
    };
    job_.run(
        [analysis = session_.analysis(), own = session_.sentences()](const std::stop_token &stop) {
            if (!analysis) return Found();
            return Found{suggestionsFor(analysis, own, stop), missedGoals({analysis, &analysis->grammar()})};
        },
        take, [take](const QString &) { take({}); });
}

void StartScreen::offerResuming(const Exercise *exercise) {
    resume_.button->setVisible(exercise != nullptr);
    resume_.description->setVisible(exercise != nullptr);
    if (!exercise) return;
    const Progress progress = exercise->progress();
    resume_.description->setText(
        Tr::tr("“%1” is unfinished, at %2 of %3. Starting another exercise discards it.")
            .arg(exerciseName(exercise->spec().kind), num(progress.done), num(progress.total)));
}

void StartScreen::focusFirstChoice() {
    forStudents_->setChecked(true);
    (resume_.button->isHidden() ? entries_[ExerciseKind::Sets] : resume_).button->setFocus();
}

void StartScreen::tell(const QString &message) {
    message_->setText({message, Tone::Conflict});
    message_->setVisible(!message.isEmpty());
    if (!message.isEmpty()) ensureVisible(0, 0);
}

} // namespace parsewalk::ui
