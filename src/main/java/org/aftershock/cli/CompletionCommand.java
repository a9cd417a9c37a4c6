package org.aftershock.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a script that makes bash or zsh complete commands and flags.",
        footer = {"%nExamples:", "  source <(aftershock completion)"})
final class CompletionCommand extends Subcommand {
    @Override
    void run() {
        stdout().println(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    }
}
