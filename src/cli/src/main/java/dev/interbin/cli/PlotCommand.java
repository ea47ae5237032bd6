package dev.interbin.cli;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FrameSamples;
import dev.interbin.analysis.MemoryBudget;
import dev.interbin.analysis.ResolutionCheck;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.meter.AverageAnalysis;
import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.analysis.tracks.TrackAnalysis;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.formats.FileKind;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Theme;
import dev.interbin.plot.meter.MeterAxes;
import dev.interbin.plot.meter.MeterFigure;
import dev.interbin.plot.picture.Caption;
import dev.interbin.plot.picture.PictureFormat;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import dev.interbin.plot.spectrum.FrameView;
import dev.interbin.plot.spectrum.SpectrumFigure;
import dev.interbin.plot.spectrum.Viewport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws a picture. */
@Command(
        description =
                "Draw one frame's spectrum with its peaks, the spectrogram, or the average spectrum, as PNG or SVG.")
final class PlotCommand extends Subcommand {
    private static final int LARGEST = 8000;

    @Parameters(paramLabel = "FILE", description = "An audio file, or - for standard input.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.png|svg",
            description = "The picture to write.")
    Path output = Path.of("");

    @Mixin
    final SpectrogramOptions spectrogram = new SpectrogramOptions();

    @Option(
            names = "--average",
            description = "Draw each bin's mean and highest level over the whole file, or the range.")
    boolean averages;

    @Mixin
    final AverageOptions average = new AverageOptions();

    @Mixin
    final RangeOptions range = new RangeOptions();

    @Mixin
    final AtOption time = new AtOption();

    @Mixin
    final AxisOptions axes = new AxisOptions();

    @Option(names = "--size", paramLabel = "WxH", description = "In pixels. Default: 1200x700.")
    String size = "1200x700";

    @Option(names = "--theme", paramLabel = "NAME", description = "light or dark. Default: light.")
    String theme = "light";

    @Mixin
    final AnalysisOptions options = new AnalysisOptions();

    @Mixin
    final TuningOptions notes = new TuningOptions();

    @Mixin
    final ChannelOption channel = new ChannelOption();

    @Mixin
    final ThreadsOption threads = new ThreadsOption();

    @Mixin
    final ReadOptions reading = new ReadOptions();

    @Override
    void noteUnused(UnusedOptions unused) {
        unused.when(!spectrogram.tracks, "on a picture without --with-tracks", "--threads");
        if (isOfAverage()) {
            average.meter.noteUnused(unused);
            unused.always(AverageOptions.INAPPLICABLE);
            unused.when(true, "on an average", TuningOptions.ALL);
            return;
        }
        unused.when(true, "without --average or --bands", MeterOptions.ALL);
        notes.noteUnused(unused);
        unused.when(
                spectrogram.isWanted() && !spectrogram.notes, "on a spectrogram without --notes", TuningOptions.ALL);
        unused.when(
                spectrogram.isWanted() && !spectrogram.tracks,
                "on a spectrogram without --with-tracks",
                AnalysisOptions.OF_PEAKS);
        unused.when(!spectrogram.tracks, "on a picture without --with-tracks", "--hop");
        unused.when(
                (spectrogram.tracks || !spectrogram.isWanted())
                        && !options.settings().methods().contains(Method.QIFFT),
                "without --method qifft",
                "--phase");
    }

    private boolean isOfAverage() {
        return averages || average.hasBands();
    }

    @Override
    boolean run(Terminal terminal) throws IOException {
        PictureFormat format =
                PictureFormat.of(output).orElseThrow(() -> new WrongUsage("-o", "the name must end in .png or .svg"));
        Matcher sides = Pattern.compile("(\\d{3,4})x(\\d{3,4})").matcher(size);
        int width = sides.matches() ? Integer.parseInt(sides.group(1)) : 0;
        int height = width > 0 ? Integer.parseInt(sides.group(2)) : 0;
        WrongUsage.require(
                Math.min(width, height) >= 300 && Math.max(width, height) <= LARGEST,
                "--size",
                "give a width and a height from 300 to " + LARGEST + ", as in 1200x700");
        options.settings();
        ChannelChoice chosen = channel.choice();
        Span times = time.span(range);
        threads.count();
        WrongUsage.require(!chosen.equals(ChannelChoice.ALL), "--channel", "a picture shows one channel or the mix");
        WrongUsage.require(!spectrogram.isWanted() || !times.isOneFrame(), "--at", "give either this or --spectrogram");
        WrongUsage.require(
                !isOfAverage() || !(spectrogram.isWanted() || times.isOneFrame()),
                averages ? "--average" : "--bands",
                "an average goes with neither --at nor a spectrogram");
        average.display(axes.limits.band());
        axes.check(!isOfAverage());
        WrongUsage.require(!axes.linear || !spectrogram.notes, "--notes", "give either this or --linear");
        PlotStyle style = PlotStyle.defaults(new Choice.Themes().parse("--theme", theme), notes.tuning())
                .with(PlotOption.LOG_FREQUENCY, !axes.linear);
        Terminal.Output picture = terminal.output(output, FileKind.valueOf(format.name()), List.of(file));
        try (Recording recording = reading.open(file)) {
            Driver driver = new Driver(
                    new Selection(recording, chosen, times), threads.count(), terminal.about(recording.name()));
            Figure figure =
                    draw(driver, style, new Box(0, Figure.CAPTION_HEIGHT, width, height - Figure.CAPTION_HEIGHT));
            recording.notices().forEach(driver.listener()::notice);
            picture.write(out -> format.write(figure, width, height, 1, out));
        }
        return true;
    }

    private Figure draw(Driver driver, PlotStyle style, Box box) throws IOException {
        Recording recording = driver.recording();
        ProgressListener listener = driver.listener();
        AnalysisSettings settings =
                isOfAverage() ? options.settings() : options.frames().settingsFor(driver);
        MemoryBudget.analysers(settings, 1);
        Span times = driver.selection().span();
        double from = times.fromSeconds();
        double to = times.isOneFrame()
                ? from
                : Math.min(times.toSeconds(), recording.exactEnd() / recording.sampleRateHz());
        if (to <= from && !times.isOneFrame()) {
            throw new Problem(recording.name(), "the range begins after the sound ends");
        }

        axes.limitTo(recording, listener);
        if (isOfAverage()) {
            return averaged(driver, style.theme());
        }
        if (spectrogram.isWanted()) {
            return overTime(driver.with(driver.selection().withSpan(new Span(from, to))), settings, style, box);
        }
        FrameSamples input =
                FrameSamples.at(recording, driver.selection().channel(), settings.frameLength(), (from + to) / 2);
        input.notices().forEach(listener::notice);
        double[] samples = input.samples(0);
        FrameView frame = new FrameView(
                samples, new Analyser(settings).analyse(samples, recording.sampleRateHz()), style, List.of());
        Viewport whole = Viewport.whole(frame, style);
        Viewport viewport =
                new Viewport(axes.hertz(whole.frequency()), axes.levels(whole.level())).within(frame, style);
        ResolutionCheck.notice(driver.selection(), settings).ifPresent(listener::notice);
        return new SpectrumFigure(frame, style, viewport)
                .withLegend()
                .captioned(Caption.of(recording, settings, OptionalDouble.of(input.timeSeconds())), style.theme());
    }

    private Figure overTime(Driver driver, AnalysisSettings settings, PlotStyle style, Box box) throws IOException {
        Recording recording = driver.recording();
        Axis whole = SpectrogramImage.defaultFrequency(recording.sampleRateHz(), !axes.linear);
        Axis frequency =
                axes.hertz(whole).within(new Axis(whole.min() / 1000, whole.max(), whole.log()), 1e-9 * whole.max());

        Optional<AnalysisSettings> tracking = spectrogram.tracks
                ? Optional.of(new TrackAnalysis(options.frames()).settingsFor(driver))
                : Optional.empty();
        return spectrogram
                .figure(driver, settings, tracking, frequency, axes.levels(SpectrogramImage.DEFAULT_LEVELS), style, box)
                .captioned(Caption.of(recording, settings, OptionalDouble.empty()), style.theme());
    }

    private Figure averaged(Driver driver, Theme colours) throws IOException {
        AverageCurve curve = new AverageAnalysis(options.frames(), average.display(axes.limits.band())).curve(driver);
        MeterSnapshot snapshot = MeterSnapshot.of(curve);
        Axis hertz = axes.hertz(MeterAxes.frequency(snapshot));
        double offset = snapshot.display().calibration().offsetDb();
        Axis fitted = MeterAxes.level(snapshot);
        Axis dbfs = axes.levels(Axis.linear(fitted.min() - offset, fitted.max() - offset));
        double lowest = hertz.min() > 0 && hertz.min() < hertz.max() ? hertz.min() : hertz.max() / 10_000;
        return new MeterFigure(
                        snapshot,
                        axes.linear
                                ? Axis.linear(hertz.min() < hertz.max() ? hertz.min() : 0, hertz.max())
                                : new Axis(lowest, hertz.max(), true),
                        Axis.linear(dbfs.min() + offset, dbfs.max() + offset),
                        !average.hasBands(),
                        colours)
                .captioned(
                        Caption.of(driver.recording(), curve, options.settings().window()), colours);
    }
}
