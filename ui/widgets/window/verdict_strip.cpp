#include "ui/widgets/window/verdict_strip.h"

#include "ui/text/typeset.h"
#include "ui/text/words/diagnostic_words.h"
#include "ui/text/words/operator_words.h"
#include "ui/widgets/views/controls.h"

#include <QGraphicsOpacityEffect>
#include <QLabel>
#include <QStyle>

namespace parsewalk::ui {

namespace {

struct ShownVerdict {
    QString sign;
    QString meaning;
    /// "yes", "no" or empty, for the style sheet.
    QString look;
};

/// Nothing while it is being worked out.
std::optional<ShownVerdict> verdictOn(const Session &session, Method method) {
    const MethodResult &result = session.result(method);
    const QString name = methodName(method);
    if (result.pending) return std::nullopt;
    if (!result.conflicts) return ShownVerdict{"?", result.failure};
    if (*result.conflicts > 0)
        return ShownVerdict{"✗ " + num(*result.conflicts),
                            Tr::tr("Cells with a conflict in the %1 table: %2").arg(name, num(*result.conflicts)),
                            "no"};
    // A large grammar's LR(1) verdict may rest on its LALR(1) table.
    const TablePtr &proof = result.table ? result.table : session.result(Method::Lalr1).table;
    if (const LrTable *table = proof ? asLr(*proof) : nullptr; table && table->settledCount() > 0)
        return ShownVerdict{"✓*", Tr::tr("Precedence settles every %1 conflict").arg(name), "yes"};
    return ShownVerdict{"✓", Tr::tr("The %1 table has no conflict.").arg(name), "yes"};
}

std::optional<ShownVerdict> verdictOn(const OperatorResult &result) {
    if (result.pending) return std::nullopt;
    // Most grammars are not meant for this method, so that is no alarm.
    if (!result.faults.empty()) return ShownVerdict{"–", Tr::tr("This is no operator grammar.")};
    if (!result.table) return ShownVerdict{"?", result.failure};
    const int conflicts = count(result.table->conflicts());
    return ShownVerdict{conflicts == 0 ? "✓" : "✗ " + num(conflicts), operatorVerdict(*result.table),
                        conflicts == 0 ? "yes" : "no"};
}

} // namespace

VerdictStrip::VerdictStrip(Session &session) : session_(session) {
    doubt_ = new QLabel;
    doubt_->setObjectName("sickness");
    doubt_->setTextFormat(Qt::PlainText);
    doubt_->setWordWrap(true);
    doubt_->setProperty("role", "warning");
    auto *verdicts = new QWidget;
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(doubt_);
    column->addWidget(verdicts);
    auto *flow = new FlowLayout(verdicts);
    for (const Technique technique : Technique::all()) {
        QToolButton *button = makeButton(
            qPrintable(technique.key()), technique.name(),
            [this, technique] {
                session_.select(technique.verdict());
                refresh(false);
            },
            "verdict");
        button->setCheckable(true);
        buttons_ << button;
        flow->addWidget(button);
    }
    // The old verdict stays for a moment, so that typing does not flicker.
    patience_.setSingleShot(true);
    patience_.setInterval(100);
    connect(&patience_, &QTimer::timeout, this, [this] { refresh(true); });
    auto *dimming = new QGraphicsOpacityEffect(this);
    dimming->setOpacity(0.45);
    dimming->setEnabled(session.isStale());
    setGraphicsEffect(dimming);
    connect(&session, &Session::readChanged, dimming, [this, dimming] { dimming->setEnabled(session_.isStale()); });
    const auto soon = [this] { refresh(false); };
    connect(&session, &Session::readChanged, this, soon);
    connect(&session, &Session::analysisChanged, this, soon);
    connect(&session, &Session::resultChanged, this, soon);
    connect(&session, &Session::operatorsComputed, this, soon);
    connect(&session, &Session::methodChanged, this, soon);
    connect(&session, &Session::answersHiddenChanged, this, soon);
    refresh(true);
}

void VerdictStrip::refresh(bool showPending) {
    const bool blank = !session_.analysis() || session_.hidesAnswers();
    // While the text is broken the last good verdicts stay, and so does the doubt about them.
    if (const Reading &reading = session_.lastRead().reading; reading.grammar || !session_.analysis())
        doubt_->setText(reading.sickness ? "▲ " + describe(*reading.sickness) : "");
    const bool sick = !blank && !doubt_->text().isEmpty();
    doubt_->setVisible(sick);
    const QList<Technique> techniques = Technique::all();
    for (int index = 0; index < count(techniques); ++index) {
        QToolButton *button = buttons_[index];
        const QString name = techniques[index].name();
        const std::optional<Method> method = techniques[index].method();
        const auto known = method ? verdictOn(session_, *method) : verdictOn(session_.operators());
        button->setChecked(techniques[index] == session_.technique());
        if (!blank && !known && !showPending) {
            if (!patience_.isActive()) patience_.start();
            continue;
        }
        ShownVerdict shown =
            blank ? ShownVerdict{.meaning = name} : known.value_or(ShownVerdict{"…", Tr::tr("Working…")});
        if (sick && shown.look == "yes") shown = {"(" + shown.sign + ")", shown.meaning};
        button->setText((name + "  " + shown.sign).trimmed());
        button->setToolTip(shown.meaning);
        button->setAccessibleDescription(shown.meaning);
        if (button->property("verdict").toString() == shown.look) continue;
        button->setProperty("verdict", shown.look);
        button->style()->unpolish(button);
        button->style()->polish(button);
    }
}

} // namespace parsewalk::ui
