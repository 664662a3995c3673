#include "ui/widgets/checking/class_marker.h"

#include "ui/text/typeset.h"
#include "ui/widgets/checking/answer_checker.h"
#include "ui/widgets/checking/gradebook_window.h"
#include "ui/widgets/views/controls.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QProgressBar>

namespace parsewalk::ui {

ClassMarker::ClassMarker(Session &session)
    : session_(session), subject_(named(new QComboBox, "markedSubject", Tr::tr("What the files hold."))),
      sentence_(new StringChoice("markedSentence", Tr::tr("The sentence to parse"))),
      choose_(makeButton("gradeFiles", Tr::tr("Mark Files…"), [this] { chooseFiles(); })),
      cancel_(makeButton("cancelMarking", Tr::tr("Cancel"), [this] { job_.cancel(); })),
      progress_(named(new QProgressBar, "markingProgress", Tr::tr("Mark a class"))), job_(session.jobs()) {
    subject_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    progress_->setFormat("%v / %m");
    auto *layout = new FlowLayout(this);
    layout->addWidget(subject_);
    for (const QString &title : QStringList{Tr::tr("nullable"), "FIRST", "FOLLOW", "SELECT"}) {
        QCheckBox *box = columns_.emplace_back(named(new QCheckBox(title), "markedColumn", title));
        box->setChecked(title == "FIRST" || title == "FOLLOW"); // as on a worksheet
        connect(box, &QCheckBox::toggled, this, &ClassMarker::offerChoices);
        layout->addWidget(box);
    }
    for (QWidget *widget : std::initializer_list<QWidget *>{sentence_, choose_, progress_, cancel_})
        layout->addWidget(widget);
    offerSubjects();
    showProgress(false);
    connect(&session_, &Session::methodChanged, this, &ClassMarker::offerSubjects);
    connect(&session_, &Session::readChanged, this, &ClassMarker::offerChoices);
    connect(subject_, &QComboBox::currentIndexChanged, this, &ClassMarker::offerChoices);
    connect(&poll_, &QTimer::timeout, this, [this] { progress_->setValue(*done_); });
}

ClassMarker::~ClassMarker() { delete gradebook_; }

void ClassMarker::offerSubjects() {
    const QSignalBlocker quiet(subject_);
    const int chosen = subject_->currentIndex();
    const auto offer = [this](const QString &name, Subject subject) {
        subject_->addItem(name, static_cast<int>(subject));
    };
    subject_->clear();
    if (session_.usesOperators()) {
        offer(Tr::tr("FIRSTVT and LASTVT"), Subject::VtSets);
        offer(Tr::tr("Precedence relations"), Subject::Relations);
    } else {
        offer(Tr::tr("Sets"), Subject::Sets);
        offer(Tr::tr("%1 table").arg(methodName(session_.method())), Subject::Table);
        offer(Tr::tr("%1 parse").arg(methodName(session_.method())), Subject::Trace);
    }
    subject_->setCurrentIndex(std::clamp(chosen, 0, subject_->count() - 1));
    offerChoices();
}

Assignment ClassMarker::assignment() const {
    Assignment asked{.subject = static_cast<Subject>(subject_->currentData().toInt()),
                     .method = session_.method(),
                     .sentence = sentence_->currentText()};
    if (asked.subject == Subject::Sets) asked.columns.clear();
    for (int kind = 0; asked.subject == Subject::Sets && kind < count(columns_); ++kind)
        if (columns_[kind]->isChecked()) asked.columns.push_back(static_cast<SetKind>(kind));
    return asked;
}

void ClassMarker::offerChoices() {
    const Assignment asked = assignment();
    for (QCheckBox *box : columns_) box->setVisible(asked.subject == Subject::Sets);
    sentence_->setVisible(asked.subject == Subject::Trace);
    choose_->setEnabled(session_.analysis() && !session_.isStale() && !asked.columns.empty() && !poll_.isActive());
}

void ClassMarker::chooseFiles() {
    auto *dialog = new QFileDialog(this, Tr::tr("Mark a class"), {}, answerFileFilter());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, &ClassMarker::grade);
    dialog->open();
}

void ClassMarker::showProgress(bool marking) {
    constexpr int pollMilliseconds = 50;
    progress_->setVisible(marking);
    cancel_->setVisible(marking);
    if (marking)
        poll_.start(pollMilliseconds);
    else
        poll_.stop();
    offerChoices();
}

void ClassMarker::grade(const QStringList &paths) {
    const AnalysisPtr analysis = session_.analysis();
    if (!analysis || paths.isEmpty()) return;
    emit told({});
    done_ = std::make_shared<std::atomic<int>>(0);
    progress_->setRange(0, count(paths));
    progress_->setValue(0);
    showProgress(true);
    job_.run(
        [analysis, asked = assignment(), paths,
         done = done_](const std::stop_token &stop) -> std::expected<GradebookPtr, QString> {
            const auto key = answerKeyFor(analysis, asked, stop);
            if (!key) return std::unexpected(key.error());
            return std::make_shared<const Gradebook>(key->sheet()->title(),
                                                     gradeFiles(*key, paths, [&](int files) { *done = files; }, stop));
        },
        [this, analysis](const std::expected<GradebookPtr, QString> &book) {
            showProgress(false);
            if (!book) return emit told(book.error());
            delete gradebook_;
            gradebook_ = new GradebookWindow(session_, analysis, *book, window());
            gradebook_->show();
        },
        [this](const QString &failure) {
            showProgress(false);
            emit told(failure);
        });
}

} // namespace parsewalk::ui
