#include "ui/content/sheets/rules_sheet.h"

#include "ui/text/typeset.h"

namespace parsewalk::ui {
namespace {

class RulesSheet final : public Sheet {
public:
    RulesSheet(GrammarPtr grammar, QString title, RuleId marked)
        : grammar_(std::move(grammar)), title_(std::move(title)), marked_(marked) {}

    QString title() const override { return title_; }
    int rowCount() const override { return count(grammar_->nonterminals()); }
    int columnCount() const override { return 2; }
    Column column(int index) const override {
        return index == 0 ? Column{Tr::tr("Left"), Align::Right} : Column{Tr::tr("Rules")};
    }

    Cell cell(int row, int column) const override {
        const SymbolId head = grammar_->nonterminals()[row];
        if (column == 0) return {.text = symbolText(*grammar_, head), .target = Target::ofSymbol(head)};
        QList<Text> bodies;
        for (const RuleId rule : grammar_->rulesOf(head)) {
            const Text body = symbolsText(*grammar_, grammar_->body(rule));
            bodies << (rule == marked_ ? body.marked() : body);
        }
        return {Text("→ ", Tone::Muted) + join(bodies, {" | ", Tone::Muted})};
    }

    std::pair<int, int> locate(const Target &target) const override {
        if (marked_ == none || target != Target::ofRule(marked_)) return {none, none};
        return {indexOf(grammar_->nonterminals(), grammar_->head(marked_)), 0};
    }

private:
    GrammarPtr grammar_;
    QString title_;
    RuleId marked_;
};

} // namespace

SheetPtr rulesSheet(GrammarPtr grammar, const QString &title, RuleId marked) {
    return std::make_shared<RulesSheet>(std::move(grammar), title, marked);
}

} // namespace parsewalk::ui
