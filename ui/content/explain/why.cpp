#include "ui/content/explain/why.h"

#include "ui/content/explain/why_parts.h"

namespace parsewalk::ui {

Lines explain(const Analysis &analysis, Method method, const Target &target, const std::stop_token &stop,
              int listLength) {
    if (const auto *finding = target.as<FindingRef>()) return finding->source->explain(finding->index);
    const TablePtr table = target.needsTable() ? analysis.table(method, stop) : nullptr;
    if (!target.existsIn(analysis.grammar(), table.get())) return {};
    Explanation out(analysis.sets(), listLength, stop);
    target.visit([](std::monostate) {}, [&](SymbolRef ref) { whySymbol(out, ref.symbol); },
                 [&](RuleRef ref) { whyRule(out, ref.rule); },
                 [&](SetRef ref) { target.isSet() ? whySet(out, target) : whyNullable(out, ref.nonterminal); },
                 [&](SelectRef) { whySet(out, target); }, [&](CellRef ref) { whyCell(out, *table, ref); },
                 [&](StateRef ref) { whyState(out, analysis, *asLr(*table), ref.state); },
                 [&](ItemRef ref) { whyItem(out, *asLr(*table), {ref.state, ref.item}, ref.member); },
                 [&](VerdictRef ref) { whyVerdict(out, analysis, ref.method); },
                 [&](const auto &) { whyOperators(out, analysis, target); });
    return out.take();
}

Lines proof(const Analysis &analysis, Technique technique, const std::stop_token &stop) {
    return explain(analysis, technique.method().value_or(Method::Ll1), technique.verdict(), stop, reportListLength);
}

} // namespace parsewalk::ui
