#include "ui/widgets/practice/answer_bar.h"

#include "ui/widgets/views/controls.h"

#include <QLineEdit>
#include <QScrollArea>

namespace parsewalk::ui {

AnswerBar::AnswerBar() : line_(named(new QLineEdit, "answer", Tr::tr("Your answer"))), row_(new QHBoxLayout) {
    setProperty("role", "pane");
    setFocusProxy(line_);
    const auto check = [this] { emit typed(line_->text()); };
    connect(line_, &QLineEdit::returnPressed, this, check);
    row_->addWidget(line_, 1);
    row_->addWidget(makeButton("check", Tr::tr("Check"), check));
    auto *buttons = new QWidget;
    choices_ = new FlowLayout(buttons, 4);
    auto *scroller = new QScrollArea;
    scroller->setFrameShape(NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setBackgroundRole(QPalette::Base);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setWidgetResizable(true);
    scroller->setWidget(buttons);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 4);
    layout->addLayout(row_);
    layout->addWidget(scroller, 1);
}

void AnswerBar::addButton(QWidget *button) { row_->addWidget(button); }

void AnswerBar::setChoices(const QList<Text> &choices) {
    constexpr int mostButtons = 250; // more are quicker to type than to find
    QStringList texts;
    if (choices.size() <= mostButtons)
        for (const Text &choice : choices) texts << choice.plain();
    if (texts == offered_) return;
    offered_ = texts;
    if (isAncestorOf(window()->focusWidget())) line_->setFocus();
    choices_->clear();
    QWidget *previous = row_->itemAt(row_->count() - 1)->widget();
    for (const QString &text : texts) {
        QToolButton *button = makeButton("choice", text, [this, text] { emit chosen(text); });
        choices_->addWidget(button);
        setTabOrder(std::exchange(previous, button), button);
    }
}

void AnswerBar::settle(bool right) {
    if (right)
        line_->clear();
    else
        line_->selectAll();
}

} // namespace parsewalk::ui
