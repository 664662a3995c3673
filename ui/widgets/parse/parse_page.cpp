#include "ui/widgets/parse/parse_page.h"

#include "ui/content/runs/runs.h"
#include "ui/content/shows/parse_show.h"
#include "ui/document/settings.h"
#include "ui/widgets/parse/fork_bar.h"
#include "ui/widgets/parse/opinion_bar.h"
#include "ui/widgets/parse/run_view.h"
#include "ui/widgets/parse/sentence_chooser.h"
#include "ui/widgets/parse/sentence_list.h"
#include "ui/widgets/program/program_mode.h"
#include "ui/widgets/program/program_view.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace parsewalk::ui {

ParsePage::ParsePage(Session &session, const DocumentFile *file)
    : Page(session, Needs::Table), file_(file), chooser_(new SentenceChooser(session, this)),
      recovery_(named(new QComboBox, "recovery", Tr::tr("Error recovery"))),
      sentences_(new SentenceList(session, 0.87)), view_(new RunView(session, playback_, sentences_)),
      forks_(new ForkBar), opinion_(new OpinionBar(session)), programOffer_(makeProgramOffer()),
      content_(makeColumn({programOffer_, view_, forks_, opinion_}, view_)), job_(session.jobs()) {
    setContent(content_);
    makeTools();
    playback_.setStopsAt([this](int step) { return run()->fork(step).has_value(); });
    connect(&playback_, &Playback::moved, this, [this](int from) {
        if (playback_.stepCount() == 0) return;
        const bool over = showsProgram_ && playback_.step() + 1 == playback_.stepCount();
        if (from == none || !job_.isRunning()) wantedStep_ = over ? lastStep : playback_.step();
    });
    connect(&playback_, &Playback::told, this, [this] {
        if (playback_.stepCount() > 0) forks_->offer(*run(), playback_.toldStep());
    });
    connect(forks_, &ForkBar::taken, this, &ParsePage::takeWay);
    connect(opinion_, &OpinionBar::steered, this, [this](const std::vector<int> &choices) {
        choices_ = choices;
        wantedStep_ = std::max(run()->stepOfParting(choices), 0); // where the bar of forks shows what changed
        invalidate();
    });
    connect(chooser_, &SentenceChooser::chosen, this, [this] {
        setShowsProgram(false);
        startOver();
        invalidate();
    });
    connect(chooser_, &SentenceChooser::kept, view_, &RunView::focusStack);
    connect(chooser_, &SentenceChooser::pastedSeveral, view_, &RunView::showSentences);
    connect(chooser_, &SentenceChooser::pastedProgram, this, &ParsePage::takeAsProgram);
    // After the chooser, which goes back to sentences.
    const auto followDocument = [this, &session] { setShowsProgram(!session.content().programs.isEmpty()); };
    connect(&session, &Session::documentReplaced, this, followDocument);
    connect(&session, &Session::choicesRequested, this, [this](const std::vector<int> &choices) {
        choices_ = choices;
        invalidate();
    });
    connect(&session, &Session::methodChanged, this, &ParsePage::startOver);
    connect(&session, &Session::analysisChanged, this, [this] { choices_.clear(); });
    connect(&session, &Session::contentChanged, this, [this, &session] {
        if (isVisible() && !showsProgram_ && session.isCurrent() && session.driver())
            sentences_->check(*session.driver());
    });
    connect(&session, &Session::stepFormChanged, this, [this, &session] {
        if (session.usesOperators()) invalidate();
    });
    followDocument();
}

void ParsePage::makeTools() {
    recovery_->addItems({Tr::tr("Stop at the first error"), Tr::tr("Recover: best way"), Tr::tr("Recover: repair"),
                         Tr::tr("Recover: panic mode"), Tr::tr("Recover: error rules")});
    connect(recovery_, &QComboBox::currentIndexChanged, this, &ParsePage::invalidate);
    sentenceTools_ = {&chooser_->field(), makeButton("keepSentence", Tr::tr("Keep"), [this] { chooser_->keep(); }),
                      makeButton("editSentences", Tr::tr("Edit List…"), [this] {
                          view_->showSentences();
                          sentences_->editAsText();
                      })};
    otherSide_ = makeButton(
        "otherSide", Tr::tr("Parse a Program"), [this] { showsProgram_ ? setShowsProgram(false) : showProgram(); },
        "link");
    programTools_ = makeRow({});
    programTools_->hide();
    for (QWidget *tool : sentenceTools_ + QList<QWidget *>{programTools_, recovery_, otherSide_}) addTool(tool);
}

QWidget *ParsePage::makeProgramOffer() {
    auto *words = new QLabel(Tr::tr("This looks like the text of a program. A sentence is made of terminals."));
    QWidget *row = makeRow(
        {words,
         makeButton("takeAsProgram", Tr::tr("Parse It as a Program"), [this] { takeAsProgram(chooser_->sentence()); }),
         nullptr});
    row->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    row->hide();
    return row;
}

ProgramMode &ParsePage::programs() {
    if (programs_) return *programs_;
    programs_ = new ProgramMode(session(), file_, playback_, this);
    programs_->view().hide();
    static_cast<QBoxLayout *>(content_->layout())->insertWidget(0, &programs_->view(), 1);
    for (QWidget *tool : programs_->tools()) programTools_->layout()->addWidget(tool);
    connect(&programs_->shelf(), &ProgramShelf::chosen, this, [this] {
        if (!showsProgram_) return;
        startOver();
        invalidate();
    });
    connect(&programs_->shelf(), &ProgramShelf::edited, this, [this] {
        choices_.clear();
        invalidate();
    });
    return *programs_;
}

void ParsePage::setShowsProgram(bool shows) {
    if (std::exchange(showsProgram_, shows) == shows) return;
    job_.drop();
    play(nullptr);
    for (QWidget *part : sentenceTools_ + QList<QWidget *>{view_}) part->setVisible(!shows);
    for (QWidget *part : QList<QWidget *>{&programs().view(), programTools_}) part->setVisible(shows);
    programOffer_->hide();
    otherSide_->setText(shows ? Tr::tr("Parse a Sentence") : Tr::tr("Parse a Program"));
    otherSide_->setAccessibleName(otherSide_->text());
    const QSignalBlocker quiet(recovery_);
    recovery_->setCurrentIndex(static_cast<int>(std::exchange(otherRecovery_, recovery())));
    startOver();
    invalidate();
}

void ParsePage::showProgram() {
    setShowsProgram(true);
    programs().view().focusText();
}

void ParsePage::openProgram(const QString &path) {
    if (programs().commands().open(path)) showProgram();
}

void ParsePage::takeAsProgram(const QString &text) {
    if (programs().commands().add({.text = text})) showProgram();
}

Recovery ParsePage::recovery() const { return static_cast<Recovery>(recovery_->currentIndex()); }

QString ParsePage::sentence() const { return showsProgram_ ? QString() : chooser_->sentence(); }

LessonPlan ParsePage::lessonPlan() const {
    LessonPlan plan{.leftOut = Settings::leftOut.get(), .recovery = showsProgram_ ? otherRecovery_ : recovery()};
    if (session().analysis()) plan.sentences = chooser_->allFor(session().analysis()->grammar());
    return plan;
}

const RunPtr &ParsePage::run() const { return showsProgram_ ? programs_->view().run() : view_->run(); }

void ParsePage::setSentence(const QString &sentence, int step) {
    chooser_->choose(sentence);
    wantedStep_ = step;
}

void ParsePage::setStep(int step) {
    playback_.seek(step);
    wantedStep_ = step;
}

void ParsePage::startOver() {
    choices_.clear();
    wantedStep_ = showsProgram_ ? lastStep : 0;
}

void ParsePage::takeWay(int forkNumber, int way) {
    choices_ = run()->choicesTaking(forkNumber, way);
    wantedStep_ = playback_.toldStep() + 1;
    invalidate();
}

void ParsePage::refresh() {
    const Driver driver = *session().driver();
    const ItemSetsPtr itemSets = session().usesOperators() ? nullptr : session().result().itemSets;
    recovery_->setVisible(canRecover(driver));
    setOffered(*recovery_, static_cast<int>(Recovery::ErrorRules), itemSets && grammarOf(driver).errorToken() != none,
               static_cast<int>(Recovery::Auto));
    const ParseOptions options{recovery(), choices_};
    if (showsProgram_)
        programs_->parse(job_, driver, options, itemSets, [this](const RunPtr &run) { play(run); });
    else
        parseSentence(driver, options, itemSets);
}

void ParsePage::parseSentence(const Driver &driver, const ParseOptions &options, const ItemSetsPtr &itemSets) {
    struct Parsed {
        QString sentence;
        PreparedRun prepared;
        bool ofProgram = false;
    };
    sentences_->check(driver);
    job_.run(
        [driver, held = chooser_->sentenceFor(grammarOf(driver)), options, content = session().content(),
         reading = session().lastRead().reading](const std::stop_token &stop) {
            const QString sentence = held ? *held : sampleSentence(grammarOf(driver), stop);
            const RunPtr run = runParser(driver, sentence, options, stop);
            return Parsed{sentence, prepare(run),
                          !run->accepted() && looksLikeProgram(sentence, content, reading, stop)};
        },
        [this, itemSets](Parsed parsed) {
            chooser_->suggest(parsed.sentence);
            programOffer_->setVisible(parsed.ofProgram);
            view_->setRun(std::move(parsed.prepared), itemSets);
            play(run());
        },
        [this](const QString &failure) {
            play(nullptr);
            showNotice(failure, {{Tr::tr("Clear the Sentence"), [this] { setSentence({}); }}});
        });
}

void ParsePage::play(const RunPtr &run) {
    playback_.setShow(run ? parseShow(run) : Show(), wantedStep_);
    opinion_->check(run);
    if (!run) forks_->hide();
}

} // namespace parsewalk::ui
