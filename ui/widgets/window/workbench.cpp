#include "ui/widgets/window/workbench.h"

#include "ui/document/settings.h"
#include "ui/widgets/derive/derive_page.h"
#include "ui/widgets/editor/grammar_editor.h"
#include "ui/widgets/editor/problem_list.h"
#include "ui/widgets/editor/read_as_bar.h"
#include "ui/widgets/lecture/lecture.h"
#include "ui/widgets/pages/automaton_page.h"
#include "ui/widgets/pages/operator_sets_page.h"
#include "ui/widgets/pages/relations_page.h"
#include "ui/widgets/pages/sets_page.h"
#include "ui/widgets/pages/table_page.h"
#include "ui/widgets/parse/parse_page.h"
#include "ui/widgets/playback/playback_bar.h"
#include "ui/widgets/practice/practice_page.h"
#include "ui/widgets/transform/transform_page.h"
#include "ui/widgets/views/stage.h"
#include "ui/widgets/window/verdict_strip.h"
#include "ui/widgets/window/why_pane.h"

#include <QApplication>
#include <QLabel>
#include <QProgressBar>
#include <QStackedWidget>
#include <QTabBar>

namespace parsewalk::ui {

QStringList pageKeys() { return {"transform", "sets", "table", "automaton", "parse", "derive", "practice"}; }

Workbench::Workbench(Session &session, DocumentFile &file)
    : session_(session), editor_(new GrammarEditor(session)), playbackBar_(new PlaybackBar(session)),
      parsePage_(new ParsePage(session, &file)), tablePage_(new TablePage(session)),
      tabs_(named(new QTabBar, "pages", Tr::tr("Pages"))), pages_(new QStackedWidget), message_(new QLabel),
      veil_(new QLabel(pages_)) {
    // Before the pages are made, so that a page shows by the time the request reaches it.
    connect(&session, &Session::fixRequested, this, [this] { showPage(PageId::Transform); });
    connect(&session, &Session::stepRequested, this, [this] { showPage(PageId::Parse); });
    connect(&session, &Session::documentReplaced, this, [this] {
        if (!session_.content().programs.isEmpty()) showPage(PageId::Parse);
    });
    left_ = makeLeftColumn(file);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 6);
    layout->addWidget(makeSplitter("sides", Qt::Horizontal, {{left_, 26}, {makeRightColumn(), 74}}));

    veil_->setObjectName("veil");
    veil_->setAttribute(Qt::WA_TransparentForMouseEvents);
    veil_->setAlignment(Qt::AlignHCenter | Qt::AlignBottom);

    pages_->installEventFilter(this);
    const auto dim = [this] {
        veil_->setVisible(session_.isStale() && pageId() != PageId::Practice);
        veil_->raise();
    };
    connect(&session, &Session::readChanged, this, dim);
    connect(pages_, &QStackedWidget::currentChanged, this, dim);
    dim();
    connect(&session.appearance(), &Appearance::changed, this, &Workbench::restyle);
    lecture_ = new Lecture(session, *this);
    addChapterButton();
    setEditorFolded(Settings::editorFolded.get());
    restyle();
}

void Workbench::addChapterButton() {
    QToolButton *button = makeButton("chapter", Tr::tr("Lesson"), {}, "link");
    connect(button, &QToolButton::clicked, this,
            [this, button] { emit lessonMenuRequested(button->mapToGlobal(QPoint())); });
    const auto show = [this, button] {
        button->setVisible(session_.appearance().isPresenting());
        button->setText(lecture_->placeName() + " ▾");
    };
    connect(lecture_, &Lecture::placeChanged, button, show);
    connect(&session_.appearance(), &Appearance::changed, button, show);
    playbackBar_->addLead(button);
    show();
}

QWidget *Workbench::makeLeftColumn(DocumentFile &file) {
    auto *readAs = new ReadAsBar(session_, file);
    auto *problems = new ProblemList(session_, file);
    auto *editorPane = new Pane(session_, "editorPane", Tr::tr("Grammar"), makeColumn({editor_, readAs}, editor_));
    auto *problemsPane = new Pane(session_, "problemsPane", Tr::tr("Problems"), problems);
    auto *why = new WhyPane(session_);
    for (Pane *pane : std::initializer_list<Pane *>{editorPane, problemsPane, why}) pane->hideWhenPresenting();
    chrome_ << readAs;
    const auto showProblems = [problems, problemsPane] { problemsPane->setAvailable(!problems->lines().isEmpty()); };
    showProblems();
    connect(problems, &ProblemList::refreshed, this, showProblems);
    connect(problems, &ProblemList::placePicked, editor_, &GrammarEditor::goTo);
    connect(readAs, &ReadAsBar::placePicked, editor_, &GrammarEditor::goTo);
    connect(readAs, &ReadAsBar::encodingChosen, this, &Workbench::encodingChosen, Qt::QueuedConnection);
    return makeSplitter("leftColumn", Qt::Vertical, {{editorPane, 46}, {problemsPane, 17}, {why, 37}});
}

QWidget *Workbench::makeRightColumn() {
    const QList<std::pair<QString, Page *>> pages{{Tr::tr("Transform"), new TransformPage(session_)},
                                                  {Tr::tr("Sets"), new SetsPage(session_)},
                                                  {Tr::tr("Table"), tablePage_},
                                                  {Tr::tr("Automaton"), new AutomatonPage(session_)},
                                                  {Tr::tr("Parse"), parsePage_},
                                                  {Tr::tr("Derive"), nullptr},
                                                  {Tr::tr("Practice"), new PracticePage(session_)}};
    const auto attach = [this] { playbackBar_->attach(currentPage().playback()); };
    for (const auto &[title, made] : pages) {
        tabs_->addTab(title);
        commonPages_ << made;
        if (!made) continue;
        made->setAccessibleName(title);
        adopt(made);
    }
    tabs_->setProperty("role", "pages");
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    connect(tabs_, &QTabBar::currentChanged, this, [this] { showPage(pageId()); });
    connect(&session_, &Session::methodChanged, this, [this] {
        if (!lecture_->isInLesson()) showPage(pageId());
    });
    connect(pages_, &QStackedWidget::currentChanged, this, attach);
    connect(pages_, &QStackedWidget::currentChanged, this, &Workbench::pageChanged);
    foldButton_ = makeButton("foldEditor", {}, [this] { setEditorFolded(!Settings::editorFolded.get()); }, "link");

    message_->setObjectName("message");
    message_->setProperty("role", "muted");
    message_->setTextFormat(Qt::PlainText);
    message_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    message_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    messageTimer_.setSingleShot(true);
    connect(&messageTimer_, &QTimer::timeout, message_, &QLabel::clear);
    auto *verdicts = new VerdictStrip(session_);
    QWidget *tabRow = makeRow({foldButton_, tabs_, message_, makeProgress()});
    static_cast<QBoxLayout *>(tabRow->layout())->setStretch(2, 1);
    chrome_ << verdicts << tabRow;
    QWidget *column = makeColumn({verdicts, tabRow, pages_, playbackBar_}, pages_);
    column->layout()->setSpacing(4);
    return column;
}

QWidget *Workbench::makeProgress() {
    auto *bar = named(new QProgressBar, "progress", Tr::tr("Working…"));
    bar->setRange(0, 0);
    bar->setFixedSize(110, 10);
    QWidget *row =
        makeRow({bar, makeButton("cancelJobs", Tr::tr("Cancel"), [this] { session_.jobs().cancelAll(); }, "link")});
    row->hide();
    auto *patience = new QTimer(row);
    patience->setSingleShot(true);
    connect(patience, &QTimer::timeout, row, &QWidget::show);
    connect(&session_.jobs(), &JobRunner::busyChanged, row, [row, patience](bool busy) {
        if (busy) return patience->start(400);
        patience->stop();
        row->hide();
    });
    return row;
}

void Workbench::restyle() {
    const Appearance &appearance = session_.appearance();
    for (QWidget *part : chrome_) part->setVisible(!appearance.isPresenting());
    veil_->setText(QString("<table bgcolor='%1' cellpadding='8' align='center'><tr><td>%2</td></tr></table>")
                       .arg(appearance.theme().conflictFill.name(),
                            Tr::tr("The text has errors. These are the results of its last good version.")));
    const QColor wash = appearance.theme().window;
    veil_->setStyleSheet(
        QString("background: rgba(%1, %2, %3, 170); color: %4; font-weight: bold; padding: 8px")
            .arg(num(wash.red()), num(wash.green()), num(wash.blue()), appearance.theme().conflict.name()));
}

bool Workbench::eventFilter(QObject *watched, QEvent *event) {
    if (watched == pages_ && event->type() == QEvent::Resize) veil_->setGeometry(pages_->rect());
    return false;
}

PageId Workbench::pageId() const { return static_cast<PageId>(tabs_->currentIndex()); }

void Workbench::showPage(PageId id) {
    tabs_->setCurrentIndex(static_cast<int>(id));
    pages_->setCurrentWidget(&page(id));
}

void Workbench::adopt(Page *page) {
    pages_->addWidget(page);
    connect(page, &Page::playbackChanged, this, [this] { playbackBar_->attach(currentPage().playback()); });
}

template <typename Kind> Kind &Workbench::adopted(Kind *&page, PageId id) {
    if (page) return *page;
    page = new Kind(session_);
    page->setAccessibleName(pageTitle(id));
    adopt(page);
    return *page;
}

DerivePage &Workbench::derivePage() { return adopted(derivePage_, PageId::Derive); }

Page &Workbench::page(PageId id) {
    if (id == PageId::Derive) return derivePage();
    if (id == PageId::Sets && session_.usesOperators()) return adopted(operatorSets_, id);
    if (id == PageId::Table && session_.usesOperators()) return adopted(relations_, id);
    return *commonPages_[static_cast<int>(id)];
}

LessonPlan Workbench::lessonPlan() const {
    LessonPlan plan = parsePage_->lessonPlan();
    plan.pushed = pushedNameIn(session_.stepForm());
    plan.functions = functionMethodOf(Settings::precedenceFunctions.get());
    plan.added = Settings::addedTopics.get();
    if (pageId() == PageId::Derive) plan.added << wayKeys()[static_cast<int>(derivePage_->way())];
    if (derivePage_ && !derivePage_->form().isEmpty()) {
        plan.forms = session_.sentences();
        if (!plan.forms.contains(derivePage_->form())) plan.forms.prepend(derivePage_->form());
    }
    return plan;
}

void Workbench::nextConflict() {
    showPage(PageId::Table);
    if (session_.usesOperators())
        relations_->nextConflict();
    else
        tablePage_->nextConflict();
}

void Workbench::showInstead(Page *page) {
    if (pages_->indexOf(page) == none) adopt(page);
    pages_->setCurrentWidget(page);
    setFocus();
}

void Workbench::setEditorFolded(bool folded) {
    if (folded != Settings::editorFolded.get()) Settings::editorFolded.set(folded);
    for (Pane *pane : left_->findChildren<Pane *>()) pane->setPutAway(folded);
    const QString meaning = folded ? Tr::tr("Show the Editor") : Tr::tr("Fold the Editor Away");
    foldButton_->setText(folded ? "»" : "«");
    foldButton_->setToolTip(meaning);
    foldButton_->setAccessibleName(meaning);
}

bool Workbench::stopFilling() {
    bool any = false;
    for (Pane *pane : left_->findChildren<Pane *>() + currentPage().findChildren<Pane *>()) {
        any = any || pane->isFilling();
        pane->setFilling(false);
    }
    return any;
}

void Workbench::toggleFilling() {
    if (stopFilling()) return;
    Pane *chosen = nullptr;
    for (Pane *pane : panes())
        if (pane->isVisible() &&
            (pane->isAncestorOf(QApplication::focusWidget()) || (!chosen && currentPage().isAncestorOf(pane))))
            chosen = pane;
    if (chosen) chosen->setFilling(true);
}

void Workbench::arrangeAutomatically() {
    stopFilling();
    for (Stage *stage : currentPage().findChildren<Stage *>()) stage->arrangeAutomatically();
}

Page &Workbench::currentPage() const { return *static_cast<Page *>(pages_->currentWidget()); }

QString Workbench::pageTitle(PageId id) const { return tabs_->tabText(static_cast<int>(id)); }

QList<Pane *> Workbench::panes() const {
    QList<Pane *> found = left_->findChildren<Pane *>() + currentPage().findChildren<Pane *>();
    found.removeIf([](const Pane *pane) {
        const bool staged = qobject_cast<Stage *>(pane->parentWidget()) != nullptr;
        return !pane->isAvailable() ||
               (staged ? !pane->parentWidget()->isVisible() : pane->isWanted() && !pane->isVisible());
    });
    std::ranges::sort(found, {}, [this](const Pane *pane) {
        const QPoint corner = pane->mapTo(this, QPoint());
        return std::tuple{!left_->isAncestorOf(pane), corner.y(), corner.x()};
    });
    return found;
}

Pane *Workbench::paneToExport() const {
    Pane *first = nullptr;
    for (Pane *pane : panes()) {
        if (!pane->isVisible() || !pane->exhibit()) continue;
        if (pane->isAncestorOf(QApplication::focusWidget())) return pane;
        if (!first && currentPage().isAncestorOf(pane)) first = pane;
    }
    return first;
}

void Workbench::tell(const QString &message) {
    message_->setText(message);
    messageTimer_.start(6000);
}

} // namespace parsewalk::ui
