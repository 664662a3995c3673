#include "ui/widgets/session/session.h"

#include "core/sets/findings.h"
#include "ui/document/conventions.h"
#include "ui/document/settings.h"
#include "ui/text/words/diagnostic_words.h"

#include <QElapsedTimer>
#include <QPlainTextDocumentLayout>
#include <QTextCursor>

namespace parsewalk::ui {
namespace {

ReadResult readContent(const DocumentContent &content, int stateBudget, const Conventions &conventions) {
    QElapsedTimer timer;
    timer.start();
    ReadResult result{.reading = readDocument(content, conventions)};
    result.milliseconds = static_cast<double>(timer.nsecsElapsed()) / 1e6;
    result.diagnostics = result.reading.diagnostics;
    if (result.reading.grammar) {
        result.analysis = std::make_shared<Analysis>(result.reading.grammar, stateBudget, conventions.stateOrder);
        append(result.diagnostics, gatheredFindings(result.analysis->sets()));
    }
    return result;
}

MethodResult computeMethod(const Analysis &analysis, Method method, bool needsTable, const std::stop_token &stop) {
    MethodResult result{.pending = false};
    if (!needsTable && method == Method::Lr1 && analysis.lalrImpliesLr1(stop)) {
        result.conflicts = 0;
        return result;
    }
    const Verdict verdict = analysis.verdict(method, stop);
    result.conflicts = verdict.conflicts;
    if (isLr(method) && !verdict.states) {
        result.failure = describe(LimitExceeded(Limit::States, analysis.stateBudget()));
        return result;
    }
    result.table = analysis.table(method, stop);
    if (isLr(method)) result.itemSets = std::make_shared<ItemSets>(analysis, method, stop);
    return result;
}

} // namespace

Session::Session() : stateBudget_(std::max(Settings::stateBudget.get(), 1)) {
    for (std::size_t i = 0; i < allMethods.size(); ++i) methodJobs_.emplace_back(jobs_);
    text_.setDocumentLayout(new QPlainTextDocumentLayout(&text_));
    connect(&text_, &QTextDocument::contentsChange, this, &Session::takeText);
}

Style Session::style(double scale) const {
    Style result = appearance_.style(scale);
    if (const auto *picked = selection_.as<SymbolRef>()) result.light(picked->symbol);
    return result;
}

void Session::takeText() {
    if (const auto options = optionsHistory_.follow()) setOptions(*options);
    // toPlainText() would turn no-break spaces into plain ones, and the text must stay as it was typed.
    QString text = storable(text_.toRawText());
    if (text == content_.text) return;
    content_.text = std::move(text);
    recompute();
    emit contentChanged();
}

void Session::replace(const DocumentContent &content) {
    {
        const QSignalBlocker quiet(this);
        content_ = content;
        disconnect(&text_, &QTextDocument::contentsChange, this, &Session::takeText);
        takeRead({});
        text_.setPlainText(content.text);
        optionsHistory_.clear();
        connect(&text_, &QTextDocument::contentsChange, this, &Session::takeText);
    }
    recompute();
    emit documentReplaced();
    emit analysisChanged();
    emit selectionChanged();
    emit readChanged();
    emit contentChanged();
}

void Session::edit(const DocumentContent &content) {
    QTextCursor cursor(&text_);
    cursor.beginEditBlock();
    cursor.select(QTextCursor::Document);
    cursor.insertText(content.text);
    if (content.options != content_.options) optionsHistory_.record(content_.options, content.options);
    cursor.endEditBlock();
    setOptions(content.options);
    setOwnSentences(content.sentences);
}

void Session::setOptions(const ReadOptions &options) {
    if (options == content_.options) return;
    content_.options = options;
    recompute();
    emit contentChanged();
}

QStringList Session::sentences() const {
    QStringList all;
    for (const std::string &input : read_->reading.inputs) all << qs(input);
    all += content_.sentences;
    all.removeDuplicates();
    return all;
}

void Session::setOwnSentences(const QStringList &sentences) {
    QStringList lines;
    for (const QString &sentence : sentences) lines += storable(sentence).split(u'\n');
    if (lines == content_.sentences) return;
    content_.sentences = lines;
    emit contentChanged();
}

void Session::setPrograms(const QList<NamedText> &programs) {
    if (std::exchange(content_.programs, programs) != programs) emit contentChanged();
}

void Session::setLexer(const NamedText &lexer) {
    if (lexer == content_.lexer) return;
    // The reading depends on whether there is a lexer, and on the names that ANTLR's gives to literals.
    const bool readsAgain = lexer.text.isEmpty() != content_.lexer.text.isEmpty() ||
                            read_->reading.interpretation.notation == Notation::Antlr;
    content_.lexer = lexer;
    if (readsAgain) recompute();
    emit contentChanged();
}

void Session::setStateBudget(int states) {
    stateBudget_ = states;
    Settings::stateBudget.set(states);
    recompute();
}

void Session::recompute() {
    readJob_.run(
        [content = content_, budget = stateBudget_, conventions = Conventions::remembered()](const std::stop_token &) {
            return content.text.trimmed().isEmpty() ? ReadResult() : readContent(content, budget, conventions);
        },
        [this](ReadResult result) { takeRead(std::move(result)); },
        [this](const QString &failure) { takeRead({.failure = failure}); });
}

void Session::takeRead(ReadResult result) {
    read_ = std::make_shared<ReadResult>(std::move(result));
    const bool broken = !read_->analysis && (!read_->diagnostics.empty() || !read_->failure.isEmpty());
    if (!broken) {
        analysis_ = read_->analysis;
        results_ = {};
        operators_ = {};
        const bool hadSelection = !std::exchange(selection_, {}).isNone();
        studySelection();
        for (Job &job : methodJobs_) job.drop();
        operatorJob_.drop();
        if (analysis_ && usesOperators_) computeOperators();
        if (analysis_) compute(method_);
        for (const Method method : allMethods)
            if (analysis_ && method != method_) compute(method);
        if (analysis_ && !usesOperators_) computeOperators();
        emit analysisChanged();
        if (hadSelection) emit selectionChanged();
    }
    emit readChanged();
}

void Session::compute(Method method) {
    constexpr int smallGrammar = 60; // its LR(1) table is as good as free
    const auto take = [this, method](MethodResult result) {
        results_[static_cast<int>(method)] = std::move(result);
        emit resultChanged(method);
    };
    const bool needsTable = method == method_ || analysis_->grammar().ruleCount() <= smallGrammar;
    results_[static_cast<int>(method)].pending = true;
    methodJobs_[static_cast<int>(method)].run(
        [analysis = analysis_, method, needsTable](const std::stop_token &stop) {
            return computeMethod(*analysis, method, needsTable, stop);
        },
        take, [take](const QString &failure) { take({.pending = false, .failure = failure}); });
}

void Session::computeOperators() {
    const auto take = [this](OperatorResult result) {
        operators_ = std::move(result);
        emit operatorsComputed();
    };
    operatorJob_.run(
        [analysis = analysis_](const std::stop_token &stop) -> OperatorResult {
            auto table = analysis->operatorTable(stop);
            if (table) return {.pending = false, .table = *table};
            return {.pending = false, .faults = std::move(table.error())};
        },
        take, [take](const QString &failure) { take({.pending = false, .failure = failure}); });
}

std::optional<Driver> Session::driver() const {
    if (usesOperators_ && operators_.table) return OperatorDriver{operators_.table, pushedNameIn(stepForm())};
    if (!usesOperators_ && result().table) return result().table;
    return std::nullopt;
}

void Session::setTechnique(Technique technique) {
    if (technique == this->technique()) return;
    usesOperators_ = technique.isOperatorPrecedence();
    method_ = technique.method().value_or(method_);
    if (analysis_ && !usesOperators_ && !result().table) compute(method_);
    if (selection_.needsTable() || selection_.is<VerdictRef>() || selection_.is<OperatorVerdictRef>()) select({});
    emit methodChanged();
}

void Session::select(const Target &target) {
    if (const auto *verdict = target.as<VerdictRef>()) setMethod(verdict->method);
    if (target.is<OperatorVerdictRef>()) setTechnique(Technique::operatorPrecedence());
    const bool exists = target.isNone() || (analysis_ && target.existsIn(analysis_->grammar(), result().table.get()));
    if (target == selection_ || !exists) return;
    selection_ = target;
    studySelection();
    emit selectionChanged();
}

void Session::studySelection() {
    conflictJob_.drop();
    conflict_ = {};
    const auto *cell = selection_.as<CellRef>();
    if (!cell || !result().table->isConflict(*cell)) return;
    conflict_.pending = true;
    const auto take = [this](SelectedConflict studied) {
        conflict_ = std::move(studied);
        emit conflictStudied();
    };
    conflictJob_.run(
        [analysis = analysis_, method = method_, cell = *cell](const std::stop_token &stop) {
            return SelectedConflict{.study = std::make_shared<Conflict>(studyConflict(*analysis, method, cell, stop))};
        },
        take, [take](const QString &failure) { take({.failure = failure}); });
}

void Session::setHidesAnswers(bool hides) {
    if (std::exchange(hidesAnswers_, hides) != hides) emit answersHiddenChanged();
}

StepForm Session::stepForm() const {
    return {Settings::actionAndGoto.get(), Settings::topOnLeft.get(), Settings::matchedColumn.get(),
            Settings::pushesN.get()};
}

void Session::setStepForm(StepForm form) {
    Settings::actionAndGoto.set(form.actionAndGoto);
    Settings::topOnLeft.set(form.topOnLeft);
    Settings::matchedColumn.set(form.matched);
    Settings::pushesN.set(form.pushesN);
    emit stepFormChanged();
}

void Session::setCovered(bool covered) {
    if (std::exchange(covered_, covered) != covered) emit coveredChanged();
}

} // namespace parsewalk::ui
