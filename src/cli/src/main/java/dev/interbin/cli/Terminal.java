package dev.interbin.cli;

import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.file.Spool;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.OutputFile;
import dev.interbin.formats.SafeFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Standard output for data, and standard error for one-line messages and progress. */
final class Terminal {
    private static final long PROGRESS_NANOS = 250_000_000;

    private final OutputStream out;
    private final PrintStream err;
    private final boolean interactive;
    private final Set<String> said = new LinkedHashSet<>();
    private final List<String> waiting = new ArrayList<>();
    private long lastProgress = System.nanoTime() + PROGRESS_NANOS;
    private boolean showsProgress;

    Terminal(OutputStream out, PrintStream err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    /** Java cannot ask whether standard error is a terminal, so the launcher does. */
    static boolean isInteractive() {
        return Boolean.getBoolean("interbin.terminal");
    }

    /**
     * Returns how to write names and messages to {@code stdout} or {@code stderr}: in UTF-8, except to a Windows console,
     * which has a code page. Java reports that in lower case, and only for a console.
     */
    static Charset charsetOf(String stream, Properties system) {
        String name = system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding", ""));
        return name.matches("(cp|ms)\\d+") && Charset.isSupported(name)
                ? Charset.forName(name)
                : StandardCharsets.UTF_8;
    }

    OutputStream out() {
        return out;
    }

    /** Where a command's result goes. */
    interface Output {
        void write(SafeFile.Content content) throws IOException;
    }

    /** Returns a file for a result, or standard output if there is none. It checks the file, so call it before the work. */
    Output output(@Nullable Path file, FileKind kind, Collection<Path> inputs) throws Problem {
        return announcing(
                file == null || file.toString().equals("-")
                        ? this::print
                        : OutputFile.of(
                                file,
                                kind,
                                inputs.stream().map(Terminal::fileBehind).toList())::write);
    }

    /** Returns the same for a log, whose file can be read while it grows. */
    Output log(@Nullable Path file, FileKind kind, Collection<Path> inputs) throws Problem {
        return announcing(
                file == null || file.toString().equals("-")
                        ? this::print
                        : OutputFile.of(file, kind, inputs)::writeAsItGoes);
    }

    private Output announcing(Output place) {
        return content -> {
            waiting.forEach(this::say);
            try {
                place.write(content);
            } finally {
                clearProgress();
            }
        };
    }

    /** Standard input may be redirected from a file, which must not be overwritten either. */
    private static Path fileBehind(Path input) {
        return Spool.isStandardInput(input) ? Path.of("/dev/stdin") : input;
    }

    private void print(SafeFile.Content content) throws IOException {
        try {
            OutputStream buffered = new BufferedOutputStream(out);
            content.writeTo(buffered);
            buffered.flush();
        } catch (StandardOutput.ClosedPipe e) {
            throw e;
        } catch (IOException e) {
            throw Problem.of("standard output", e);
        }
    }

    /** Prints a message, unless it has been printed before. */
    void say(String message) {
        if (said.add(message)) {
            clearProgress();
            err.println("interbin: " + Problem.oneLine(message));
        }
    }

    /** Returns the messages so far, in order. */
    List<String> messages() {
        return List.copyOf(said);
    }

    void printStackTrace(Throwable failure) {
        failure.printStackTrace(err);
    }

    /** Holds a message back until output begins, so that a command that fails earlier prints only its error. */
    void sayOnWriting(String message) {
        waiting.add(message);
    }

    /** Returns a listener whose notices begin with an input's name. */
    ProgressListener about(String subject) {
        return ProgressListener.of(text -> say(subject + ": " + text), fraction -> {
            if (interactive && System.nanoTime() - lastProgress > PROGRESS_NANOS) {
                lastProgress = System.nanoTime();
                showsProgress = true;
                err.print("\r" + (int) (100 * fraction) + "% \r");
            }
        });
    }

    private void clearProgress() {
        if (showsProgress) {
            err.print("     \r");
            showsProgress = false;
        }
    }
}
