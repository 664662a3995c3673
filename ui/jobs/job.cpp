#include "ui/jobs/job.h"

#include "ui/text/tr.h"
#include "ui/words/diagnostic_words.h"

namespace parsewalk::ui {

JobRunner::JobRunner() {
    pool_.setMaxThreadCount(24); // more than there are jobs, so that a slow one holds up no other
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
    runner_.pool_.start([this, runner = &runner_, work = std::move(work), stop = stop_.get_token()] {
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
        QMetaObject::invokeMethod(
            runner,
            [this, stop, failure] {
                if (!stop.stop_requested()) finish(failure);
            },
            Qt::QueuedConnection);
    });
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
