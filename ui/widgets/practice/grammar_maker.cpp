#include "ui/widgets/practice/grammar_maker.h"

#include "core/practice/generator.h"
#include "core/writing/writing.h"
#include "ui/content/practice/fresh_grammar.h"
#include "ui/text/typeset.h"
#include "ui/widgets/views/controls.h"

#include <QComboBox>
#include <QRandomGenerator>

namespace parsewalk::ui {

GrammarMaker::GrammarMaker(Session &session)
    : session_(session), wanted_(named(new QComboBox, "wantedClass", Tr::tr("The class of the fresh grammar"))),
      unwanted_(named(new QComboBox, "unwantedClass", Tr::tr("A class that it is not in"))),
      technique_(session.technique()), job_(session.jobs()) {
    unwanted_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const Technique each : Technique::all()) wanted_->addItem(each.name());
    wanted_->setCurrentIndex(indexOf(Technique::all(), technique_));
    offerUnwanted();
    connect(wanted_, &QComboBox::currentIndexChanged, this, &GrammarMaker::offerUnwanted);
    connect(&session, &Session::methodChanged, this, &GrammarMaker::followTechnique);
    QToolButton *fresh = makeButton("freshGrammar", Tr::tr("Make Up a Grammar"), [this] { makeGrammar(); });
    fresh->setToolTip(Tr::tr("It replaces the text in the editor. One Undo brings the old grammar back."));
    auto *layout = new FlowLayout(this);
    for (QWidget *widget : std::initializer_list<QWidget *>{wanted_, unwanted_, fresh}) layout->addWidget(widget);
}

Technique GrammarMaker::wanted() const { return Technique::all().at(wanted_->currentIndex()); }

std::optional<Method> GrammarMaker::unwanted() const {
    if (!unwanted_->currentData().isValid()) return std::nullopt;
    return static_cast<Method>(unwanted_->currentData().toInt());
}

void GrammarMaker::followTechnique() {
    // A class that the user has set apart stays while they try each method on its grammars.
    if (std::exchange(technique_, session_.technique()) == wanted() && !unwanted())
        wanted_->setCurrentIndex(indexOf(Technique::all(), technique_));
}

void GrammarMaker::offerUnwanted() {
    unwanted_->clear();
    unwanted_->addItem(Tr::tr("with no other condition"));
    for (const Method method : allMethods)
        if (wanted().method() && isFeasible(*wanted().method(), method))
            unwanted_->addItem(Tr::tr("but not %1").arg(methodName(method)), static_cast<int>(method));
}

void GrammarMaker::makeGrammar() {
    job_.run([wanted = wanted(), unwanted = unwanted(), seed = QRandomGenerator::global()->generate()](
                 const std::stop_token &) { return qs(writePlain(**freshGrammar(wanted, unwanted, seed))); },
             [this](const QString &text) { session_.edit({.text = text, .sentences = session_.content().sentences}); },
             [this](const QString &failure) { emit told(failure); });
}

} // namespace parsewalk::ui
