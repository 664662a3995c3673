#include "ui/jobs/job.h"

#include "ui/text/tr.h"
#include "ui/words/diagnostic_words.h"

#include <mutex>

namespace parsewalk::ui {

namespace {

/// Qt orders what passes between threads with locks that ThreadSanitizer cannot see. This one repeats that order in a
/// way that it can: the sender holds it while handing over, and the receiver waits for it first.
std::mutex handOver;
void receive() { const std::scoped_lock wait(handOver); }

class Task final : public QRunnable {
public:
    explicit Task(std::function<void()> body) : body_(std::move(body)) {}

    void run() override {
        receive();
        body_();
    }

private:
    std::function<void()> body_;
};

} // namespace

JobRunner::JobRunner() {
    connect(this, &QObject::destroyed, receive); // results that nobody took are freed next
    pool_.setMaxThreadCount(24);                 // more than there are jobs, so that a slow one holds up no other
}

void JobRunner::cancelAll() {
    for (Job *job : running_.values())
        if (running_.contains(job)) job->cancel();
}

void JobRunner::setRunning(Job *job, bool running) {
    const bool wasIdle = isIdle();
    if (running)
        running_.insert(job);
    else
        running_.remove(job);
    if (wasIdle != isIdle()) emit busyChanged(wasIdle);
}

void Job::drop() {
    stop_.request_stop();
    done_ = nullptr;
    failed_ = nullptr;
    runner_.setRunning(this, false);
}

void Job::cancel() {
    if (isRunning()) finish(cancelledMessage());
}

QString Job::cancelledMessage() { return Tr::tr("Cancelled."); }

void Job::start(std::function<void(const std::stop_token &)> work, std::function<void()> done, Failed failed) {
    stop_.request_stop();
    stop_ = {};
    done_ = std::move(done);
    failed_ = std::move(failed);
    runner_.setRunning(this, true);
    const std::scoped_lock handing(handOver);
    runner_.pool_.start(new Task([this, runner = &runner_, work = std::move(work), stop = stop_.get_token()] {
        QString failure;
        try {
            throwIfStopped(stop);
            work(stop);
        } catch (const Cancelled &) {
            return;
        } catch (const LimitExceeded &exceeded) {
            failure = describe(exceeded);
        } catch (const std::bad_alloc &) {
            failure = Tr::tr("The machine ran out of memory.");
        }
        // Only the UI thread stops or destroys a job, so there an unstopped token proves that it is alive.
        auto deliver = [this, stop, failure] {
            receive();
            if (!stop.stop_requested()) finish(failure);
        };
        const std::scoped_lock handingBack(handOver);
        QMetaObject::invokeMethod(runner, std::move(deliver), Qt::QueuedConnection);
    }));
}

void Job::finish(const QString &failure) {
    const std::function<void()> done = std::move(done_);
    const Failed failed = std::move(failed_);
    drop();
    if (failure.isEmpty())
        done();
    else if (failed)
        failed(failure);
}

} // namespace parsewalk::ui
