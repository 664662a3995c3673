#include "ui/content/marking/cell_grader.h"

#include "core/practice/causes.h"
#include "ui/content/explain/explanation.h"
#include "ui/content/marking/state_rows.h"
#include "ui/content/practice/slip_words.h"

namespace parsewalk::ui {
namespace {

class CellGrader {
public:
    CellGrader(const AnswerKey &key, const Habits &habits, AnswerFile file, std::stop_token stop)
        : key_(key), sheet_(*key.sheet()), reader_(habits.reader(key)), lr_(key.table() ? asLr(*key.table()) : nullptr),
          stop_(std::move(stop)), grade_{.file = std::move(file), .method = key.assignment().method, .habits = habits},
          file_(grade_.file) {
        grade_.writtenRows = count(file_.rows);
        grade_.numbers.firstRule = habits.firstRule;
        for (int column = 0; column < sheet_.columnCount(); ++column) {
            headingOf_.push_back(file_.headingOf(column));
            isGiven_.push_back(headingOf_.back() != none);
        }
    }

    Grade run() {
        pairRows();
        const bool omitsEndMarker = key_.isRelations() && !relatesEndMarker();
        if (omitsEndMarker)
            grade_.notes << Tr::tr("The end marker's row and column are left out, and were not marked.");
        for (int row = 0; row < sheet_.rowCount(); ++row) {
            throwIfStopped(stop_);
            for (int column = 1; column < sheet_.columnCount(); ++column)
                if (key_.table())
                    markTableCell(row, column);
                else if (!key_.isRelations() && counts(column))
                    markSetCell(row, column);
                else if (key_.isRelations() && !(omitsEndMarker && key_.isOptional(key_.question(row, column))))
                    markRelationCell(row, column);
        }
        const std::vector<int> causes = key_.table() ? causesInTable(*key_.table(), wrongEntries_)
                                        : key_.operators()
                                            ? causesAmong(*key_.operators(), wrongFacts_)
                                            : causesInSets(key_.analysis()->sets(), reader_, writtenSets_, wrongSets_);
        for (int each = 0; each < count(causes); ++each) grade_.mistakes[each].cause = causes[each];
        markExtraRows();
        markStrays();
        return std::move(grade_);
    }

private:
    void pairRows() {
        if (lr_) {
            states_.emplace(*lr_, reader_, file_);
            states_->match(stop_);
            rowOf_ = states_->pairing();
            grade_.numbers.states = states_->names();
            return;
        }
        rowOf_.assign(sheet_.rowCount(), none);
        const std::vector<int> keyRows = keyRowsByName(key_, reader_, file_);
        for (int row = 0; row < count(keyRows); ++row)
            if (keyRows[row] != none) rowOf_[keyRows[row]] = row;
    }

    bool counts(int column) const {
        const std::vector<SetKind> &wanted = key_.assignment().columns;
        if (key_.isGrid()) return true;
        if (wanted.empty()) return isGiven_[column];
        return key_.operators() || has(wanted, static_cast<SetKind>(column - 1));
    }
    bool isWritten(int row) const { return rowOf_[row] != none && rowOf_[row] < grade_.writtenRows; }
    QString written(int row, int column) const {
        return isWritten(row) ? file_.text(rowOf_[row], headingOf_[column]) : QString();
    }

    /// Whether no question in the cell's row or column has an answer.
    bool isUntouched(int row, int column) const {
        const auto isAnswered = [this](int inRow, int inColumn) {
            return !written(inRow, inColumn).isEmpty() && !key_.question(inRow, inColumn).isNone();
        };
        for (int each = 1; each < sheet_.columnCount(); ++each)
            if (isAnswered(row, each)) return false;
        for (int each = 0; each < sheet_.rowCount(); ++each)
            if (isAnswered(each, column)) return false;
        return true;
    }

    void tally(bool filled, bool right) {
        ++grade_.total;
        grade_.outOf += filled ? 1 : 0;
        grade_.score += filled && right ? 1 : 0;
    }

    void markSetCell(int row, int column) {
        const Target question = key_.question(row, column);
        if (question.isNone()) return;
        const auto *vt = question.as<VtRef>();
        const QString text = written(row, column);
        if (!vt && !text.isEmpty()) writtenSets_[setCellOf(question)] = text.toStdString();
        std::optional<Mistake> mistake = key_.mark(question, text, reader_);
        // A blank can mean "no" or "empty", but not where the student has not come to the cell at all.
        const bool leftOut = !isWritten(row) || !isGiven_[column] || isUntouched(row, column);
        if (leftOut) mistake = Mistake{Slip::MissingEntry};
        tally(true, !mistake);
        if (!mistake) return;
        if (vt)
            wrongFacts_.push_back({vt->side, vt->nonterminal, mistake->symbol});
        else
            wrongSets_.push_back(setCellOf(question));
        WrongCell &wrong = blame(row, column, *mistake);
        wrong.expected = wrong.keyText = amidWords(sheet_.cell(row, column).text);
        const bool isMember = mistake->symbol != none && key_.grammar().isTerminal(mistake->symbol);
        wrong.why = isMember ? question.withMember(mistake->symbol) : question;
        wrong.keyName = question.isSet()
                            ? setName(key_.grammar(), question).plain()
                            : sheet_.column(column).title.plain() + "(" + sheet_.cell(row, 0).text.plain() + ")";
    }

    bool relatesEndMarker() const {
        const SymbolId end = key_.grammar().endMarker();
        for (SymbolId other = 0; other <= end; ++other)
            if (fills(written(end, other + 1)) || fills(written(other, end + 1))) return true;
        return false;
    }

    void markRelationCell(int row, int column) {
        const Target question = key_.question(row, column);
        const QString text = written(row, column);
        const std::optional<Mistake> mistake = key_.mark(question, text, reader_);
        tally(mistake || fills(text), !mistake);
        if (!mistake) return;
        wrongFacts_.push_back(mistake->slip == Slip::MissingEntry ? factBehind(*key_.operators(), {row, column - 1})
                                                                  : VtFact());
        WrongCell &wrong = blame(row, column, *mistake);
        wrong.why = question;
        wrong.keyName = "[" + amidWords(sheet_.cell(row, 0).text) + ", " + amidWords(wrong.column) + "]";
        wrong.expected = wrong.keyText;
    }

    void markTableCell(int row, int column) {
        const ParseTable &table = *key_.table();
        const CellRef cell{table.firstRow() + row, column - 1};
        const TypedEntries typed = lr_ ? states_->entries(rowOf_[row], cell.symbol)
                                       : reader_.llEntries(written(row, column).toStdString(), cell.row);
        const std::optional<Mistake> mistake = markCell(table, cell, typed);
        tally(mistake || !typed.entries.empty(), !mistake);
        if (!mistake) return;
        wrongEntries_.push_back({cell, typed, !isWritten(row)});
        WrongCell &wrong = blame(row, column, *mistake);
        wrong.why = Target::ofCell(cell);
        wrong.keyName = amidWords(cellName(table, cell));
        wrong.expected = lr_ ? expectedEntries(cell) : wrong.keyText;
        if (lr_) wrong.remark = format(Tr::tr("%1 The state's kernel is %2."), {wrong.remark, kernelText(*lr_, row)});
    }

    QString expectedEntries(CellRef cell) const {
        QStringList entries;
        for (const Entry &entry : lr_->entries(cell))
            entries << (leadsToState(entry) && !grade_.numbers.states.contains(entry.value)
                            ? Tr::tr("a move to a state that is missing")
                            : grade_.numbers.rewritten(entryText(key_.grammar(), entry)).plain());
        return entries.join(" / ");
    }

    WrongCell &blame(int row, int column, const Mistake &mistake) {
        const int fileRow = placeOfRow(row);
        if (headingOf_[column] == none) {
            headingOf_[column] = count(file_.headings);
            file_.headings.push_back({sheet_.column(column).title.plain(), column});
        }
        return grade_.mistakes.emplace_back(WrongCell{.row = file_.rows[fileRow].label,
                                                      .column = sheet_.column(column).title.plain(),
                                                      .found = written(row, column),
                                                      .remark = slipHint(key_.grammar(), mistake.slip),
                                                      .slip = mistake.slip,
                                                      .keyText = sheet_.cell(row, column).text.plain(),
                                                      .fileRow = fileRow,
                                                      .heading = headingOf_[column]});
    }

    /// Adds the row to the file if the student left it out.
    int placeOfRow(int row) {
        if (isWritten(row)) return rowOf_[row];
        const auto [place, isNew] = addedRows_.try_emplace(row, count(file_.rows));
        if (isNew)
            file_.rows.push_back({!lr_                  ? sheet_.cell(row, 0).text.plain()
                                  : rowOf_[row] != none ? states_->nameOf(rowOf_[row])
                                                        : Tr::tr("missing (%1 in the key)").arg(row)});
        return place->second;
    }

    bool fills(const QString &text) const {
        return !key_.isGrid() || !isNoEntry(reader_.lrEntries(text.toStdString()));
    }
    static bool isNoEntry(const TypedEntries &typed) { return typed.readable && typed.entries.empty(); }

    void markExtraRows() {
        std::vector<bool> isPaired(grade_.writtenRows);
        for (int row = 0; row < sheet_.rowCount(); ++row)
            if (isWritten(row)) isPaired[rowOf_[row]] = true;
        const Grammar &grammar = key_.grammar();
        for (int row = 0; row < grade_.writtenRows; ++row) {
            const AnswerFile::Row &extra = file_.rows[row];
            // Whoever augments the grammar first may well give its new start symbol a row.
            if (isPaired[row] ||
                (!lr_ && grammar.addedRule() && reader_.nonterminal(extra.label.toStdString()) == grammar.head(0)))
                continue;
            const auto filled = std::ranges::count_if(extra.cells, [&](const auto &cell) {
                const int column = file_.headings[cell.first].column;
                return column != none && counts(column) && fills(cell.second);
            });
            if (filled == 0) continue;
            grade_.outOf += static_cast<int>(filled);
            grade_.mistakes.push_back({.row = extra.label,
                                       .remark = Tr::tr("This row is one too many, or its name could not be read."),
                                       .fileRow = row});
        }
    }

    void markStrays() {
        for (int heading = 0; key_.isGrid() && heading < count(file_.headings); ++heading) {
            const QString &title = file_.headings[heading].title;
            if (file_.headings[heading].column != none || reader_.symbol(title.toStdString()) == none) continue;
            for (int row = 0; row < grade_.writtenRows; ++row) {
                if (!fills(file_.text(row, heading))) continue;
                ++grade_.outOf;
                grade_.mistakes.push_back({.row = file_.rows[row].label,
                                           .column = title,
                                           .remark = Tr::tr("The table has no such column, or has it only once."),
                                           .fileRow = row,
                                           .heading = heading});
            }
        }
    }

    const AnswerKey &key_;
    const Sheet &sheet_;
    AnswerReader reader_;
    const LrTable *lr_;
    std::stop_token stop_;
    Grade grade_;
    AnswerFile &file_;
    std::optional<StateRows> states_;
    /// From the key's rows and columns to the file's.
    std::vector<int> rowOf_, headingOf_;
    std::vector<bool> isGiven_;
    std::map<int, int> addedRows_;
    std::map<SetCell, std::string> writtenSets_;
    /// One of these runs beside the grade's mistakes.
    std::vector<SetCell> wrongSets_;
    std::vector<TableMistake> wrongEntries_;
    std::vector<VtFact> wrongFacts_;
};

} // namespace

Grade gradeCells(const AnswerKey &key, const Habits &habits, AnswerFile file, const std::stop_token &stop) {
    return CellGrader(key, habits, std::move(file), stop).run();
}

std::vector<int> keyRowsByName(const AnswerKey &key, const AnswerReader &reader, const AnswerFile &file) {
    const Grammar &grammar = key.grammar();
    std::vector<bool> taken(key.sheet()->rowCount());
    // A rule that is written twice has two rows.
    const auto freeRowOfRule = [&](RuleId rule) {
        for (const RuleId twin : rule == none ? std::span<const RuleId>() : grammar.rulesOf(grammar.head(rule))) {
            const int written = indexOf(grammar.writtenRules(), twin);
            const int row = count(grammar.nonterminals()) + written;
            if (written != none && !taken[row] && std::ranges::equal(grammar.body(twin), grammar.body(rule)))
                return row;
        }
        return none;
    };
    std::vector<int> keyRows;
    for (const AnswerFile::Row &row : file.rows) {
        const std::string label = row.label.toStdString();
        int found = indexOf(grammar.nonterminals(), reader.nonterminal(label));
        if (key.isRelations()) found = namesRow(key, reader, row.label) ? reader.symbol(label) : none;
        if (found == none && key.assignment().subject == Subject::Sets) found = freeRowOfRule(reader.rule(label));
        keyRows.push_back(found != none && !taken[found] ? found : none);
        if (found != none) taken[found] = true;
    }
    return keyRows;
}

} // namespace parsewalk::ui
