#include "app/cli/given_sentence.h"

#include "ui/document/file_io.h"

namespace parsewalk::cli {

QCommandLineOption inputFileOption() { return {"input-file", Tr::tr("Take the input from this file."), "FILE"}; }

std::string givenSentence(Invocation &call) {
    if (!call.isSet("input-file")) return call.requiredSentence().toStdString();
    if (call.isSet("input")) throw Failure{Tr::tr("Give --input or --input-file, not both.")};
    return orFail(ui::readText(call.value("input-file"), {})).text.simplified().toStdString();
}

Options programOptions() {
    return {{"source", Tr::tr("A program, to be split into tokens by the grammar's patterns."), "PROGRAM"},
            {"lexer", Tr::tr("The Lex file or ANTLR lexer grammar that splits the program."), "FILE"},
            {"source-encoding", Tr::tr("The encoding of the program, if it is guessed wrongly."), "NAME"}};
}

} // namespace parsewalk::cli
