#include "ui/widgets/practice/question_picker.h"

#include "ui/document/settings.h"
#include "ui/text/words/transform_words.h"

#include <QCheckBox>

namespace parsewalk::ui {

QuestionPicker::QuestionPicker(Session &session)
    : session_(session), sentence_(new StringChoice("worksheetSentence", Tr::tr("The sentence to parse"))),
      form_(new StringChoice("worksheetForm", Tr::tr("The form to derive"))) {
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(makeOffers({{Question::Transform},
                                  {Question::Sets, {SetKind::Nullable}},
                                  {Question::Sets, {SetKind::First, SetKind::Follow}},
                                  {Question::Sets, {SetKind::Select}},
                                  {Question::Items},
                                  {Question::Table},
                                  {Question::Functions}},
                                 nullptr));
    layout->addWidget(makeOffers({{Question::Trace}, {Question::Cyk}}, sentence_));
    layout->addWidget(makeOffers({{Question::Derivation}, {Question::Tree}, {Question::Phrases}}, form_));
    connect(&session, &Session::methodChanged, this, &QuestionPicker::showOffers);
    showOffers();
}

QWidget *QuestionPicker::makeOffers(QList<Offer> offers, StringChoice *string) {
    QList<QWidget *> widgets;
    for (Offer &offer : offers) {
        offer.box = new QCheckBox;
        offer.box->setObjectName("ask-" + questionKeys()[static_cast<int>(offer.question)]);
        offer.box->setChecked(offer.question == Question::Table || offer.sets.contains(SetKind::First));
        connect(offer.box, &QCheckBox::toggled, this, &QuestionPicker::showOffers);
        widgets << offer.box;
    }
    offers_ += offers;
    if (string) widgets << string;
    auto *row = new QWidget;
    auto *layout = new FlowLayout(row);
    for (QWidget *widget : widgets) layout->addWidget(widget);
    return row;
}

QString QuestionPicker::labelOf(const Offer &offer) const {
    const std::optional<Method> method = session_.technique().method();
    const QString name = session_.technique().name();
    switch (offer.question) {
    case Question::Derivation: return Tr::tr("Derivations");
    case Question::Tree: return Tr::tr("Parse tree");
    case Question::Phrases: return Tr::tr("Phrases");
    case Question::Cyk: return Tr::tr("CYK table");
    case Question::Transform: return method == Method::Ll1 ? goalName(Goal::Ll1) : QString();
    case Question::Items: return method && isLr(*method) ? Tr::tr("%1 item sets").arg(name) : QString();
    case Question::Table: return method ? Tr::tr("%1 table").arg(name) : Tr::tr("Precedence relations");
    case Question::Functions: return method ? QString() : Tr::tr("Precedence functions");
    case Question::Trace: return method ? Tr::tr("%1 parse").arg(name) : Tr::tr("Operator-precedence parse");
    case Question::Sets: break;
    }
    if (offer.sets.contains(SetKind::First)) return method ? Tr::tr("FIRST and FOLLOW") : Tr::tr("FIRSTVT and LASTVT");
    if (!method) return {};
    return offer.sets.contains(SetKind::Select) ? Tr::tr("SELECT") : Tr::tr("nullable");
}

void QuestionPicker::showOffers() {
    for (const Offer &offer : std::as_const(offers_)) {
        offer.box->setText(labelOf(offer));
        offer.box->setHidden(offer.box->text().isEmpty());
    }
    const QuestionSet asked = picked();
    sentence_->setEnabled(asked.usesSentence());
    form_->setEnabled(asked.usesForm());
    emit changed();
}

void QuestionPicker::suggest(const Suggestions &strings) {
    sentence_->suggest(strings.sentences);
    form_->suggest(strings.withPhrases);
}

QuestionSet QuestionPicker::picked() const {
    QuestionSet asked{.method = session_.technique(),
                      .sets = {},
                      .sentence = sentence_->currentText(),
                      .form = form_->currentText(),
                      .steps = session_.stepForm(),
                      .functions = functionMethodOf(Settings::precedenceFunctions.get())};
    for (const Offer &offer : offers_) {
        if (!offer.box->isChecked() || labelOf(offer).isEmpty()) continue;
        if (!asked.asks(offer.question)) asked.questions << offer.question;
        asked.sets += offer.sets;
    }
    std::ranges::sort(asked.questions);
    return asked;
}

} // namespace parsewalk::ui
