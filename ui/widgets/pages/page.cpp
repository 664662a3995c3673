#include "ui/widgets/pages/page.h"

#include "ui/text/typeset.h"
#include "ui/text/words/operator_words.h"
#include "ui/widgets/views/stage.h"

#include <QStackedWidget>

namespace parsewalk::ui {

Page::Page(Session &session, Needs needs)
    : session_(session), needs_(needs), tools_(new QWidget), toolRow_(makeRow({tools_})), stack_(new QStackedWidget),
      notice_(new NoticeCard(session, "notice")) {
    new FlowLayout(tools_);
    stack_->addWidget(notice_);
    stack_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    static_cast<QBoxLayout *>(toolRow_->layout())->setStretch(0, 1);
    layout->addWidget(toolRow_);
    layout->addWidget(stack_, 1);
    toolRow_->hide();

    patience_.setSingleShot(true);
    patience_.setInterval(150);
    connect(&patience_, &QTimer::timeout, this, [this] { showNotice({Tr::tr("Working…"), Tone::Muted}); });
    connect(&session, &Session::analysisChanged, this, &Page::invalidate);
    connect(&session, &Session::answersHiddenChanged, this, [this] {
        if (givesAnswers()) invalidate();
    });
    connect(&session, &Session::readChanged, this, [this] {
        if (!session_.analysis()) invalidate();
    });
    connect(&session.appearance(), &Appearance::changed, this, [this] {
        toolRow_->setVisible(!showsNotice() && (!session_.appearance().isPresenting() || !givesAnswers()));
    });
    if (needs == Needs::Table) {
        connect(&session, &Session::methodChanged, this, &Page::invalidate);
        connect(&session, &Session::resultChanged, this, [this](Method method) {
            if (session_.technique() == method) invalidate();
        });
        connect(&session, &Session::operatorsComputed, this, [this] {
            if (session_.usesOperators()) invalidate();
        });
    }
}

void Page::addTool(QWidget *tool) { tools_->layout()->addWidget(tool); }

void Page::addTabsOf(const Stage &stage) {
    static_cast<QBoxLayout *>(toolRow_->layout())->addWidget(stage.tabs(), 0, Qt::AlignBottom);
}

void Page::setContent(QWidget *content) { stack_->addWidget(content); }

bool Page::showsNotice() const { return stack_->currentIndex() == 0; }

void Page::showEvent(QShowEvent *event) {
    QWidget::showEvent(event);
    if (outdated_) invalidate();
}

void Page::invalidate() {
    outdated_ = !isVisible();
    if (outdated_) return;
    if (session_.hidesAnswers() && givesAnswers()) {
        showNotice(
            Tr::tr("The answers are hidden while an exercise is open. Finish or close it on the Practice page."));
    } else if ((needs_ != Needs::Nothing && !session_.analysis()) || (needs_ == Needs::Table && !session_.driver())) {
        explainMissingResult();
    } else {
        showContent();
        refresh();
    }
}

void Page::explainMissingResult() {
    const ReadResult &read = session_.lastRead();
    const bool pending = session_.usesOperators() ? session_.operators().pending : session_.result().pending;
    if (session_.analysis() ? pending : !session_.isCurrent()) {
        if (!patience_.isActive()) patience_.start();
    } else if (session_.analysis() && session_.usesOperators()) {
        explainMissingRelations();
    } else if (session_.analysis()) {
        QList<Offer> offers{{Tr::tr("Try Again"), [this] { session_.recompute(); }}};
        const Method other = session_.method() == Method::Lr1 ? Method::Lalr1 : Method::Ll1;
        offers.prepend({Tr::tr("Use %1").arg(methodName(other)), [this, other] { session_.setMethod(other); }});
        showNotice(session_.result().failure, offers);
    } else {
        const bool empty = read.diagnostics.empty() && read.failure.isEmpty();
        showNotice(empty ? Tr::tr("Type or paste a grammar on the left, such as  S → a S b | ε")
                         : Tr::tr("The text is not a grammar yet. The list under it says why."),
                   {{Tr::tr("Open an Example…"), [this] { emit session_.galleryRequested(); }}});
    }
}

void Page::explainMissingRelations() {
    constexpr int mostFaults = 5;
    const OperatorResult &result = session_.operators();
    const Offer back{Tr::tr("Use %1").arg(methodName(session_.method())),
                     [this] { session_.setMethod(session_.method()); }};
    if (result.faults.empty())
        return showNotice(result.failure, {back, {Tr::tr("Try Again"), [this] { session_.recompute(); }}});
    QList<Text> lines{{Tr::tr("This is no operator grammar."), Tone::Strong}};
    for (const OperatorFault &fault : std::span(result.faults).first(std::min(count(result.faults), mostFaults)))
        lines << operatorFaultText(session_.analysis()->grammar(), fault);
    if (count(result.faults) > mostFaults)
        lines << Text(Tr::tr("… (left out here: %1)").arg(count(result.faults) - mostFaults), Tone::Muted);
    showNotice(join(lines, "\n"), {back});
}

void Page::showNotice(const Text &text, const QList<Offer> &offers) {
    patience_.stop();
    notice_->setNotice(text, offers);
    stack_->setCurrentIndex(0);
    toolRow_->hide();
    emit playbackChanged();
}

void Page::showContent() {
    patience_.stop();
    stack_->setCurrentIndex(1);
    toolRow_->setVisible(!session_.appearance().isPresenting() || !givesAnswers());
    emit playbackChanged();
}

} // namespace parsewalk::ui
