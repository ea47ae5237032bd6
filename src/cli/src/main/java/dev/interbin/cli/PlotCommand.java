package dev.interbin.cli;

import dev.interbin.analysis.CorrectedRecording;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FrameSamples;
import dev.interbin.analysis.MemoryBudget;
import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.ResolutionCheck;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.Trace;
import dev.interbin.analysis.tracks.TrackAnalysis;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.audio.file.Spool;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Spectrum;
import dev.interbin.formats.FileKind;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.picture.Caption;
import dev.interbin.plot.picture.PictureFormat;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import dev.interbin.plot.spectrum.FrameView;
import dev.interbin.plot.spectrum.NamedTrace;
import dev.interbin.plot.spectrum.SpectrumFigure;
import dev.interbin.plot.spectrum.Viewport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws a picture. */
@Command(
        description =
                "Draw one frame's spectrum with its peaks, the spectrogram, the average spectrum or a test tone's report, as PNG or SVG. Several files are drawn over each other, or with a folder as OUT each in a picture of its own.")
final class PlotCommand extends Subcommand {
    private static final int LARGEST = 8000;

    /** Further curves have this many colours. */
    private static final int MAX_OVERLAID = 7;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Audio files, or - for standard input.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The picture to write, ending in .png or .svg; or a folder that exists.")
    Path output = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "png or svg, for the pictures in a folder. Default: png.")
    String folderFormat = "png";

    @Mixin
    final SpectrogramOptions spectrogram = new SpectrogramOptions();

    @Mixin
    final MeterPlot meter = new MeterPlot();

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
        unused.when(!Files.isDirectory(output), "unless the output is a folder", "--format");
        unused.when(!spectrogram.tracks, "on a picture without --with-tracks", "--threads");
        meter.noteUnused(unused);
        if (meter.isWanted()) {
            return;
        }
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

    @Override
    boolean run(Terminal terminal) throws IOException {
        boolean toFolder = Files.isDirectory(output);
        PictureFormat format = PictureFormat.of(toFolder ? Path.of("picture." + folderFormat) : output)
                .orElseThrow(() -> toFolder
                        ? new WrongUsage("--format", "give png or svg")
                        : new WrongUsage(
                                "-o", "the name must end in .png or .svg, or be that of a folder that exists"));
        WrongUsage.require(
                toFolder || files.size() <= (spectrogram.isWanted() || meter.isOfTone() ? 1 : MAX_OVERLAID),
                "-o",
                "one picture holds one spectrogram, one report or up to seven spectra; give a folder for a picture of each file");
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
                !meter.isWanted() || !(spectrogram.isWanted() || times.isOneFrame()),
                meter.option(),
                "an average goes with neither --at nor a spectrogram");
        meter.check(axes);
        axes.check(!meter.isWanted());
        WrongUsage.require(!axes.linear || !spectrogram.notes, "--notes", "give either this or --linear");
        PlotStyle style = PlotStyle.defaults(new Choice.Themes().parse("--theme", theme), notes.tuning())
                .with(PlotOption.LOG_FREQUENCY, !axes.linear);
        Optional<Microphone> microphone = meter.microphone();
        Box box = new Box(0, Figure.CAPTION_HEIGHT, width, height - Figure.CAPTION_HEIGHT);
        Map<Path, List<Path>> pictures = toFolder ? namesInFolder(format) : Map.of(output, files);
        boolean succeeded = true;
        for (Map.Entry<Path, List<Path>> picture : pictures.entrySet()) {
            List<Driver> drivers = new ArrayList<>();
            try {
                Terminal.Output place = terminal.output(picture.getKey(), FileKind.valueOf(format.name()), files);
                for (Path file : picture.getValue()) {
                    Recording recording = reading.open(file);
                    drivers.add(new Driver(
                            new Selection(recording, chosen, times),
                            threads.count(),
                            terminal.about(recording.name())));
                }
                Figure figure = draw(
                        drivers.stream()
                                .map(driver -> driver.with(CorrectedRecording.of(driver.selection(), microphone)))
                                .toList(),
                        style,
                        box);
                drivers.forEach(driver -> driver.recording().notices().forEach(driver.listener()::notice));
                place.write(out -> format.write(figure, width, height, 1, out));
            } catch (Problem e) {
                if (!toFolder) {
                    throw e;
                }
                terminal.say(String.valueOf(e.getMessage()));
                succeeded = false;
            } finally {
                for (Driver driver : drivers) {
                    driver.recording().close();
                }
            }
        }
        return succeeded;
    }

    /** Names each file's picture after it. Files of one name, from several folders or in several formats, are numbered. */
    private Map<Path, List<Path>> namesInFolder(PictureFormat format) {
        Map<Path, List<Path>> pictures = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (Path file : files) {
            String stem = Spool.isStandardInput(file)
                    ? "input"
                    : String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w{1,4}$", "");
            String name = stem;
            for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = stem + "-" + number;
            }
            pictures.put(output.resolve(name + "." + format.name().toLowerCase(Locale.ROOT)), List.of(file));
        }
        return pictures;
    }

    private static FrameSamples frameOf(Driver driver, AnalysisSettings settings) throws IOException {
        Span times = timesOf(driver);
        FrameSamples input = FrameSamples.at(
                driver.recording(),
                driver.selection().channel(),
                settings.frameLength(),
                (times.fromSeconds() + times.toSeconds()) / 2);
        input.notices().forEach(driver.listener()::notice);
        return input;
    }

    /** Returns the chosen times, up to the recording's end. */
    private static Span timesOf(Driver driver) throws IOException {
        Recording recording = driver.recording();
        Span times = driver.selection().span();
        double to = times.isOneFrame()
                ? times.toSeconds()
                : Math.min(times.toSeconds(), recording.exactEnd() / recording.sampleRateHz());
        if (to <= times.fromSeconds() && !times.isOneFrame()) {
            throw new Problem(recording.name(), "the range begins after the sound ends");
        }
        return new Span(times.fromSeconds(), to);
    }

    /** Draws the first file, and the others' spectra over it. */
    private Figure draw(List<Driver> drivers, PlotStyle style, Box box) throws IOException {
        Driver driver = drivers.get(0);
        Recording recording = driver.recording();
        ProgressListener listener = driver.listener();
        AnalysisSettings settings =
                meter.isWanted() ? options.settings() : options.frames().settingsFor(driver);
        MemoryBudget.analysers(settings, 1);
        Span times = timesOf(driver);
        axes.limitTo(recording, listener);
        if (meter.isWanted()) {
            return meter.draw(drivers, options, axes, style.theme());
        }
        if (spectrogram.isWanted()) {
            return overTime(driver.with(driver.selection().withSpan(times)), settings, style, box);
        }
        FrameSamples input = frameOf(driver, settings);
        List<NamedTrace> others = new ArrayList<>();
        for (Driver other : drivers.subList(1, drivers.size())) {
            Spectrum spectrum = new Analyser(settings.withMethods())
                    .analyse(
                            frameOf(other, settings).samples(0),
                            other.recording().sampleRateHz())
                    .windowed();
            others.add(new NamedTrace(Problem.oneLine(other.recording().shortName()), Trace.of(spectrum)));
        }
        double[] samples = input.samples(0);
        FrameView frame = new FrameView(
                samples, new Analyser(settings).analyse(samples, recording.sampleRateHz()), style, List.of());
        Viewport whole = Viewport.whole(frame, style);
        Viewport viewport =
                new Viewport(axes.hertz(whole.frequency()), axes.levels(whole.level())).within(frame, style);
        ResolutionCheck.notice(driver.selection(), settings).ifPresent(listener::notice);
        return new SpectrumFigure(frame, style, viewport, Map.of(), others, null, frame)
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
}
