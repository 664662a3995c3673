#include "ui/widgets/editor/read_as_bar.h"
#include "ui/widgets/views/controls.h"

#include <QInputDialog>
#include <QLabel>
#include <QMenu>

namespace parsewalk::ui {

using Topic = ReadFact::Topic;

ReadAsBar::ReadAsBar(Session &session, const DocumentFile &file) : session_(session), file_(file) {
    auto *flow = new FlowLayout(this, 2);
    auto *label = new QLabel(" " + Tr::tr("Read as:"));
    label->setProperty("role", "muted");
    flow->addWidget(label);
    for (int topic = 0; topic <= static_cast<int>(Topic::Skipped); ++topic) {
        QToolButton *button = makeButton(("readAs" + std::to_string(topic)).c_str(), {}, {}, "chip");
        QMenu *menu = giveMenu(button);
        connect(menu, &QMenu::aboutToShow, this, [this, menu, topic] { fillMenu(*menu, static_cast<Topic>(topic)); });
        flow->addWidget(buttons_[topic] = button);
    }
    for (int index = 0; index < count(offers_); ++index) {
        offers_[index] = makeButton(("rival" + std::to_string(index)).c_str(), {}, [this, index] {
            const std::vector<RivalReading> rivals = session_.lastRead().reading.rivals;
            if (index < count(rivals)) session_.setOptions(rivals[index].options);
        });
        offers_[index]->setToolTip(Tr::tr("This reading fits the text about as well. Click to take it."));
        flow->addWidget(offers_[index]);
    }
    connect(&session, &Session::readChanged, this, &ReadAsBar::refresh);
    connect(&file, &DocumentFile::changed, this, &ReadAsBar::refresh);
    refresh();
}

void ReadAsBar::refresh() {
    QHash<int, QString> texts;
    for (const ReadFact &fact : readFacts(session_.lastRead().reading, file_.onDisk().encoding))
        texts[static_cast<int>(fact.topic)] = fact.text;
    // What the user chose stays in sight, so that it can be taken back.
    const ReadOptions &chosen = session_.content().options;
    if (chosen.alwaysAugment) texts[static_cast<int>(Topic::Augmenting)] = Tr::tr("always augmented");
    if (chosen.slash != SlashUse::Auto) texts[static_cast<int>(Topic::Slash)] = slashName(chosen.slash);
    if (chosen.arrows != ArrowUse::Auto) texts[static_cast<int>(Topic::Arrows)] = arrowsName(chosen.arrows);
    if (chosen.blocks != RuleBlocks::Auto) texts[static_cast<int>(Topic::Blocks)] = blocksName(chosen.blocks);
    for (auto button = buttons_.begin(); button != buttons_.end(); ++button) {
        const QString text = texts.value(button.key());
        (*button)->setText(literally(text));
        (*button)->setAccessibleName(text);
        (*button)->setVisible(!text.isEmpty());
    }
    const std::vector<RivalReading> &rivals = session_.lastRead().reading.rivals;
    for (int index = 0; index < count(offers_); ++index) {
        if (index < count(rivals)) {
            const QString text = Tr::tr("Or: %1?").arg(rivalName(rivals[index]));
            offers_[index]->setText(literally(text));
            offers_[index]->setAccessibleName(text);
        }
        offers_[index]->setVisible(index < count(rivals));
    }
}

template <typename Value>
void ReadAsBar::addChoice(QMenu &menu, const QString &text, Value ReadOptions::*option, const Value &value) {
    QAction *action = menu.addAction(literally(text), this, [this, option, value] {
        ReadOptions options = session_.content().options;
        options.*option = value;
        session_.setOptions(options);
    });
    action->setCheckable(true);
    action->setChecked(session_.content().options.*option == value);
}

void ReadAsBar::addNames(QMenu &menu, std::string ReadOptions::*option, QStringList names, const QString &question) {
    addChoice(menu, Tr::tr("Guess"), option, std::string());
    names << qs(session_.content().options.*option);
    names.removeAll(QString());
    names.removeDuplicates();
    for (const QString &name : names) addChoice(menu, name, option, name.toStdString());
    menu.addAction(Tr::tr("Other…"), this, [this, option, question] {
        const QString answer = QInputDialog::getText(this, Tr::tr("Read as:"), question).trimmed();
        ReadOptions options = session_.content().options;
        if (!answer.isEmpty()) options.*option = answer.toStdString();
        session_.setOptions(options);
    });
}

void ReadAsBar::fillMenu(QMenu &menu, Topic topic) {
    constexpr int mostListed = 25;
    const Interpretation &how = session_.lastRead().reading.interpretation;
    QStringList names;
    qDeleteAll(menu.findChildren<QMenu *>(Qt::FindDirectChildrenOnly));
    menu.clear();
    switch (topic) {
    case Topic::Notation:
        for (const Notation each :
             {Notation::Auto, Notation::Plain, Notation::Ebnf, Notation::Yacc, Notation::Antlr, Notation::Menhir})
            addChoice(menu, notationName(each), &ReadOptions::notation, each);
        // These have a part of the line only while they are not as usual.
        menu.addSeparator();
        fillMenu(*menu.addMenu(Tr::tr("Slashes")), Topic::Slash);
        fillMenu(*menu.addMenu(Tr::tr("Arrows")), Topic::Arrows);
        break;
    case Topic::Splitting:
        for (const Splitting each : {Splitting::Auto, Splitting::Characters, Splitting::Words, Splitting::Compact})
            addChoice(menu, splittingName(each), &ReadOptions::splitting, each);
        break;
    case Topic::Slash:
        for (const SlashUse each : {SlashUse::Auto, SlashUse::Bar, SlashUse::Terminal})
            addChoice(menu, slashName(each), &ReadOptions::slash, each);
        break;
    case Topic::Arrows:
        for (const ArrowUse each : {ArrowUse::Auto, ArrowUse::First, ArrowUse::Every, ArrowUse::None})
            addChoice(menu, arrowsName(each), &ReadOptions::arrows, each);
        break;
    case Topic::Blocks:
        for (const RuleBlocks each : {RuleBlocks::Auto, RuleBlocks::All, RuleBlocks::First})
            addChoice(menu, blocksName(each), &ReadOptions::blocks, each);
        break;
    case Topic::Epsilon:
        for (const std::string &each : how.epsilonCandidates) names << qs(each);
        addNames(menu, &ReadOptions::epsilon, QStringList{"ε", qs(how.epsilon)} + names.mid(0, mostListed),
                 Tr::tr("What stands for ε:"));
        break;
    case Topic::Start:
        for (const SymbolId symbol : session_.analysis() ? session_.analysis()->grammar().nonterminals() : Symbols())
            if (names.size() < mostListed) names << qs(session_.analysis()->grammar().name(symbol));
        addNames(menu, &ReadOptions::start, names, Tr::tr("The start symbol:"));
        break;
    case Topic::EndMarker: addNames(menu, &ReadOptions::endMarker, {"$", "#", "⊣"}, Tr::tr("The end marker:")); break;
    case Topic::Augmenting:
        addChoice(menu, Tr::tr("Augment only if needed"), &ReadOptions::alwaysAugment, false);
        addChoice(menu, Tr::tr("Always augment"), &ReadOptions::alwaysAugment, true);
        break;
    case Topic::Encoding:
        for (const QString &encoding : knownEncodings())
            menu.addAction(Tr::tr("Reopen as %1").arg(encoding), this,
                           [this, encoding] { emit encodingChosen(encoding); })
                ->setEnabled(!file_.path().isEmpty());
        break;
    case Topic::Skipped:
        for (const int line : std::span(how.skippedLines).first(std::min(count(how.skippedLines), mostListed)))
            menu.addAction(Tr::tr("Go to line %1").arg(line), this, [this, line] { emit placePicked({line, 1}); });
        break;
    }
}

} // namespace parsewalk::ui
