#include "app/cli/command.h"

namespace parsewalk::cli {
namespace {

QList<Command> &registered() {
    static QList<Command> all;
    return all;
}

} // namespace

Registration::Registration(const Command &command) {
    registered() << command;
    std::ranges::sort(registered(), {}, [](const Command &each) { return std::string_view(each.name); });
}

const QList<Command> &commands() { return registered(); }

QCommandLineOption methodOption() {
    return {"method", Tr::tr("The parsing method: ll1, lr0, slr1, lalr1 or lr1."), "M"};
}

QCommandLineOption inputOption() {
    return {"input", Tr::tr("The sentence; by default the first that the file holds."), "TEXT"};
}

Options recoveryOptions() {
    return {{"recover", Tr::tr("Go on after an error, and list each.")},
            {"strategy", Tr::tr("Recover in one way only: repair, panic or error-rules."), "WAY"}};
}

} // namespace parsewalk::cli
