package dev.interbin.benchmarks;

import dev.interbin.analysis.FrameSamples;
import dev.interbin.analysis.accuracy.AccuracyStudy;
import dev.interbin.analysis.timeline.WaveformColumns;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.device.JavaSound;
import dev.interbin.audio.file.WavWriter;
import dev.interbin.desktop.meter.Meter;
import dev.interbin.desktop.note.WholeNoteModel;
import dev.interbin.desktop.scope.Scope;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.spectrogram.Tracks;
import dev.interbin.desktop.tuner.Tuner;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.music.Tuning;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.OutputFile;
import dev.interbin.plot.Figure;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Raster;
import dev.interbin.plot.Theme;
import dev.interbin.plot.accuracy.AccuracyCharts;
import dev.interbin.plot.picture.PictureFormat;
import dev.interbin.plot.spectrum.FrameView;
import dev.interbin.plot.spectrum.SpectrumFigure;
import dev.interbin.plot.spectrum.Viewport;
import dev.interbin.synthesis.DemoSound;
import dev.interbin.synthesis.Generator;
import dev.interbin.synthesis.Preset;
import dev.interbin.synthesis.Voice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;

/** Makes the sample file and the manual's pictures in assets. Those of the window need a display. */
public final class Screenshots {
    private static final Path ASSETS = Path.of("assets");

    private Screenshots() {}

    static void regenerate() throws IOException, InterruptedException {
        Inputs.write(ASSETS.resolve("sample.wav"), 4);
        PlotStyle style = PlotStyle.defaults(Theme.LIGHT, Tuning.STANDARD)
                .with(PlotOption.PIANO, false)
                .with(PlotOption.LOG_FREQUENCY, false);
        List<Voice> between = List.of(Voice.sine(1580, -12));
        draw(
                "qifft.png",
                between,
                512,
                style.with(PlotOption.UNWINDOWED_BINS, false).with(PlotOption.PHASE, false),
                300,
                Method.QIFFT);
        draw(
                "pmi.png",
                between,
                512,
                style.with(PlotOption.WINDOWED_BINS, false)
                        .with(PlotOption.PHASE_AT_START, true)
                        .with(PlotOption.UNWRAPPED, true),
                440,
                Method.PMI);
        draw(
                "fit.png",
                Preset.BEATS.voices(),
                4096,
                style.with(PlotOption.PHASE, false),
                300,
                Method.QIFFT,
                Method.FIT);
        save(
                "accuracy.png",
                new AccuracyCharts(new AccuracyStudy(AnalysisSettings.defaults(), Preset.RATE_HZ, notice -> {}))
                        .figure(Theme.LIGHT),
                500);
        if (new ProcessBuilder(Tools.windowCommand(Screenshots.class, List.of()))
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("the window failed; it needs a display of at least 1440 by 930");
        }
    }

    private static void draw(
            String name, List<Voice> voices, int length, PlotStyle style, int height, Method... methods)
            throws IOException {
        double[] samples = FrameSamples.at(new Generator(voices, Preset.RATE_HZ, length), ChannelChoice.MIX, length, 0)
                .samples(0);
        FrameView frame = new FrameView(
                samples,
                new Analyser(AnalysisSettings.defaults().withFrameLength(length).withMethods(methods))
                        .analyse(samples, Preset.RATE_HZ),
                style,
                List.of());
        Viewport around = Viewport.around(frame.rows().get(0).best(), frame, style);
        save(
                name,
                new SpectrumFigure(
                                frame,
                                style,
                                new Viewport(
                                        around.frequency().zoomed(0.5, 0.7),
                                        around.level().panned(length > 512 ? 0.25 : 0)))
                        .withLegend(),
                height);
    }

    private static void save(String name, Figure figure, int height) throws IOException {
        OutputFile.of(ASSETS.resolve(name), FileKind.PNG, List.of())
                .write(out -> PictureFormat.PNG.write(figure, 860, height, 1, out));
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        WindowDriver window = WindowDriver.start(new JavaSound(), Optional.of(ASSETS.resolve("sample.wav")));
        window.awaitSpectrum();
        window.act(() -> window.bench.transport.goTo(DemoSound.STEADY_SECONDS));
        shoot(window, "window.png");
        window.act(() -> {
            window.bench.settings.theme.set(Theme.LIGHT);
            window.bench.navigation.zoomToPeak();
        });
        shoot(window, "zoomed.png");
        window.act(() -> {
            window.bench.settings.theme.set(Theme.DARK);
            window.bench.settings.view.set("Tuner");
        });
        shoot(window, "tuner.png");
        window.act(() -> window.bench.settings.view.set("Spectrogram"));
        window.await(() -> !window.bench.model(Tracks.class).all().isEmpty());
        window.act(() -> window.bench
                .model(Tracks.class)
                .select(window.bench.model(Tracks.class).all().subList(1, 2)));
        shoot(window, "spectrogram.png");
        Path strike = Inputs.strike(12, 3);
        window.act(() -> window.bench.sources.open(strike));
        window.await(() -> window.bench.sources.openFile().equals(Optional.of(strike)));
        window.act(() -> window.bench.settings.view.set("Whole note"));
        window.await(() -> window.bench.model(WholeNoteModel.class).note().isPresent());
        window.act(() -> window.bench.model(WholeNoteModel.class).selected.set(2));
        shoot(window, "partials.png");
        Path amplifier = Path.of("target", "benchmarks", "amplifier.wav");
        List<Voice> output = List.of(
                Voice.sine(997, -3),
                Voice.sine(1994, -86),
                Voice.sine(2991, -81),
                Voice.sine(4985, -109),
                Voice.sine(50, -104),
                Voice.noise(-96));
        OutputFile.of(amplifier, FileKind.WAV, List.of())
                .write(out -> WavWriter.write(new Generator(output, 48_000, 5 * 48_000), out, fraction -> {}));
        window.act(() -> window.bench.sources.open(amplifier));
        window.await(() -> window.bench.sources.openFile().equals(Optional.of(amplifier)));
        window.act(() -> window.bench.settings.view.set("Meter"));
        window.await(() -> window.bench.model(Meter.class).task.result().get().isPresent());
        shoot(window, "meter.png");
        window.act(() -> {
            window.bench.tones.load(Preset.TENTH);
            window.bench.model(Scope.class).picture.set(Scope.Picture.SPIRAL);
            window.bench.messages.dismiss();
        });
        shoot(window, "scope.png");
        System.exit(0);
    }

    private static void shoot(WindowDriver window, String name) throws IOException, InterruptedException {
        window.await(() -> (window.bench.sources.is(Source.Kind.GENERATOR)
                        || window.bench
                                .timeline
                                .image()
                                .get()
                                .filter(WaveformColumns::complete)
                                .isPresent())
                && !window.bench.model(Tuner.class).task.busy().get());
        Thread.sleep(1000);
        Image shot = window.ask(() -> window.stage.getScene().snapshot(null));
        int width = (int) shot.getWidth();
        int height = (int) shot.getHeight();
        int[] pixels = new int[width * height];
        shot.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        OutputFile.of(ASSETS.resolve(name), FileKind.PNG, List.of())
                .write(out -> PictureFormat.PNG.write(
                        (surface, box) -> surface.image(new Raster(width, pixels), box), width, height, 1, out));
    }
}
