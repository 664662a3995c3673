#include "ui/widgets/transform/transform_page.h"

#include "core/parsing/sentence.h"
#include "ui/content/sheets/rules_sheet.h"
#include "ui/content/sheets/transform_sheets.h"
#include "ui/document/rewrite.h"
#include "ui/document/settings.h"
#include "ui/text/words/transform_words.h"
#include "ui/widgets/transform/advice_view.h"
#include "ui/widgets/transform/compare_view.h"
#include "ui/widgets/transform/order_list.h"
#include "ui/widgets/transform/working_view.h"
#include "ui/widgets/views/stage.h"

#include <QMenu>

namespace parsewalk::ui {
namespace {

/// The verdict on LL(1) speaks of what that search left, so it holds only while nothing follows in the chain.
Lines verdictOn(Transformation made, Goal last) {
    if (last != Goal::Ll1) made.ll1Table = nullptr;
    return verdictLines(made);
}

QString operationName(const Operation &operation) {
    return operation.goal == Goal::Expand ? Tr::tr("Expand %1").arg(qs(operation.symbol)) : goalName(operation.goal);
}

} // namespace

TransformPage::TransformPage(Session &session)
    : Page(session, Needs::Grammar), source_(new SheetView(session)), result_(new SheetView(session)),
      sentences_(new SheetView(session)), verdict_(new LinesView(session)), advice_(new AdviceView(session)),
      working_(new WorkingView(session)),
      order_(named(new OrderList, "nonterminalOrder", Tr::tr("Order of nonterminals"))),
      compare_(new CompareView(session)), chainLabel_(new TextLabel(session, 0.93)),
      sourcePane_(new Pane(session, "transformSource", Tr::tr("Grammar"), source_)),
      advicePane_(new Pane(session, "transformAdvice", Tr::tr("What applies"), advice_)),
      verdictPane_(new Pane(session, "transformVerdict", Tr::tr("Verdict"), verdict_)),
      resultPane_(new Pane(session, "transformResult", Tr::tr("Result"), result_)), job_(session.jobs()),
      sentencesJob_(session.jobs()), applyJob_(session.jobs()) {
    result_->setLinked(false); // its symbols are numbered differently
    result_->setObjectName("resultGrammar");
    verdict_->setObjectName("transformVerdictLines");
    for (Pane *pane : {resultPane_, advicePane_}) pane->hideWhenPresenting();
    addGoalTools();
    chainRow_ = makeChainRow();
    advicePane_->setNeedInEms({30, 14});
    auto *stage = new Stage(session, "transformStage");
    for (Pane *pane : std::initializer_list<Pane *>{sourcePane_, advicePane_, working_}) stage->add(pane);
    stage->add(verdictPane_, Rank::Cited);
    stage->add(resultPane_, Rank::Cited);
    stage->add(makeAside(), Rank::Cited);
    addTabsOf(*stage);
    setContent(makeColumn({chainRow_, stage}, stage));

    connect(advice_, &AdviceView::chosen, this, [this](Goal goal) { append({goal}); });
    connect(order_, &OrderList::reordered, this, [this] { run(working_->playback().step()); });
    connect(sentences_, &SheetView::picked, this, [this](int row) { sentences_->follow(row); });
    const auto step = [this](const QModelIndex &index) {
        emit this->session().stepRequested(sentenceTexts_.value(index.row()));
    };
    connect(sentences_, &SheetView::clicked, this, step);
    connect(sentences_, &SheetView::activated, this, step);
    connect(&session, &Session::fixRequested, this, &TransformPage::mend);
    connect(&session, &Session::contentChanged, this, &TransformPage::showChain);
    connect(&session, &Session::readChanged, this, &TransformPage::showChain);
    connect(&session, &Session::documentReplaced, this, [this] {
        order_->forgetOrder();
        shorten(0);
    });
    shorten(0);
}

void TransformPage::addGoalTools() {
    constexpr std::array usual{Goal::Ll1, Goal::LeftRecursion, Goal::LeftFactor};
    const auto nameOf = [](Goal goal) { return "goal-" + std::string(goalKey(goal)); };
    for (const Goal goal : usual) {
        QToolButton *button = makeButton(nameOf(goal).c_str(), goalName(goal), [this, goal] { append({goal}); });
        if (goal == Goal::Ll1) button->setStyleSheet("font-weight: bold");
        addTool(button);
    }
    QMenu &expand = addMenuTool(nameOf(Goal::Expand).c_str(), goalName(Goal::Expand));
    connect(&expand, &QMenu::aboutToShow, this, [this, &expand] { fillExpandMenu(expand); });

    QMenu &more = addMenuTool("moreGoals", Tr::tr("More"));
    for (const Goal goal : allGoals)
        if (!has(usual, goal) && goal != Goal::Expand)
            more.addAction(goalName(goal), this, [this, goal] { append({goal}); })->setObjectName(qs(nameOf(goal)));
    more.addSeparator();
    QAction *capitals = more.addAction(Tr::tr("Name new nonterminals with capitals, not E'"), this, [this](bool on) {
        Settings::capitalNames.set(on);
        run(working_->playback().step());
    });
    capitals->setObjectName("capitalNames");
    capitals->setCheckable(true);
    connect(&more, &QMenu::aboutToShow, capitals, [capitals] { capitals->setChecked(Settings::capitalNames.get()); });
}

QMenu &TransformPage::addMenuTool(const char *name, const QString &text) {
    QToolButton *button = makeButton(name, text + " ▾");
    QMenu *menu = giveMenu(button);
    menu->setStyleSheet("QMenu { menu-scrollable: 1; }");
    addTool(button);
    return *menu;
}

QWidget *TransformPage::makeChainRow() {
    chainLabel_->setObjectName("chain");
    apply_ = makeButton("applyTransformation", Tr::tr("Apply"), [this] { apply(); });
    apply_->setStyleSheet("font-weight: bold");
    apply_->setToolTip(Tr::tr("Put the result in the editor. One Undo brings the old grammar back."));
    return makeRow({chainLabel_,
                    makeButton("dropLast", Tr::tr("Drop the Last"), [this] { shorten(count(chain_) - 1); }),
                    makeButton("dropAll", Tr::tr("Start Over"), [this] { shorten(0); }), apply_});
}

Pane *TransformPage::makeAside() {
    auto *advice = new TextLabel(session(), 0.87);
    advice->setText({Tr::tr("Drag to set the order for removing left recursion."), Tone::Muted});
    QWidget *footer = makeRow({advice, makeButton("moveUp", Tr::tr("Up"), [this] { order_->moveCurrent(-1); }),
                               makeButton("moveDown", Tr::tr("Down"), [this] { order_->moveCurrent(1); })});
    QWidget *ordering = makeColumn({order_, footer}, order_);
    ordering->layout()->setContentsMargins(6, 0, 6, 4);
    sentences_->setObjectName("shortestSentences");
    sentences_->setToolTip(Tr::tr("Click a sentence to step through its parse."));
    auto *aside = new Pane(session(), "transformAside", Tr::tr("Order"), ordering);
    aside->addTab(Tr::tr("Sentences"), sentences_);
    aside->addTab(Tr::tr("Compare"), compare_);
    aside->hideWhenPresenting();
    aside->setNeedInEms({20, 14});
    sentences_->setRowsNeeded(6);
    return aside;
}

void TransformPage::fillExpandMenu(QMenu &menu) {
    menu.clear();
    const Grammar &grammar = made_ ? *made_->result : *grammar_;
    for (const SymbolId symbol : grammar.nonterminals()) {
        const auto isInAnother = [&](ItemId use) {
            return grammar.headOf(use) != symbol && (grammar.ruleOf(use) != 0 || !grammar.addedRule());
        };
        if (std::ranges::any_of(grammar.usesOf(symbol), isInAnother))
            menu.addAction(literally(qs(grammar.name(symbol))), this,
                           [this, name = grammar.name(symbol)] { append({Goal::Expand, name}); });
    }
    if (menu.isEmpty()) menu.addAction(Tr::tr("No nonterminal stands in another's rules"))->setEnabled(false);
}

Playback *TransformPage::ownPlayback() { return working_->isAvailable() ? &working_->playback() : nullptr; }

void TransformPage::refresh() {
    if (analysis_ == session().analysis()) return;
    analysis_ = session().analysis();
    grammar_ = GrammarPtr(analysis_, &analysis_->grammar());
    QStringList names;
    for (const SymbolId symbol : grammar_->nonterminals()) names << qs(grammar_->name(symbol));
    order_->setNames(names);
    source_->setSheet(rulesSheet(grammar_, Tr::tr("Grammar")));
    advice_->advise(grammar_);
    compare_->compare();
    listSentences();
    run(working_->playback().step());
}

void TransformPage::listSentences() {
    constexpr int most = 30;
    sentencesJob_.run(
        [grammar = grammar_](const std::stop_token &stop) { return shortestSentences(*grammar, most, stop); },
        [this](const std::vector<Symbols> &found) {
            sentenceTexts_.clear();
            for (const Symbols &each : found) sentenceTexts_ << qs(sentenceText(*grammar_, each));
            sentences_->setSheet(sentencesSheet(*grammar_, found));
        },
        [this](const QString &) { sentences_->setSheet(sentencesSheet(*grammar_, {})); });
}

void TransformPage::append(const Operation &operation) {
    if (!made_ && !job_.isRunning() && !chain_.empty()) chain_.pop_back(); // it failed, and nothing can follow it
    if (!chain_.empty() && chain_.back().goal == operation.goal && operation.goal != Goal::Expand) return;
    chain_.push_back(operation);
    run(made_ ? made_->stepCount() : 0);
}

void TransformPage::shorten(int operations) {
    chain_.resize(std::max(operations, 0));
    run(0);
}

void TransformPage::mend(Problem problem) {
    const std::optional<Goal> goal = goalThatMends(problem);
    if (!goal) return;
    chain_ = {{*goal}};
    run(0);
}

void TransformPage::run(int step) {
    applyJob_.drop();
    if (chain_.empty() || !grammar_) {
        job_.drop();
        showOutcome(nullptr, {}, 0);
        return;
    }
    struct Worked {
        TransformationPtr made;
        Lines verdict;
    };
    const TransformOptions options{order_->order(), Settings::capitalNames.get() ? Naming::Capitals : Naming::Primes};
    job_.run(
        [grammar = grammar_, chain = chain_, options](const std::stop_token &stop) {
            const auto made = transform(grammar, chain, options, stop);
            if (!made) return Worked{nullptr, {{transformErrorText(made.error())}}};
            return Worked{*made, verdictOn(**made, chain.back().goal)};
        },
        [this, step](Worked worked) {
            if (worked.made && made_ && step > 0 && step == made_->stepCount() && step == worked.made->stepCount())
                worked.verdict.prepend({Tr::tr("“%1” found nothing to change.").arg(operationName(chain_.back()))});
            showOutcome(worked.made, worked.verdict, step);
        },
        [this](const QString &failure) { showOutcome(nullptr, {{failure}}, 0); });
    showChain();
}

void TransformPage::showOutcome(const TransformationPtr &made, const Lines &verdict, int step) {
    made_ = made;
    working_->setTransformation(made, step);
    verdict_->setLines(verdict);
    const bool hasSteps = working_->isAvailable();
    result_->setSheet(hasSteps ? rulesSheet(made->result, Tr::tr("Resulting grammar")) : nullptr);
    resultPane_->setAvailable(hasSteps);
    sourcePane_->setAvailable(!hasSteps);
    advicePane_->setAvailable(chain_.empty());
    verdictPane_->setAvailable(!chain_.empty());
    showChain();
    emit playbackChanged();
}

void TransformPage::showChain() {
    QList<Text> names;
    for (const Operation &operation : chain_) names << Text(operationName(operation), Tone::Strong);
    chainLabel_->setText(join(names, {"  ›  ", Tone::Muted}));
    chainRow_->setVisible(!chain_.empty());
    apply_->setEnabled(canApply());
}

bool TransformPage::canApply() const {
    return working_->isAvailable() && !job_.isRunning() && session().isCurrent() && !session().isStale() &&
           analysis_ == session().analysis();
}

void TransformPage::apply() {
    if (!canApply()) return;
    const DocumentContent before = session().content();
    applyJob_.run([before, reading = session().lastRead().reading,
                   result = made_->result](const std::stop_token &) { return rewritten(before, reading, *result); },
                  [this, before](const DocumentContent &after) {
                      if (session().content() != before) return; // what was typed meanwhile must not be lost
                      order_->forgetOrder();
                      shorten(0);
                      session().edit(after);
                  },
                  [this](const QString &failure) { verdict_->setLines({{failure}}); });
}

} // namespace parsewalk::ui
