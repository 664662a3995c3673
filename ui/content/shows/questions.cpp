#include "ui/content/shows/questions.h"

#include "core/general/form_scanner.h"
#include "ui/content/derive/tree_picture.h"
#include "ui/content/practice/answer_key.h"
#include "ui/content/practice/given_form.h"
#include "ui/content/practice/transform_exercise.h"
#include "ui/content/runs/runs.h"
#include "ui/content/sheets/computed_sheet.h"
#include "ui/content/sheets/cyk_sheets.h"
#include "ui/content/sheets/form_sheets.h"
#include "ui/content/sheets/grammar_sheets.h"
#include "ui/content/sheets/operator_sheets.h"
#include "ui/content/sheets/rules_sheet.h"
#include "ui/content/sheets/table_sheets.h"
#include "ui/content/sheets/transform_sheets.h"
#include "ui/text/typeset.h"
#include "ui/text/words/cyk_words.h"
#include "ui/text/words/form_words.h"
#include "ui/text/words/transform_words.h"

namespace parsewalk::ui {
namespace {

/// So that a list's length does not give its end away.
constexpr int spareRows = 2;

QList<Column> columnsOfSheet(const Sheet &sheet) {
    QList<Column> columns;
    for (int index = 0; index < sheet.columnCount(); ++index) columns << sheet.column(index);
    return columns;
}

SheetPtr firstRows(const SheetPtr &sheet, int rows) {
    return std::make_shared<ComputedSheet>(sheet->title(), columnsOfSheet(*sheet), rows,
                                           [sheet](int row, int column) { return sheet->cell(row, column); });
}

/// The item sets headed by bare names: which LR(1) states one merges is part of the answer.
SheetPtr withBareStateNames(const SheetPtr &sheet) {
    return std::make_shared<ComputedSheet>(
        sheet->title(), columnsOfSheet(*sheet), sheet->rowCount(), [sheet](int row, int column) {
            return column == 0 ? Cell{{stateName(row), Tone::Strong}} : sheet->cell(row, column);
        });
}

/// With a number at the head of each row, so that a worksheet leaves the first column blank too.
SheetPtr withRowNumbers(const SheetPtr &sheet) {
    return std::make_shared<ComputedSheet>(
        sheet->title(), QList<Column>{{{}, Align::Right}} + columnsOfSheet(*sheet), sheet->rowCount(),
        [sheet](int row, int column) { return column == 0 ? Cell{num(row + 1)} : sheet->cell(row, column - 1); });
}

/// One cell, for an answer that is no table.
SheetPtr freeRoom(const QString &title, const Text &root, const QString &wanted) {
    const auto sheet = std::make_shared<ListSheet>(title, QList<Column>{{Tr::tr("start symbol")}, {wanted}});
    sheet->addRow({{root}});
    return sheet;
}

class TaskSetter {
public:
    /// Thrown where a question makes no sense.
    struct Refusal {
        QString message;
    };

    TaskSetter(AnalysisPtr analysis, const QuestionSet &asked, Medium medium, std::stop_token stop)
        : analysis_(std::move(analysis)), asked_(asked), method_(asked.method.method()), medium_(medium),
          stop_(std::move(stop)) {}

    QList<Task> run() {
        for (const Question question : asked_.questions) ask(question);
        return std::move(tasks_);
    }

private:
    template <typename T> static T orRefuse(std::expected<T, QString> result) {
        if (!result) throw Refusal{result.error()};
        return std::move(*result);
    }

    const Grammar &grammar() const { return analysis_->grammar(); }
    GrammarPtr sharedGrammar() const { return {analysis_, &grammar()}; }
    Text startSymbol() const { return symbolText(grammar(), grammar().start()); }
    Text endMarker() const { return symbolText(grammar(), grammar().endMarker()); }
    OperatorTablePtr operators() const { return orRefuse(operatorsToAsk(analysis_, stop_)); }

    void ask(Question question) {
        switch (question) {
        case Question::Derivation:
        case Question::Tree:
        case Question::Phrases: return askAboutForm(question);
        case Question::Cyk: return askCyk();
        case Question::Transform: return askTransformation();
        case Question::Sets: return method_ ? askSets() : askVtSets();
        case Question::Items: return askItems();
        case Question::Table: return method_ ? askTable() : askRelations();
        case Question::Functions: return askFunctions();
        case Question::Trace: return askTrace();
        }
    }

    void askAboutForm(Question question) {
        const ForestPtr forest = orRefuse(readGivenForm(analysis_, asked_.form, stop_));
        const auto tree = std::make_shared<const FormTree>(forest->tree(0, stop_));
        const Text form = symbolsText(grammar(), formOf(*tree));
        const Drawing picture = TreePicture(sharedGrammar(), tree, {}).whole();
        const qsizetype first = tasks_.size();
        if (question == Question::Tree) {
            constexpr int linesForTree = 10;
            tasks_ << Task{.key = freeRoom(Tr::tr("Parse tree"), startSymbol(), Tr::tr("Parse tree")),
                           .instruction = format(Tr::tr("Draw a parse tree of %1."), {form}),
                           .form = {.lines = linesForTree},
                           .answer = {picture}};
        } else if (question == Question::Phrases) {
            tasks_ << Task{phrasesSheet(grammar(), *tree),
                           format(Tr::tr("Name all the phrases of each kind in %1."), {form}),
                           {.given = 2, .lines = 2}};
        } else {
            for (const DerivationOrder order : {DerivationOrder::Leftmost, DerivationOrder::Rightmost})
                askDerivation(tree, order, form);
        }
        // Of several trees, the key has the first.
        if (forest->cappedTreeCount() == 1 || std::exchange(toldOfAmbiguity_, true)) return;
        Task &task = tasks_[first];
        if (asked_.asks(Question::Tree)) {
            task.instruction = twoSentences(task.instruction, Tr::tr("It has several trees. Keep to one of them."));
        } else {
            task.instruction = twoSentences(task.instruction, Tr::tr("Of its several trees, take this one."));
            task.given << picture;
        }
    }

    void askDerivation(const FormTreePtr &tree, DerivationOrder order, const Text &form) {
        Text instruction = format(Tr::tr("Derive %1, one production to a row."), {form});
        if (!DerivationForms(sharedGrammar(), tree, order).isStrict())
            instruction = twoSentences(instruction, Tr::tr("Pass over the nonterminals that stay in the form."));
        tasks_ << Task{formDerivationSheet(sharedGrammar(), tree, order), instruction, {2, spareRows}};
    }

    void refuseNonterminals(const QString &asker) const {
        if (const QString fault = nonterminalInSentence(grammar(), asked_.sentence, asker); !fault.isEmpty())
            throw Refusal{fault};
    }

    void askCyk() {
        refuseNonterminals(Tr::tr("CYK"));
        const auto made = parseCyk(sharedGrammar(), scanExamSentence(grammar(), asked_.sentence.toStdString()), stop_);
        if (!made) throw Refusal{transformErrorText(made.error())};
        const CykTablePtr &table = *made;
        if (table->sentence.size() == 0) throw Refusal{Tr::tr("The empty sentence has no CYK table.")};
        Task task{cykSheet(table),
                  Tr::tr("In each cell, write the nonterminals that derive that many tokens, from the column's token "
                         "on. Is the sentence accepted?"),
                  {.evenColumns = true}};
        if (table->conversion) {
            task.instruction = twoSentences(task.instruction, Tr::tr("Use these rules, which are in normal form."));
            task.given << rulesSheet(table->grammar, {});
        }
        task.answer = {retitled(task.key, {}), Lines{{cykOutcome(*table)}}};
        tasks_ << task;
    }

    void askTransformation() {
        if (asked_.usesRuleZero())
            throw Refusal{Tr::tr("A student's own grammar has no numbers for an LR table to refer to. Set the "
                                 "transformation on a worksheet of its own.")};
        const TransformationPtr made = orRefuse(transformationToAsk(sharedGrammar(), asked_.goal, stop_));
        Text instruction = Tr::tr("Rewrite the grammar without changing its language.");
        if (asked_.questions.back() != Question::Transform)
            instruction = twoSentences(instruction, Tr::tr("The questions below are about the new grammar."));
        tasks_ << Task{.key = freeRoom(goalName(asked_.goal), startSymbol(), Tr::tr("Resulting grammar")),
                       .instruction = instruction,
                       .form = {.lines = count(made->result->nonterminals()) + spareRows},
                       .answer = {retitled(stepsSheet(made), {}), rulesSheet(made->result, {})}};
        analysis_ = std::make_shared<const Analysis>(made->result, analysis_->stateBudget());
        rewritten_ = true;
    }

    SheetPtr chosenSets(const QList<SetKind> &kinds) const {
        // The sheet of both kinds of row has a column for each kind of set, in their order.
        const SheetPtr both = setsSheet(analysis_);
        std::vector<int> columns{0};
        QStringList names;
        for (const SetKind kind : {SetKind::Nullable, SetKind::First, SetKind::Follow, SetKind::Select}) {
            if (!kinds.contains(kind)) continue;
            columns.push_back(1 + static_cast<int>(kind));
            if (kind != SetKind::Nullable || kinds.size() == 1) names << both->column(columns.back()).title.plain();
        }
        const QString title = names.size() == 3   ? both->title()
                              : names.size() == 2 ? Tr::tr("%1 and %2").arg(names[0], names[1])
                                                  : names[0];
        return retitled(kinds.contains(SetKind::Select) ? both : firstRows(both, count(grammar().nonterminals())),
                        title, columns);
    }

    void askSets() {
        QList<SetKind> kinds = asked_.sets;
        if (medium_ == Medium::Spreadsheet) {
            tasks_ << Task{chosenSets(kinds)};
            return;
        }
        const bool select = kinds.removeAll(SetKind::Select) > 0;
        if (!kinds.isEmpty())
            tasks_ << Task{chosenSets(kinds),
                           format(Tr::tr("Fill in the table for each nonterminal. Write %1 for the empty "
                                         "string and %2 for the end of the input."),
                                  {epsilonText(grammar()), endMarker()})};
        if (!select) return;
        const SheetPtr all = setsSheet(analysis_, SetRows::Productions);
        const SheetPtr rules = retitled(all, all->title(), {0, all->columnCount() - 1});
        tasks_ << Task{rewritten_ ? withRowNumbers(rules) : rules, Tr::tr("Give the SELECT set of each production.")};
    }

    void askVtSets() { tasks_ << Task{vtSetsSheet(operators()), Tr::tr("Give both sets of each nonterminal.")}; }

    void askItems() {
        if (!method_) throw Refusal{Tr::tr("Operator precedence has no automaton of item sets. The LR methods do.")};
        if (!isLr(*method_)) throw Refusal{Tr::tr("LL(1) has no item sets and no automaton. Choose an LR method.")};
        tasks_ << Task{withBareStateNames(itemsSheet(std::make_shared<const ItemSets>(*analysis_, *method_, stop_))),
                       Tr::tr("Starting from I₀, give each state's kernel, the items that its closure adds, and its "
                              "transitions."),
                       {.given = 2}};
    }

    void askTable() {
        tasks_ << Task{
            tableSheet(analysis_->table(*method_, stop_)),
            isLr(*method_)
                ? Tr::tr("Fill in the table. Write s3 to shift and go to state 3, r2 to reduce by production "
                         "2, and acc to accept. In a conflict, write every entry.")
                : Tr::tr("Write in each cell the production that the parser expands by. In a conflict, "
                         "write every production."),
            {.evenColumns = true}};
    }

    void askRelations() {
        tasks_ << Task{relationsSheet(operators()),
                       Tr::tr("Write ⋖, ≐ or ⋗ between the row's terminal, on the left, and the column's. In a "
                              "conflict, write every relation."),
                       {.evenColumns = true}};
    }

    /// A question that reads the table gets it, unless the student has it already or it would fill a book.
    QList<Part> tableUnlessKnown(const SheetPtr &table) {
        constexpr qint64 mostGivenCells = 20'000;
        if (qint64{table->rowCount()} * table->columnCount() > mostGivenCells) return {};
        if (asked_.asks(Question::Table) || rewritten_ || std::exchange(gaveTable_, true)) return {};
        return {retitled(table, {})};
    }

    void askFunctions() {
        if (method_ && asked_.usesMethod())
            throw Refusal{
                Tr::tr("Precedence functions go with operator precedence, not with %1.").arg(asked_.method.name())};
        const SheetPtr relations = relationsSheet(operators());
        const Part answer = precedenceFunctionsPart(operators(), asked_.functions, stop_);
        Task task{.instruction = Tr::tr("Give f and g of each terminal, or show that there are no such functions."),
                  .form = {.evenColumns = true},
                  .given = tableUnlessKnown(relations)};
        if (const auto *sheet = std::get_if<SheetPtr>(&answer)) {
            task.key = *sheet;
        } else {
            const auto blank =
                std::make_shared<ListSheet>(functionMethodName(asked_.functions), columnsOfSheet(*relations));
            for (const char *name : {"f", "g"}) blank->addRow({{name}});
            task.key = blank;
            task.answer = {answer};
        }
        tasks_ << task;
    }

    void askTrace() {
        refuseNonterminals(asked_.method.name());
        const Driver driver = method_ ? Driver(analysis_->table(*method_, stop_))
                                      : OperatorDriver{operators(), pushedNameIn(asked_.steps)};
        const RunPtr run = runParser(driver, asked_.sentence, {}, stop_);
        QList<Text> tokens;
        for (int position = 0; position < run->tokenCount(); ++position) tokens << run->token(position);
        const SheetPtr steps = run->stepTable(symbolsInFiles, asked_.steps);
        // Of an operator-precedence step, the relation is an answer too, and it follows the stack.
        const int given = method_ ? steps->columnCount() - run->actionColumns(asked_.steps) : 2;
        Text instruction =
            format(Tr::tr("Parse %1 with the table, one step to a row, until the parser accepts or finds an "
                          "error."),
                   {tokens.isEmpty() ? epsilonText(grammar()) : join(tokens, " ")});
        if (!run->forkSteps().empty())
            instruction = twoSentences(
                instruction, method_ == Method::Ll1
                                 ? Tr::tr("In a conflict, take the earliest production.")
                                 : Tr::tr("In a conflict, shift if you can, or else take the earliest production."));
        tasks_ << Task{steps, instruction, {given, spareRows}, tableUnlessKnown(run->table())};
    }

    AnalysisPtr analysis_;
    const QuestionSet &asked_;
    /// Nothing for operator precedence.
    std::optional<Method> method_;
    Medium medium_;
    std::stop_token stop_;
    QList<Task> tasks_;
    bool rewritten_ = false, gaveTable_ = false, toldOfAmbiguity_ = false;
};

} // namespace

QStringList questionKeys() {
    return {"derivation", "tree", "phrases", "cyk", "transform", "sets", "items", "table", "functions", "trace"};
}

std::expected<QList<Task>, QString> tasksOf(const AnalysisPtr &analysis, const QuestionSet &asked, Medium medium,
                                            const std::stop_token &stop) {
    try {
        return TaskSetter(analysis, asked, medium, stop).run();
    } catch (const TaskSetter::Refusal &refusal) {
        return std::unexpected(refusal.message);
    }
}

SheetPtr retitled(const SheetPtr &sheet, const QString &title, std::vector<int> columns) {
    if (columns.empty())
        for (int index = 0; index < sheet->columnCount(); ++index) columns.push_back(index);
    QList<Column> heads;
    for (const int index : columns) heads << sheet->column(index);
    return std::make_shared<ComputedSheet>(
        title, heads, sheet->rowCount(),
        [sheet, columns = std::move(columns)](int row, int column) { return sheet->cell(row, columns[column]); });
}

} // namespace parsewalk::ui
