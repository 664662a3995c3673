#include "ui/content/practice/answer_key.h"

#include "ui/content/runs/runs.h"
#include "ui/content/sheets/grammar_sheets.h"
#include "ui/content/sheets/operator_sheets.h"
#include "ui/content/sheets/table_sheets.h"

namespace parsewalk::ui {

AnswerKey::AnswerKey(AnalysisPtr analysis, std::optional<Method> method, const std::stop_token &stop)
    : AnswerKey(std::move(analysis), method ? Assignment{Subject::Table, *method} : Assignment(), stop) {}

AnswerKey::AnswerKey(AnalysisPtr analysis, Assignment assignment, const std::stop_token &stop,
                     OperatorTablePtr operators)
    : analysis_(std::move(analysis)), assignment_(std::move(assignment)), reader_(analysis_->grammar()),
      table_(operators || assignment_.subject == Subject::Sets ? nullptr : analysis_->table(assignment_.method, stop)),
      operators_(std::move(operators)) {
    if (assignment_.subject == Subject::Trace)
        trace_ = parse(table_, Scanner(grammar()).scan(assignment_.sentence.toStdString()), {}, stop);
    if (operators_)
        sheet_ = isRelations() ? relationsSheet(operators_) : vtSetsSheet(operators_);
    else
        sheet_ = trace_ ? runOf(trace_)->stepTable() : table_ ? tableSheet(table_) : setsSheet(analysis_);
}

std::expected<OperatorTablePtr, QString> operatorsToAsk(const AnalysisPtr &analysis, const std::stop_token &stop) {
    const auto table = analysis->operatorTable(stop);
    if (table) return *table;
    return std::unexpected(Tr::tr("This needs an operator grammar, but %1")
                               .arg(operatorFaultText(analysis->grammar(), table.error().front()).plain()));
}

std::expected<AnswerKey, QString> answerKeyFor(const AnalysisPtr &analysis, const Assignment &assignment,
                                               const std::stop_token &stop) {
    if (assignment.subject != Subject::VtSets && assignment.subject != Subject::Relations)
        return AnswerKey(analysis, assignment, stop);
    const auto operators = operatorsToAsk(analysis, stop);
    if (!operators) return std::unexpected(operators.error());
    return AnswerKey(analysis, assignment, stop, *operators);
}

SetCell setCellOf(const Target &question) {
    return {*question.setKind(), question.is<SelectRef>() ? question.rule() : question.nonterminal()};
}

Target AnswerKey::question(int row, int column) const {
    if (column == 0) return {};
    if (isRelations()) return Target::ofRelation({row, column - 1});
    if (operators_) return Target::ofVt(column == 1 ? VtSide::First : VtSide::Last, grammar().nonterminals()[row]);
    return table_ ? Target::ofCell({table_->firstRow() + row, column - 1}) : sheet_->cell(row, column).target;
}

std::optional<Mistake> AnswerKey::mark(const Target &question, const QString &text, const AnswerReader &reader) const {
    const std::string typed = text.toStdString();
    if (const auto *set = question.as<VtRef>())
        return markVtSet(*operators_, reader, set->side, set->nonterminal, typed);
    if (const auto *pair = question.as<RelationRef>())
        return markRelations(*operators_, {pair->left, pair->right}, typed);
    if (!table_) return markSet(analysis_->sets(), reader, setCellOf(question), typed);
    const CellRef cell = *question.as<CellRef>();
    return markCell(*table_, cell, readCell(*table_, reader, cell, typed));
}

bool AnswerKey::isOptional(const Target &question) const {
    const auto *pair = question.as<RelationRef>();
    return pair && (pair->left == grammar().endMarker() || pair->right == grammar().endMarker());
}

} // namespace parsewalk::ui
