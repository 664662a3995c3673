#include "ui/content/marking/systematic_slips.h"

#include "core/explain/merging.h"
#include "ui/content/marking/cell_grader.h"
#include "ui/content/practice/slip_words.h"
#include "ui/text/typeset.h"

#include <QRegularExpression>

#include <set>

namespace parsewalk::ui {
namespace {

/// What explains only one cell is that cell's mistake.
constexpr int leastCellsOfSlip = 2;

/// The number for production 1 under which most entries name a rule that their column has.
int likeliestFirstRule(const AnswerKey &key, const AnswerFile &file) {
    const ParseTable &table = *key.table();
    std::set<std::pair<SymbolId, RuleId>> inKey;
    for (int row = table.firstRow(); row < table.firstRow() + table.rowCount(); ++row)
        for (SymbolId symbol = 0; symbol < key.grammar().terminalCount(); ++symbol)
            for (const Entry &entry : table.entries({row, symbol}))
                if (entry.kind == EntryKind::Reduce || entry.kind == EntryKind::Expand)
                    inKey.emplace(symbol, entry.value);
    const auto fitting = [&](int firstRule) {
        const AnswerReader reader = key.reader().numberingRulesFrom(firstRule);
        int cells = 0;
        for (const AnswerFile::Row &row : file.rows) {
            const SymbolId head = table.isLl() ? reader.nonterminal(row.label.toStdString()) : none;
            for (const auto &[heading, text] : row.cells)
                for (const Entry &entry : readCell(table, reader, {head, none}, text.toStdString()).entries)
                    if (!leadsToState(entry) && inKey.contains({file.headings[heading].column - 1, entry.value}))
                        ++cells;
        }
        return cells;
    };
    const std::array numbers{1, 2, 0};
    const std::array cells{fitting(numbers[0]), fitting(numbers[1]), fitting(numbers[2])};
    return numbers[std::ranges::max_element(cells) - cells.begin()];
}

/// The names in an answer that are no symbol's, and the symbols that it never names.
struct LooseNames {
    QStringList unknown;
    Symbols unnamed;
};

LooseNames looseNames(const AnswerKey &key, const AnswerReader &reader, const AnswerFile &file) {
    static const QRegularExpression between(R"([\s,，、{}｛｝]+)");
    const bool isLrTable = key.table() && key.table()->isLr();
    LooseNames loose;
    std::set<SymbolId> named;
    const auto meet = [&](const QString &name) {
        const SymbolId symbol = reader.symbol(name.toStdString());
        named.insert(symbol);
        if (symbol == none && !name.isEmpty() && !loose.unknown.contains(name)) loose.unknown << name;
    };
    for (const AnswerFile::Heading &heading : key.isGrid() ? file.headings : QList<AnswerFile::Heading>())
        meet(heading.title);
    for (const AnswerFile::Row &row : isLrTable ? QList<AnswerFile::Row>() : file.rows) {
        if (reader.rule(row.label.toStdString()) == none && !row.label.contains(u'→') && !row.label.contains("->"))
            meet(row.label);
        for (const auto &[heading, text] : key.isGrid() ? std::map<int, QString>() : row.cells) {
            if (file.headings[heading].column <= (key.operators() ? 0 : 1)) continue; // notes, or yes and no
            const TypedSet typed = reader.set(text.toStdString());
            if (typed.unknown.empty())
                named.insert(typed.symbols.begin(), typed.symbols.end());
            else
                std::ranges::for_each(text.split(between), meet);
        }
    }
    for (SymbolId symbol = 0; symbol < key.grammar().terminalCount() + count(key.grammar().nonterminals()); ++symbol)
        if (!named.contains(symbol)) loose.unnamed.push_back(symbol);
    return loose;
}

class SlipFinder {
public:
    SlipFinder(const AnswerKey &key, const FoundAnswer &answer, Grade plain, std::stop_token stop)
        : key_(key), layout_(answer.layout), stop_(std::move(stop)), file_(answer.file), grade_(std::move(plain)) {}

    Grade run() {
        if (key_.table()) tryRuleNumbers();
        while (grade_.lost() > 0 && tryAnAlias()) {
        }
        return std::move(grade_);
    }

private:
    void tryRuleNumbers() {
        if (std::ranges::count_if(grade_.mistakes, [](const WrongCell &wrong) { return !wrong.found.isEmpty(); }) <
            leastCellsOfSlip)
            return;
        const int firstRule = likeliestFirstRule(key_, file_);
        if (firstRule == 1) return;
        Grade trial = gradeCells(key_, {firstRule}, file_, stop_);
        if (trial.score >= grade_.score + leastCellsOfSlip) grade_ = std::move(trial);
    }

    bool tryAnAlias() {
        constexpr int mostTrials = 64;
        const LooseNames loose = looseNames(key_, grade_.habits.reader(key_), file_);
        // A column or a row is more than one cell, though it may hold just one.
        int toBeat = grade_.score + (key_.isGrid() ? 0 : leastCellsOfSlip - 1);
        std::optional<std::pair<AnswerFile, Grade>> best;
        for (const QString &name : loose.unknown) {
            for (const SymbolId symbol : loose.unnamed) {
                if (++trials_ > mostTrials) break;
                Habits habits = grade_.habits;
                habits.aliases.emplace_back(name, symbol);
                std::optional<AnswerFile> file = readAnswer(key_, habits.reader(key_), layout_);
                if (!file) continue;
                Grade trial = gradeCells(key_, habits, *file, stop_);
                if (trial.score <= toBeat) continue;
                toBeat = trial.score;
                best.emplace(std::move(*file), std::move(trial));
            }
        }
        if (best) std::tie(file_, grade_) = std::move(*best);
        return best.has_value();
    }

    const AnswerKey &key_;
    const TextLayout &layout_;
    std::stop_token stop_;
    AnswerFile file_;
    Grade grade_;
    int trials_ = 0;
};

int filledCells(const ParseTable &table) {
    int cells = 0;
    for (StateId state = 0; state < table.rowCount(); ++state)
        for (SymbolId symbol = 0; symbol < table.columnCount(); ++symbol)
            cells += table.entries({state, symbol}).empty() ? 0 : 1;
    return cells;
}

/// The one mistake that stands for a table of the other method: at the first state that merging bears on.
WrongCell mergingMistake(const Merging &merging, const Grade &grade, bool unmerged) {
    StateId core = 0;
    while (merging.merged(core).size() < 2) ++core;
    const StateId state = unmerged ? merging.merged(core)[1] : core;
    WrongCell wrong{
        .row = grade.numbers.state(state), .why = Target::ofState(state), .keyName = Tr::tr("merging states")};
    QStringList twins;
    for (const StateId twin : merging.merged(core)) twins << grade.numbers.state(twin);
    wrong.remark =
        unmerged ? Tr::tr("The states %1 have the same items but for their lookaheads, so LALR(1) merges them.")
                       .arg(twins.join(", "))
                 : Tr::tr("LR(1) keeps states apart that differ in their lookaheads. This one stands for %1 of them.")
                       .arg(twins.size());
    StateNames names;
    for (int row = 0; row < grade.writtenRows && wrong.fileRow == none; ++row)
        if (const int name = names.declare(grade.file.rows[row].label.toStdString());
            name != none && qs(names.name(name)) == wrong.row)
            wrong.fileRow = row;
    return wrong;
}

/// The grade as LR(1) where LALR(1) was asked for, or the other way round, if that is what the answer is. The cells by
/// which the two tables differ in size are lost, and at least one.
std::optional<Grade> asOtherMethod(const AnswerKey &key, const FoundAnswer &answer, const Grade &asAsked,
                                   const std::stop_token &stop) {
    const bool unmerged = key.assignment().method == Method::Lalr1;
    const int surplus = count(answer.file.rows) - key.sheet()->rowCount();
    if (unmerged ? surplus <= 0 : surplus >= 0) return std::nullopt;
    const std::optional<Merging> merging = Merging::ifCheap(*key.analysis(), stop);
    if (!merging || merging->lr1().rowCount() == merging->lalr().rowCount()) return std::nullopt;
    const AnswerKey other(key.analysis(), unmerged ? Method::Lr1 : Method::Lalr1, stop);
    Grade grade = SlipFinder(other, answer, gradeCells(other, {}, answer.file, stop), stop).run();
    if (2 * grade.lost() >= asAsked.lost()) return std::nullopt;
    const int cost = std::max(filledCells(merging->lr1()) - filledCells(merging->lalr()), 1);
    grade.total = asAsked.total;
    if (unmerged)
        grade.score = std::max(grade.score - cost, 0);
    else
        grade.outOf += cost;
    for (WrongCell &wrong : grade.mistakes) {
        wrong.keyName.clear(); // the other table's cells are not the class's
        if (wrong.cause != none) ++wrong.cause;
    }
    grade.mistakes.prepend(mergingMistake(*merging, grade, unmerged));
    grade.notes << (unmerged ? Tr::tr("This is the LR(1) table: its states were left unmerged. Its cells are marked as "
                                      "LR(1); marks lost for not merging: %1.")
                             : Tr::tr("This is the LALR(1) table: its states were merged. Its cells are marked as "
                                      "LALR(1); marks lost for merging: %1."))
                       .arg(cost);
    return grade;
}

void noteColumns(const AnswerKey &key, const AnswerFile &given, Grade &grade) {
    const AnswerReader reader = grade.habits.reader(key);
    for (int heading = 0; heading < count(grade.file.headings); ++heading) {
        const auto &[title, column] = grade.file.headings[heading];
        if (column == none && key.isGrid() && grade.file.hasTextUnder(heading) &&
            reader.symbol(title.toStdString()) == none)
            grade.notes << Tr::tr("The column “%1” names no symbol of the grammar, and was not marked.").arg(title);
    }
    QStringList missing;
    for (const AnswerFile::Heading &heading : grade.file.headings.mid(given.headings.size()))
        missing << amidWords(heading.title);
    if (!missing.isEmpty()) grade.notes << Tr::tr("These columns are missing: %1").arg(missing.join(", "));
}

/// These cells are wrong, but for one reason.
void noteMisconceptions(const Grammar &grammar, Grade &grade) {
    for (const Slip slip :
         {Slip::EpsilonInFollow, Slip::EpsilonInSelect, Slip::MissingEpsilon, Slip::EndMarkerInFirst,
          Slip::ReducedEverywhere, Slip::ReducedOnFollow, Slip::ShiftForGoto, Slip::MissingLr0Reduction,
          Slip::EndMarkerInVt, Slip::SwappedVtSides, Slip::StoppedAtNonterminal}) {
        const auto cells = std::ranges::count(grade.mistakes, std::optional(slip), &WrongCell::slip);
        const bool isUntouched = slip == Slip::MissingLr0Reduction && grade.score == 0;
        if (cells >= leastCellsOfSlip && !isUntouched)
            grade.notes << Tr::tr("%1 cells have the same slip. %2").arg(num(cells), slipHint(grammar, slip).plain());
    }
}

} // namespace

QString ruleNumberingNote(int firstRule) {
    return Tr::tr("The productions are numbered from %1, not from 1. The answer was marked in that numbering.")
        .arg(firstRule);
}

Grade allowForSlips(const AnswerKey &key, const FoundAnswer &answer, Grade plain, const std::stop_token &stop) {
    Grade grade = SlipFinder(key, answer, std::move(plain), stop).run();
    const Method method = key.assignment().method;
    if (key.table() && grade.lost() > 0 && (method == Method::Lalr1 || method == Method::Lr1))
        if (std::optional<Grade> other = asOtherMethod(key, answer, grade, stop)) grade = std::move(*other);
    if (grade.habits.firstRule != 1) grade.notes << ruleNumberingNote(grade.habits.firstRule);
    for (const auto &[name, symbol] : grade.habits.aliases)
        grade.notes << Tr::tr("“%1” is no symbol of the grammar. It was read as %2.")
                           .arg(name, symbolText(key.grammar(), symbol).plain());
    noteColumns(key, answer.file, grade);
    noteMisconceptions(key.grammar(), grade);
    return grade;
}

} // namespace parsewalk::ui
