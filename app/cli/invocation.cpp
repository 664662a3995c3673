#include "app/cli/invocation.h"

#include "app/cli/json.h"
#include "core/reading/options.h"
#include "ui/content/sheets/table_sheets.h"
#include "ui/document/file_io.h"
#include "ui/document/lexing/document_patterns.h"
#include "ui/document/lexing/lexer.h"
#include "ui/document/platform/console.h"
#include "ui/document/platform/native_path.h"
#include "ui/export/terminal.h"
#include "ui/text/typeset.h"
#include "ui/text/words/diagnostic_words.h"
#include "ui/text/words/parse_words.h"
#include "ui/text/words/program_words.h"

#include <QElapsedTimer>

#include <cstdio>

namespace parsewalk::cli {
namespace {

void write(std::FILE *stream, const QByteArray &bytes) {
    if (!ui::writeUtf8(stream, bytes) && stream == stdout) throw Failure{Tr::tr("The output could not be written.")};
}

double millisecondsOf(const QElapsedTimer &timer) { return static_cast<double>(timer.nsecsElapsed()) / 1e6; }

} // namespace

void print(const QString &text) { write(stdout, text.toUtf8()); }
void print(const ui::Sheet &sheet) { print(ui::terminalText(sheet)); }
void print(const QJsonObject &object) { write(stdout, jsonText(object) + '\n'); }
void printError(const QString &text) { write(stderr, text.toUtf8()); }

void reportAt(const QString &file, Span place, Severity severity, const QString &message) {
    // Editors and scripts look for the severity, so it is not translated.
    printError(QString("%1:%2:%3: %4: %5\n")
                   .arg(ui::shownPath(file), ui::num(std::max(place.line, 1)), ui::num(std::max(place.column, 1)),
                        severityKey(severity), message));
}

QStringList LoadedGrammar::inputs() const {
    QStringList all;
    for (const std::string &input : reading.inputs) all << qs(input);
    return all + file.content.sentences;
}

QString Invocation::required(const QString &option) const {
    if (!isSet(option)) throw Failure{Tr::tr("This command needs --%1.").arg(option)};
    return value(option);
}

int Invocation::choice(const QString &option, const QStringList &allowed, int fallback) const {
    if (!isSet(option) && fallback != none) return fallback;
    // A method may be written as in a book: `SLR(1)`, `LALR`.
    QString word = value(option).toLower().remove(u'(').remove(u')');
    if (word == "slr" || word == "lalr") word += u'1';
    if (const int index = indexOf(allowed, word); index != none) return index;
    if (!isSet(option))
        throw Failure{Tr::tr("This command needs --%1, with one of: %2.").arg(option, allowed.join(", "))};
    throw Failure{Tr::tr("--%1 takes one of %2, not “%3”.").arg(option, allowed.join(", "), value(option))};
}

qint64 Invocation::number(const QString &option, qint64 least, qint64 most, qint64 fallback) const {
    if (!isSet(option)) return fallback;
    bool valid = false;
    const qint64 given = value(option).toLongLong(&valid);
    if (!valid || given < least || given > most)
        throw Failure{Tr::tr("--%1 takes a whole number from %2 to %3, not “%4”.")
                          .arg(option, ui::num(least), ui::num(most), value(option))};
    return given;
}

Method Invocation::method(const QString &option) const { return allMethods[choice(option, ui::methodKeys())]; }

Recovery Invocation::recovery() const {
    if (!isSet("recover") && !isSet("strategy")) return Recovery::None;
    constexpr std::array ways{Recovery::Auto, Recovery::Repair, Recovery::Panic, Recovery::ErrorRules};
    const Recovery way = ways[choice("strategy", {"auto", "repair", "panic", "error-rules"}, 0)];
    if (way == Recovery::ErrorRules && !isLr(method())) throw Failure{Tr::tr("Error rules need an LR method.")};
    return way;
}

StateOrder Invocation::stateOrder() const {
    return static_cast<StateOrder>(choice("state-order", {stateOrderKeys.begin(), stateOrderKeys.end()}, 0));
}

QString Invocation::path() const {
    if (parser_.positionalArguments().size() < 2)
        throw Failure{Tr::tr("Name a grammar file, or - for standard input.")};
    return parser_.positionalArguments()[1];
}

ReadOptions Invocation::readOptions(ReadOptions options) const {
    for (const ReadOption option : allReadOptions) {
        const QString name = qs(std::string(optionName(option)));
        if (!isSet(name)) continue;
        QStringList allowed;
        for (const std::string_view each : optionChoices(option)) allowed << qs(std::string(each));
        setOption(options, option, (allowed.isEmpty() ? value(name) : allowed[choice(name, allowed)]).toStdString());
    }
    // An empty text leaves the question open again.
    for (const auto &[name, text] :
         {std::pair{"epsilon", &options.epsilon}, {"end", &options.endMarker}, {"start", &options.start}})
        if (isSet(name) && value(name).isEmpty()) text->clear();
    return options;
}

LoadedGrammar Invocation::load(const QString &file) const {
    const auto budget = static_cast<int>(number("max-states", 1, 100'000'000, limits::defaultStates));
    QElapsedTimer timer;
    timer.start();
    auto opened = ui::loadGrammarFile(file, value("encoding"));
    if (!opened) {
        reportAt(file, {}, Severity::Error, opened.error());
        throw Failure{};
    }
    LoadedGrammar result{.file = std::move(*opened)};
    ui::DocumentContent &content = result.file.content;
    content.options = readOptions(content.options);
    if (isGiven("lexer")) content.lexer = textOfOption("lexer", {});
    // An empty file is no lexer either, and must not pass for none.
    if (isGiven("lexer") && content.lexer.text.isEmpty()) content.lexer.text = "\n";
    result.reading = ui::readWithLexer(content);
    result.readingMilliseconds = millisecondsOf(timer);
    Diagnostics &diagnostics = result.reading.diagnostics;
    diagnostics.insert(diagnostics.begin(), result.file.diagnostics.begin(), result.file.diagnostics.end());
    for (const Diagnostic &each : diagnostics)
        if (each.severity != Severity::Note) report(file, each);
    if (!result.reading.grammar) throw Failure{};
    result.analysis = std::make_shared<Analysis>(result.reading.grammar, budget, stateOrder());
    return result;
}

const LoadedGrammar &Invocation::loaded() {
    if (!loaded_) loaded_ = load(path());
    return *loaded_;
}

ui::NamedText Invocation::textOfOption(const QString &option, const QString &encoding) const {
    const QString file = value(option);
    ui::Decoded read = orFail(ui::readText(file, encoding));
    if (!read.closeRival.isEmpty())
        report(file, {Severity::Warning,
                      Problem::DoubtfulEncoding,
                      {},
                      {read.encoding.toStdString(), read.closeRival.toStdString()}});
    return {file, std::move(read.text)};
}

std::optional<QString> Invocation::sentence() {
    if (isSet("input")) return value("input");
    const QStringList own = loaded().inputs();
    return own.isEmpty() ? std::nullopt : std::optional(own.front());
}

QString Invocation::requiredSentence() {
    const std::optional<QString> given = sentence();
    return given ? *given : required("input");
}

bool Invocation::takesProgram() {
    if (isGiven("source") && isGiven("input")) throw Failure{Tr::tr("Give --input or --source, not both.")};
    if (isGiven("lexer") && isGiven("input")) throw Failure{Tr::tr("--lexer goes with --source.")};
    return isGiven("source") || isGiven("lexer") ||
           (!isGiven("input") && loaded().inputs().isEmpty() && !loaded().file.content.programs.isEmpty());
}

Sentence Invocation::program() {
    const ui::DocumentContent &document = loaded().file.content;
    if (document.programs.isEmpty()) required("source");
    const ui::Lexer lexer(document, loaded().reading);
    for (const auto &[file, diagnostics] :
         {std::pair(document.lexer.name, &lexer.lexerFileDiagnostics()), {path(), &lexer.diagnostics()}})
        for (const Diagnostic &each : *diagnostics)
            if (each.severity != Severity::Note) report(file, each);
    if (!lexer.isSound()) throw Failure{};

    const ui::NamedText source =
        isGiven("source") ? textOfOption("source", value("source-encoding")) : document.programs.front();
    programName_ = source.name.isEmpty() ? path() : source.name;
    QElapsedTimer timer;
    timer.start();
    Sentence sentence = lexer.scan(source.text);
    scanMilliseconds_ = millisecondsOf(timer);
    scannedTokens_ = sentence.size();
    if (const ProgramText &text = *sentence.program; text.lexemes().endsInComment)
        reportAt(programName_, text.spanOf(text.lexemes().comments.back()), Severity::Warning,
                 ui::openCommentText(text).plain());
    return sentence;
}

TracePtr Invocation::trace(Recovery way) {
    const TablePtr table = analysis()->table(method());
    if (way == Recovery::ErrorRules && grammar().errorToken() == none)
        throw Failure{Tr::tr("No rule of the grammar has the token “error”.")};
    std::optional<Sentence> scanned = takesProgram() ? std::optional(program()) : std::nullopt;
    const QString text = scanned ? QString() : requiredSentence();
    if (!table->conflicts().empty()) warn(ui::conflictWarning(*table));
    QElapsedTimer timer;
    timer.start();
    TracePtr result = parse(table, scanned ? std::move(*scanned) : Scanner(grammar()).scan(text.toStdString()), {way});
    parseMilliseconds_ = millisecondsOf(timer);
    parseSteps_ = result->stepCount();
    return result;
}

void Invocation::report(const QString &file, const Diagnostic &diagnostic) {
    reportAt(file, diagnostic.span, diagnostic.severity, ui::describe(diagnostic));
}

void Invocation::warn(const QString &message) const {
    printError((takesFile_ ? ui::shownPath(path()) : "parsewalk-cli") + ": warning: " + message + "\n");
}

void Invocation::reportInProgram(Span place, const QString &message) const {
    reportAt(programName_, place, Severity::Error, message);
}

void Invocation::printTimings() const {
    if (!loaded_) return;
    printError(ui::terminalText(*ui::phasesSheet(*loaded_->analysis, loaded_->readingMilliseconds)));
    if (scannedTokens_ > 0)
        printError(
            Tr::tr("scan: %1 ms, tokens: %2").arg(QString::number(scanMilliseconds_, 'f', 2), ui::num(scannedTokens_)) +
            "\n");
    if (parseSteps_ > 0)
        printError(
            Tr::tr("parse: %1 ms, steps: %2").arg(QString::number(parseMilliseconds_, 'f', 2), ui::num(parseSteps_)) +
            "\n");
}

} // namespace parsewalk::cli
