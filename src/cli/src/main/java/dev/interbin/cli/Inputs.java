package dev.interbin.cli;

import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The input files of a table command. If one fails, that is reported and the others are still analysed. */
final class Inputs {
    /** What is done with each. */
    interface Work {
        void run(Recording recording, ProgressListener listener) throws IOException;
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Audio files, or - for standard input. Several add a first column, file.")
    List<Path> files = new ArrayList<>();

    @Mixin
    final ReadOptions reading = new ReadOptions();

    private int failures;

    boolean areSeveral() {
        return files.size() > 1;
    }

    void forEach(Terminal terminal, Work work) throws IOException {
        for (Path file : files) {
            try (Recording recording = reading.open(file)) {
                work.run(recording, terminal.about(recording.name()));
            } catch (Problem e) {
                // If every file failed, abort, so that an existing output file is not replaced by an empty table.
                if (++failures == files.size()) {
                    throw e;
                }
                terminal.say(String.valueOf(e.getMessage()));
            }
        }
    }

    boolean allSucceeded() {
        return failures == 0;
    }
}
