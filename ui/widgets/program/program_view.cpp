#include "ui/widgets/program/program_view.h"

#include "ui/content/drawing/tree_drawing.h"
#include "ui/widgets/program/folding_tree_view.h"
#include "ui/widgets/program/program_editor.h"
#include "ui/widgets/program/program_pane.h"
#include "ui/widgets/program/program_shelf.h"
#include "ui/widgets/views/controls.h"
#include "ui/widgets/views/sheet_view.h"

#include <QAction>
#include <QTabBar>

#include <ranges>

namespace parsewalk::ui {
namespace {

/// Its tabs all need the same room, so that nothing moves when another is chosen.
class TreesPane final : public Pane {
public:
    TreesPane(Session &session, QWidget *tree)
        : Pane(session, "programTreesPane", Tr::tr("Parse tree"), tree), appearance_(session.appearance()) {}

    // More of a tree serves better than larger type.
    void setTypeSize(int pixels) override { Pane::setTypeSize(std::min(pixels, appearance_.typeRange().comfortable)); }

private:
    Need viewNeed() const override { return needOfAnyLength(20, appearance_.typeRange()); }

    const Appearance &appearance_;
};

} // namespace

ProgramView::ProgramView(Session &session, Playback &playback, ProgramShelf &shelf, ProgramCommands &commands)
    : session_(session), playback_(playback), shelf_(shelf), text_(new ProgramPane(session, shelf, commands)),
      tree_(new FoldingTreeView(session)), syntaxTree_(new FoldingTreeView(session)), tokens_(new SheetView(session)) {
    runView_ = new RunView(session, playback, ProgramParts{makeChooser(), text_, makeTreesPane()});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(runView_);

    auto *run = new QAction(Tr::tr("Run to Here"), this);
    run->setObjectName("runToHere");
    run->setShortcuts({{"Ctrl+Return"}, {"Ctrl+Enter"}});
    connect(run, &QAction::triggered, this, &ProgramView::runToCursor);
    for (QWidget *each : std::initializer_list<QWidget *>{this, &text_->editor(), tree_, syntaxTree_})
        each->addAction(run);
    QToolButton *button = makeButton("runToHere", run->text(), [run] { run->trigger(); }, "link");
    button->setToolTip(Tr::tr("Steps until the token at the cursor is the next one (%1)")
                           .arg(run->shortcut().toString(QKeySequence::NativeText)));
    text_->addTool(button);
    link();
}

Pane *ProgramView::makeTreesPane() {
    tree_->setObjectName("programTree");
    syntaxTree_->setObjectName("programSyntaxTree");
    tokens_->setObjectName("tokens");
    tokens_->setLinked(false);
    auto *pane = new TreesPane(session_, tree_);
    pane->addTab(Tr::tr("Syntax tree"), syntaxTree_);
    pane->addTab(Tr::tr("Tokens"), tokens_);
    pane->setExhibit(SyntaxTreeTab, [this]() -> ExhibitMaker {
        if (!syntaxTree_->tree()) return {};
        return [run = run()](const std::stop_token &) -> std::expected<Exhibit, QString> {
            const auto whole = run->syntaxTree(mostDrawnNodes);
            if (!whole) return std::unexpected(whole.error());
            return exhibitOf(*whole);
        };
    });
    return pane;
}

QWidget *ProgramView::makeChooser() {
    auto *tabs = named(new QTabBar, "programs", Tr::tr("Programs"));
    tabs->setProperty("role", "files");
    tabs->setDrawBase(false);
    tabs->setExpanding(false);
    tabs->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto list = [this, tabs] {
        const QSignalBlocker quiet(tabs);
        QStringList titles = shelf_.titles();
        while (tabs->count() > titles.size()) tabs->removeTab(0);
        while (tabs->count() < titles.size()) tabs->addTab({});
        for (int tab = 0; tab < count(titles); ++tab) tabs->setTabText(tab, literally(titles[tab]));
        tabs->setCurrentIndex(shelf_.current());
        chosen_ = true;
    };
    list();
    connect(&shelf_, &ProgramShelf::chosen, this, list);
    connect(tabs, &QTabBar::currentChanged, &shelf_, &ProgramShelf::choose);
    QWidget *row = makeRow({tabs});
    row->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    return row;
}

void ProgramView::link() {
    ProgramEditor *editor = &text_->editor();
    connect(&playback_, &Playback::told, this, &ProgramView::tellStep);
    connect(editor, &ProgramEditor::pointed, this, [this, editor] {
        if (!isInStep()) return;
        editor->markPhrase({});
        selectOver(editor->tokensAtCursor());
    });
    for (FoldingTreeView *tree : {tree_, syntaxTree_})
        connect(tree, &FoldingTreeView::nodePicked, this, [this, tree](NodeId node) {
            const TokenRange tokens = tree->tree()->tokensOf(node);
            showInText(tokens);
            selectOver(tokens, tree);
            if (session_.analysis() && &tree->tree()->grammar() == &session_.analysis()->grammar())
                session_.select(tree->tree()->targetOf(node));
        });
    connect(tokens_, &SheetView::picked, this, [this](int position) {
        showInText({position, position + 1});
        selectOver({position, position + 1});
    });
    connect(text_, &ProgramPane::errorPicked, this, [this, editor](int step, int position) {
        if (!isInStep()) return;
        playback_.seek(step);
        editor->moveCursorTo(position);
        editor->setFocus();
    });
}

void ProgramView::setParsed(ParsedProgram parsed, ItemSetsPtr itemSets) {
    text_->setParsed(parsed);
    tree_->setTree(parsed.prepared.run->programTree());
    syntaxTree_->setTree(parsed.syntaxTree.value_or(nullptr));
    if (!parsed.syntaxTree) syntaxTree_->setMessage(parsed.syntaxTree.error());
    tokens_->setSheet(parsed.tokens);
    runView_->setRun(std::move(parsed.prepared), std::move(itemSets));
    if (run()->tokenCount() == 0 && !run()->accepted()) {
        tree_->setTree(nullptr);
        tree_->setMessage(Tr::tr("The program's tree will stand here."));
    }
    arrival_ = std::exchange(chosen_, false) ? Arrival::Chosen : Arrival::Edited;
}

void ProgramView::showFailure(const QString &failure) {
    text_->showFailure(failure);
    for (FoldingTreeView *tree : {tree_, syntaxTree_}) {
        tree->setTree(nullptr);
        tree->setMessage(failure);
    }
}

void ProgramView::focusText() {
    runView_->bringOut(text_);
    text_->focusProgram();
}

bool ProgramView::isInStep() const { return run() && playback_.show().run == run() && text_->editor().isScanned(); }

void ProgramView::tellStep() {
    if (!run() || playback_.show().run != run()) return;
    ProgramEditor &editor = text_->editor();
    const ProgramTreePtr tree = run()->programTree();
    const int step = playback_.toldStep();
    const int position = run()->at(step).position;
    const bool over = step + 1 == run()->stepCount();
    const Arrival arrival = std::exchange(arrival_, Arrival::Stepped);
    tree_->showStep(step);
    if (const ProgramTree *folded = syntaxTree_->tree())
        syntaxTree_->select(over ? none : folded->nodeOver({position, position + 1}));
    editor.markNext(position < run()->tokenCount() ? position : none);
    editor.markPhrase(tree->handleAt(step));
    tokens_->setFutureFrom(over ? none : position + 1);
    if (arrival == Arrival::Edited && editor.hasFocus()) return selectOver(editor.tokensAtCursor());
    if (arrival == Arrival::Stepped || !over) {
        editor.showToken(position);
        tokens_->follow(position < run()->tokenCount() ? position : none);
    } else if (const std::vector<int> &errors = tree->record().errors; arrival == Arrival::Chosen && !errors.empty()) {
        editor.showToken(errors.front());
        selectOver({errors.front(), errors.front() + 1});
    }
}

void ProgramView::runToCursor() {
    if (!isInStep()) return;
    const int position = text_->editor().tokensAtCursor().first;
    const auto steps = std::views::iota(0, run()->stepCount());
    const auto reached =
        std::ranges::lower_bound(steps, position, {}, [this](int step) { return run()->at(step).position; });
    playback_.seek(static_cast<int>(reached - steps.begin()));
}

void ProgramView::selectOver(TokenRange tokens, const FoldingTreeView *source) {
    if (tokens.first >= run()->tokenCount()) tokens = {run()->tokenCount() - 1, run()->tokenCount()};
    for (FoldingTreeView *view : {tree_, syntaxTree_})
        if (view != source && view->tree()) view->select(view->tree()->nodeOver(tokens));
    tokens_->follow(tokens.first);
}

void ProgramView::showInText(TokenRange tokens) {
    text_->editor().markPhrase(tokens);
    text_->editor().moveCursorTo(tokens.first);
}

} // namespace parsewalk::ui
