#include "ui/widgets/program/program_mode.h"

#include "ui/widgets/program/program_view.h"
#include "ui/widgets/views/controls.h"

#include <QMenu>

namespace parsewalk::ui {

ProgramMode::ProgramMode(Session &session, const DocumentFile *file, Playback &playback, QWidget *page)
    : QObject(page), session_(session), shelf_(&ProgramShelf::of(session)),
      commands_(new ProgramCommands(session, file, *shelf_, page)),
      view_(new ProgramView(session, playback, *shelf_, *commands_)) {
    tokensButton_ = makeMenuButton("tokenSource", Tr::tr("Tokens"), [this](QMenu &menu) {
        const bool current = session_.lastRead().reading.grammar == grammar_ && session_.isCurrent();
        commands_->fillTokensMenu(menu, grammar_, current ? lexer_ : nullptr);
    });
    tools_ = {
        makeButton("openProgram", Tr::tr("Open…"),
                   [this] {
                       if (commands_->open()) view_->focusText();
                   }),
        makeMenuButton("programMenu", Tr::tr("Program"), [this](QMenu &menu) { commands_->fillProgramMenu(menu); }),
        tokensButton_};
}

QToolButton *ProgramMode::makeMenuButton(const char *name, const QString &text,
                                         const std::function<void(QMenu &)> &fill) {
    QToolButton *button = makeButton(name, text + " ▾");
    QMenu *menu = giveMenu(button);
    button->setAccessibleName(text);
    connect(menu, &QMenu::aboutToShow, this, [menu, fill] {
        menu->clear();
        fill(*menu);
    });
    return button;
}

void ProgramMode::parse(Job &job, const Driver &driver, const ParseOptions &options, const ItemSetsPtr &itemSets,
                        const std::function<void(const RunPtr &)> &done) {
    const auto fail = [this, done](const QString &failure) {
        view_->showFailure(failure);
        done(nullptr);
    };
    const DocumentContent &content = session_.content();
    const GrammarPtr grammar(session_.analysis(), &session_.analysis()->grammar());
    const bool kept = grammar == grammar_ && (content.lexer.text == lexerText_ || session_.isStale());
    if (!kept && session_.isStale()) {
        job.drop();
        return fail(Tr::tr("The text is not a grammar yet. The list under it says why."));
    }
    job.run(
        [driver, grammar, options, content, text = shelf_->program().text, lexer = kept ? lexer_ : nullptr,
         reading = kept ? Reading() : session_.lastRead().reading](const std::stop_token &stop) {
            return parseProgram(driver, grammar, lexer ? lexer : std::make_shared<const Lexer>(content, reading, stop),
                                text, options, stop);
        },
        [this, itemSets, done, lexerText = kept ? lexerText_ : content.lexer.text](ParsedProgram parsed) {
            lexer_ = parsed.scanned->lexer;
            grammar_ = parsed.scanned->grammar;
            lexerText_ = lexerText;
            tellOfTokens();
            view_->setParsed(std::move(parsed), itemSets);
            done(view_->run());
        },
        fail);
}

void ProgramMode::tellOfTokens() {
    constexpr int mostNamed = 3;
    constexpr int longestName = 24;
    const Reading &reading = session_.lastRead().reading;
    QStringList names;
    for (const AssumedPattern &each : lexer_->assumed()) names << qs(grammar_->name(each.terminal)).left(longestName);
    if (names.size() > mostNamed) names = names.first(mostNamed) << "…";
    QString text = Tr::tr("Tokens as they are spelt");
    if (!names.isEmpty())
        text = Tr::tr("Usual patterns assumed for %1").arg(names.join(", "));
    else if (!lexerText_.isEmpty())
        text = Tr::tr("Tokens from %1").arg(shelf_->lexerTitle().left(2 * longestName));
    else if (!reading.patterns.empty() || reading.interpretation.notation == Notation::Antlr)
        text = Tr::tr("Tokens by the grammar's patterns");
    tokensButton_->setAccessibleName(text);
    tokensButton_->setText(literally(text) + " ▾");
}

} // namespace parsewalk::ui
