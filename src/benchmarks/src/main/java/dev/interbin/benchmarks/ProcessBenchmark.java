package dev.interbin.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times whole runs of the command line, taking turns so that all meet the same machine. It needs Linux and GNU time. */
final class ProcessBenchmark {
    private static final int ROUNDS = 7;
    private static final String OPTIONS =
            " --method qifft --frame 4096 --hop 1024 --pad 2 --threshold -80 --max-peaks 20";

    private final String command;
    private final List<Double> seconds = new ArrayList<>();
    private double mebibytes;

    private ProcessBenchmark(String command) {
        this.command = command;
    }

    static void report() throws IOException, InterruptedException {
        String peaks = "target/interbin/bin/interbin peaks ";
        Path ten = Inputs.looped(600);
        Path sixty = Inputs.looped(3600);
        ProcessBenchmark ours = new ProcessBenchmark("taskset -c 0,1 " + peaks + ten + OPTIONS);
        ProcessBenchmark oneCore = new ProcessBenchmark("taskset -c 0 " + peaks + ten + OPTIONS);
        String numpy = "taskset -c 0,1 /usr/bin/python3 src/benchmarks/baseline.py ";
        ProcessBenchmark script = new ProcessBenchmark(numpy + ten);
        ProcessBenchmark hour = new ProcessBenchmark("taskset -c 0,1 " + peaks + sixty + OPTIONS);
        ProcessBenchmark hourScript = new ProcessBenchmark(numpy + sixty);
        ProcessBenchmark brief = new ProcessBenchmark(peaks + Inputs.looped(2));
        for (int round = 0; round < ROUNDS; round++) {
            for (ProcessBenchmark each : List.of(ours, oneCore, script, hour, hourScript, brief)) {
                each.run();
            }
        }
        Tools.print("Ten minutes: %s; NumPy: %s; %.2f times as fast", ours, script, script.median() / ours.median());
        Tools.print("On one core: %s; two are %.2f times as fast", oneCore, oneCore.median() / ours.median());
        Tools.print(
                "One hour: %s; NumPy: %s; %.2f times as fast", hour, hourScript, hourScript.median() / hour.median());
        Tools.print("Two seconds: %s", brief);
    }

    /** Runs each command once on an hour of sound, or on the list that the command before it made of that hour. */
    static void reportMemory() throws IOException, InterruptedException {
        String hour = Inputs.looped(3600).toString();
        for (String words : List.of(
                "spectrum HOUR",
                "peaks HOUR --method qifft --max-peaks 20 -o OUT.csv",
                "synth OUT.csv -o OUT.wav",
                "tracks HOUR --method qifft -o OUT.csv",
                "synth OUT.csv -o OUT.wav",
                "pitch HOUR",
                "notes HOUR",
                "average HOUR",
                "average HOUR --bands 24",
                "plot HOUR --spectrogram -o OUT.png",
                "plot HOUR --with-tracks -o OUT.png",
                "measure HOUR")) {
            ProcessBenchmark command = new ProcessBenchmark("target/interbin/bin/interbin "
                    + words.replace("HOUR", hour).replace("OUT", "target/benchmarks/hour"));
            command.run();
            Tools.print("%s: %s", words, command);
        }
    }

    /** Times the partials of a strike with 40 modes beside its tracks, at two lengths. */
    static void reportPartials() throws IOException, InterruptedException {
        for (int length : List.of(3, 30)) {
            Path sound = Inputs.strike(40, length);
            ProcessBenchmark partials = new ProcessBenchmark("target/interbin/bin/interbin partials " + sound);
            ProcessBenchmark tracks = new ProcessBenchmark("target/interbin/bin/interbin tracks " + sound);
            for (int round = 0; round < ROUNDS; round++) {
                partials.run();
                tracks.run();
            }
            Tools.print(
                    "Partials of %d s: %s; tracks: %s; %.2f times as fast",
                    length, partials, tracks, tracks.median() / partials.median());
        }
    }

    /** Needs FFmpeg too. */
    static void reportLevels() throws IOException, InterruptedException {
        String stereo = "target/benchmarks/stereo.wav";
        new ProcessBenchmark("ffmpeg -y -v error -i " + Inputs.looped(600)
                        + " -af pan=stereo|c0=c0|c1=c0,adelay=0|700 -t 600 " + stereo)
                .run();
        ProcessBenchmark ours = new ProcessBenchmark("target/interbin/bin/interbin levels " + stereo);
        ProcessBenchmark ffmpeg = new ProcessBenchmark(
                "ffmpeg -nostats -i " + stereo + " -af ebur128=peak=true:framelog=verbose -f null -");
        for (int round = 0; round < ROUNDS; round++) {
            ours.run();
            ffmpeg.run();
        }
        Tools.print(
                "Levels of ten minutes of stereo: %s; FFmpeg: %s; %.2f times as fast",
                ours, ffmpeg, ffmpeg.median() / ours.median());
    }

    /** Needs Praat too. */
    static void reportPitch() throws IOException, InterruptedException {
        for (int length : List.of(10, 600)) {
            Path sound = Inputs.looped(length).toAbsolutePath();
            ProcessBenchmark ours = new ProcessBenchmark("target/interbin/bin/interbin pitch " + sound);
            ProcessBenchmark praat = new ProcessBenchmark("praat --run src/benchmarks/pitch.praat " + sound);
            ProcessBenchmark chords = new ProcessBenchmark("target/interbin/bin/interbin notes --chords " + sound);
            for (int round = 0; round < ROUNDS; round++) {
                ours.run();
                praat.run();
                chords.run();
            }
            Tools.print(
                    "Pitch of %d s: %s; Praat: %s; %.2f times as fast",
                    length, ours, praat, praat.median() / ours.median());
            Tools.print(
                    "Chords of %d s: %s; %.1f times as fast as real time", length, chords, length / chords.median());
        }
    }

    private void run() throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of("/usr/bin/time", "-f", "%M"));
        words.addAll(List.of(command.split(" ", -1)));
        long begun = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .redirectOutput(new File("target/benchmarks/peaks.csv"))
                .start();
        String said = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed: " + said);
        }
        seconds.add((System.nanoTime() - begun) / 1e9);
        // The figure follows any notices.
        mebibytes = Math.max(mebibytes, Double.parseDouble(said.substring(said.lastIndexOf('\n') + 1)) / 1024);
    }

    private double median() {
        return Tools.percentile(seconds, 0.5);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f s, %.0f MiB", median(), mebibytes);
    }
}
