#include "app/cli/given_sentence.h"
#include "app/cli/json.h"
#include "app/cli/operator_options.h"
#include "app/cli/titled_sheet.h"
#include "core/general/form_scanner.h"
#include "ui/content/runs/second_opinion.h"
#include "ui/content/sheets/operator_sheets.h"

namespace parsewalk::cli {
namespace {

constexpr std::array bothSides{VtSide::First, VtSide::Last};

struct Findings {
    OperatorTablePtr table;
    FunctionMethod method = FunctionMethod::LongestPath;
    std::expected<PrecedenceFunctions, FunctionCycle> functions;
    /// Null without a sentence.
    OperatorTracePtr trace;
    /// Unknown if the general parser ran past its budget.
    std::optional<bool> inLanguage;
};

QString relationKey(Relation relation) { return QStringList{"<", "=", ">"}[static_cast<int>(relation)]; }

QJsonObject setsJson(const OperatorTable &table, VtSide side, bool rounds) {
    const Grammar &grammar = table.grammar();
    QJsonObject sets;
    for (const SymbolId symbol : grammar.nonterminals()) {
        QJsonArray members;
        for (const VtMember &member : table.set(side, symbol))
            members << (rounds ? QJsonValue(member.round) : qs(grammar.name(member.terminal)));
        sets[qs(grammar.name(symbol))] = members;
    }
    return sets;
}

QJsonObject relationsJson(const OperatorTable &table) {
    const Grammar &grammar = table.grammar();
    QJsonObject rows;
    for (SymbolId left = 0; left < grammar.terminalCount(); ++left) {
        QJsonObject row;
        for (SymbolId right = 0; right < grammar.terminalCount(); ++right) {
            QJsonArray signs;
            for (const Relation relation : table.relations({left, right})) signs << relationKey(relation);
            if (!signs.isEmpty()) row[qs(grammar.name(right))] = signs;
        }
        rows[qs(grammar.name(left))] = row;
    }
    return rows;
}

QJsonObject valuesJson(const Grammar &grammar, const std::vector<int> &values) {
    QJsonObject json;
    for (SymbolId terminal = 0; terminal < count(values); ++terminal)
        json[qs(grammar.name(terminal))] = values[terminal];
    return json;
}

QJsonArray stepsJson(const OperatorTrace &trace, ui::PushedName name) {
    // Every step lists its whole stack, so the output grows with the square of the nesting.
    constexpr std::int64_t mostSymbols = 20'000'000;
    std::int64_t total = 0;
    for (const OperatorStep &step : trace.steps) total += trace.nodes[step.top].depth;
    if (total > mostSymbols)
        throw Failure{Tr::tr("The steps' stacks hold more than %1 symbols in all. Leave out --json, and long stacks "
                             "are cut short.")
                          .arg(mostSymbols),
                      Status::PastLimit};
    const Grammar &grammar = trace.grammar();
    QJsonArray steps;
    for (int index = 0; index < count(trace.steps); ++index) {
        const OperatorStep &step = trace.steps[index];
        QJsonArray stack;
        for (const SymbolId symbol : trace.stack(index, trace.nodes[step.top].depth))
            stack << (grammar.isTerminal(symbol) ? qs(grammar.name(symbol)) : QJsonValue());
        steps << QJsonObject{{"stack", stack},
                             {"position", step.position},
                             {"relation", step.relation ? relationKey(*step.relation) : QJsonValue()},
                             {"production", step.rule != none ? productionJson(grammar, step.rule) : QJsonValue()},
                             {"action", ui::operatorActionText(trace, index, name).plain()}};
    }
    return steps;
}

QJsonObject findingsJson(const Findings &found, ui::PushedName name) {
    const OperatorTable &table = *found.table;
    const Grammar &grammar = table.grammar();
    QJsonObject json{{"operatorGrammar", true},
                     {"firstvt", setsJson(table, VtSide::First, false)},
                     {"lastvt", setsJson(table, VtSide::Last, false)},
                     {"firstvtRounds", setsJson(table, VtSide::First, true)},
                     {"lastvtRounds", setsJson(table, VtSide::Last, true)},
                     {"relations", relationsJson(table)},
                     {"conflicts", count(table.conflicts())},
                     {"functionMethod", ui::functionMethodKeys()[static_cast<int>(found.method)]},
                     {"functions", QJsonValue::Null},
                     {"cycle", QJsonValue::Null}};
    if (found.functions)
        json["functions"] =
            QJsonObject{{"f", valuesJson(grammar, found.functions->f)}, {"g", valuesJson(grammar, found.functions->g)}};
    else
        json["cycle"] = ui::functionCycleText(grammar, found.functions.error()).plain();
    if (found.trace) {
        json["accepted"] = found.trace->accepted();
        json["inLanguage"] = found.inLanguage ? *found.inLanguage : QJsonValue();
        json["steps"] = stepsJson(*found.trace, name);
    }
    return json;
}

void printFindings(const Findings &found, ui::PushedName name, bool withReasons) {
    constexpr int mostSymbols = 48;
    const OperatorTablePtr &table = found.table;
    print(ui::operatorVerdict(*table) + "\n");
    if (withReasons)
        for (const VtSide side : bothSides) printTitled(*ui::vtRoundsSheet(table, side));
    printTitled(*ui::vtSetsSheet(table));
    printTitled(*ui::relationsSheet(table));
    if (withReasons) printTitled(*ui::relationReasonsSheet(table, false));
    if (!table->conflicts().empty()) printTitled(*ui::relationReasonsSheet(table, true));
    if (found.functions)
        printTitled(*std::get<ui::SheetPtr>(ui::precedenceFunctionsPart(table, found.method)));
    else
        print("\n" +
              Tr::tr("There are no precedence functions, since they would need %1.")
                  .arg(ui::functionCycleText(table->grammar(), found.functions.error()).plain()) +
              "\n");
    if (!found.trace) return;
    printTitled(*ui::operatorStepsSheet(found.trace, name, mostSymbols));
    print("\n" + ui::operatorOutcome(found.trace->accepted(), found.inLanguage) + "\n");
}

void printFaults(Invocation &call, const std::vector<OperatorFault> &faults) {
    QJsonArray listed;
    QString text = Tr::tr("This is no operator grammar.") + "\n";
    for (const OperatorFault &fault : faults) {
        const QString message = ui::operatorFaultText(call.grammar(), fault).plain();
        listed << QJsonObject{{"production", productionJson(call.grammar(), fault.rule)}, {"message", message}};
        text += "  " + message + "\n";
    }
    if (call.wantsJson())
        print(QJsonObject{{"operatorGrammar", false}, {"faults", listed}});
    else
        print(text);
}

Status run(Invocation &call) {
    const FunctionMethod method = functionMethodOf(call);
    const ui::PushedName name = pushedNameOf(call);
    const bool parses = call.isSet("input") || call.isSet("input-file");
    const auto table = call.analysis()->operatorTable();
    if (!table) {
        printFaults(call, table.error());
        if (parses) throw Failure{Tr::tr("Only an operator grammar can be parsed by operator precedence.")};
        return Status::Done;
    }
    Findings found{*table, method, precedenceFunctions(**table, method)};
    if (parses) {
        found.trace = parseByPrecedence(*table, scanExamSentence(call.grammar(), givenSentence(call)));
        found.inLanguage = ui::isInLanguage(call.grammar(), found.trace->sentence);
        if (!found.table->conflicts().empty())
            call.warn(Tr::tr("The relations have conflicts. The parser takes ≐ there, else ⋖, so it may reject a "
                             "sentence of the language."));
    }
    if (call.wantsJson())
        print(findingsJson(found, name));
    else
        printFindings(found, name, call.isSet("reasons"));
    return parses && !found.trace->accepted() ? Status::Rejected : Status::Done;
}

Options options() {
    return Options{{"input", Tr::tr("A sentence to parse."), "TEXT"},
                   inputFileOption(),
                   {"reasons", Tr::tr("List the rounds of FIRSTVT and LASTVT, and the reason for each relation.")}} +
           operatorOptions();
}

const Registration registration({.name = "operator",
                                 .summary = [] { return Tr::tr("Work out operator precedence, and parse by it."); },
                                 .options = options,
                                 .run = run});

} // namespace
} // namespace parsewalk::cli
