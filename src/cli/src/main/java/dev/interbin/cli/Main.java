package dev.interbin.cli;

import dev.interbin.audio.device.JavaSound;
import dev.interbin.audio.device.SoundSystem;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Starts Interbin. */
public final class Main {
    private static final int PROBLEM = 1;
    private static final int WRONG_USAGE = 2;

    private Main() {}

    public static void main(String[] arguments) {
        OutputStream out = new StandardOutput(new FileOutputStream(FileDescriptor.out));
        PrintStream err = new PrintStream(
                new FileOutputStream(FileDescriptor.err), true, Terminal.charsetOf("stderr", System.getProperties()));
        System.exit(run(new Terminal(out, err, Terminal.isInteractive()), new JavaSound(), arguments));
    }

    /** Returns the exit code. */
    static int run(Terminal terminal, SoundSystem sound, String... arguments) {
        CommandLine line = commandLine(terminal, sound, arguments);
        boolean verbose = false;
        try {
            CommandLine.ParseResult parsed = line.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            List<CommandLine> chain = parsed.asCommandLineList();
            Subcommand command = chain.get(chain.size() - 1).getCommand();
            verbose = command.verbose;
            UnusedOptions unused = new UnusedOptions(chain.get(chain.size() - 1).getParseResult(), terminal);
            unused.always(command.inapplicable());
            command.noteUnused(unused);
            return command.run(terminal) ? 0 : PROBLEM;
        } catch (ParameterException e) {
            terminal.say(e.getMessage() + "; see '"
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
            return WRONG_USAGE;
        } catch (WrongUsage e) {
            terminal.say(String.valueOf(e.getMessage()));
            return WRONG_USAGE;
        } catch (StandardOutput.ClosedPipe e) {
            return 0;
        } catch (IOException | RuntimeException | Error e) {
            terminal.say(describe(e, verbose));
            if (verbose) {
                terminal.printStackTrace(e);
            }
            return PROBLEM;
        }
    }

    private static String describe(Throwable failure, boolean verbose) {
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; use a shorter frame, less padding or a smaller input";
        }
        return failure instanceof IOException
                ? String.valueOf(failure.getMessage())
                : "internal error, please report it: " + failure
                        + (verbose ? "" : "; --verbose shows where it happened");
    }

    /** Returns every command with its options, for the manual pages and the shell's completion. */
    public static CommandLine describe() {
        return commandLine(new Terminal(OutputStream.nullOutputStream(), System.err, false), new JavaSound(), "--help");
    }

    private static CommandLine commandLine(Terminal terminal, SoundSystem sound, String... arguments) {
        Map<String, Subcommand> commands = new LinkedHashMap<>();
        commands.put("peaks", new PeaksCommand());
        commands.put("spectrum", new SpectrumCommand());
        commands.put("partials", new PartialsCommand());
        commands.put("pitch", new PitchCommand());
        commands.put("notes", new NotesCommand());
        commands.put("tracks", new TracksCommand());
        commands.put("measure", new MeasureCommand());
        commands.put("levels", new LevelsCommand());
        commands.put("average", new AverageCommand());
        commands.put("compare", new CompareCommand());
        commands.put("response", new ResponseCommand());
        commands.put("reverb", new ReverbCommand());
        commands.put("listen", new ListenCommand(sound));
        commands.put("devices", new DevicesCommand(sound));
        commands.put("synth", new SynthCommand());
        commands.put("plot", new PlotCommand());
        CommandLine line = new CommandLine(new WindowCommand());
        // Reading a command's annotations takes time, so only those that can matter are added.
        String first = arguments.length == 0 ? "" : arguments[0];
        boolean opensWindow = arguments.length <= 1 && !first.startsWith("-");
        commands.forEach((name, command) -> {
            if (name.equals(first) || !(opensWindow || commands.containsKey(first))) {
                line.addSubcommand(name, withHiddenOptions(command));
            }
        });
        return line.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setOut(new PrintWriter(terminal.out(), true, Terminal.charsetOf("stdout", System.getProperties())));
    }

    private static CommandSpec withHiddenOptions(Subcommand command) {
        CommandSpec spec = new CommandLine(command).getCommandSpec();
        command.inapplicable().stream()
                .flatMap(options -> options.names().stream())
                .map(spec::findOption)
                .forEach(option -> {
                    spec.remove(option);
                    spec.addOption(option.toBuilder().hidden(true).build());
                });
        return spec;
    }
}
