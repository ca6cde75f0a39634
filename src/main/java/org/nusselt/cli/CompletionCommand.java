package org.nusselt.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Print tab completion for bash and zsh: source <(nusselt completion).")
final class CompletionCommand extends Subcommand {
    @Override
    int run(Terminal terminal) {
        terminal.print(AutoComplete.bash("nusselt", Main.parser(name -> true)).replace("\r\n", "\n"));
        return ExitStatus.DONE;
    }
}
