package dev.interbin.cli;

import dev.interbin.analysis.FrameChoice;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that decide the frames, and how peaks are found in them. */
final class AnalysisOptions {
    private static final AnalysisSettings DEFAULTS = AnalysisSettings.defaults();

    @Option(
            names = "--frame",
            paramLabel = "N",
            description =
                    "Samples in a frame, 16 to 1048576, or auto for the length that suits the sound. Default: ${DEFAULT-VALUE}.")
    String frame = String.valueOf(DEFAULTS.frameLength());

    @Option(
            names = "--window",
            completionCandidates = Choice.Windows.class,
            paramLabel = "WINDOW",
            description =
                    "rectangular, hann, hamming, blackman, blackman-harris, gaussian, kaiser or flat-top. Default: hann.")
    String window = DEFAULTS.window().id();

    @Option(
            names = "--method",
            completionCandidates = Choice.Methods.class,
            paramLabel = "LIST",
            description = "From bin, qifft, pmi and fit. Default: ${DEFAULT-VALUE}.")
    String methods = "qifft,pmi";

    @Option(
            names = "--hop",
            paramLabel = "N",
            description = "Samples from frame to frame. Default: half a frame; for tracks, an eighth.")
    @Nullable
    Integer hop;

    @Option(names = "--pad", paramLabel = "N", description = "Zero-padding factor, 1 to 16. Default: 2.")
    int padding = DEFAULTS.padding();

    @Option(names = "--threshold", paramLabel = "DBFS", description = "Lowest level of a peak. Default: -120.")
    double threshold = DEFAULTS.thresholdDbfs();

    @Option(
            names = "--max-peaks",
            paramLabel = "N",
            description = "Keep the strongest N per frame and method. Default: 100.")
    int maxPeaks = DEFAULTS.maxPeaks();

    @Option(
            names = "--noise-margin",
            paramLabel = "DB",
            description = "How far a peak must clear the noise, or off. Default: 13.5.")
    String margin = String.valueOf(DEFAULTS.noiseMarginDb());

    @Option(
            names = "--phase",
            completionCandidates = Choice.Phases.class,
            paramLabel = "HOW",
            description = "QIFFT's phase: linear, quadratic or complex. Default: linear.")
    String phase = DEFAULTS.phaseInterpolation().id();

    /** The options that concern peaks, and not the bins. */
    static final String[] OF_PEAKS = {"--method", "--threshold", "--max-peaks", "--noise-margin", "--phase"};

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    static AnalysisOptions forTracks() {
        AnalysisOptions options = new AnalysisOptions();
        options.frame = "auto";
        options.methods = Method.FIT.id();
        return options;
    }

    /** Reports options that the chosen methods ignore. It suits commands that output only peaks, and no bins. */
    void noteUnused(UnusedOptions unused) {
        List<Method> chosen = settings().methods();
        unused.when(!chosen.contains(Method.QIFFT), "without --method qifft", "--pad", "--phase");
        unused.when(
                !chosen.contains(Method.QIFFT) && !chosen.contains(Method.BIN),
                "without --method qifft or bin",
                "--window");
    }

    AnalysisSettings settings() {
        List<Method> chosen = new ArrayList<>();
        for (String name : methods.split(",", -1)) {
            chosen.add(new Choice.Methods().parse("--method", name));
        }
        AnalysisSettings settings = DEFAULTS.withWindow(new Choice.Windows().parse("--window", window))
                .withMethods(chosen.toArray(new Method[0]))
                .withPhaseInterpolation(new Choice.Phases().parse("--phase", phase));
        String option = "--frame";
        try {
            settings = isAuto() ? settings : settings.withFrameLength(Integer.parseInt(frame));
            option = "--pad";
            settings = settings.withPadding(padding);
            option = "--hop";
            settings = hop == null ? settings : settings.withHopSamples(hop);
            option = "--threshold";
            settings = settings.withThresholdDbfs(threshold);
            option = "--max-peaks";
            settings = settings.withMaxPeaks(maxPeaks);
            option = "--noise-margin";
            settings = settings.withNoiseMarginDb(
                    margin.equalsIgnoreCase("off") ? Double.NEGATIVE_INFINITY : Double.parseDouble(margin));
        } catch (NumberFormatException e) {
            throw new WrongUsage(
                    option,
                    option.equals("--frame")
                            ? "give a number of samples or auto, not '" + frame + "'"
                            : "give a number of dB or off, not '" + margin + "'");
        } catch (IllegalArgumentException e) {
            throw new WrongUsage(option, String.valueOf(e.getMessage()));
        }
        return settings;
    }

    FrameChoice frames() {
        boolean given =
                command != null && command.commandLine().getParseResult().hasMatchedOption("--frame");
        return new FrameChoice(
                settings(),
                isAuto() ? FrameChoice.Length.AUTOMATIC : given ? FrameChoice.Length.GIVEN : FrameChoice.Length.DEFAULT,
                hop == null ? OptionalInt.empty() : OptionalInt.of(hop));
    }

    private boolean isAuto() {
        return frame.equalsIgnoreCase("auto");
    }
}
