#include "app/cli/json.h"

#include "ui/text/tr.h"

#include <QJsonDocument>

namespace parsewalk::cli {
namespace {

/// The one key of an object that wraps finished text. No symbol can have this name.
const char *const verbatimKey = "\n";

QByteArray scalarText(const QJsonValue &value) {
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

void appendJson(QByteArray &out, const QJsonValue &value) {
    if (value.isObject()) {
        const QJsonObject object = value.toObject();
        if (object.contains(verbatimKey)) {
            out += object[verbatimKey].toString().toUtf8();
            return;
        }
        out += '{';
        for (auto member = object.begin(); member != object.end(); ++member) {
            out += (member == object.begin() ? "" : ",") + scalarText(member.key()) + ':';
            appendJson(out, member.value());
        }
        out += '}';
    } else if (const QJsonArray array = value.toArray(); array.first().isObject()) {
        for (qsizetype i = 0; i < array.size(); ++i) {
            out += i == 0 ? '[' : ',';
            appendJson(out, array[i]);
        }
        out += ']';
    } else {
        out += scalarText(value);
    }
}

} // namespace

QJsonArray namesJson(const Grammar &grammar, SymbolSpan symbols) {
    QJsonArray names;
    for (const SymbolId symbol : symbols) names << ui::qs(grammar.name(symbol));
    return names;
}

QJsonArray productionJson(const Grammar &grammar, RuleId rule) {
    QJsonArray production = namesJson(grammar, grammar.body(rule));
    production.prepend(ui::qs(grammar.name(grammar.head(rule))));
    return production;
}

QJsonArray productionsJson(const Grammar &grammar) {
    QJsonArray productions;
    for (const RuleId rule : grammar.writtenRules()) productions.append(productionJson(grammar, rule));
    return productions;
}

QJsonValue treeJson(const Grammar &grammar, const ParseTree &tree) {
    if (tree.root() == none) return QJsonValue::Null;
    QByteArray out;
    for (NodeId node : tree.preorder(tree.root())) {
        out += R"({"symbol":)" + scalarText(ui::qs(grammar.name(tree[node].symbol)));
        if (tree[node].mend != Mend::None)
            out += tree[node].mend == Mend::Inserted ? R"(,"mended":"inserted")" : R"(,"mended":"abandoned")";
        if (tree[node].firstChild != none) {
            out += R"(,"children":[)";
            continue;
        }
        out += grammar.isTerminal(tree[node].symbol) ? "}" : R"(,"children":[]})";
        for (; node != tree.root() && tree[node].nextSibling == none; node = tree[node].parent) out += "]}";
        if (node != tree.root()) out += ',';
    }
    return QJsonObject{{verbatimKey, QString::fromUtf8(out)}};
}

QString severityKey(Severity severity) { return QStringList{"error", "warning", "note"}[static_cast<int>(severity)]; }

QByteArray jsonText(const QJsonValue &value) {
    QByteArray out;
    appendJson(out, value);
    return out;
}

} // namespace parsewalk::cli
