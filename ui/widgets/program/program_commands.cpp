#include "ui/widgets/program/program_commands.h"

#include "core/reading/pattern_lines.h"
#include "ui/document/file_io.h"
#include "ui/document/settings.h"
#include "ui/widgets/views/controls.h"
#include "ui/widgets/views/question.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QTextBlock>
#include <QTextCursor>
#include <QWidgetAction>

namespace parsewalk::ui {
namespace {

/// A disabled entry would be too pale to read.
void addNote(QMenu &menu, const QString &text) {
    auto *label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    QFont font = menu.font();
    font.setFamilies(Style::monospaceFamilies());
    label->setFont(font);
    label->setContentsMargins(12, 3, 12, 3);
    auto *note = new QWidgetAction(&menu);
    note->setDefaultWidget(label);
    menu.addAction(note);
}

bool confirmRemoving(QWidget *window, const QString &name) {
    return ask(window, Tr::tr("Remove %1 from the document?").arg(name),
               {{Tr::tr("Remove"), QMessageBox::DestructiveRole}, {Tr::tr("Cancel"), QMessageBox::RejectRole}},
               Tr::tr("This cannot be undone. A file that it was read from stays as it is.")) ==
           QMessageBox::DestructiveRole;
}

} // namespace

ProgramCommands::ProgramCommands(Session &session, const DocumentFile *file, ProgramShelf &shelf, QWidget *parent)
    : QObject(parent), session_(session), file_(file), shelf_(shelf), window_(parent) {}

bool ProgramCommands::report(const ProgramShelf::Result &result) {
    if (!result) showError(window_, result.error());
    return result.has_value();
}

QString ProgramCommands::folder() const {
    for (const QString &path : {shelf_.origin().path, grammarPath()})
        if (!path.isEmpty()) return QFileInfo(path).path();
    return QFileInfo(Settings::recentFiles.get().value(0)).path();
}

bool ProgramCommands::open(QString path, const QString &encoding) {
    if (path.isEmpty()) path = QFileDialog::getOpenFileName(window_, Tr::tr("Open a Program"), folder());
    return !path.isEmpty() && report(shelf_.open(path, encoding));
}

bool ProgramCommands::attachLexer(QString path) {
    if (path.isEmpty())
        path = QFileDialog::getOpenFileName(
            window_, Tr::tr("Attach a Lex File"), grammarPath().isEmpty() ? folder() : QFileInfo(grammarPath()).path(),
            Tr::tr("Lex files and ANTLR lexers") + " (" + lexerFilePatterns().join(u' ') + " *.g4);;" +
                Tr::tr("All files") + " (*)");
    return !path.isEmpty() && report(shelf_.attachLexer(path));
}

bool ProgramCommands::add(const NamedText &program) { return report(shelf_.add(program)); }

QStringList ProgramCommands::lexersNearby() const {
    constexpr int mostOffered = 3;
    if (grammarPath().isEmpty()) return {};
    const QFileInfo grammar(grammarPath());
    QStringList found;
    for (const QFileInfo &each : grammar.dir().entryInfoList(lexerFilePatterns() << "*Lexer.g4", QDir::Files))
        if (each != grammar)
            found.insert(each.completeBaseName() == grammar.completeBaseName() ? 0 : found.size(), each.filePath());
    return found.mid(0, mostOffered);
}

void ProgramCommands::fillProgramMenu(QMenu &menu) {
    menu.addAction(Tr::tr("New Program"), this, [this] { add({}); })->setObjectName("newProgram");
    menu.addAction(Tr::tr("Rename…"), this, &ProgramCommands::rename)->setObjectName("renameProgram");
    menu.addAction(Tr::tr("Save a Copy…"), this, &ProgramCommands::saveCopy)->setObjectName("saveProgram");
    menu.addAction(Tr::tr("Remove"), this, &ProgramCommands::remove)->setObjectName("removeProgram");
    const QString path = shelf_.origin().path;
    if (path.isEmpty()) return;
    menu.addSeparator();
    for (const QString &encoding : knownEncodings()) {
        QAction *action = menu.addAction(Tr::tr("Reopen as %1").arg(encoding), this,
                                         [this, path, encoding] { open(path, encoding); });
        action->setCheckable(true);
        action->setChecked(encoding == shelf_.origin().encoding);
    }
}

void ProgramCommands::fillTokensMenu(QMenu &menu, const GrammarPtr &grammar, const LexerPtr &lexer) {
    constexpr int longestShown = 70;
    if (lexer && !lexer->assumed().empty()) {
        std::vector<TokenPattern> patterns;
        for (const AssumedPattern &each : lexer->assumed()) {
            patterns.push_back({grammar->name(each.terminal), each.regex});
            const QString line = qs(reading::patternLines({patterns.back()})).trimmed();
            addNote(menu, line.size() > longestShown ? line.left(longestShown) + "…" : line);
        }
        menu.addAction(Tr::tr("Write These into the Grammar"), this, [this, patterns] { writeIntoGrammar(patterns); })
            ->setObjectName("writePatterns");
        menu.addSeparator();
    }
    for (const QString &path : lexersNearby())
        menu.addAction(literally(Tr::tr("Attach %1").arg(QFileInfo(path).fileName())), this,
                       [this, path] { attachLexer(path); });
    menu.addAction(Tr::tr("Attach a Lex File…"), this, [this] { attachLexer(); })->setObjectName("attachLexer");
    if (session_.content().lexer != NamedText())
        menu.addAction(literally(Tr::tr("Detach %1").arg(shelf_.lexerTitle())), this, &ProgramCommands::detachLexer)
            ->setObjectName("detachLexer");
}

// After the document's own patterns, which win a tie against the usual ones.
void ProgramCommands::writeIntoGrammar(const std::vector<TokenPattern> &patterns) {
    const Reading &read = session_.lastRead().reading;
    const bool hasSections = read.interpretation.notation == Notation::Yacc; // and ends with C code
    QTextDocument &text = session_.textDocument();
    const QString lines = qs(reading::patternLines(patterns));
    QTextCursor cursor(&text);
    if (hasSections && read.patterns.empty()) return cursor.insertText(lines);
    if (hasSections) cursor = QTextCursor(text.findBlockByNumber(read.patterns.back().regexSpan.line - 1));
    cursor.movePosition(hasSections ? QTextCursor::EndOfBlock : QTextCursor::End);
    cursor.insertText(u'\n' + lines.chopped(1));
}

void ProgramCommands::rename() {
    bool given = false;
    const QString name = QInputDialog::getText(window_, Tr::tr("Program"), Tr::tr("The program's name:"),
                                               QLineEdit::Normal, shelf_.program().name, &given);
    if (given) shelf_.rename(name);
}

void ProgramCommands::saveCopy() {
    const NamedText program = shelf_.program();
    const QString path = QFileDialog::getSaveFileName(window_, Tr::tr("Save a Copy…"),
                                                      QDir(folder()).filePath(QFileInfo(program.name).fileName()));
    if (!path.isEmpty()) report(writeAtomically(path, program.text.toUtf8()));
}

void ProgramCommands::remove() {
    if (shelf_.program().text.isEmpty() || confirmRemoving(window_, shelf_.titles()[shelf_.current()])) shelf_.remove();
}

void ProgramCommands::detachLexer() {
    if (session_.content().lexer.text.isEmpty() || confirmRemoving(window_, shelf_.lexerTitle())) shelf_.detachLexer();
}

} // namespace parsewalk::ui
