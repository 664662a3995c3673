#include "ui/content/shows/worksheet.h"

#include "ui/content/practice/suggestions.h"
#include "ui/text/typeset.h"

namespace parsewalk::ui {
namespace {

QString handoutTitle(const QuestionSet &asked, const QList<Task> &tasks, Side side) {
    QString subject = tasks.size() == 1       ? tasks[0].key->title()
                      : !asked.usesMethod()   ? QString()
                      : asked.method.method() ? Tr::tr("%1 parsing").arg(asked.method.name())
                                              : asked.method.name();
    if (subject.isEmpty())
        subject = asked.questions == QList{Question::Sets} ? Tr::tr("Sets")
                  : asked.usesForm()                       ? Tr::tr("Derivations and phrases")
                                                           : Tr::tr("Grammar");
    if (asked.variant != none) subject = Tr::tr("%1 (variant %2)").arg(subject, num(asked.variant));
    return (side == Side::Worksheet ? Tr::tr("Worksheet: %1") : Tr::tr("Answer key: %1")).arg(subject);
}

Lines nameLine() {
    const auto blank = [](int length) { return QString(length, u'_'); };
    return {{}, {Tr::tr("Name: %1   Student number: %2   Class: %3").arg(blank(22), blank(18), blank(12))}};
}

/// Several rules to a line, which leaves the page to the answers.
Lines numberedGrammar(const Grammar &grammar, bool withAddedRule) {
    constexpr int charactersInLine = 80;
    const Text apart(QString(3, u'\u2003'));
    Lines lines{{.text = Tr::tr("Grammar"), .heading = true}};
    SymbolId head = none;
    for (RuleId rule = grammar.addedRule() && !withAddedRule ? 1 : 0; rule < grammar.ruleCount(); ++rule) {
        const Text text = Text('(' + num(rule) + ") ", Tone::Muted) + ruleText(grammar, rule);
        const bool sameHead = std::exchange(head, grammar.head(rule)) == grammar.head(rule);
        if (sameHead && (lines.back().text + apart + text).plain().size() <= charactersInLine)
            lines.back().text += apart + text;
        else
            lines << Line{text};
    }
    return lines;
}

QList<Part> taskOnPaper(const Task &task, const QString &number, Side side, const std::stop_token &stop) {
    QList<Part> parts{Lines{{.text = number + task.key->title(), .heading = true}, {task.instruction}}};
    parts += task.given;
    if (side == Side::Worksheet)
        return parts << std::make_shared<WritingSheet>(retitled(task.key, {}), task.form, stop);
    return task.answer.isEmpty() ? parts << retitled(task.key, {}) : parts + task.answer;
}

} // namespace

std::expected<Exhibit, QString> handout(const AnalysisPtr &analysis, const QuestionSet &asked, Side side, Medium medium,
                                        const std::stop_token &stop) {
    const auto tasks = tasksOf(analysis, asked, medium, stop);
    if (!tasks) return std::unexpected(tasks.error());
    Exhibit made{handoutTitle(asked, *tasks, side)};
    if (medium == Medium::Spreadsheet) {
        for (const Task &task : *tasks)
            made.parts << (side == Side::Key
                               ? task.key
                               : std::make_shared<WritingSheet>(task.key, WritingSheet::Form{task.form.given}, stop));
        return made;
    }
    if (side == Side::Worksheet) made.parts << nameLine();
    made.parts << numberedGrammar(analysis->grammar(), asked.usesRuleZero());
    for (int index = 0; index < count(*tasks); ++index)
        made.parts += taskOnPaper(tasks->at(index), tasks->size() > 1 ? num(index + 1) + ". " : QString(), side, stop);
    return made;
}

void chooseStrings(QuestionSet &asked, const AnalysisPtr &analysis, const QStringList &own,
                   const std::stop_token &stop) {
    if (!asked.usesSentence() && !asked.usesForm()) return;
    const Suggestions found = suggestionsFor(analysis, own, stop);
    asked.sentence = found.sentences.value(0);
    asked.form = (asked.asks(Question::Phrases) ? found.withPhrases : found.toDerive).value(0);
}

} // namespace parsewalk::ui
