#include "ui/widgets/program/program_shelf.h"

#include "ui/document/file_io.h"
#include "ui/document/platform/native_path.h"

#include <QFileInfo>
#include <QPlainTextDocumentLayout>
#include <QTextCursor>

namespace parsewalk::ui {
namespace {

std::expected<Decoded, QString> readKeptFile(const QString &path, const QString &encoding) {
    try {
        return readText(path, encoding);
    } catch (const LimitExceeded &) {
        return std::unexpected(noRoomMessage());
    }
}

QString oneLine(const QString &name) { return storable(name).simplified(); }
QString patternOfFile(const QString &path) { return "*." + QFileInfo(path).suffix().toLower(); }
QString nameOfFile(const QString &path) { return oneLine(QFileInfo(shownPath(path)).fileName()); }

/// As one step to undo.
void replaceAll(QTextDocument &document, const QString &text) {
    if (storable(document.toRawText()) == text) return;
    QTextCursor cursor(&document);
    cursor.select(QTextCursor::Document);
    cursor.insertText(text);
}

} // namespace

bool hasRoomFor(const DocumentContent &content, qsizetype moreCharacters) {
    qsizetype all = content.lexer.text.size() + moreCharacters;
    for (const NamedText &program : content.programs) all += program.text.size();
    return moreCharacters <= 0 || all <= mostProgramCharacters;
}

QString noRoomMessage() {
    return Tr::tr("The programs of a document may have %1 characters in all. For a larger one, use parsewalk-cli parse "
                  "with --source.")
        .arg(QLocale(QLocale::English).toString(mostProgramCharacters));
}

QStringList lexerFilePatterns() { return {"*.l", "*.ll", "*.lex", "*.flex", "*.lpp"}; }

bool isProgramOrLexFile(const QString &path) {
    const QStringList programs{"*.c", "*.cm", "*.cmm", "*.cminus", "*.sy", "*.pl0", "*.pas", "*.tny", "*.json"};
    return (lexerFilePatterns() + programs).contains(patternOfFile(path));
}

ProgramShelf &ProgramShelf::of(Session &session) {
    auto *shelf = session.findChild<ProgramShelf *>();
    return shelf ? *shelf : *new ProgramShelf(session);
}

ProgramShelf::ProgramShelf(Session &session) : QObject(&session), session_(session) {
    load();
    connect(&session, &Session::documentReplaced, this, &ProgramShelf::load);
}

QTextDocument *ProgramShelf::makeText(const QString &text) {
    auto *made = new QTextDocument(this);
    made->setDocumentLayout(new QPlainTextDocumentLayout(made));
    made->setPlainText(text);
    connect(made, &QTextDocument::contentsChange, this, [this, made] { takeEdit(made); });
    return made;
}

void ProgramShelf::load() {
    QList<QTextDocument *> old{lexer_};
    for (const Entry &entry : std::exchange(programs_, {})) old << entry.text;
    for (const NamedText &program : session_.content().programs) programs_.append({program, makeText(program.text)});
    if (programs_.isEmpty()) programs_.append(Entry{.text = makeText({})});
    lexer_ = makeText(session_.content().lexer.text);
    choose(0);
    qDeleteAll(old); // now that no editor shows them
}

QStringList ProgramShelf::titles() const {
    QStringList all;
    for (const Entry &entry : programs_)
        all << (entry.stored.name.isEmpty() ? Tr::tr("Program %1").arg(all.size() + 1) : entry.stored.name);
    return all;
}

QString ProgramShelf::lexerTitle() const {
    const QString &name = session_.content().lexer.name;
    return name.isEmpty() ? Tr::tr("Lex file") : name;
}

void ProgramShelf::choose(int index) {
    current_ = std::clamp(index, 0, count(programs_) - 1);
    emit chosen();
}

void ProgramShelf::store() {
    QList<NamedText> all;
    for (const Entry &entry : programs_)
        if (entry.stored != NamedText()) all << entry.stored;
    session_.setPrograms(all);
}

void ProgramShelf::takeEdit(QTextDocument *text) {
    // toPlainText() would turn no-break spaces into plain ones.
    const QString typed = storable(text->toRawText());
    if (text == lexer_) {
        session_.setLexer({session_.content().lexer.name, typed});
    } else {
        std::ranges::find(programs_, text, &Entry::text)->stored.text = typed;
        store();
    }
    emit edited();
}

ProgramShelf::Result ProgramShelf::add(const NamedText &program, const Origin &origin) {
    auto place = std::ranges::find_if(programs_, [&](const Entry &entry) {
        const bool anotherFile = !entry.origin.path.isEmpty() && entry.origin.path != origin.path;
        return !program.name.isEmpty() && entry.stored.name == program.name && !anotherFile;
    });
    if (place == programs_.end()) place = std::ranges::find(programs_, NamedText(), &Entry::stored);
    const int index = static_cast<int>(place - programs_.begin());
    if (!hasRoomFor(session_.content(), program.text.size() - programs_.value(index).stored.text.size()))
        return std::unexpected(noRoomMessage());
    if (index == count(programs_)) programs_.append(Entry{.text = makeText({})});
    programs_[index].stored.name = program.name;
    programs_[index].origin = origin;
    replaceAll(*programs_[index].text, storable(program.text));
    store();
    choose(index);
    return {};
}

ProgramShelf::Result ProgramShelf::open(const QString &path, const QString &encoding) {
    if ((lexerFilePatterns() << "*.g4").contains(patternOfFile(path))) return attachLexer(path);
    const auto file = readKeptFile(path, encoding);
    if (!file) return std::unexpected(file.error());
    const QString name = path == origin().path ? program().name : nameOfFile(path);
    return add({name, file->text}, {path, file->encoding, file->closeRival});
}

ProgramShelf::Result ProgramShelf::attachLexer(const QString &path) {
    const auto file = readKeptFile(path, {});
    if (!file) return std::unexpected(file.error());
    if (file->text.trimmed().isEmpty()) return std::unexpected(cannotRead(path, Tr::tr("The file is empty.")));
    if (!hasRoomFor(session_.content(), file->text.size() - session_.content().lexer.text.size()))
        return std::unexpected(noRoomMessage());
    session_.setLexer({nameOfFile(path), session_.content().lexer.text});
    replaceAll(*lexer_, storable(file->text));
    emit edited();
    return {};
}

void ProgramShelf::detachLexer() {
    session_.setLexer({});
    lexer_->clear();
    emit edited();
}

void ProgramShelf::rename(const QString &name) {
    programs_[current_].stored.name = oneLine(name);
    store();
    choose(current_);
}

void ProgramShelf::remove() {
    const std::unique_ptr<QTextDocument> old(programs_.takeAt(current_).text);
    if (programs_.isEmpty()) programs_.append(Entry{.text = makeText({})});
    current_ = std::min(current_, count(programs_) - 1);
    store();
    choose(current_);
}

} // namespace parsewalk::ui
