#include "ui/content/marking/feedback_sheets.h"

#include "ui/content/explain/why.h"
#include "ui/content/practice/slip_words.h"
#include "ui/text/typeset.h"

#include <set>

namespace parsewalk::ui {
namespace {

class MarkedSheet final : public Sheet {
public:
    MarkedSheet(const Grade &grade, QString title) : title_(std::move(title)), file_(grade.file) {
        for (const WrongCell &wrong : grade.mistakes) wrong_.emplace(wrong.fileRow, wrong.heading);
    }

    QString title() const override { return title_; }
    int rowCount() const override { return count(file_.rows); }
    int columnCount() const override { return count(file_.headings) + 1; }
    Column column(int index) const override {
        return {verbatim(index == 0 ? file_.corner : file_.headings[index - 1].title), Align::Centre};
    }
    Cell cell(int row, int column) const override {
        const Text text = verbatim(column == 0 ? file_.rows[row].label : file_.text(row, column - 1));
        if (!wrong_.contains({row, column - 1})) return {text};
        return {text + Text(text.isEmpty() ? "✗" : "\u00A0✗", Tone::Conflict), Fill::Wrong};
    }

private:
    QString title_;
    AnswerFile file_;
    std::set<std::pair<int, int>> wrong_;
};

QString causeText(const Grade &grade, const WrongCell &wrong) {
    return wrong.cause == none
               ? QString()
               : Tr::tr("It seems to follow from the mistake at %1.").arg(placeText(grade.mistakes[wrong.cause]));
}

std::shared_ptr<ListSheet> mistakeRows(const Grade &grade, const QString &title, const QStringList &remarksAbove) {
    auto sheet = std::make_shared<ListSheet>(
        title, QList<Column>{
                   {Tr::tr("Row")}, {Tr::tr("Column")}, {Tr::tr("Found")}, {Tr::tr("Expected")}, {Tr::tr("Reason")}});
    for (const QString &remark : remarksAbove) sheet->addRow({{}, {}, {}, {}, {Text(remark, Tone::Strong)}});
    for (const int index : grade.order()) {
        const WrongCell &wrong = grade.mistakes[index];
        const QString cause = causeText(grade, wrong);
        sheet->addRow({{verbatim(wrong.row)},
                       {verbatim(wrong.column)},
                       {verbatim(wrong.found)},
                       {verbatim(wrong.expected)},
                       {cause.isEmpty() ? wrong.remark : cause}});
    }
    return sheet;
}

} // namespace

Text verbatim(const QString &text) {
    // Exporters keep a run that names a symbol as text. No grammar has this one, so it is never lit.
    constexpr SymbolId noGrammarsSymbol = -2;
    return text.isEmpty() ? Text() : Text(Run{.text = text, .symbol = noGrammarsSymbol});
}

QString percentText(const Grade &grade) {
    constexpr double justShort = 99.9;
    const double percent = grade.lost() == 0 ? 100 : std::min(100.0 * grade.score / grade.outOf, justShort);
    return QString::number(percent, 'f', 1) + u'%';
}

QString scoreText(const Grade &grade) {
    return Tr::tr("Score: %1 of %2 (%3)").arg(num(grade.score), num(grade.outOf), percentText(grade));
}

SheetPtr markedSheet(const Grade &grade, const QString &title) { return std::make_shared<MarkedSheet>(grade, title); }

QString placeText(const WrongCell &wrong) {
    return wrong.column.isEmpty() ? Tr::tr("row %1").arg(amidWords(wrong.row))
                                  : Tr::tr("row %1, column %2").arg(amidWords(wrong.row), amidWords(wrong.column));
}

Lines reasonFor(const Analysis &analysis, const Grade &grade, int mistake, const std::stop_token &stop) {
    const WrongCell &wrong = grade.mistakes[mistake];
    Lines lines{{wrong.remark}};
    if (wrong.cause != none) lines << Line{{causeText(grade, wrong), Tone::Muted}};
    Lines why = explain(analysis, grade.method, wrong.why, stop);
    if (wrong.why.is<StateRef>()) why.clear(); // it would name the states of two automata
    if (const auto *cell = wrong.why.as<CellRef>(); cell && wrong.slip == Slip::WrongState) {
        const LrTable &table = *asLr(*analysis.table(grade.method, stop));
        const StateId target = table.automaton().go(cell->row, cell->symbol);
        why << Line{format(Tr::tr("The kernel of %1 is %2."), {stateName(target), kernelText(table, target)})};
    }
    return lines + grade.numbers.rewritten(why);
}

SheetPtr feedbackSheet(const Grade &grade, const QString &student) {
    return mistakeRows(grade, student, QStringList{scoreText(grade)} + grade.notes);
}

Exhibit feedbackPage(const Grade &grade, const QString &student, const QString &assignment) {
    Lines summary{{.text = scoreText(grade), .heading = true}};
    for (const QString &note : grade.notes) summary << Line{note};
    Exhibit page{Tr::tr("Feedback: %1").arg(student), {summary, markedSheet(grade, assignment)}};
    if (!grade.mistakes.isEmpty()) page.parts << SheetPtr(mistakeRows(grade, Tr::tr("Mistakes"), {}));
    return page;
}

} // namespace parsewalk::ui
