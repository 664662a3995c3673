#include "ui/widgets/practice/answer_bar.h"

#include "ui/widgets/views/controls.h"

#include <QLabel>
#include <QPainter>
#include <QScrollArea>

namespace parsewalk::ui {

namespace {

/// Typeset like the rest, so that an item's dot is easy to see.
class ChoiceButton final : public QAbstractButton {
public:
    ChoiceButton(const Appearance &appearance, Text choice) : appearance_(appearance), choice_(std::move(choice)) {
        named(this, "choice", choice_.plain());
        setFocusPolicy(Qt::TabFocus);
        setCursor(Qt::PointingHandCursor);
        setAttribute(Qt::WA_Hover);
        connect(&appearance, &Appearance::changed, this, [this] { updateGeometry(); });
    }

    QSize sizeHint() const override {
        const Style type = appearance_.style(scale);
        return (type.measure(choice_) + 2 * type.cellPadding() + QSizeF(2, 2)).toSize();
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override {
        const Theme &theme = appearance_.theme();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() || underMouse() ? theme.accent : theme.line);
        painter.setBrush(hasFocus() || underMouse() ? theme.selected : theme.paper);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        appearance_.style(scale).paint(painter, rect(), choice_, Align::Centre, false);
    }

private:
    static constexpr double scale = 0.93;

    const Appearance &appearance_;
    Text choice_;
};

} // namespace

AnswerBar::AnswerBar(Appearance &appearance)
    : appearance_(appearance), line_(named(new QLineEdit, "answer", Tr::tr("Your answer"))), row_(new QHBoxLayout) {
    setProperty("role", "pane");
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

void AnswerBar::setPicker(QWidget *picker) {
    findChild<QScrollArea *>()->hide();
    layout()->addWidget(picker);
}

void AnswerBar::setChoices(const QList<Text> &choices) {
    constexpr int mostButtons = 250; // more are quicker to type than to find
    QStringList texts;
    for (const Text &choice : choices) texts << choice.plain();
    if (texts == offered_) return;
    offered_ = texts;
    if (isAncestorOf(window()->focusWidget())) line_->setFocus();
    choices_->clear();
    if (choices.size() > mostButtons) {
        auto *note = new QLabel(Tr::tr("There are too many answers to offer for a click, so type yours."));
        note->setProperty("role", "muted");
        choices_->addWidget(note);
        return;
    }
    QWidget *previous = row_->itemAt(row_->count() - 1)->widget();
    for (const Text &choice : choices) {
        auto *button = new ChoiceButton(appearance_, choice);
        connect(button, &ChoiceButton::clicked, this, [this, text = choice.plain()] { emit chosen(text); });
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
