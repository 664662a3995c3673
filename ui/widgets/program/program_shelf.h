#pragma once

#include "ui/widgets/session/session.h"

namespace parsewalk::ui {

/// The most characters that a document's programs and Lex file may have together, for the editor to stay quick.
inline constexpr int mostProgramCharacters = 1'000'000;

bool hasRoomFor(const DocumentContent &content, qsizetype moreCharacters);
QString noRoomMessage();
/// Such as `*.l`.
QStringList lexerFilePatterns();
/// Whether its suffix is a Lex file's, or that of a language that courses parse, and so it is no grammar.
bool isProgramOrLexFile(const QString &path);

/// The document's programs and its Lex file as texts to edit, each with its own undo, and which program is parsed.
/// There is always one: a program without name or text is not stored.
class ProgramShelf final : public QObject {
    Q_OBJECT
public:
    /// The error is a translated sentence, and the document is then as it was.
    using Result = std::expected<void, QString>;

    /// Where a program was read from, until the document is closed.
    struct Origin {
        QString path, encoding, closeRival;
    };

    /// The session's one. It outlives the views, which a change of language makes anew.
    static ProgramShelf &of(Session &session);

    QStringList titles() const;
    int current() const { return current_; }
    void choose(int index);
    const NamedText &program() const { return programs_[current_].stored; }
    QTextDocument &programText() const { return *programs_[current_].text; }
    const Origin &origin() const { return programs_[current_].origin; }
    QString lexerTitle() const;
    QTextDocument &lexerText() const { return *lexer_; }

    /// It takes the place of an empty program, or of the one with this name, where it can be undone.
    Result add(const NamedText &program, const Origin &origin = {});
    /// A program, or by its suffix a Lex file.
    Result open(const QString &path, const QString &encoding = {});
    Result attachLexer(const QString &path);
    void detachLexer();
    void rename(const QString &name);
    void remove();

signals:
    /// Another program is the current one, or the list has changed.
    void chosen();
    /// The current program, or the Lex file.
    void edited();

private:
    struct Entry {
        NamedText stored;
        QTextDocument *text = nullptr;
        Origin origin;
    };

    explicit ProgramShelf(Session &session);
    QTextDocument *makeText(const QString &text);
    void load();
    void takeEdit(QTextDocument *text);
    void store();

    Session &session_;
    QList<Entry> programs_;
    int current_ = 0;
    QTextDocument *lexer_ = nullptr;
};

} // namespace parsewalk::ui
