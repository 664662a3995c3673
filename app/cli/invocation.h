#pragma once

#include "core/analysis/analysis.h"
#include "core/parsing/parser.h"
#include "ui/content/sheets/sheet.h"
#include "ui/document/grammar_file.h"

#include <QCommandLineParser>
#include <QJsonObject>

namespace parsewalk::cli {

using ui::qs;
using ui::Tr;

enum class Status { Done = 0, Rejected = 1, Refused = 2, PastLimit = 3 };

/// Ends the command with a message on standard error; an empty one has been printed already.
struct Failure {
    QString message;
    Status status = Status::Refused;
};

template <typename T> T orFail(std::expected<T, QString> result) {
    if (!result) throw Failure{result.error()};
    if constexpr (!std::is_void_v<T>) return std::move(*result);
}

struct LoadedGrammar {
    /// With the options and the Lex file that the flags give.
    ui::GrammarFile file;
    /// Its diagnostics include the file's.
    Reading reading;
    AnalysisPtr analysis;
    double readingMilliseconds = 0;

    /// Those in the text, then those of the document.
    QStringList inputs() const;
};

/// One run of a command: its arguments, its grammar and its output. Whatever is wrong throws Failure.
class Invocation {
public:
    Invocation(const QCommandLineParser &parser, bool takesFile) : parser_(parser), takesFile_(takesFile) {}

    bool isSet(const QString &option) const { return parser_.isSet(option); }
    QString value(const QString &option) const { return parser_.value(option); }
    QString required(const QString &option) const;
    /// The index of the option's value among `allowed`; `fallback` if it is not given, unless that is `none`.
    int choice(const QString &option, const QStringList &allowed, int fallback = none) const;
    qint64 number(const QString &option, qint64 least, qint64 most, qint64 fallback) const;
    Method method(const QString &option = "method") const;
    Recovery recovery() const;
    StateOrder stateOrder() const;
    bool wantsJson() const { return isSet("json"); }
    /// The words after the command and its FILE.
    QStringList operands() const { return parser_.positionalArguments().mid(takesFile_ ? 2 : 1); }
    QString path() const;

    /// FILE, read on first use. Errors and warnings about how it was read go to standard error.
    const LoadedGrammar &loaded();
    const AnalysisPtr &analysis() { return loaded().analysis; }
    const Grammar &grammar() { return analysis()->grammar(); }
    /// Another grammar, read with the same options.
    LoadedGrammar load(const QString &file) const;
    /// `--input`, else the first sentence that FILE holds, if any.
    std::optional<QString> sentence();
    QString requiredSentence();
    /// Whether the command is to work on a program: `--source`, or the document's first if it has no sentence.
    bool takesProgram();
    /// That program, split by the document's patterns and `--lexer`.
    Sentence program();
    /// Parses the program or `--input` with `--method`, and the recovery options if the command has them.
    TracePtr trace(Recovery way = Recovery::None);

    static void report(const QString &file, const Diagnostic &diagnostic);
    void warn(const QString &message) const;
    /// `PROGRAM:LINE:COLUMN: error: …`
    void reportInProgram(Span place, const QString &message) const;
    void printTimings() const;

private:
    ReadOptions readOptions(ReadOptions options) const;
    /// Also false for an option that this command does not take.
    bool isGiven(const QString &option) const { return parser_.optionNames().contains(option); }
    ui::NamedText textOfOption(const QString &option, const QString &encoding) const;

    const QCommandLineParser &parser_;
    bool takesFile_;
    std::optional<LoadedGrammar> loaded_;
    QString programName_;
    double scanMilliseconds_ = 0, parseMilliseconds_ = 0;
    int scannedTokens_ = 0, parseSteps_ = 0;
};

void print(const QString &text);
void print(const ui::Sheet &sheet);
void print(const QJsonObject &object);
void printError(const QString &text);
/// `FILE:LINE:COLUMN: warning: …`
void reportAt(const QString &file, Span place, Severity severity, const QString &message);

} // namespace parsewalk::cli
