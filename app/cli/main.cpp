#include "app/cli/command.h"
#include "app/cli/heap.h"
#include "ui/document/platform/console.h"
#include "ui/document/platform/native_path.h"
#include "ui/text/language.h"
#include "ui/text/words/diagnostic_words.h"

#include <QGuiApplication>
#include <QLoggingCategory>

#include <cstdio>

namespace parsewalk::cli {
namespace {

Options commonOptions() {
    return {
        {"json", Tr::tr("Print one JSON object.")},
        {"symbols", Tr::tr("How to split symbols: auto, characters, compact or words."), "HOW"},
        {"notation", Tr::tr("The notation: auto, plain, ebnf, yacc, antlr or menhir."), "NAME"},
        {"slash", Tr::tr("What / is between symbols: auto, bar or terminal."), "USE"},
        {"arrows", Tr::tr("Which arrows of a line make a rule: auto, first, every or none."), "WHICH"},
        {"blocks", Tr::tr("Which blocks of rules count: auto, all or first."), "WHICH"},
        {"epsilon", Tr::tr("What stands for ε."), "TEXT"},
        {"end", Tr::tr("The end marker."), "TEXT"},
        {"start", Tr::tr("The start symbol."), "NAME"},
        {"encoding", Tr::tr("The encoding of the grammar file, such as GBK."), "NAME"},
        {"augment", Tr::tr("auto, or always to augment a grammar that is augmented already."), "WHEN"},
        {"state-order", Tr::tr("Which of a state's transitions are numbered first: book, terminals or nonterminals."),
         "ORDER"},
        {"max-states", Tr::tr("The state budget of an automaton (default %1).").arg(limits::defaultStates), "N"},
        {"language", Tr::tr("en or zh_CN; by default the system's."), "NAME"},
        {"timings", Tr::tr("Print each phase's time and size on standard error.")},
        {QStringList{"h", "help"}, Tr::tr("Print this help.")},
        {"version", Tr::tr("Print the version.")},
    };
}

QString optionsHelp(const Options &options) {
    QString text;
    for (const QCommandLineOption &option : options)
        text += "  " + ("--" + option.names().back() + " " + option.valueName()).leftJustified(20) + " " +
                option.description() + "\n";
    return text;
}

QString help(const Command *command) {
    QString text =
        Tr::tr("Usage: parsewalk-cli %1 [options]")
            .arg(command ? QString("%1 %2").arg(command->name, command->operands).trimmed() : "COMMAND FILE") +
        "\n\n";
    if (command) {
        text += command->summary() + "\n\n" + (command->options ? optionsHelp(command->options()) : "");
    } else {
        for (const Command &each : commands())
            text += "  " + QString(each.name).leftJustified(11) + " " + each.summary() + "\n";
    }
    return text + "\n" + Tr::tr("Options of every command:") + "\n" + optionsHelp(commonOptions());
}

const Command *findCommand(std::span<char *> arguments) {
    for (const std::string_view word : arguments)
        for (const Command &command : commands())
            if (word == command.name) return &command;
    return nullptr;
}

QString unexpectedText(const Command &command, const QString &argument) {
    const auto isInput = [](const QCommandLineOption &option) { return option.names().contains("input"); };
    return (command.options && std::ranges::any_of(command.options(), isInput)
                ? Tr::tr("Unexpected argument “%1”. A sentence goes after --input, in quotes.")
                : Tr::tr("Unexpected argument “%1”."))
        .arg(argument);
}

Status dispatch(const Command *command, const QStringList &arguments) {
    if (!ui::setLanguage(ui::languageIn(arguments))) throw Failure{Tr::tr("--language takes en or zh_CN.")};
    QCommandLineParser parser;
    parser.addOptions(commonOptions());
    if (command && command->options) parser.addOptions(command->options());
    const bool understood = parser.parse(arguments);
    const QString name = parser.positionalArguments().value(0);
    if (parser.isSet("version") || parser.isSet("help") || name == "help") {
        print(parser.isSet("version") ? "parsewalk-cli " PARSEWALK_VERSION "\n" : help(command));
        return Status::Done;
    }
    if (!command || (understood && name != command->name)) {
        printError(help(nullptr) + "\n");
        throw Failure{name.isEmpty() ? Tr::tr("Name a command.") : Tr::tr("There is no command “%1”.").arg(name)};
    }
    if (!understood) throw Failure{parser.errorText()};
    const QString operands = command->operands;
    Invocation invocation(parser, operands.startsWith("FILE"));
    if ((operands == "FILE" || operands.isEmpty()) && !invocation.operands().isEmpty())
        throw Failure{unexpectedText(*command, invocation.operands().front())};
    invocation.stateOrder(); // a wrong value is refused also where no grammar is read
    const Status status = command->run(invocation);
    if (parser.isSet("timings")) invocation.printTimings();
    if (std::fflush(stdout) != 0) throw Failure{Tr::tr("The output could not be written.")};
    return status;
}

Status run(const Command *command, const QStringList &arguments) {
    Failure failure;
    try {
        return dispatch(command, arguments);
    } catch (const Failure &thrown) {
        failure = thrown;
    } catch (const LimitExceeded &exceeded) {
        failure = {ui::describe(exceeded), Status::PastLimit};
    } catch (const std::bad_alloc &) {
        failure = {Tr::tr("The machine ran out of memory."), Status::PastLimit};
    }
    if (!failure.message.isEmpty()) printError("parsewalk-cli: error: " + failure.message + "\n");
    return failure.status;
}

} // namespace
} // namespace parsewalk::cli

int main(int argc, char *argv[]) {
    using namespace parsewalk::cli;
    preferHugePages();
    parsewalk::ui::makeStandardStreamsBinary();
    const Command *command = findCommand({argv + 1, argv + argc});
    std::unique_ptr<QCoreApplication> application;
    if (command && command->paints) {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
        qputenv("QT_QPA_PLATFORM", "offscreen"); // elsewhere the native platform needs no display, and has the fonts
        qputenv("QT_QPA_PLATFORMTHEME", "");
        // Qt looks for a runtime folder that we never use, and warns where there is no desktop.
        if (qEnvironmentVariableIsEmpty("XDG_RUNTIME_DIR")) QLoggingCategory::setFilterRules("default.warning=false");
#endif
        application = std::make_unique<QGuiApplication>(argc, argv);
    } else {
        application = std::make_unique<QCoreApplication>(argc, argv);
    }
    return static_cast<int>(run(command, parsewalk::ui::argumentsFromNative(argc, argv)));
}
