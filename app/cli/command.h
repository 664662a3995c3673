#pragma once

#include "app/cli/invocation.h"

namespace parsewalk::cli {

/// A command's own options, translated when asked for.
using Options = QList<QCommandLineOption>;

struct Command {
    const char *name = nullptr;
    /// The words after the name in the usage line, such as `FILE STEP…`. A leading `FILE` is the grammar.
    const char *operands = "FILE";
    QString (*summary)() = nullptr;
    Options (*options)() = nullptr;
    Status (*run)(Invocation &) = nullptr;
    /// Whether it needs fonts and painting, which take longer to start.
    bool paints = false;
};

/// Each NAME_command.cpp has one of these at namespace scope, so a new command touches no other file.
struct Registration {
    explicit Registration(const Command &command);
};

/// By name.
const QList<Command> &commands();

/// Options that several commands take.
QCommandLineOption methodOption();
QCommandLineOption inputOption();
Options recoveryOptions();

} // namespace parsewalk::cli
