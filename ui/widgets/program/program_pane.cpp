#include "ui/widgets/program/program_pane.h"

#include "ui/text/words/diagnostic_words.h"
#include "ui/text/words/program_words.h"
#include "ui/widgets/editor/problem_list.h"
#include "ui/widgets/program/lexer_editor.h"
#include "ui/widgets/program/program_commands.h"
#include "ui/widgets/program/program_editor.h"
#include "ui/widgets/views/controls.h"
#include "ui/widgets/views/narrated.h"

#include <QFileInfo>

namespace parsewalk::ui {
namespace {

Text offerText(const QString &text) { return {"→ " + text, Tone::Shift}; }

/// The gravest first.
Diagnostics bySeverity(const Diagnostics &diagnostics) {
    Diagnostics sorted;
    for (const Severity severity : {Severity::Error, Severity::Warning, Severity::Note})
        for (const Diagnostic &each : diagnostics)
            if (each.severity == severity) sorted.push_back(each);
    return sorted;
}

Text placedText(const Diagnostic &diagnostic, const QString &pattern) {
    const QString words = describe(diagnostic);
    return signOf(diagnostic.severity) +
           (diagnostic.span.line > 0 ? format(pattern, {num(diagnostic.span.line), words}) : Text(words));
}

} // namespace

ProgramPane::ProgramPane(Session &session, ProgramShelf &shelf, ProgramCommands &commands)
    : Pane(session, "programPane", Tr::tr("Program"), makeRow({})), session_(session), shelf_(shelf),
      commands_(commands), editor_(new ProgramEditor(session)), lexerEditor_(new LexerEditor(session)),
      remarks_(new RemarkList(session, "programProblems")), lexerRemarks_(new RemarkList(session, "lexerProblems")),
      announcer_(new QWidget(this)) {
    view(Program)->layout()->addWidget(makeSplitter("programSplit", Qt::Vertical, {{editor_, 74}, {remarks_, 26}}));
    addTab(shelf.lexerTitle(), makeSplitter("lexerSplit", Qt::Vertical, {{lexerEditor_, 62}, {lexerRemarks_, 38}}));
    announcer_->setObjectName("programVerdict");
    announcer_->resize(0, 0);
    makeAnnouncer(*announcer_);
    for (StagedEditor *each : std::initializer_list<StagedEditor *>{editor_, lexerEditor_}) {
        // Later, so that the program that dragged a file need not wait for our questions.
        connect(
            each, &StagedEditor::fileDropped, this, [this](const QString &path) { commands_.open(path); },
            Qt::QueuedConnection);
        connect(
            each, &StagedEditor::overflowed, this, [this] { showError(this, noRoomMessage()); }, Qt::QueuedConnection);
    }
    connect(&shelf, &ProgramShelf::chosen, this, [this] {
        showTab(Program);
        showTexts();
        remarks_->shrink();
    });
    connect(&shelf, &ProgramShelf::edited, this, &ProgramPane::showTexts);
    showTexts();
    remarks_->shrink();
}

Need ProgramPane::viewNeed() const { return editor_->need(); }

void ProgramPane::showTexts() {
    if (editor_->document() != &shelf_.programText()) editor_->setScanned(nullptr);
    editor_->edit(shelf_.programText());
    lexerEditor_->edit(shelf_.lexerText());
    setTitle(shelf_.lexerTitle(), Lex);
    setTabAvailable(Lex, session_.content().lexer != NamedText());
}

void ProgramPane::focusProgram() {
    showTab(Program);
    editor_->setFocus();
}

void ProgramPane::goToLexer(Span place) {
    showTab(Lex);
    if (place.line > 0) lexerEditor_->goTo(place);
}

void ProgramPane::setParsed(const ParsedProgram &parsed) {
    const Lexer &lexer = *parsed.scanned->lexer;
    editor_->setScanned(parsed.scanned->text == shelf_.program().text ? parsed.scanned : nullptr);
    lexerEditor_->setDiagnostics(lexer.lexerFileDiagnostics());
    Remarks inLexer;
    for (const Diagnostic &each : bySeverity(lexer.lexerFileDiagnostics()))
        inLexer.append({placedText(each, Tr::tr("Line %1: %2")), [this, each, picks = std::make_shared<int>()] {
                            const int other = (*picks)++ % (count(each.others) + 1);
                            goToLexer(other == 0 ? each.span : each.others[other - 1].span);
                        }});
    if (inLexer.isEmpty()) inLexer.append({{"✔ " + Tr::tr("All its rules are honoured."), Tone::Accept}});
    lexerRemarks_->setRemarks(inLexer);

    // What may be the cause of the errors stands before them.
    const Remarks errors = onErrors(parsed);
    const bool accepted = parsed.prepared.run->accepted();
    Remarks causes = onAttaching(parsed) + onLexer(lexer);
    if (const ProgramText &places = parsed.scanned->places(); places.lexemes().endsInComment)
        causes.prepend({signOf(Severity::Warning) + openCommentText(places)});
    remarks_->setRemarks((accepted ? errors + causes : errors.first(1) + causes + errors.mid(1)) + onReading(lexer));
    const QString verdict = accepted ? Tr::tr("accepted") : errors.value(1, errors.front()).text.plain();
    if (verdict == announcer_->accessibleName()) return;
    announcer_->setAccessibleName(verdict);
    announce(*announcer_);
}

void ProgramPane::showFailure(const QString &failure) {
    editor_->setScanned(nullptr);
    editor_->setExtraSelections({});
    remarks_->setRemarks({Remark{{Tr::tr("The program was not parsed."), Tone::Conflict}}, Remark{failure}});
}

// The verdict, then each error.
Remarks ProgramPane::onErrors(const ParsedProgram &parsed) {
    const QList<RunError> &errors = parsed.prepared.errors;
    const ParseRun &run = *parsed.prepared.run;
    if (run.accepted()) return {Remark{{"✔ " + Tr::tr("Accepted. Tokens: %1").arg(run.tokenCount()), Tone::Accept}}};
    if (parsed.scanned->text.trimmed().isEmpty()) return {{{Tr::tr("Errors will be listed here."), Tone::Muted}}};
    const bool reachesEnd = run.programTree()->record().reachesEnd;
    const QString verdict = reachesEnd || run.at(run.stepCount() - 1).position + 1 >= run.tokenCount()
                                ? Tr::tr("Errors: %1")
                                : Tr::tr("Errors: %1. The rest is not checked.");
    Remarks all{{{verdict.arg(errors.size()), Tone::Conflict}}};
    for (const RunError &error : errors)
        all.append(
            {signOf(Severity::Error) + error.text,
             [this, step = error.step, position = run.at(error.step).position] { emit errorPicked(step, position); }});
    return all;
}

Remarks ProgramPane::onAttaching(const ParsedProgram &parsed) {
    const Reading &reading = session_.lastRead().reading;
    const Notation notation = reading.interpretation.notation;
    if (!session_.content().lexer.text.isEmpty() || !reading.patterns.empty() || parsed.prepared.run->accepted() ||
        (notation != Notation::Yacc && notation != Notation::Antlr))
        return {};
    // Not for each keystroke, since the folder may be on a network.
    if (std::exchange(searchedFor_, parsed.scanned->lexer) != parsed.scanned->lexer) nearby_ = commands_.lexersNearby();
    Remarks offers;
    for (const QString &path : nearby_)
        offers.append({offerText(Tr::tr("Take the tokens from %1").arg(QFileInfo(path).fileName())),
                       [this, path] { commands_.attachLexer(path); }});
    if (offers.isEmpty() && notation == Notation::Yacc)
        offers.append({offerText(Tr::tr("Take the tokens from a Lex file…")), [this] { commands_.attachLexer(); }});
    return offers;
}

// The Lex file's gravest problem; its own tab has them all.
Remarks ProgramPane::onLexer(const Lexer &lexer) {
    Diagnostics all = bySeverity(lexer.lexerFileDiagnostics());
    std::erase_if(all, [](const Diagnostic &each) { return each.severity == Severity::Note; });
    Remarks remarks;
    if (!all.empty()) {
        const Text words = format(Tr::tr("Problems in %1: %2"), {shelf_.lexerTitle(), num(count(all))});
        remarks.append({signOf(all.front().severity) + words + "  " + offerText(Tr::tr("Show", "problems")),
                        [this, place = all.front().span] { goToLexer(place); }});
    }
    for (const Diagnostic &each : lexer.diagnostics())
        if (each.severity == Severity::Error) remarks.append({placedText(each, Tr::tr("Line %1 of the grammar: %2"))});
    return remarks;
}

Remarks ProgramPane::onReading(const Lexer &lexer) {
    Remarks remarks;
    for (const Diagnostic &each : bySeverity(lexer.diagnostics()))
        if (each.severity != Severity::Error) remarks.append({placedText(each, Tr::tr("Line %1 of the grammar: %2"))});
    if (const ProgramShelf::Origin origin = shelf_.origin(); !origin.closeRival.isEmpty()) {
        remarks.append(
            {signOf(Severity::Warning) +
                 Tr::tr("The file was read as %1, but %2 fits too.").arg(origin.encoding, origin.closeRival) + "  " +
                 offerText(Tr::tr("Reopen as %1").arg(origin.closeRival)),
             [this, origin] { commands_.open(origin.path, origin.closeRival); }});
    }
    return remarks;
}

} // namespace parsewalk::ui
