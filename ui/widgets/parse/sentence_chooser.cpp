#include "ui/widgets/parse/sentence_chooser.h"

#include "core/parsing/sentence.h"
#include "ui/widgets/parse/sentence_list.h"
#include "ui/widgets/program/parsed_program.h"
#include "ui/widgets/views/controls.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLineEdit>

namespace parsewalk::ui {

SentenceChooser::SentenceChooser(Session &session, QObject *parent)
    : QObject(parent), session_(session),
      field_(makeField("sentence", Tr::tr("Sentence"),
                       Tr::tr("Spaces are optional. Enter keeps the sentence in the list."), 42)) {
    field_->setClearButtonEnabled(false);
    connect(field_, &QLineEdit::textEdited, this, &SentenceChooser::takeTyped);
    connect(field_, &QLineEdit::returnPressed, this, &SentenceChooser::keep);
    connect(&session, &Session::stepRequested, this, &SentenceChooser::choose);
    connect(&session, &Session::readChanged, this, &SentenceChooser::noticeNewSentence);
    connect(&session, &Session::documentReplaced, this, [this] {
        choose({});
        chosen_ = followsText_ = false;
    });
}

void SentenceChooser::show(const QString &sentence) {
    sentence_ = sentence;
    showInField(*field_, sentence_);
}

void SentenceChooser::choose(const QString &sentence) {
    chosen_ = true;
    show(sentence);
    emit chosen();
}

void SentenceChooser::suggest(const QString &sentence) {
    if (!chosen_) show(sentence);
}

QStringList SentenceChooser::allFor(const Grammar &grammar) const {
    // A kept sentence may be left over from the grammar that was there before a paste.
    const Scanner scanner(grammar);
    QStringList all = session_.sentences();
    all.removeIf([&](const QString &each) {
        return !(chosen_ && each == sentence_) && !inputsSeen_.contains(each.toStdString()) &&
               !scanner.scan(each.toStdString()).strays.empty();
    });
    if (chosen_ && !all.contains(sentence_)) all.prepend(sentence_);
    return all;
}

std::optional<QString> SentenceChooser::sentenceFor(const Grammar &grammar) const {
    if (chosen_) return sentence_;
    const QStringList all = allFor(grammar);
    return all.isEmpty() ? std::nullopt : std::optional(all.front());
}

void SentenceChooser::keep() {
    const QString text = sentence_.trimmed().isEmpty() ? "ε" : sentence_.trimmed();
    if (!session_.sentences().contains(text))
        session_.setOwnSentences(session_.content().sentences + QStringList{text});
    emit kept();
}

void SentenceChooser::takeTyped(const QString &text) {
    const QStringList lines = sentenceLines(text);
    if (lines.size() < 2) return choose(storable(text).remove(u'\n'));
    if (const QString pasted = QGuiApplication::clipboard()->text();
        looksLikeProgram(text, session_.content(), session_.lastRead().reading)) {
        show(sentence_);
        // Without the sentence that stood in the field, and with the tabs that a field turns into spaces.
        return emit pastedProgram(storable(sentenceLines(pasted).size() == lines.size() ? pasted : text));
    }
    QStringList own = session_.content().sentences + lines;
    own.removeDuplicates();
    session_.setOwnSentences(own);
    emit pastedSeveral();
    choose(lines.front());
}

void SentenceChooser::noticeNewSentence() {
    if (!session_.lastRead().analysis) return;
    const std::vector<std::string> &inputs = session_.lastRead().reading.inputs;
    const std::set<std::string> before = std::exchange(inputsSeen_, {inputs.begin(), inputs.end()});
    const auto fresh = std::ranges::find_if(inputs, [&](const std::string &each) { return !before.contains(each); });
    if (std::exchange(followsText_, true) && fresh != inputs.end()) choose(qs(*fresh));
}

} // namespace parsewalk::ui
