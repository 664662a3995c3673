#include "ui/widgets/derive/derive_page.h"

#include "ui/content/derive/parsed_form.h"
#include "ui/widgets/derive/tree_chooser.h"
#include "ui/widgets/playback/show_stage.h"
#include "ui/widgets/views/sheet_view.h"

#include <QComboBox>
#include <QLineEdit>
#include <QStackedWidget>

namespace parsewalk::ui {

struct DerivePage::Request {
    AnalysisPtr analysis;
    DeriveWay way = DeriveWay::Trees;
    /// Without one, one of `held` is taken.
    std::optional<QString> form;
    QStringList held;
    ParsedFormPtr parsed;
    TreeChooser::Choice choice;
};

struct DerivePage::Result {
    QString form;
    ParsedFormPtr parsed;
    std::expected<WorkingPtr, QString> working;
    QList<ExtentPtr> extents;
};

DerivePage::DerivePage(Session &session)
    : Page(session, Needs::Grammar),
      field_(makeField("form", Tr::tr("Sentence or sentential form"),
                       Tr::tr("Spaces are optional. Symbols may be numbered, as in i1 + i2."), 42)),
      way_(named(new QComboBox, "way", Tr::tr("The way to parse"))), trees_(new TreeChooser),
      verdict_(new TextLabel(session)), message_(new NoticeCard(session, "formMessage")),
      stage_(new ShowStage(session, playback_, true)), views_(new QStackedWidget), job_(session.jobs()) {
    verdict_->setObjectName("formVerdict");
    field_->setClearButtonEnabled(false);
    for (int way = 0; way < count(wayKeys()); ++way) way_->addItem(wayName(static_cast<DeriveWay>(way)));
    for (QWidget *tool : std::initializer_list<QWidget *>{field_, way_, trees_}) addTool(tool);
    addTabsOf(*stage_);
    views_->addWidget(message_);
    views_->addWidget(makeColumn({verdict_, stage_}, stage_));
    setContent(views_);
    showMessage({Tr::tr("Working…"), Tone::Muted}, false);

    connect(field_, &QLineEdit::textEdited, this, [this](const QString &text) { setForm(text); });
    connect(field_, &QLineEdit::returnPressed, this, [this] { setFocus(); }); // so that the arrow keys step
    connect(way_, &QComboBox::currentIndexChanged, this, [this] {
        startOver();
        invalidate();
    });
    connect(trees_, &TreeChooser::changed, this, [this] {
        wantedStep_ = 0;
        invalidate();
    });
    connect(&playback_, &Playback::moved, this, [this](int from) {
        if (playback_.stepCount() > 0 && (from == none || !job_.isRunning())) wantedStep_ = playback_.step();
    });
    connect(stage_, &ShowStage::findingPicked, this, &DerivePage::ask);
    connect(&session, &Session::selectionChanged, this, [this, &session] { ask(session.selection()); });
    // A class hears the verdict at the last step.
    const auto showVerdict = [this, &session] { verdict_->setVisible(!session.appearance().isPresenting()); };
    showVerdict();
    connect(&session.appearance(), &Appearance::changed, this, showVerdict);
    connect(&session, &Session::documentReplaced, this, [this] {
        chosen_ = false;
        showForm({});
        startOver();
        showMessage({Tr::tr("Working…"), Tone::Muted}, false);
    });
}

DeriveWay DerivePage::way() const { return static_cast<DeriveWay>(way_->currentIndex()); }

void DerivePage::setWay(DeriveWay way) { way_->setCurrentIndex(static_cast<int>(way)); }

void DerivePage::setForm(const QString &form, int step) {
    chosen_ = true;
    showForm(form);
    startOver();
    wantedStep_ = step;
    invalidate();
}

void DerivePage::setStep(int step) {
    playback_.seek(step);
    wantedStep_ = step;
}

void DerivePage::showForm(const QString &form) {
    form_ = form;
    showInField(*field_, form_);
}

void DerivePage::startOver() {
    wantedStep_ = 0;
    parsed_ = nullptr;
    trees_->startOver();
}

DerivePage::Result DerivePage::workOut(const Request &request, const std::stop_token &stop) {
    const auto &[analysis, way, form, held, parsed, choice] = request;
    Result result{.form = form ? *form : stringToDerive(analysis->grammar(), way, held, stop)};
    if (way == DeriveWay::Trees) {
        result.parsed = parsed ? parsed : std::make_shared<const ParsedForm>(analysis, result.form, stop);
        result.working = choice.other && result.parsed->forest.cappedTreeCount() > 1
                             ? comparisonWorking(result.parsed, {choice.tree, *choice.other}, stop)
                             : treeWorking(result.parsed, choice.tree, stop);
    } else {
        result.working = workingOn(analysis, way, result.form, stop);
    }
    throwIfStopped(stop);
    if (result.working) result.extents = extentsOf(playedWorking(*result.working));
    return result;
}

void DerivePage::refresh() {
    const AnalysisPtr &analysis = session().analysis();
    if (parsed_ && parsed_->grammar.get() != &analysis->grammar()) parsed_ = nullptr;
    if (!parsed_) trees_->startOver();
    const Request request{
        analysis, way(),           chosen_ || parsed_ ? std::optional(form_) : std::nullopt, session().sentences(),
        parsed_,  trees_->choice()};
    job_.run([request](const std::stop_token &stop) { return workOut(request, stop); },
             [this](const Result &result) { take(result); },
             [this](const QString &failure) { showMessage(failure, true); });
}

void DerivePage::take(const Result &result) {
    if (!chosen_) showForm(result.form);
    parsed_ = result.parsed;
    if (!result.working) return showMessage(result.working.error(), true);
    if (session().selection().is<FindingRef>()) session().select({});
    working_ = *result.working;
    trees_->offer(parsed_ ? parsed_->forest.cappedTreeCount() : 0, parsed_ ? parsed_->treeCount : QString());
    verdict_->setText(working_->verdict());
    ShowStage::Setup setup{.extents = result.extents, .linked = working_->isOfOwnGrammar()};
    for (const Working::Place &place : working_->places()) setup.names << place.name;
    stage_->prepare(setup);
    playback_.setShow(playedWorking(working_), wantedStep_);
    equipPanes();
    views_->setCurrentIndex(1);
}

void DerivePage::equipPanes() {
    for (int part = 0; part < count(working_->places()); ++part) {
        Pane &pane = stage_->paneOf(part);
        pane.setExhibit(0, [this, part]() -> ExhibitMaker {
            if (!working_) return {};
            return [working = working_, part, step = playback_.step()](const std::stop_token &) {
                return exhibitOfPart(*working, part, step);
            };
        });
        const SheetPtr table = working_->table(part);
        if (!table) continue;
        if (!pane.view(1)) {
            auto *view = named(new SheetView(session()), "formTable", table->title());
            view->setLinked(false);
            pane.addTab(table->title(), view);
        }
        static_cast<SheetView *>(pane.view(1))->setSheet(table);
    }
}

void DerivePage::showMessage(const Text &message, bool failed) {
    if (session().selection().is<FindingRef>()) session().select({});
    working_ = nullptr;
    playback_.setShow({});
    if (!parsed_) trees_->hide();
    QList<Offer> offers;
    if (message.plain() == Job::cancelledMessage()) offers.append({Tr::tr("Try Again"), [this] { invalidate(); }});
    if (failed && way() != DeriveWay::Trees)
        offers.append({Tr::tr("Show All Trees"), [this] { setWay(DeriveWay::Trees); }});
    message_->setNotice(message, offers);
    views_->setCurrentIndex(0);
}

void DerivePage::ask(const Target &target) {
    if (!working_ || !isVisible()) return;
    if (const int step = working_->stepOf(target); step != none) playback_.seek(step);
    QList<Target> targets = working_->targets(playback_.step());
    if (target.is<FindingRef>()) targets.prepend(target);
    stage_->showParts(working_->parts(playback_.step(), target), targets);
}

} // namespace parsewalk::ui
